using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Values;

/// <summary>The name that a value goes by. <c>source.Length</c> is a <c>Length</c>, owned by <c>source</c>.</summary>
/// <param name="Name">The variable, member or method.</param>
/// <param name="Owner">What stands before its dot.</param>
/// <param name="IsResult">Whether it is a method that takes arguments, whose name only hints at its result.</param>
internal sealed record ValueName(string Name, string? Owner = null, bool IsResult = false)
{
    /// <summary>
    /// Null for a literal or a computation. A negated value is a computation: <c>-beta</c> may well be meant for
    /// <c>alpha</c>.
    /// </summary>
    public static ValueName? Of(SyntaxNode value) => Core(value) switch
    {
        IdentifierNameSyntax variable => new(variable.Identifier.ValueText),
        MemberAccessExpressionSyntax member => new(member.Name.Identifier.ValueText, LastName(Core(member.Expression))),
        MemberBindingExpressionSyntax member => new(member.Name.Identifier.ValueText),
        SingleVariableDesignationSyntax variable => new(variable.Identifier.ValueText),
        InvocationExpressionSyntax call when LastName(call.Expression) is { } method and not ("Min" or "Max") =>
            new(ResultOf(method), IsResult: true),
        _ => null,
    };

    /// <summary>The identifier at the end of <c>name</c> or <c>owner.Name</c>.</summary>
    public static string? LastName(SyntaxNode node) =>
        (node as SimpleNameSyntax ?? (node as MemberAccessExpressionSyntax)?.Name)?.Identifier.ValueText;

    /// <summary><c>CreateIdFromName</c> and <c>NameToId</c> give an ID, and no name.</summary>
    private static string ResultOf(string method)
    {
        var words = Words.Of(method);
        var start = Array.IndexOf(words, "to") + 1;
        var end = Array.FindIndex(words, start, word => word is "from" or "for" or "of" or "by" or "with" or "at");
        var count = (end < 0 ? words.Length : end) - start;
        return count == words.Length ? method : string.Join("_", words, start, count);
    }

    private static SyntaxNode Core(SyntaxNode value)
    {
        while (Inner(value) is { } inner)
        {
            value = inner;
        }

        return value;
    }

    private static SyntaxNode? Inner(SyntaxNode value) => value switch
    {
        IdentifierNameSyntax or LiteralExpressionSyntax => null,
        MemberAccessExpressionSyntax member => IsNameOfType(member) ? member.Expression : null,
        InvocationExpressionSyntax invocation => Converted(invocation),
        ParenthesizedExpressionSyntax parenthesized => parenthesized.Expression,
        CastExpressionSyntax cast => cast.Expression,
        CheckedExpressionSyntax arithmetic => arithmetic.Expression,
        PostfixUnaryExpressionSyntax { OperatorToken.Text: "!" } suppressed => suppressed.Operand,
        BinaryExpressionSyntax binary => MainOperand(binary),
        ConditionalAccessExpressionSyntax access => ConvertsOnly(access) ? access.Expression : access.WhenNotNull,
        DeclarationExpressionSyntax declaration => declaration.Designation,
        VarPatternSyntax pattern => pattern.Designation,
        DeclarationPatternSyntax pattern => pattern.Designation,
        RecursivePatternSyntax pattern => pattern.Designation,
        _ => null,
    };

    /// <summary><c>item.GetType().Name</c> is the item's type, and not its name.</summary>
    private static bool IsNameOfType(MemberAccessExpressionSyntax member) =>
        member.Expression is InvocationExpressionSyntax getter
        && member.Name.Identifier.ValueText is "Name" or "FullName"
        && LastName(getter.Expression) == "GetType";

    /// <summary>What a call only converts, rounds or bounds, or the getter that it calls.</summary>
    private static ExpressionSyntax? Converted(InvocationExpressionSyntax invocation)
    {
        var arguments = invocation.ArgumentList.Arguments;
        var receiver = (invocation.Expression as MemberAccessExpressionSyntax)?.Expression;
        if (LastName(invocation.Expression) is not { } method)
        {
            return arguments.Count == 0 ? invocation.Expression : null;
        }

        if (arguments.Count == 0)
        {
            return receiver is not null && OnlyConverts(method) ? receiver : invocation.Expression;
        }

        var owner = receiver is null ? null : LastName(receiver);
        if (owner is "Math" or "MathF" && method is "Abs" or "Min" or "Max" or "Clamp")
        {
            return Bounded(arguments);
        }

        if (owner == nameof(Convert) || method is "nameof" or "Parse" or "Round" or "Floor" or "Ceiling" or "Truncate")
        {
            return arguments[0].Expression;
        }

        return method == nameof(ToString) ? receiver : null;
    }

    /// <summary>The one operand that is no number, as in <c>Math.Max(1, width)</c>.</summary>
    private static ExpressionSyntax? Bounded(SeparatedSyntaxList<ArgumentSyntax> operands)
    {
        static bool IsVariable(ArgumentSyntax operand) => Literal.KindOf(operand.Expression) != LiteralKinds.Number;

        var first = operands.IndexOf(IsVariable);
        return first >= 0 && first == operands.LastIndexOf(IsVariable) ? operands[first].Expression : null;
    }

    private static bool ConvertsOnly(ConditionalAccessExpressionSyntax access) =>
        access.WhenNotNull is InvocationExpressionSyntax { Expression: MemberBindingExpressionSyntax method }
        && OnlyConverts(method.Name.Identifier.ValueText);

    /// <summary><c>path.ToString()</c> is still the path.</summary>
    private static bool OnlyConverts(string method) =>
        Words.Of(method) is ["to" or "as" or "trim" or "clone", ..] or ["get", "value", "or", "default"];

    /// <summary>A width is still one when it is scaled or has a fallback. But <c>count - 1</c> is an index.</summary>
    private static ExpressionSyntax? MainOperand(BinaryExpressionSyntax binary) => binary.Kind() switch
    {
        SyntaxKind.AsExpression or SyntaxKind.CoalesceExpression => binary.Left,
        SyntaxKind.MultiplyExpression or SyntaxKind.DivideExpression when IsScale(binary.Right) => binary.Left,
        SyntaxKind.MultiplyExpression when IsScale(binary.Left) => binary.Right,
        _ => null,
    };

    private static bool IsScale(ExpressionSyntax factor) => LastName(factor) is { } name
        ? Words.Of(name) is [.., "scale" or "scaling" or "factor" or "zoom" or "dpi"]
        : factor.IsKind(SyntaxKind.NumericLiteralExpression);
}
