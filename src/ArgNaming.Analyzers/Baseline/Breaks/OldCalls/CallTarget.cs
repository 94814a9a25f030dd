using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks.OldCalls;

/// <summary>Spells a call of the library's own member, whatever its kind.</summary>
internal static class CallTarget
{
    /// <param name="affected">Has the member.</param>
    /// <param name="call">The call.</param>
    /// <param name="type">The member's type as C#.</param>
    public static string Code(AffectedLine affected, TrialCall call, string type)
    {
        var instance = $"__refvalue(default, {type})";
        return affected.Line switch
        {
            { IsConstructor: true } => call.Code("new " + type),
            { Name: ApiMember.IndexerName } => call.Code(name: "", instance),
            var line => call.Code("@" + line.Name, IsStatic(affected) ? type : instance),
        };
    }

    /// <summary>An instance goes by its type's name in lower case. Without symbols a method stands alone.</summary>
    public static string Text(AffectedLine affected, TrialCall call)
    {
        var line = affected.Line;
        var type = Display.Identifier(line.TypeName) + TypeSource.Variables(OuterArity(affected), affected.TypeArity);
        var target = affected.Type is null ? "" : IsStatic(affected) ? type : Instance(line);
        return line switch
        {
            { IsConstructor: true } => call.Text("new " + type),
            { Name: ApiMember.IndexerName } => call.Text(name: "", Instance(line)),
            _ => call.Text(Display.Identifier(line.Name), target),
        };
    }

    /// <summary>The name of a variable for a type or a property.</summary>
    public static string Variable(string name) =>
        name.Length == 0 ? "" : Display.Identifier(char.ToLowerInvariant(name[0]) + name[1..]);

    private static int OuterArity(AffectedLine affected) =>
        CanonicalType.Arity(affected.Line.Container[..Math.Max(affected.Line.Container.LastIndexOf('.'), 0)]);

    private static bool IsStatic(AffectedLine affected) =>
        affected.Match.Symbol is { IsStatic: true } && affected.Line.Declared is not { IsExtension: true };

    private static string Instance(ApiMember line)
    {
        var isInterface = line.TypeName is ['I', >= 'A' and <= 'Z', >= 'a' and <= 'z', ..];
        var name = isInterface ? line.TypeName[1..] : line.TypeName;
        return line.IndexOf(Variable(name).TrimStart('@')) >= 0 ? "the" + name : Variable(name);
    }
}
