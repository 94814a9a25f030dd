using ArgNaming.Analyzers.Binding;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.Tests.Baseline.Generated;

/// <summary>What the compiler makes of a call.</summary>
/// <param name="Roles">The parameter that each written argument goes to, by the argument's position.</param>
/// <param name="Defaults">What each omitted parameter gets.</param>
/// <param name="Elements">The names in the result's tuple.</param>
internal sealed record Meaning(string Roles, Dictionary<string, string> Defaults, string[] Elements)
{
    /// <summary>The names of all the member's parameters.</summary>
    public List<string> Names { get; init; } = [];

    /// <summary>Whether it passes <c>null</c> where the rules take it that nobody does.</summary>
    public bool HasOddNull { get; init; }

    /// <summary>The roles of numbers, strings and flags. A class or a delegate shows its role by its type.</summary>
    public string PrimitiveRoles { get; init; } = "";

    /// <summary>Whether a class or a delegate goes to a parameter of another name, and no other argument.</summary>
    public bool OnlyRenames(Meaning old) => Roles != old.Roles && PrimitiveRoles == old.PrimitiveRoles;

    public bool DiffersFrom(Meaning old) =>
        Roles != old.Roles
        || old.Defaults.Any(pair => !Keeps(PresentName(pair.Key, old), pair.Value))
        || (Elements.Length == old.Elements.Length && !Elements.SequenceEqual(old.Elements));

    /// <summary>A name that is gone was renamed if a new one has its place in a list of the same length.</summary>
    private string PresentName(string name, Meaning old)
    {
        var inItsPlace = Names.Count == old.Names.Count ? Names[old.Names.IndexOf(name)] : name;
        return Names.Contains(name) || old.Names.Contains(inItsPlace) ? name : inItsPlace;
    }

    /// <summary>A default may move into an overload's body, but the caller's name cannot.</summary>
    private bool Keeps(string parameter, string value) =>
        Defaults.TryGetValue(parameter, out var present) ? present == value : value != Witness.Caller;
}

/// <summary>Compiles calls in a user's assembly, with nothing of the rules' own machinery.</summary>
internal static class Witness
{
    public const string Caller = "Run";

    /// <summary>The meaning of each call, or null where it has an error.</summary>
    /// <param name="library">The release to compile against.</param>
    /// <param name="calls">Each with the variables that it uses, as a parameter list.</param>
    public static List<Meaning?> Judge(Compilation library, IEnumerable<(string Variables, string Call)> calls)
    {
        var methods = calls.Select((one, i) =>
            $"class U{i} {{ void {Caller}<T>({one.Variables}) => _ = {one.Call}; }}");
        var tree = CSharpSyntaxTree.ParseText(Release.Usings + string.Join('\n', methods));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary);
        var references = library.References.Append(library.ToMetadataReference());
        var user = CSharpCompilation.Create("User", [tree], references, options);
        var model = user.GetSemanticModel(tree);
        var failed = model.GetDiagnostics()
            .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            .Select(diagnostic => diagnostic.Location.GetLineSpan().StartLinePosition.Line)
            .ToHashSet();
        return [.. tree.GetRoot().DescendantNodes()
            .OfType<AssignmentExpressionSyntax>()
            .Select(use => failed.Contains(use.GetLocation().GetLineSpan().StartLinePosition.Line)
                ? null
                : MeaningOf(model.GetOperation(use.Right)!))];
    }

    private static Meaning MeaningOf(IOperation call)
    {
        var arguments = call.ChildOperations.OfType<IArgumentOperation>().ToList();
        var written = (
            from argument in arguments
            where argument.ArgumentKind != ArgumentKind.DefaultValue
            from value in argument is { ArgumentKind: ArgumentKind.ParamArray, Value: IArrayCreationOperation array }
                ? array.Initializer!.ElementValues.AsEnumerable()
                : [argument.Value]
            orderby value.Syntax.SpanStart
            select (Value: value.Syntax, Parameter: argument.Parameter!)).ToList();
        var roles = written.Select(one => IsReceiver(one.Parameter) ? "this" : one.Parameter.Name);
        var defaults = arguments
            .Where(argument => argument.ArgumentKind == ArgumentKind.DefaultValue)
            .ToDictionary(argument => argument.Parameter!.Name, DefaultOf);
        var parameters = arguments.Select(argument => argument.Parameter!).OrderBy(parameter => parameter.Ordinal);
        var result = call.Type is INamedTypeSymbol { Name: "Task", TypeArguments: [var inner] } ? inner : call.Type;
        var elements = result is INamedTypeSymbol { IsTupleType: true } tuple ? tuple.TupleElements : [];
        return new Meaning(string.Join(' ', roles), defaults, [.. elements.Select(element => element.Name)])
        {
            Names = [.. parameters.Select(parameter => parameter.Name)],
            PrimitiveRoles = string.Join(' ', roles.Where((_, i) => IsPrimitive(written[i].Parameter))),
            HasOddNull = written.Exists(one => IsOddNull(one.Value, one.Parameter)),
        };
    }

    private static bool IsPrimitive(IParameterSymbol parameter) =>
        parameter.Type.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_String;

    private static bool IsOddNull(SyntaxNode value, IParameterSymbol parameter)
    {
        var required = parameter.ContainingSymbol.Parameters().Count(one => !IsReceiver(one) && !CanBeOmitted(one));
        var isLoneValue = required == 1 && parameter.Type.TypeKind == TypeKind.Class;
        var isNeeded = !parameter.IsOptional && parameter.Type.IsReferenceType && !isLoneValue;
        var isOddPlace = isNeeded || parameter.IsParams || IsReceiver(parameter);
        return isOddPlace && value.IsKind(SyntaxKind.NullLiteralExpression);
    }

    private static bool CanBeOmitted(IParameterSymbol parameter) => parameter.IsOptional || parameter.IsParams;

    private static bool IsReceiver(IParameterSymbol parameter) =>
        parameter is { Ordinal: 0, ContainingSymbol: IMethodSymbol { IsExtensionMethod: true } };

    private static string DefaultOf(IArgumentOperation argument) => argument.Parameter!.GetAttributes().IsEmpty
        ? FormattableString.Invariant($"{argument.Parameter.ExplicitDefaultValue ?? "null"}")
        : Caller;
}
