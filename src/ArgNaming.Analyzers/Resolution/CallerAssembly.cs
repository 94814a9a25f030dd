namespace ArgNaming.Analyzers.Resolution;

/// <summary>An empty assembly that references a library, as a user's does. It is made when first needed.</summary>
internal sealed class CallerAssembly(Compilation library)
{
    private readonly Lazy<CSharpCompilation> _empty = new(() => Create(library));

    public Compilation Compilation => _empty.Value;

    public static bool CanSee(ISymbol? symbol) =>
        symbol is null || (symbol.DeclaredAccessibility == Accessibility.Public && CanSee(symbol.ContainingType));

    /// <summary>The model of a file, as the assembly's only one.</summary>
    public SemanticModel ModelOf(string source, LanguageVersion language, CancellationToken cancellationToken)
    {
        var options = new CSharpParseOptions(language);
        var tree = SyntaxFactory.ParseSyntaxTree(source, options, cancellationToken: cancellationToken);

        // The host does not know this compilation, so it has no model to share.
#pragma warning disable RS1030
        return _empty.Value.AddSyntaxTrees(tree).GetSemanticModel(tree);
#pragma warning restore RS1030
    }

    private static CSharpCompilation Create(Compilation library)
    {
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)
            .WithAssemblyIdentityComparer(library.Options.AssemblyIdentityComparer);
        var isSource = library.SyntaxTrees.Any();
        var references = isSource ? library.References.Append(library.ToMetadataReference()) : library.References;
        return CSharpCompilation.Create("ArgNaming.Trial", references: references, options: options);
    }
}
