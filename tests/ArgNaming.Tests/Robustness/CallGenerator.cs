namespace ArgNaming.Tests.Robustness;

/// <summary>Writes overloaded members and calls to them, in every form and with every kind of argument, one to a line.</summary>
internal sealed class CallGenerator(Random random)
{
    private const string Attributes = """
        namespace ArgNaming { class PositionalOnlyAttribute : System.Attribute { } class FormerNameAttribute : System.Attribute { public FormerNameAttribute(string name) { } } }
        namespace System.Diagnostics.CodeAnalysis { class RequireNamedArgumentsAttribute : Attribute { } }

        """;

    private static readonly string[] Names = ["width", "height", "@checked", "retries", "source", "target", "_x", "größe", "@await", "timeout"];
    private static readonly string[] Marks = ["[ArgNaming.PositionalOnly] ", "[System.Diagnostics.CodeAnalysis.RequireNamedArguments] ", "[ArgNaming.FormerName(\"old\")] "];

    private static readonly (string Type, string[] Values)[] Types =
    [
        ("int", ["0", "-1", "(int)2.5", "(3)", "default(int)", "width", "height", "retries", "Next()", "Inner(true, 4)"]),
        ("int", ["7", "width", "height", "timeout"]),
        ("long", ["1", "2L", "width"]),
        ("bool", ["true", "false", "!true", "@checked", "width < height"]),
        ("string", ["null", "\"text\"", "source", "target", "nameof(source)", "(string)null"]),
        ("object", ["null", "1", "source", "false"]),
        ("int?", ["null", "5", "height"]),
        ("System.Func<int, int>", ["null", "n => Inner(false, n)", "n => { return Inner(limit: n, cached: true); }"]),
    ];

    /// <summary>Some of its calls are ambiguous, or wrong in other ways.</summary>
    public string Source() => Attributes + string.Concat(Enumerable.Range(start: 0, count: 6).Select(Type));

    /// <summary>A project that compiles: the lines that do not are left out.</summary>
    public async Task<Project> ProjectAsync(LanguageVersion language)
    {
        var source = Source();
        for (var round = 0; round < 6; round++)
        {
            var project = Sandbox.Create(source, language).WithEveryRule();
            var broken = (await project.ErrorsAsync()).Select(error => error.Location.GetLineSpan().StartLinePosition.Line).ToHashSet();
            if (broken.Count == 0)
            {
                return project;
            }

            source = string.Join('\n', source.Split('\n').Where((_, line) => !broken.Contains(line)));
        }

        throw new InvalidOperationException($"Does not compile:\n{source}");
    }

    private string Type(int number)
    {
        var overloads = Enumerable.Range(start: 0, random.Next(1, 4)).Select(_ => Parameters()).ToList();
        var (members, extensions, statements) = ("", "", "");
        var self = $"C{number}";
        foreach (var parameters in overloads)
        {
            var list = string.Join(", ", parameters.Select(parameter => parameter.Declaration));
            members += $"public virtual int M({list}) => 0;\npublic {self}({list}) {{ }}\npublic int this[{list}] {{ get => 0; set {{ }} }}\n";
            members += $"public delegate int D{overloads.IndexOf(parameters)}({list});\n";
            extensions += $"public static int X(this {self} self, {list}) => 0;\n";
            for (var call = 0; call < 10; call++)
            {
                statements += Pick<Func<string, string>>(
                    arguments => $"M({arguments});",
                    arguments => $"other?.M({arguments});",
                    arguments => $"other.X({arguments});",
                    arguments => $"E{number}.X(other, {arguments});",
                    arguments => $"other = new {self}({arguments});",
                    arguments => $"other = new({arguments});",
                    arguments => $"other[{arguments}] += 1;",
                    arguments => $"other = new {self} {{ [{arguments}] = 1 }};",
                    arguments => $"((D{overloads.IndexOf(parameters)})null)({arguments});",
                    arguments => $"{{ int Local({list}) => 0; Local({arguments}); }}",
                    arguments => $"{{ System.Linq.Expressions.Expression<System.Func<int>> tree = () => M({arguments}); }}")(Arguments(parameters)) + "\n";
            }

            members += $"class Derived{overloads.IndexOf(parameters)} : {self} {{ Derived{overloads.IndexOf(parameters)}() : base({Arguments(parameters)}) {{ }} ";
            members += $"public override int M({string.Join(", ", parameters.Zip(Shuffled(Names), (parameter, name) => $"{parameter.Type} {name}"))}) => 1; }}\n";
        }

        return $$"""
            public class {{self}} {
            static int width, height, retries, timeout; static bool @checked; static string source, target;
            static int Next() => width++; static int Inner(bool cached, int limit) => limit; public {{self}}() { }
            {{members}}void Run({{self}} other) {
            {{statements}}} }
            public static class E{{number}} {
            {{extensions}}}

            """;
    }

    private List<Parameter> Parameters()
    {
        var count = random.Next(1, 5);
        var required = random.Next(1, count + 2);
        return [.. Shuffled(Names).Take(count).Select((name, index) =>
        {
            var (type, values) = Pick(Types);
            var mark = random.Next(10) == 0 ? Pick(Marks) : "";
            return index == count - 1 && random.Next(6) == 0
                ? new Parameter($"{mark}params {type}[] {name}", type + "[]", name, values, CanBeOmitted: true)
                : new Parameter($"{mark}{type} {name}{(index < required ? "" : " = default")}", type, name, values, CanBeOmitted: index >= required);
        })];
    }

    private string Arguments(List<Parameter> parameters)
    {
        var positional = random.Next(2) == 0 ? parameters.Count : random.Next(parameters.Count + 1);
        var first = parameters.Take(positional).TakeWhile(parameter => !parameter.CanBeOmitted || random.Next(4) > 0).Select(parameter => random.Next(12) switch
        {
            0 => $"/* {parameter.Name} */ {Pick(parameter.Values)}",
            1 => $"{Pick(parameter.Values)} /* {Pick(Names)} */",
            2 => $"{parameter.Name}: {Pick(parameter.Values)}",
            3 => "default",
            _ => Pick(parameter.Values),
        });
        var named = Shuffled(parameters.Skip(positional).Where(parameter => !parameter.CanBeOmitted || random.Next(2) == 0));
        return string.Join(", ", first.Concat(named.Select(parameter => $"{parameter.Name}: {Pick(parameter.Values)}")));
    }

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private List<T> Shuffled<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => random.Next())];

    private sealed record Parameter(string Declaration, string Type, string Name, string[] Values, bool CanBeOmitted);
}
