using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks.OldCalls;

/// <summary>
/// Writes lines and members as the methods of one static class, so that the compiler can choose among any set of them.
/// Those that are to compete get one name.
/// </summary>
internal sealed class StubClass(AffectedLine affected, TypeSource types, LanguageVersion language)
{
    /// <summary>The library's target framework may lack the attribute. The compiler knows it by name.</summary>
    private const string PriorityAttribute = """
        namespace System.Runtime.CompilerServices
        {
            class OverloadResolutionPriorityAttribute(int priority) : Attribute;
        }
        """;

    private readonly TypeReader _reader = new();
    private readonly Dictionary<string, int> _places = [];
    private readonly List<string> _methods = [];

    /// <summary>What each method stands for, in the order of the class.</summary>
    public List<ApiMember> Members { get; } = [];

    /// <summary>Gives the method's place. Of several with one signature, the first stands for all.</summary>
    /// <param name="name">The method's name.</param>
    /// <param name="member">What it stands for.</param>
    /// <param name="model">The member whose constraints it takes.</param>
    /// <param name="priority">Its <c>[OverloadResolutionPriority]</c>.</param>
    public int Add(string name, ApiMember member, ISymbol? model, int priority = 0)
    {
        var variables = TypeSource.Variables(affected.TypeArity, member.TypeParameterCount);
        var kinds = member.Parameters.Select(one => (one.RefKind == RefKind.None ? "" : "&") + types.Of(one.Type));
        var signature = $"{name}{variables}({string.Join(",", kinds)})";
        if (!_places.TryGetValue(signature, out var place))
        {
            _places[signature] = place = Members.Count;
            var parameters = string.Join(", ", member.Parameters.Select(Parameter));
            var constraints = Constraints((model as IMethodSymbol)?.TypeParameters.ToList() ?? [], affected.TypeArity);
            var attribute = FormattableString.Invariant(
                $"[global::System.Runtime.CompilerServices.OverloadResolutionPriority({priority})] ");
            _methods.Add(priority == 0 ? "" : attribute);
            _methods.Add($"public static void {name}{variables}({parameters}){constraints} {{ }}");
            Members.Add(member);
        }

        return place;
    }

    /// <summary>The file. The class has the type parameters of the line's type.</summary>
    public string Source()
    {
        var arguments = affected.Type is null ? [] : WellKnownTypes.AllTypeArguments(affected.Type);
        var outer = arguments.OfType<ITypeParameterSymbol>();
        var variables = TypeSource.Variables(first: 0, affected.TypeArity);
        var header = $"static unsafe class __Trial{variables}{Constraints(outer, first: 0)}";
        string[] lines = [.. Imports(), header, "{", .. _methods, "}", PriorityAttribute, .. types.Placeholders];
        return string.Join("\n", lines);
    }

    /// <summary>Whoever uses a namespace of a library has imported those around it, and their extensions.</summary>
    private IEnumerable<string> Imports()
    {
        var space = affected.Type?.ContainingNamespace;
        for (; space is { IsGlobalNamespace: false }; space = space.ContainingNamespace)
        {
            yield return $"using {space.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)};";
        }
    }

    private string Parameter(ApiParameter parameter) =>
        (parameter.Has(ParameterTraits.Receiver) ? "this " : "")
        + (IsParams(parameter) ? "params " : "")
        + $"{Display.Modifier(parameter.RefKind)}{types.Of(parameter.Type)} @{parameter.Name}"
        + (parameter.Has(ParameterTraits.Optional) ? " = default" : "");

    /// <summary>C# 12 ignores a <c>params</c> collection in a library, but would honour one here.</summary>
    private bool IsParams(ApiParameter parameter) =>
        parameter.Has(ParameterTraits.Params) && (!parameter.IsParamsCollection || language > CallerVersions.Oldest);

    private string Constraints(IEnumerable<ITypeParameterSymbol> variables, int first) => string.Concat(
        variables.Select((variable, i) => TrialText.Constraints(variable, TypeSource.Variable(first + i), Spell)));

    private string? Spell(ITypeSymbol type) => _reader.Read(type) is { } canonical ? types.Of(canonical) : null;
}
