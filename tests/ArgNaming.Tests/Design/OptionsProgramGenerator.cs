using System.Globalization;

namespace ArgNaming.Tests.Design;

/// <summary>
/// Writes a program with long parameter lists. It logs each argument as it is evaluated, and all that each member
/// can observe of its parameters.
/// </summary>
internal sealed class OptionsProgramGenerator(int seed)
{
    private static readonly Kind[] Kinds =
    [
        new("int", ["7", "Next()", "counter++", "counter", "default"], ["0", "640", "Limit"], "{0} += 2;"),
        new("string", ["\"s\"", "null", "Text()", "$\"{counter++}\""], ["null", "\"-\""], "{0} = {0} ?? \"none\";"),
        new("bool", ["true", "Next() > 3", "counter % 2 == 0"], ["false", "true"], "{0} = !{0};"),
        new("long?", ["null", "Next()", "counter"], ["null", "0", "5"], "{0}++;"),
        new("Tally", ["new Tally()", "Next()", "tally", "counter"], ["default(Tally)"], "{0}.Bump();"),
        new("DayOfWeek", ["DayOfWeek.Friday", "(DayOfWeek)(Next() % 7)"], ["DayOfWeek.Monday"], "{0}--;"),
        new("object", ["null", "Next()", "tally"], ["null"], "Swap(ref {0});"),
    ];

    private static readonly string[] Observers =
    [
        "Log(nameof({0}));",
        "Log(new {{ {0} }});",
        "Log(Quote({0}));",
        "Log(Tree(() => {0}));",
        "later.Add(() => Log({0}));",
        "Log((first: 1, {0}).{0});",
    ];

    private readonly Random _random = new(seed);

    private enum Form
    {
        Static,
        Instance,
        Constructor,
        Virtual,
        Iterator,
    }

    public LanguageVersion Version { get; } =
        new[] { LanguageVersion.Latest, LanguageVersion.CSharp10, LanguageVersion.CSharp7_3 }[seed % 3];

    public string Write()
    {
        var members = Enumerable.Range(start: 0, count: 3).Select(NewMember).ToList();
        var calls = members.SelectMany(member => Enumerable.Range(start: 0, count: 4).Select(_ => Statement(member)));
        return $$"""
            using System;
            using System.Collections.Generic;
            using System.Linq.Expressions;
            using System.Runtime.CompilerServices;
            using static Program;

            public struct Tally
            {
                int count;
                public void Bump() => count++;
                public override string ToString() => "tally " + count;
                public static implicit operator Tally(int start) => new Tally { count = start + Next() };
            }

            {{string.Join("\n\n", members.Select(Declaration))}}

            public static class Program
            {
                public const int Limit = 9;
                public static int counter;
                public static Tally tally;
                public static List<Action> later = new List<Action>();
                static string output = "";
                public static void Log(object value) => output += (value ?? "null") + "\n";
                public static int Next() { Log("next " + counter); tally.Bump(); return counter++; }
                public static string Text() => "t" + Next();
                public static void Twice(IEnumerable<int> items) => Log(string.Concat(items) + string.Concat(items));
                public static void Swap(ref object value) => value = "was " + value;
                public static string Quote(object value, [CallerArgumentExpression("value")] string code = "") => code;
                public static string Tree<T>(Expression<Func<T>> tree) => ((MemberExpression)tree.Body).Member.Name;

                public static string Run()
                {
                    var total = 0;
                    {{string.Join("\n        ", calls)}}
                    later.ForEach(action => action());
                    return output + total;
                }
            }
            """;
    }

    private T Pick<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    private bool OneIn(int chances) => _random.Next(chances) == 0;

