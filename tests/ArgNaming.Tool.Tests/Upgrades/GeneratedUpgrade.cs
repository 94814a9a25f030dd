namespace ArgNaming.Tool.Tests.Upgrades;

/// <summary>
/// A library, a randomly changed copy, and callers of the first, one to a line. Each member prints what its parameters
/// get under their first names, so two runs print the same only if every parameter got the same.
/// </summary>
internal sealed class GeneratedUpgrade
{
    public const int FirstCallLine = 5;

    private const int Members = 40;
    private const int CallsEach = 4;

    private static readonly string[] Names = ["width", "title", "depth", "owner", "retries", "colour"];
    private static readonly string[] Types = ["int", "int", "string", "string", "double"];

    private readonly Random _random;
    private readonly bool _mayMix;
    private int _lastConstant = 100;

    public GeneratedUpgrade(int seed, LanguageVersion language)
    {
        (_random, _mayMix) = (new Random(seed), language >= LanguageVersion.CSharp7_2);
        var members = Enumerable.Range(start: 0, Members).Select(NewMember).ToList();
        static string Library(IEnumerable<Member> members) => string.Concat(members.Select(Declare));
        Target = new Target(Library(members), Library(members.Select(Change))) { Language = language };
        Calls = [.. members.SelectMany(member => Enumerable.Range(start: 0, CallsEach).Select(_ => Call(member)))];
    }

    private enum Form
    {
        Static,
        Instance,
        Extension,
        Constructor,
        Indexer,
    }

    public Target Target { get; }

    public List<string> Calls { get; }

    /// <summary><c>Next</c> shows the order in which arguments are evaluated.</summary>
    public static string Program(IEnumerable<string> calls) => $$"""
        public static class Program {
        static int _count; static string _output;
        static int Next() => ++_count;
        static void Print(object result) { _output += result + "\n"; _count = 0; }
        public static string Run() {
        {{string.Join('\n', calls)}}
        return _output; } }
        """;

    private static string Declare(Member member)
    {
        var (type, list) = ($"T{member.Number}", string.Join(", ", member.Parameters));
        var printed = member.Parameters.Where(one => one.FirstName is not null).OrderBy(one => one.FirstName)
            .Select(one => $"\" {one.FirstName}=\" + {(one.IsParams ? $"string.Join(\"|\", {one.Name})" : one.Name)}");
        string Overload(string parameters, string text) => member.Form switch
        {
            Form.Static => $"public static string M({parameters}) => {text};",
            Form.Instance => $"public string M({parameters}) => {text};",
            Form.Extension => $"public static string M{member.Number}(this Host self, {parameters}) => {text};",
            Form.Constructor => $"public {type}({parameters}) => _text = {text};",
            _ => $"public string this[{parameters}] => {text};",
        };

        var overloads = Overload(list, string.Join(" + ", printed.Prepend("\"\"")))
            + (member.Sibling is null ? "" : Overload(member.Sibling, "\"another overload\""));
        return (member.Number == 0 ? "public class Host;" : "") + (member.Form == Form.Extension
            ? $"public static class {type} {{ {overloads} }}\n"
            : $"public class {type} {{ string _text; public override string ToString() => _text; {overloads} }}\n");
    }

    private T Any<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    private string Constant(string type) => type switch
    {
        "string" => $"\"s{++_lastConstant}\"",
        "double" => $"{++_lastConstant}.5",
        _ => $"{++_lastConstant}",
    };

    /// <summary>No two values of a call are equal, so that every mix-up shows.</summary>
    private string Value(Parameter parameter) => (parameter.Type, _random.Next(maxValue: 2)) switch
    {
        ("string", 0) when parameter.Name is "title" => "null",
        (not "string", 0) => "Next()",
        _ => Constant(parameter.Type),
    };

