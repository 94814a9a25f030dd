using System.Collections.Concurrent;
using ArgNaming.Analyzers.Baseline.Symbols;

namespace ArgNaming.Analyzers.Baseline.Breaks.Trials;

/// <summary>An empty assembly that references the library, as a user's does. It is made when first needed.</summary>
internal sealed class TrialHost(Compilation library)
{
    /// <summary>The newest, since a caller's language version is unknown and later ones resolve more calls.</summary>
    public static readonly CSharpParseOptions Language = new(LanguageVersion.Latest);

    private readonly Lazy<CSharpCompilation> _user = new(() => CreateUser(library));
    private readonly ConcurrentDictionary<string, INamedTypeSymbol?> _types = new(StringComparer.Ordinal);
    private int _trialCount;

    public int TrialCount => _trialCount;

    /// <summary>The public type with this name, if any is at hand.</summary>
    public INamedTypeSymbol? Find(string definition) => _types.GetOrAdd(definition, name =>
        TypeResolver.Find(_user.Value, name) is { } type && IsPublic(type) ? type : null);

    public static bool IsPublic(ISymbol? symbol) =>
        symbol is null || (symbol.DeclaredAccessibility == Accessibility.Public && IsPublic(symbol.ContainingType));

    // A symbol action is given no model, and this one is of a compilation that the host does not know.
#pragma warning disable RS1030
    public SemanticModel ModelOf(SyntaxTree tree) => _user.Value.AddSyntaxTrees(tree).GetSemanticModel(tree);
#pragma warning restore RS1030

    /// <summary>What a call binds to. Null where it does not compile.</summary>
    public ISymbol? Bind(SemanticModel model, int position, string call)
    {
        Interlocked.Increment(ref _trialCount);
        var syntax = SyntaxFactory.ParseExpression(call, options: Language);
        return model.GetSpeculativeSymbolInfo(position, syntax, SpeculativeBindingOption.BindAsExpression).Symbol;
    }

    private static CSharpCompilation CreateUser(Compilation library)
    {
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)
            .WithAssemblyIdentityComparer(library.Options.AssemblyIdentityComparer);
        var isSource = library.SyntaxTrees.Any();
        var references = isSource ? library.References.Append(library.ToMetadataReference()) : library.References;
        return CSharpCompilation.Create("ArgNaming.Trial", references: references, options: options);
    }
}
