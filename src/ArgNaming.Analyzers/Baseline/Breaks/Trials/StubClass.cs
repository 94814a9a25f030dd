using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;

namespace ArgNaming.Analyzers.Baseline.Breaks.Trials;

/// <summary>
/// Writes lines and members as the methods of one static class, so that the compiler can choose among any set of them.
/// Those that are to compete get one name.
/// </summary>
internal sealed class StubClass(Scene scene, TypeSource types)
{
    private readonly TypeReader _reader = new();
    private readonly HashSet<string> _signatures = [];
    private readonly List<string> _methods = [];

    /// <summary>What each method stands for, in the order of the class.</summary>
    public List<ApiMember> Members { get; } = [];

    /// <summary>Gives the method's place. Of several with one signature, the first stands for all.</summary>
    /// <param name="name">The method's name.</param>
    /// <param name="member">What it stands for.</param>
    /// <param name="model">The member whose constraints it takes.</param>
    public int Add(string name, ApiMember member, ISymbol? model)
    {
        var variables = Variables(scene.TypeArity, member.TypeParameterCount);
        var kinds = member.Parameters.Select(one => (one.RefKind == RefKind.None ? "" : "&") + types.Of(one.Type));
        if (_signatures.Add($"{name}{variables}({string.Join(",", kinds)})"))
        {
            var parameters = string.Join(", ", member.Parameters.Select(Parameter));
            var constraints = model is IMethodSymbol method ? Constraints(method.TypeParameters, scene.TypeArity) : "";
            _methods.Add($"public static void {name}{variables}({parameters}){constraints} {{ }}");
            Members.Add(member);
        }

        return Members.Count - 1;
    }

    /// <summary>The file. The class has the type parameters of the line's type.</summary>
    public string Source()
    {
        var outer = scene.Type is null ? [] : WellKnownTypes.AllTypeArguments(scene.Type).OfType<ITypeParameterSymbol>();
        var header = $"static unsafe class __Trial{Variables(first: 0, scene.TypeArity)}{Constraints(outer, first: 0)}";
        var import = scene.Type?.ContainingNamespace is { IsGlobalNamespace: false } space
            ? $"using {space.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)};"
            : "";
        return string.Join("\n", [import, header, "{", .. _methods, "}", .. types.Placeholders]);
    }

    private static string Variables(int first, int end) =>
        TypeSource.Arguments(Enumerable.Range(first, end - first).Select(TypeSource.Variable));

    private string Parameter(ApiParameter parameter) =>
        (parameter.Has(ParameterTraits.Receiver) ? "this " : "")
        + (parameter.Has(ParameterTraits.Params) ? "params " : "")
        + $"{Display.Modifier(parameter.RefKind)}{types.Of(parameter.Type)} @{parameter.Name}"
        + (parameter.Has(ParameterTraits.Optional) ? " = default" : "");

    private string Constraints(IEnumerable<ITypeParameterSymbol> variables, int first) => string.Concat(variables
        .Select((variable, i) => (Name: TypeSource.Variable(first + i), List: string.Join(", ", Bounds(variable))))
        .Where(clause => clause.List.Length > 0)
        .Select(clause => $" where {clause.Name} : {clause.List}"));

    private IEnumerable<string> Bounds(ITypeParameterSymbol variable)
    {
        string[] kind = variable switch
        {
            { HasUnmanagedTypeConstraint: true } => ["unmanaged"],
            { HasValueTypeConstraint: true } => ["struct"],
            { HasReferenceTypeConstraint: true } => ["class"],
            _ => [],
        };
        var bounds = variable.ConstraintTypes
            .OrderBy(bound => bound.TypeKind != TypeKind.Class)
            .Select(_reader.Read)
            .OfType<string>();
        string[] creation = variable is { HasConstructorConstraint: true, HasValueTypeConstraint: false } ? ["new()"] : [];
        return [.. kind, .. bounds.Select(types.Of), .. creation];
    }
}
