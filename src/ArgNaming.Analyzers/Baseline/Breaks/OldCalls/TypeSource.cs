using System.Globalization;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks.OldCalls;

/// <summary>
/// Spells a <see cref="CanonicalType"/> as C#. A type that is not at hand gets a placeholder: a class of the same name
/// that converts to nothing.
/// </summary>
internal sealed class TypeSource(CallerAssembly caller)
{
    private const string Absent = "__Absent";

    private readonly List<string> _absent = [];
    private readonly Dictionary<string, string> _spelled = [];

    public CallerAssembly Caller => caller;

    /// <summary>The placeholders that the types spelled so far need.</summary>
    public IEnumerable<string> Placeholders => _absent.Select((definition, number) =>
    {
        var variables = Variables(first: 0, CanonicalType.Arity(definition));
        return $"namespace {Absent}{Digits(number)} {{ public class {NameOf(definition)}{variables} {{ }} }}";
    });

    public static bool HasPlaceholder(string source) => source.Contains(Absent);

    /// <summary>The name of the type parameter with this number. A line does not keep its own.</summary>
    public static string Variable(int index) => index == 0 ? "T" : "T" + Digits(index + 1);

    /// <summary>The type parameters from one number up to another, as in <c>&lt;T, T2&gt;</c>.</summary>
    public static string Variables(int first, int end) =>
        TrialText.TypeList(Enumerable.Range(first, Math.Max(end - first, 0)).Select(Variable));

    public static string Digits(int number) => number.ToString(CultureInfo.InvariantCulture);

    public string Of(string canonical) =>
        _spelled.TryGetValue(canonical, out var known) ? known : _spelled[canonical] = Spell(canonical);

    private string Spell(string canonical)
    {
        var plain = CanonicalType.WithoutMark(canonical);
        var nullable = canonical is [.., CanonicalType.Nullable] ? "?" : "";
        return plain switch
        {
            [.., ']'] => OfArray(plain),
            [.., '*'] => Of(plain[..^1]) + "*",
            ['{', .., '}'] => Variable(int.Parse(plain[1..^1], CultureInfo.InvariantCulture)) + nullable,
            [.., ')'] => $"({string.Join(", ", CanonicalType.Parts(plain).Select(Of))}){nullable}",
            _ when plain.StartsWith("delegate*", StringComparison.Ordinal) => Placeholder(plain.Replace('`', ' '), []),
            _ => OfNamed(plain, nullable),
        };
    }

    private static string NameOf(string definition)
    {
        var name = CanonicalType.SimpleName(definition);
        return SyntaxFacts.IsValidIdentifier(name) ? "@" + name : "FunctionPointer";
    }

    private string OfArray(string type)
    {
        var brackets = "";
        for (; CanonicalType.WithoutMark(type) is [.., ']'] array; type = array[..array.LastIndexOf('[')])
        {
            brackets += array[array.LastIndexOf('[')..];
        }

        return Of(type) + brackets;
    }

    private string OfNamed(string type, string nullable)
    {
        var definition = CanonicalType.Definition(type);
        var arguments = new Queue<string>(type is [.., '>'] ? CanonicalType.Parts(type).Select(Of) : []);
        if (TypeResolver.Find(caller.Compilation, definition) is not { } symbol || !CallerAssembly.CanSee(symbol))
        {
            return Placeholder(definition, arguments);
        }

        string Part(string part)
        {
            var own = Enumerable.Range(0, CanonicalType.Arity(part)).Select(_ => arguments.Dequeue());
            return "@" + CanonicalType.SimpleName(part) + TrialText.TypeList(own);
        }

        var isKeyword = CanonicalType.NameOfKeyword(definition) is not null;
        var name = isKeyword ? definition : "global::" + string.Join(".", definition.Split('.').Select(Part));
        return symbol.IsValueType ? name + nullable : name;
    }

    private string Placeholder(string definition, IEnumerable<string> arguments)
    {
        if (!_absent.Contains(definition))
        {
            _absent.Add(definition);
        }

        var space = Absent + Digits(_absent.IndexOf(definition));
        return $"global::{space}.{NameOf(definition)}{TrialText.TypeList(arguments)}";
    }
}