    private Signature NewMember(int number)
    {
        var form = Pick(Enum.GetValues<Form>());
        var count = _random.Next(minValue: 6, maxValue: 9);
        var mandatory = _random.Next(count + 1);
        var byReference = form != Form.Iterator && OneIn(chances: 2) ? _random.Next(count) : -1;
        var parameters = Enumerable.Range(start: 0, count).Select(ordinal =>
        {
            var (kind, name) = (Pick(Kinds), $"value{(char)('K' + ordinal)}");
            return ordinal == byReference && ordinal < mandatory
                ? new Parameter(new Kind("ref int", ["ref total", "ref counter"], [], "{0}++;"), name, Default: null)
                : new Parameter(kind, name, ordinal < mandatory ? null : Pick(kind.Defaults));
        });
        var isPublic = form != Form.Virtual && OneIn(chances: 2);
        return new Signature($"Type{number}", form, isPublic, [.. parameters]);
    }

    private string Declaration(Signature member)
    {
        var list = string.Join(", ", member.Parameters);
        var passed = string.Join(", ", member.Parameters.Select(parameter => parameter.Passed));
        var start = $"{(member.IsPublic ? "public" : "internal")} class {member.Type}\n{{\n    public";
        return member.Form switch
        {
            Form.Static => $"{start} static void Work({list}){Body(member)}\n}}",
            Form.Instance => $"{start} void Work({list}){Body(member)}\n}}",
            Form.Constructor => $"{start} {member.Type}({list}){Body(member)}\n}}",
            Form.Iterator => $"{start} static IEnumerable<int> Work({list}){Body(member, "yield return 1;")}\n}}",
            _ => $"{start} virtual void Work({list}){Body(member)}\n}}\n\n"
                + $"class {member.Type}Heir : {member.Type}\n{{\n    public override void Work({list})"
                + $"{Body(member, $"base.Work({passed});")}\n}}",
        };
    }

    private string Body(Signature member, string last = "")
    {
        var values = member.Parameters.Where(parameter => !parameter.IsByReference).ToList();
        var steps = Enumerable.Range(start: 0, _random.Next(maxValue: 4))
            .Select(_ => Pick(values).Fill(Pick(Observers)))
            .Concat(member.Parameters.Where(_ => OneIn(chances: 4)).Select(each => each.Fill(each.Kind.Change)));
        var print = $"Log($\"{string.Join(" ", member.Parameters.Select(parameter => $"{{{parameter.Name}}}"))}\");";
        List<string> lines = [.. steps, print, .. last.Length > 0 ? [last] : Array.Empty<string>()];
        return lines.Count == 1 ? $" => {print}" : $"\n    {{\n        {string.Join("\n        ", lines)}\n    }}";
    }

    private string Statement(Signature member)
    {
        var positional = _random.Next(member.Parameters.Count + 1);
        var named = member.Parameters.Skip(positional)
            .Where(parameter => parameter.Default is null || OneIn(chances: 2))
            .OrderBy(_ => _random.Next())
            .Select(parameter => $"{parameter.Name}: {Pick(parameter.Kind.Values)}");
        var leading = member.Parameters.Take(positional).Select(parameter => Pick(parameter.Kind.Values));
        var arguments = string.Join(", ", leading.Concat(named));
        return member.Form switch
        {
            Form.Static => $"{member.Type}.Work({arguments});",
            Form.Instance => $"new {member.Type}()?.Work({arguments});",
            Form.Constructor => $"new {member.Type}({arguments});",
            Form.Iterator => $"Twice({member.Type}.Work({arguments}));",
            _ => $"(({member.Type})new {member.Type}{(OneIn(chances: 2) ? "Heir" : "")}()).Work({arguments});",
        };
    }

    /// <summary>A type, with arguments and defaults for it, and a statement that changes a parameter of it.</summary>
    private sealed record Kind(string Type, string[] Values, string[] Defaults, string Change);

    private sealed record Signature(string Type, Form Form, bool IsPublic, List<Parameter> Parameters);

    private sealed record Parameter(Kind Kind, string Name, string? Default)
    {
        public bool IsByReference => Kind.Defaults.Length == 0;

        public string Passed => IsByReference ? $"ref {Name}" : Name;

        public string Fill(string template) => string.Format(CultureInfo.InvariantCulture, template, Name);

        public override string ToString() => $"{Kind.Type} {Name}{(Default is null ? "" : $" = {Default}")}";
    }
}
