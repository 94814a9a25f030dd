using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Literals;

/// <summary>The numbers that their own value explains, or the name of the constant that they define.</summary>
internal static class NumberValues
{
    public static bool Explain(Call call, CallArgument argument) =>
        (argument.Expression as LiteralExpressionSyntax)?.Token.Value switch
        {
            // No time at all is the same in every unit.
            0 => argument.Index == 0 && call.Member.Name is "Delay" or "Sleep" or "Wait" or "WaitOne" or "WaitAsync",
            >= 100 and < 600 => IsStatusCode(Words.Of(argument.Parameter.Name)),
            _ => false,
        }
        || (call.Arguments.Length == 1 && IsRowOfTable(call.Syntax.Node));

    private static bool IsStatusCode(string[] words) =>
        words is [.., "status" or "code"] && words.AnyIsIn("http status response");

    /// <summary><c>Star => Get(0xf005);</c> beside <c>Heart => Get(0xf004);</c>: each names its number.</summary>
    private static bool IsRowOfTable(SyntaxNode call)
    {
        static MemberDeclarationSyntax? MemberAt(SyntaxToken token) =>
            token.Parent?.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        bool IsLikeRow(MemberDeclarationSyntax? other) =>
            DefinitionOf(other) is { } value && value.RawKind == call.RawKind && CalleeOf(value) == CalleeOf(call);

        var member = call.Parent is ArrowExpressionClauseSyntax or EqualsValueClauseSyntax
            ? call.FirstAncestorOrSelf<MemberDeclarationSyntax>()
            : null;
        return DefinitionOf(member) == call
            && (IsLikeRow(MemberAt(member!.GetFirstToken().GetPreviousToken()))
                || IsLikeRow(MemberAt(member.GetLastToken().GetNextToken())));
    }

    private static ExpressionSyntax? DefinitionOf(MemberDeclarationSyntax? member) => member switch
    {
        _ when member?.Modifiers.Any(SyntaxKind.StaticKeyword) != true => null,
        PropertyDeclarationSyntax property => property.ExpressionBody?.Expression ?? property.Initializer?.Value,
        FieldDeclarationSyntax { Declaration.Variables: [var only] } => only.Initializer?.Value,
        _ => null,
    };

    private static string? CalleeOf(SyntaxNode call) => call switch
    {
        InvocationExpressionSyntax invocation => ValueName.LastName(invocation.Expression),
        ObjectCreationExpressionSyntax creation => creation.Type.ToString(),
        _ => (call.FirstAncestorOrSelf<VariableDeclarationSyntax>()?.Type
            ?? call.FirstAncestorOrSelf<PropertyDeclarationSyntax>()?.Type)?.ToString(),
    };
}
