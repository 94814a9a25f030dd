using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Naming;

/// <summary>A member's parameters that should have the names of another's: a finding of ARG404 or ARG405.</summary>
internal sealed record NameMismatch(
    ISymbol Member, ISymbol Model, List<(IParameterSymbol Own, IParameterSymbol Model)> Pairs)
{
    /// <summary>The property with a name for each parameter, between spaces. Absent where no rename helps.</summary>
    public const string NamesKey = "Names";

    /// <summary>Names that callers cannot or may not use are nobody's contract.</summary>
    public static bool AreApi(IParameterSymbol own, IParameterSymbol model, Settings settings) =>
        IsApi(own, settings) && IsApi(model, settings);

    /// <summary><c>IProgress&lt;T&gt;</c> has to say <c>value</c>; who knows that it is a version may say so.</summary>
    public static bool FillsInTypeParameter(IParameterSymbol model)
    {
        var declared = model.OriginalDefinition.Type;
        return TypeShape.IsSound(model.Type) && TypeShape.IsSound(declared) && FillsIn(declared, model.Type);
    }

    public static bool IsOfRecord(IParameterSymbol parameter) => parameter.ContainingSymbol
        is IMethodSymbol { MethodKind: MethodKind.Constructor, ContainingType.IsRecord: true };

    /// <summary>A record's parameter has its capital as a property, which the one that follows it is not.</summary>
    public static string WantedName(IParameterSymbol model)
    {
        if (!IsOfRecord(model) || Words.Of(model.Name) is not [var firstWord, ..])
        {
            return model.Name;
        }

        var startsWithWord = model.Name.StartsWith(firstWord, StringComparison.OrdinalIgnoreCase);
        return startsWithWord ? firstWord + model.Name[firstWord.Length..] : model.Name;
    }

    public Diagnostic ToDiagnostic(
        DiagnosticDescriptor rule,
        Location location,
        bool canRename,
        AnalyzerOptions options,
        CancellationToken cancellationToken)
    {
        var names = Member.Parameters().Select(parameter => parameter.Name).ToArray();
        Pairs.ForEach(pair => names[pair.Own.Ordinal] = WantedName(pair.Model));
        var wanted = Display.Names(Pairs.Select(pair => names[pair.Own.Ordinal]));
        var shipped = ShippedApi.For(options, cancellationToken)?.NamesOf(Member) ?? ImmutableArray<string>.Empty;
        var needsShim = shipped.Length == names.Length
            && Pairs.Exists(pair => shipped[pair.Own.Ordinal] == pair.Own.Name);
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

    /// <summary>In metadata a name can be missing, be no identifier, or stand twice in one list.</summary>
    private static bool IsApi(IParameterSymbol parameter, Settings settings) =>
        SyntaxFacts.IsValidIdentifier(parameter.OriginalDefinition.MetadataName)
        && parameter.ContainingSymbol.Parameters().Count(other => other.Name == parameter.Name) <= 1
        && !NamingContract.IsPositionalOnly(parameter, settings);

    private static bool FillsIn(ITypeSymbol declared, ITypeSymbol actual) => declared is ITypeParameterSymbol
        ? actual is not ITypeParameterSymbol
        : TypeShape.Parts(declared).Zip(TypeShape.Parts(actual), FillsIn).Any(isFilled => isFilled);
}
