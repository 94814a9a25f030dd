using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Naming;

/// <summary>A member's parameters that should have the names of another member's: the finding of ARG404 and ARG405.</summary>
internal sealed record NameMismatch(ISymbol Member, ISymbol Model, List<(IParameterSymbol Own, IParameterSymbol Model)> Pairs)
{
    /// <summary>The property that holds the name for each parameter, separated by spaces. It is absent where no renaming can help.</summary>
    public const string NamesKey = "Names";

    /// <summary>Names that callers may not use are nobody's contract.</summary>
    public static bool AreApi(IParameterSymbol own, IParameterSymbol model, Settings settings) =>
        SyntaxFacts.IsValidIdentifier(own.Name) && SyntaxFacts.IsValidIdentifier(model.OriginalDefinition.MetadataName)
        && !NamingContract.IsPositionalOnly(own, settings) && !NamingContract.IsPositionalOnly(model, settings);

    /// <summary><c>IProgress&lt;T&gt;</c> has to say <c>value</c>; who knows that it is a version may say so.</summary>
    public static bool FillsInTypeParameter(IParameterSymbol model) =>
        TypeShape.IsSound(model.Type) && TypeShape.IsSound(model.OriginalDefinition.Type) && FillsIn(model.OriginalDefinition.Type, model.Type);

    public Diagnostic ToDiagnostic(DiagnosticDescriptor rule, Location location, bool canRename, AnalyzerOptions options, CancellationToken cancellationToken)
    {
        var names = Member.Parameters().Select(parameter => parameter.Name).ToArray();
        Pairs.ForEach(pair => names[pair.Own.Ordinal] = pair.Model.Name);
        var wanted = Display.Names(Pairs.Select(pair => pair.Model.Name));
        var shipped = ShippedApi.For(options, cancellationToken)?.NamesOf(Member) ?? ImmutableArray<string>.Empty;
        var needsShim = shipped.Length == names.Length && Pairs.Exists(pair => shipped[pair.Own.Ordinal] == pair.Own.Name);
        var properties = ImmutableDictionary<string, string?>.Empty;
        return Diagnostic.Create(
            rule,
            location,
            canRename ? properties.Add(NamesKey, string.Join(" ", names)) : properties,
            Display.Member(Ancestry.Named(Member).FirstOrDefault() ?? Member),
            Display.Names(Pairs.Select(pair => pair.Own.Name)),
            Signature.WithType(Model),
            needsShim ? $"it is in the baseline, so changing to {wanted} needs a shim" : $"use {wanted}");
    }

    private static bool FillsIn(ITypeSymbol declared, ITypeSymbol actual) => declared is ITypeParameterSymbol
        ? actual is not ITypeParameterSymbol
        : TypeShape.Parts(declared).Zip(TypeShape.Parts(actual), FillsIn).Any(isFilled => isFilled);
}