    private Member NewMember(int number)
    {
        var names = Names.OrderBy(_ => _random.Next()).Take(_random.Next(minValue: 2, maxValue: 5)).ToList();
        var required = _random.Next(minValue: 1, names.Count + 1);
        var parameters = names.Select(name => new Parameter(name, name, Any(Types), Default: null))
            .Select((one, place) => place < required ? one : one with { Default = Constant(one.Type) })
            .ToList();
        if (_random.Next(maxValue: 5) == 0)
        {
            parameters.Add(new Parameter("rest", "rest", "params int[]", Default: null));
        }

        return new Member(number, Any(Enum.GetValues<Form>()), parameters);
    }

    private Member Change(Member member)
    {
        var list = member.Parameters.FindAll(one => !one.IsParams);
        var (at, other) = (_random.Next(list.Count), _random.Next(list.Count));
        var (chosen, sibling) = (list[at], (string?)null);
        switch (_random.Next(maxValue: 9))
        {
            case 0:
                list[at] = WithOtherDefault(chosen) with { Name = chosen.Name + "Value" };
                break;
            case 1:
                list = list.ConvertAll(WithOtherDefault);
                break;
            case 2:
                list = list.ConvertAll(one => one with { Default = null });
                break;
            case 3 or 4:
                (list[at], list[other]) = (list[other], list[at]);
                break;
            case 5:
                list.Insert(at, new Parameter(FirstName: null, "quota", chosen.Type, Constant(chosen.Type)));
                break;
            case 6 when chosen.Type != "int":
                var rival = chosen.Type == "string" ? "int[]" : "int";
                list[at] = new Parameter(FirstName: null, "quota", rival, Default: null);
                sibling = string.Join(", ", InLegalOrder(list));
                list[at] = chosen;
                break;
            case 7 when chosen.Default is null:
                list.RemoveAt(at);
                break;
        }

        var rest = member.Parameters.Where(one => one.IsParams);
        return member with { Parameters = [.. InLegalOrder(list), .. rest], Sibling = sibling };
    }

    private Parameter WithOtherDefault(Parameter parameter) =>
        parameter.Default is null ? parameter : parameter with { Default = Constant(parameter.Type) };

    /// <summary>A parameter before a required one loses its default.</summary>
    private static IEnumerable<Parameter> InLegalOrder(List<Parameter> list) => list.Select((one, place) =>
        place < list.FindLastIndex(later => later.Default is null) ? one with { Default = null } : one);

    private string Call(Member member)
    {
        var plain = member.Parameters.FindAll(one => !one.IsParams);
        var positional = _random.Next(plain.Count + 1);
        var arguments = plain.Take(positional).Select(one =>
            (_mayMix && _random.Next(maxValue: 6) == 0 ? $"{one.Name}: " : "") + Value(one));
        var named = plain.Skip(positional).Where(one => one.Default is null || _random.Next(maxValue: 3) == 0)
            .OrderBy(_ => _random.Next())
            .Select(one => $"{one.Name}: {Value(one)}");
        var mayExpand = positional == plain.Count && plain.Count < member.Parameters.Count;
        var elements = Enumerable.Repeat("int", mayExpand ? _random.Next(maxValue: 3) : 0).Select(Constant);
        var list = string.Join(", ", arguments.Concat(named).Concat(elements));
        var call = member.Form switch
        {
            Form.Static => $"T{member.Number}.M({list})",
            Form.Instance => $"new T{member.Number}().M({list})",
            Form.Extension => $"new Host().M{member.Number}({list})",
            Form.Constructor => $"new T{member.Number}({list})",
            _ => $"new T{member.Number}()[{list}]",
        };
        return $"Print({call});";
    }

    /// <param name="FirstName">Its name in the old version. Null for a parameter that is new.</param>
    /// <param name="Name">Its name.</param>
    /// <param name="Type">With any modifier.</param>
    /// <param name="Default">Null for a required one.</param>
    private sealed record Parameter(string? FirstName, string Name, string Type, string? Default)
    {
        public bool IsParams => Type.StartsWith("params", StringComparison.Ordinal);

        public override string ToString() => Default is null ? $"{Type} {Name}" : $"{Type} {Name} = {Default}";
    }

    private sealed record Member(int Number, Form Form, List<Parameter> Parameters)
    {
        /// <summary>The parameters of a new overload that does something else.</summary>
        public string? Sibling { get; init; }
    }
}
