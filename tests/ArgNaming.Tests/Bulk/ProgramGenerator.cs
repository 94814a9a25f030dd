namespace ArgNaming.Tests.Bulk;

/// <summary>
/// Writes programs that print their results, and their parameters wherever something reads those. Each class has
/// one finding and, most of the time, one observer. In the templates <c>§</c> is the class's number.
/// </summary>
internal sealed class ProgramGenerator(Random random)
{
    public const string Symbol = "OTHER";

    private const string Signature = "ACCESS string Go§(MARK int first, int second";
    private const string Body = " { var text = $\"{first}-{second}\";\nINSIDE\nreturn text; }";
    private const string Run = "public void Run() {\nLog(Go§(second: Next(), first: Next()));\nUSE\n}";

    /// <summary>Each gives the class a base list, and a method <c>Go§(first, second)</c> with a finding.</summary>
    private static readonly (string Base, string Members)[] Subjects =
    [
        ("interface B§ { string Go§(int left, int second); }", $"public {Signature}){Body}"),
        ("interface B§ { string Go§(int second, int first); }", $"public {Signature}){Body}"),
        ("abstract class B§ { public abstract string Go§(int left, int right); }",
            $"{Signature.Replace("ACCESS", "public override")}){Body}"),
        ("interface B§ { }", $"{Signature}) => Go§(first, second, step: 1);"
            + " ACCESS string Go§(int left, int second, int step) => $\"{left}+{second}\";"),
        ("interface B§ { }", $"{Signature} = 7){Body} ACCESS string Go§(int first) => \"short\";"),
        ("interface B§ { }", $"{Signature} = 7){Body} ACCESS string Go§(int first, int second = 7, int page = 1) => \"long\";"),
    ];

    /// <summary>Each fills one placeholder of the class.</summary>
    private static readonly (string Place, string Text)[] Observers =
    [
        ("INSIDE", "text += nameof(first);"),
        ("INSIDE", "text += new { first };"),
        ("INSIDE", "text += new ArgumentNullException(\"first\").ParamName;"),
        ("INSIDE", "text += Inspector.OfText(first + 1);"),
        ("INSIDE", "text += Inspector.OfVariable(() => first);"),
        ("INSIDE", $"#if {Symbol}\ntext += first * 3;\n#endif"),
        ("MARK", "[Route]"),
        ("OUTER", "[Route]"),
        ("OUTER", "partial"),
        ("ACCESS", "public"),
        ("USE", "Log(Inspector.OfDelegate(new Func<int, int, string>(Go§)));"),
        ("USE", "Log(Inspector.Find(typeof(Program).Assembly, \"Go§\"));"),
        ("USE", "Log(Inspector.OfCall(() => Go§(Next(), Next())));"),
        ("USE", "Log(Inspector.OfText(Go§(first: 1, second: 2)));"),
        ("USE", "Log((string)((dynamic)this).Go§(first: 1, second: 2));"),
        ("USE", $"#if {Symbol}\nLog(Go§(second: 1, first: 2));\n#endif"),
    ];

    private static readonly string[] Calls =
    [
        "Flag(true)", "Flag(/* loud */ Next() > 0)", "Pair(right: VALUE, left: VALUE)", "Pair(left: left, right: VALUE)",
        "Hidden(other: VALUE, _value: VALUE)", "Pick(null)", "Pick(default)", "Switched(false)",
    ];

    private static readonly string[] Values = ["left", "Next()", "s_count", "(left += 2)", "4"];

    private readonly List<string> _outside = [];

    /// <summary>What a user of the program's public classes runs. It is not in the solution.</summary>
    public string OutsideCaller => $"static class Program {{ static string Run() => \"\"{string.Concat(_outside)}; }}";

    public string Source()
    {
        var units = Enumerable.Range(start: 0, count: 14).Select(Unit).ToList();
        var calls = Enumerable.Range(start: 0, count: 12).Select(_ => Call());
        return $$"""
            using static Program;
            {{string.Join('\n', units.Select(unit => unit.Declaration))}}
            static class Program
            {
                static int s_count;
                static string s_log = "";
                public static void Log(string line) => s_log += line + "\n";
                public static int Next() => ++s_count;
                static string Flag(bool loud) => $"{loud}";
                static string Pair(int left, int right) => $"{left},{right}";
                static string Hidden(int _value, int other) => $"{_value},{other}";
                static string Pick(string value) => "string";
                static string Pick(object value) => "object";
            #if {{Symbol}}
                static string Switched(bool quiet) => $"quiet {quiet}";
            #else
                static string Switched(bool loud) => $"loud {loud}";
            #endif
                static string Run()
                {
                    var left = 1;
            {{string.Join('\n', units.Select(unit => unit.Use).Concat(calls))}}
                    return s_log + Inspector.Scan(typeof(Program).Assembly);
                }
            }
            """;
    }

    private (string Declaration, string Use) Unit(int number)
    {
        var (parent, members) = Any(Subjects);
        var (place, observer) = random.Next(3) == 0 ? ("USE", "") : Any(Observers);
        var isPublic = observer == "public" && !members.StartsWith("public", StringComparison.Ordinal);
        if (isPublic)
        {
            _outside.Add($" + new C{number}().Go{number}(second: 1, first: 2) + Inspector.OfType(typeof(C{number}))");
        }
        else if (observer == "public")
        {
            observer = "";
        }

        string Fill(string template) => Observers
            .Aggregate(template.Replace(place, observer), (text, other) => text.Replace(other.Place, ""))
            .Replace("§", $"{number}");
        var access = isPublic ? "public " : "";
        return (
            Fill($"{access}{parent}\nOUTER {access}class C§ : B§ {{ {members} {Run} }}"),
            Fill("new C§().Run();"));
    }

    private string Call()
    {
        var pieces = Any(Calls).Split("VALUE");
        var call = pieces[0] + string.Concat(pieces.Skip(1).Select(piece => Any(Values) + piece));
        return random.Next(4) == 0 ? $"Log(Inspector.OfText({call}));" : $"Log({call});";
    }

    private T Any<T>(T[] choices) => choices[random.Next(choices.Length)];
}
