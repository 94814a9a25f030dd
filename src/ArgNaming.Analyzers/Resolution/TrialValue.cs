using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Resolution;

/// <summary>What an argument of a <see cref="TrialCall"/> says.</summary>
internal sealed class TrialValue
{
    public static readonly TrialValue Default = Plain("default");

    /// <summary>
    /// These fit the most parameters, and so the most overloads. They are for showing that no call at all changes;
    /// <see cref="Adaptable"/> has only what people are likely to write.
    /// </summary>
    public static readonly TrialValue[] Typeless = [Plain("null"), Default, Plain("0")];

    private string? _code;

    private TrialValue(string? code, string text, ITypeSymbol? type) =>
        (_code, Text, Type, IsVariable) = (code, text, type, code is null);

    /// <summary>
    /// As the compiler gets it. <c>__refvalue</c> is the one expression that is a variable of any type without a
    /// declaration: <c>default(T)</c> cannot be passed by reference, and as a constant it converts to more.
    /// </summary>
    public string Code => _code ??= $"__refvalue(default, {TrialText.FullName(Type!)})";

    /// <summary>As the reader gets it. With the member's parameters in scope, it binds as the code does.</summary>
    public string Text { get; }

    /// <summary>Null where it takes its type from the parameter, as <c>null</c> and a lambda do.</summary>
    public ITypeSymbol? Type { get; }

    public bool IsVariable { get; }

    public bool IsNull => Text == "null";

    public bool IsInterpolated => Text is ['$', ..];

    public static TrialValue Plain(string text, ITypeSymbol? type = null) => new(text, text, type);

    public static TrialValue Variable(ITypeSymbol type, string name = "") =>
        new(code: null, Display.Identifier(name), type);

    /// <summary>A literal of exactly this type, where it has any. A string holds its parameter's name.</summary>
    public static TrialValue? Literal(ITypeSymbol type, string name)
    {
        var text = type.SpecialType switch
        {
            SpecialType.System_String => $"\"{name}\"",
            SpecialType.System_Boolean => "true",
            SpecialType.System_Char => "'a'",
            SpecialType.System_Int32 => "1",
            SpecialType.System_Int64 => "1L",
            SpecialType.System_Single => "1f",
            SpecialType.System_Double => "1.0",
            SpecialType.System_Decimal => "1m",
            _ => null,
        };
        return text is null ? null : Plain(text, type);
    }

    /// <summary>A value that shows its type, for one that is not its parameter's.</summary>
    public static TrialValue Of(ITypeSymbol type, string name)
    {
        // A constant zero would convert to every enum.
        var isNumber = type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;
        string Spell(string typeName) => isNumber ? $"({typeName})1" : $"default({typeName})";
        return Literal(type, name) ?? new(Spell(TrialText.FullName(type)), Spell(TrialText.ShortName(type)), type);
    }

    /// <summary>The arguments that leave their type to the parameter.</summary>
    public static IEnumerable<TrialValue> Adaptable(ITypeSymbol type, bool takesNull)
    {
        if (Lambda(type) is { } lambda)
        {
            yield return lambda;
        }

        var isNullable = type.IsNullableStruct();
        if (isNullable || (takesNull && type.IsReferenceType))
        {
            yield return Plain("null");
        }

        var plain = isNullable ? ((INamedTypeSymbol)type).TypeArguments[0] : type;
        if (plain.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double)
        {
            yield return Plain("1");
        }

        if (isNullable)
        {
            yield return Of(plain, name: "");
        }
    }

    /// <summary>Unlike a constant, it converts to a <c>FormattableString</c> and prefers a handler.</summary>
    public static TrialValue Interpolated(string name) => Plain($"$\"{name} {{1}}\"");

    /// <summary>Whether the type gets an interpolated string's holes before they become text.</summary>
    public static bool TakesInterpolation(ITypeSymbol type) =>
        type.HasFullName("System.FormattableString")
        || type.HasFullName("System.IFormattable")
        || IsHandler(type);

    /// <summary>Its parameter takes an interpolated string, even by <c>ref</c>.</summary>
    public static bool IsHandler(ITypeSymbol type) =>
        type.HasAttribute("System.Runtime.CompilerServices.InterpolatedStringHandlerAttribute");

    /// <summary>A lambda whose body is a statement with a value, so that it suits an <c>Action</c> too.</summary>
    public static TrialValue? StatementLambda(ITypeSymbol type)
    {
        if ((type as INamedTypeSymbol)?.DelegateInvokeMethod is not { ReturnsVoid: false } invoke)
        {
            return null;
        }

        var (head, result) = (LambdaHead(invoke), invoke.ReturnType);
        return result.SpecialType == SpecialType.System_Object
            ? Plain(head + "new object()")
            : new($"{head}global::System.Activator.CreateInstance<{TrialText.FullName(result)}>()",
                $"{head}Activator.CreateInstance<{TrialText.ShortName(result)}>()",
                type: null);
    }

    /// <summary>A lambda for a delegate or an expression tree. Null for any other type.</summary>
    public static TrialValue? Lambda(ITypeSymbol type)
    {
        var isTree = type.OriginalDefinition.HasFullName("System.Linq.Expressions.Expression");
        var target = isTree && type is INamedTypeSymbol { TypeArguments: [var inner] } ? inner : type;
        if (target is not INamedTypeSymbol { DelegateInvokeMethod: { } invoke }
            || invoke.Parameters.Any(parameter => parameter.RefKind != RefKind.None))
        {
            return null;
        }

        // A tree cannot hold the empty block that stands for any statement.
        if (isTree && invoke.ReturnsVoid)
        {
            return null;
        }

        var head = LambdaHead(invoke);
        var returned = invoke.ReturnType;
        var isAsync = !isTree && IsTask(returned);
        var result = isAsync ? ((INamedTypeSymbol)returned).TypeArguments.FirstOrDefault() : returned;
        var body = invoke.ReturnsVoid || result is null ? Plain("{ }") : Of(result, name: "a");
        var start = isAsync ? "async " + head : head;
        return new TrialValue(start + body.Code, start + body.Text, type: null);
    }

    /// <summary>Whether the compiler cannot tell the two apart.</summary>
    public bool IsSameAs(TrialValue other) =>
        IsVariable == other.IsVariable && (IsVariable ? TypeShape.AreSame(Type!, other.Type!) : Code == other.Code);

    private static string LambdaHead(IMethodSymbol invoke)
    {
        var names = invoke.Parameters.Select(parameter => FormattableString.Invariant($"x{parameter.Ordinal + 1}"));
        return invoke.Parameters.Length == 1 ? "x => " : $"({string.Join(", ", names)}) => ";
    }

    private static bool IsTask(ITypeSymbol type) =>
        type.HasFullName("System.Threading.Tasks.Task") || type.HasFullName("System.Threading.Tasks.ValueTask");
}
