using System.Globalization;

namespace ArgNaming.Analyzers.Baseline.Model;

internal enum DefaultKind
{
    /// <summary>The line does not tell the value.</summary>
    Unknown,
    Null,

    /// <summary><c>default</c>, which is null, zero or false as the type has it.</summary>
    Zero,

    /// <summary>A <see cref="bool"/>.</summary>
    Flag,

    /// <summary>A <see cref="decimal"/>, or a <see cref="double"/> if none holds it. Also a char or an enum.</summary>
    Number,

    /// <summary>A <see cref="string"/>.</summary>
    Text,

    /// <summary>The <see cref="DefaultValue.Digest"/> of a long string.</summary>
    Digest,

    /// <summary>The names of enum members, as in <c>A|B</c>, where the enum is not at hand.</summary>
    EnumMembers,

    /// <summary>Caller information, as in <c>[CallerMemberName]</c> or <c>[CallerArgumentExpression(0)]</c>.</summary>
    Caller,
}

/// <summary>What a call that omits a parameter passes, whichever way a line spells it.</summary>
internal readonly record struct DefaultValue(DefaultKind Kind, object? Value = null)
{
    private const string DigestStart = "[Text ";
    private const string ExpressionStart = "[CallerArgumentExpression(";

    /// <summary>For <c>[CallerArgumentExpression]</c>, the place of the parameter whose argument it quotes.</summary>
    public int? ExpressionSource
    {
        get
        {
            var digits = Kind == DefaultKind.Caller ? $"{Value}".Replace(ExpressionStart, "").TrimEnd(')', ']') : "";
            return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var place) ? place : null;
        }
    }

    private bool IsZero => Kind is DefaultKind.Null or DefaultKind.Zero || Value is false or 0m;

    /// <param name="parameter">An optional parameter.</param>
    /// <param name="type">Its type if that is at hand, which gives the values of enum members.</param>
    public static DefaultValue Of(ApiParameter parameter, ITypeSymbol? type = null) => parameter.Default switch
    {
        null or "" => default,
        "null" => new(DefaultKind.Null),
        "true" or "false" => new(DefaultKind.Flag, parameter.Default == "true"),

        // Version 1 writes this for a string that is too long.
        "default" when CanonicalType.WithoutMark(parameter.Type) == "string" => default,
        "default" or ['d', 'e', 'f', 'a', 'u', 'l', 't', '(', ..] => new(DefaultKind.Zero),
        ['[', ..] text when text.StartsWith(DigestStart, StringComparison.Ordinal) => new(DefaultKind.Digest, text),
        ['[', 'C', ..] text => new(DefaultKind.Caller, text),
        ['"' or '\'', ..] text => Quoted(text),

        // A cast to an enum.
        ['(', ..] text => Number(text[(text.LastIndexOf(')') + 1)..]) ?? default,
        var text => Number(text) ?? EnumMembers(text, type),
    };

    /// <summary>Stands for a string that is too long for a line: its 32-bit FNV-1a hash.</summary>
    public static string Digest(string text)
    {
        var hash = text.Aggregate(2166136261u, (sum, letter) => unchecked((sum ^ letter) * 16777619u));
        return DigestStart + hash.ToString("x8", CultureInfo.InvariantCulture) + "]";
    }

    /// <summary>Whether a call that omits the parameter is known to pass something else now.</summary>
    /// <param name="shipped">The shipped parameter.</param>
    /// <param name="current">The present one.</param>
    /// <param name="type">The present one's type, if that is at hand.</param>
    public static bool HasChanged(ApiParameter shipped, ApiParameter current, ITypeSymbol? type)
    {
        if (shipped.Default == current.Default)
        {
            return false;
        }

        var (old, now) = (Of(shipped, type), Of(current, type));
        var isSingle = CanonicalType.WithoutMark(shipped.Type) == "float";
        return (old.Kind, now.Kind) switch
        {
            (DefaultKind.Unknown, _) or (_, DefaultKind.Unknown) => false,
            (DefaultKind.Caller, _) => true,

            // The file may be of a kind that does not record caller information.
            (_, DefaultKind.Caller) => false,
            (DefaultKind.Number, DefaultKind.Number) => !AreSameNumber(old.Value!, now.Value!, isSingle),
            (DefaultKind.EnumMembers, DefaultKind.Null) or (DefaultKind.Null, DefaultKind.EnumMembers) => true,
            (DefaultKind.EnumMembers, DefaultKind.EnumMembers) => old != now,
            (DefaultKind.EnumMembers, _) or (_, DefaultKind.EnumMembers) => false,
            (DefaultKind.Zero, _) => !now.IsZero,
            (_, DefaultKind.Zero) => !old.IsZero,
            (DefaultKind.Text, DefaultKind.Digest) => Digest((string)old.Value!) != (string)now.Value!,
            (DefaultKind.Digest, DefaultKind.Text) => Digest((string)now.Value!) != (string)old.Value!,
            _ => old != now,
        };
    }

    private static DefaultValue Quoted(string text) => SyntaxFactory.ParseToken(text).Value switch
    {
        string value => new(DefaultKind.Text, value),
        char letter => new(DefaultKind.Number, (decimal)letter),
        _ => default,
    };

    private static DefaultValue? Number(string text)
    {
        var culture = CultureInfo.InvariantCulture;
        if (decimal.TryParse(text, NumberStyles.Integer | NumberStyles.AllowDecimalPoint, culture, out var exact))
        {
            return new(DefaultKind.Number, exact);
        }

        return double.TryParse(text, NumberStyles.Float, culture, out var near) ? new(DefaultKind.Number, near) : null;
    }

    private static DefaultValue EnumMembers(string text, ITypeSymbol? type)
    {
        var names = text.Split('|').Select(member => member[(member.LastIndexOf('.') + 1)..].Trim()).ToList();
        if (!names.TrueForAll(SyntaxFacts.IsValidIdentifier))
        {
            return default;
        }

        if (type is null or IErrorTypeSymbol)
        {
            return new(DefaultKind.EnumMembers, string.Join("|", names.OrderBy(name => name, StringComparer.Ordinal)));
        }

        var declaring = type is INamedTypeSymbol { Name: "Nullable", TypeArguments: [var inner] } ? inner : type;
        var values = names
            .Select(name => declaring.GetMembers(name).FirstOrDefault() as IFieldSymbol)
            .Select(field => field?.ConstantValue)
            .ToList();
        return values switch
        {
            _ when values.TrueForAll(value => value is ulong) =>
                new(DefaultKind.Number, (decimal)values.Aggregate(0UL, (all, value) => all | (ulong)value!)),
            _ when values.TrueForAll(value => value is sbyte or byte or short or ushort or int or uint or long) =>
                new(DefaultKind.Number, (decimal)values.Aggregate(0L, (all, value) => all | ToInt64(value!))),
            _ => default,
        };
    }

    private static long ToInt64(object value) => Convert.ToInt64(value, CultureInfo.InvariantCulture);

    private static bool AreSameNumber(object old, object now, bool isSingle)
    {
        var culture = CultureInfo.InvariantCulture;
        var (left, right) = (Convert.ToDouble(old, culture), Convert.ToDouble(now, culture));
        if (isSingle)
        {
            return ((float)left).Equals((float)right);
        }

        return old is decimal && now is decimal ? old.Equals(now) : left.Equals(right);
    }
}
