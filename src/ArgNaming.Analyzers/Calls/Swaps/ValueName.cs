using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Swaps;

/// <summary>The name that a value goes by. In <c>source.Length</c> the name is <c>Length</c> and the owner is <c>source</c>.</summary>
internal readonly record struct ValueName(string Name, string? Owner = null)
{
    /// <summary>Null for a literal or a computation. A negated value is a computation: <c>-beta</c> may well be meant for <c>alpha</c>.</summary>
    public static ValueName? Of(SyntaxNode value) => Core(value) switch
    {
        IdentifierNameSyntax variable => new(variable.Identifier.ValueText),
        MemberAccessExpressionSyntax member => new(member.Name.Identifier.ValueText, LastName(Core(member.Expression))),
        MemberBindingExpressionSyntax member => new(member.Name.Identifier.ValueText),
        SingleVariableDesignationSyntax variable => new(variable.Identifier.ValueText),
        _ => null,
    };

    private static string? LastName(SyntaxNode owner) => (owner as SimpleNameSyntax ?? (owner as MemberAccessExpressionSyntax)?.Name)?.Identifier.ValueText;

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
        MemberAccessExpressionSyntax => null,
        InvocationExpressionSyntax { ArgumentList.Arguments: [] } getter =>
            getter.Expression is MemberAccessExpressionSyntax method && OnlyConverts(method.Name.Identifier.ValueText) ? method.Expression : getter.Expression,
        InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.ValueText: "nameof" }, ArgumentList.Arguments: [var named] } => named.Expression,
        ParenthesizedExpressionSyntax parenthesized => parenthesized.Expression,
        CastExpressionSyntax cast => cast.Expression,
        PostfixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.SuppressNullableWarningExpression } suppressed => suppressed.Operand,
        BinaryExpressionSyntax { RawKind: (int)SyntaxKind.AsExpression or (int)SyntaxKind.CoalesceExpression } binary => binary.Left,
        ConditionalAccessExpressionSyntax access => access.WhenNotNull,
        DeclarationExpressionSyntax declaration => declaration.Designation,
        VarPatternSyntax pattern => pattern.Designation,
        DeclarationPatternSyntax pattern => pattern.Designation,
        RecursivePatternSyntax pattern => pattern.Designation,
        _ => null,
    };

    /// <summary><c>path.ToString()</c> is still the path.</summary>
    private static bool OnlyConverts(string method) => Words.Of(method) is ["to" or "as" or "trim" or "clone", ..] or ["get", "value", "or", "default"];
}
