using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Breaks.Trials;

/// <summary>Spells a call of the library's own member, whatever its kind.</summary>
internal static class CallTarget
{
    /// <param name="scene">Has the member.</param>
    /// <param name="call">The call.</param>
    /// <param name="type">The member's type as C#.</param>
    public static string Code(Scene scene, OldCall call, string type)
    {
        var instance = $"__refvalue(default, {type})";
        return scene.Line switch
        {
            { IsConstructor: true } => call.Code(type, "new "),
            { Name: ApiMember.IndexerName } => call.Code(name: "", instance),
            var line => call.Code("@" + line.Name, (IsStatic(scene) ? type : instance) + "."),
        };
    }

    /// <summary>An instance goes by its type's name in lower case. Without symbols a method stands alone.</summary>
    public static string Text(Scene scene, OldCall call)
    {
        var line = scene.Line;
        var type = Display.Identifier(line.TypeName) + TypeSource.Variables(OuterArity(scene), scene.TypeArity);
        var target = scene.Type is null ? "" : (IsStatic(scene) ? type : Instance(line)) + ".";
        return line switch
        {
            { IsConstructor: true } => call.Text(type, "new "),
            { Name: ApiMember.IndexerName } => call.Text(name: "", Instance(line)),
            _ => call.Text(Display.Identifier(line.Name), target),
        };
    }

    private static int OuterArity(Scene scene) =>
        CanonicalType.Arity(scene.Line.Container[..Math.Max(scene.Line.Container.LastIndexOf('.'), 0)]);

    private static bool IsStatic(Scene scene) =>
        scene.Subject.Symbol is { IsStatic: true } && scene.Line.Declared is not { IsExtension: true };

    private static string Instance(ApiMember line)
    {
        var isInterface = line.TypeName is ['I', >= 'A' and <= 'Z', >= 'a' and <= 'z', ..];
        var name = isInterface ? line.TypeName[1..] : line.TypeName;
        var lowered = name.Length == 0 ? "" : char.ToLowerInvariant(name[0]) + name[1..];
        return line.IndexOf(lowered) >= 0 ? "the" + name : Display.Identifier(lowered);
    }
}
