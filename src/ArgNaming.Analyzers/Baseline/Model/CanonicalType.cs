using System.Globalization;
using System.Text.RegularExpressions;

namespace ArgNaming.Analyzers.Baseline.Model;

/// <summary>
/// One spelling for each type, whether it was read from text or from a symbol:
/// <c>System.Collections.Generic.Dictionary`2&lt;string!,{0}&gt;!</c>. Type parameters are numbered from the outermost
/// type inwards. Text does not always tell whether <c>T?</c> is an annotation or a type of its own, so a mark after
/// each type says what is known.
/// </summary>
internal static class CanonicalType
{
    /// <summary>No type is nested deeper, so code may recurse on one.</summary>
    public const int MaxNesting = 64;

    /// <summary>Follows a type whose nullability is only an annotation.</summary>
    public const char Reference = '!';

    /// <summary>Follows a value type that is not nullable.</summary>
    public const char Value = '#';

    /// <summary>Follows a nullable value type, or a type of unknown kind that has a question mark.</summary>
    public const char Nullable = '?';

    private const char Unknown = '\0';

    private static readonly Dictionary<string, string> KeywordsByName = new(StringComparer.Ordinal)
    {
        ["Boolean"] = "bool",
        ["Byte"] = "byte",
        ["SByte"] = "sbyte",
        ["Char"] = "char",
        ["Int16"] = "short",
        ["UInt16"] = "ushort",
        ["Int32"] = "int",
        ["UInt32"] = "uint",
        ["Int64"] = "long",
        ["UInt64"] = "ulong",
        ["IntPtr"] = "nint",
        ["UIntPtr"] = "nuint",
        ["Single"] = "float",
        ["Double"] = "double",
        ["Decimal"] = "decimal",
        ["String"] = "string",
        ["Object"] = "object",
        ["Void"] = "void",
    };

    private static readonly Dictionary<string, string> BuiltIn = ListBuiltIn();

    /// <summary>The keyword for a type of the <c>System</c> namespace, if it has one.</summary>
    public static string? Keyword(string name) =>
        KeywordsByName.TryGetValue(name, out var keyword) ? keyword : null;

    /// <summary>The metadata name of the type that has this keyword.</summary>
    public static string? NameOfKeyword(string keyword) =>
        KeywordsByName.FirstOrDefault(pair => pair.Value == keyword).Key is { } name ? "System." + name : null;

    /// <summary>The spelling of a built-in type, given its keyword or its full name.</summary>
    public static string? OfBuiltIn(string name) => BuiltIn.TryGetValue(name, out var type) ? type : null;

    public static string OfTypeParameter(int index) => "{" + index.ToString(CultureInfo.InvariantCulture) + "}";

    public static string OfArray(string element, int rank) =>
        element + "[" + new string(',', rank - 1) + "]" + Reference;

    public static string OfTuple(IEnumerable<string> elements) => "(" + string.Join(",", elements) + ")" + Value;

    /// <summary>The last of <paramref name="types"/> is the return type.</summary>
    public static string OfFunctionPointer(IEnumerable<string> types) => OfGeneric("delegate*", types) + Value;

    public static string OfGeneric(string name, IEnumerable<string> arguments) =>
        name + "<" + string.Join(",", arguments) + ">";

    public static string WithArity(string name, int arity) =>
        arity == 0 ? name : name + "`" + arity.ToString(CultureInfo.InvariantCulture);

    public static string WithMark(string type, char mark) => WithoutMark(type) + mark;

    public static string WithoutMark(string type) => type.Length > 0 && IsMark(type[^1]) ? type[..^1] : type;

    /// <summary>The type's name as an <see cref="ApiMember.Container"/>.</summary>
    public static string Definition(string type) =>
        WithoutMark(type) is [.., '>'] ? type[..Math.Max(type.IndexOf('<'), 0)] : WithoutMark(type);

    /// <summary>The <see cref="Definition"/> of each named type within a type.</summary>
    public static string[] Definitions(string type) =>
        type.Split("<>()[],*&!#?".ToCharArray(), StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The last name of a <see cref="Definition"/>, without its arity.</summary>
    public static string SimpleName(string definition) => definition[(definition.LastIndexOf('.') + 1)..].Split('`')[0];

    /// <summary>The number of type parameters of a <see cref="Definition"/>, its containing types' included.</summary>
    public static int Arity(string definition) => definition.Split('.')
        .Sum(part => part.Split('`') is [_, var digits] && int.TryParse(digits, out var arity) ? arity : 0);

    /// <summary>The type arguments of a generic type, or the elements of a tuple.</summary>
    public static IEnumerable<string> Parts(string type)
    {
        var list = WithoutMark(type)[(type.IndexOfAny(['<', '(']) + 1)..^1];
        for (int start = 0, end = 0, depth = 0; end <= list.Length; end++)
        {
            var letter = end < list.Length ? list[end] : ',';
            depth += letter switch
            {
                '<' or '(' or '[' => 1,
                '>' or ')' or ']' => -1,
                _ => 0,
            };
            if (depth == 0 && letter == ',')
            {
                yield return list[start..end];
                start = end + 1;
            }
        }
    }

    /// <summary>Replaces each type parameter for whose number there is a substitute.</summary>
    public static string Substitute(string type, IReadOnlyList<string?> substitutes) =>
        Regex.Replace(type, @"\{([0-9]+)\}([!#?]?)", match =>
        {
            var index = int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);
            var substitute = substitutes.ElementAtOrDefault(index);
            var isNullable = match.Groups[2].Value is [Nullable];
            return substitute is not null && isNullable ? WithMark(substitute, Nullable) : substitute ?? match.Value;
        });

    public static bool AreSame(string left, string right) => Compare(left, right, trustsUnknown: false);

    /// <summary>Also true where a question mark stands against a type of unknown kind, perhaps a class.</summary>
    public static bool MayBeSame(string left, string right) => Compare(left, right, trustsUnknown: true);

    public static int Hash(string type, int seed)
    {
        foreach (var letter in type)
        {
            seed = IsMark(letter) ? seed : (seed * 31) + letter;
        }

        return (seed * 31) + 1;
    }

    private static bool Compare(string left, string right, bool trustsUnknown)
    {
        for (int i = 0, j = 0; ; i++, j++)
        {
            var one = i < left.Length && IsMark(left[i]) ? left[i++] : Unknown;
            var other = j < right.Length && IsMark(right[j]) ? right[j++] : Unknown;
            if (!MarksAgree(one, other, trustsUnknown))
            {
                return false;
            }

            if (i == left.Length || j == right.Length || left[i] != right[j])
            {
                return i == left.Length && j == right.Length;
            }
        }
    }

    private static bool MarksAgree(char one, char other, bool trustsUnknown) => (one, other) switch
    {
        (Nullable, Value) or (Value, Nullable) => false,
        (Nullable, Unknown) or (Unknown, Nullable) => trustsUnknown,
        _ => true,
    };

    private static bool IsMark(char letter) => letter is Reference or Value or Nullable;

    private static Dictionary<string, string> ListBuiltIn()
    {
        var types = new Dictionary<string, string>(StringComparer.Ordinal) { ["dynamic"] = "object" + Reference };
        foreach (var pair in KeywordsByName)
        {
            var mark = pair.Value is "string" or "object" ? Reference : Value;
            types[pair.Value] = types["System." + pair.Key] = pair.Value + mark;
        }

        return types;
    }
}
