using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Values;

/// <summary>
/// Recognises the code that a test expects to throw, where a bad argument is the very point. It goes by names alone,
/// so it knows no test library and serves all.
/// </summary>
internal static class ThrowTests
{
    /// <summary><c>Assert.Throws(act)</c>, <c>act.Should().Throw()</c>, <c>That(act, Throws.Exception)</c>.</summary>
    public static bool ExpectAnyException(SyntaxNode call) => Expectation(call).Any(AnnouncesThrow);

    public static bool ExpectNullToBeRefused(SyntaxNode call) => Expectation(call).Any(IsNullException);

    /// <summary>The names in the statements or attributes that say what the call should do.</summary>
    private static IEnumerable<SimpleNameSyntax> Expectation(SyntaxNode call)
    {
        var function = call.FirstAncestorOrSelf<SyntaxNode>(static node =>
            node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or MethodDeclarationSyntax);
        IEnumerable<SyntaxNode> checks = function switch
        {
            MethodDeclarationSyntax method => method.AttributeLists,
            LocalFunctionStatementSyntax local => LaterUses(local, local.Identifier),
            _ => function is null ? [] : ChecksOfLambda(function),
        };
        return checks
            .SelectMany(check => check.DescendantNodes(static node => node is not AnonymousFunctionExpressionSyntax))
            .OfType<SimpleNameSyntax>();
    }

    /// <summary><c>Assert.Throws&lt;…&gt;(() => …)</c>, or <c>var act = () => …;</c> and a later check.</summary>
    private static IEnumerable<SyntaxNode> ChecksOfLambda(SyntaxNode lambda)
    {
        static bool ContinuesChain(SyntaxNode node) => node
            is ArgumentSyntax or ArgumentListSyntax or (ExpressionSyntax and not AnonymousFunctionExpressionSyntax);

        var whole = lambda.Ancestors().TakeWhile(ContinuesChain).LastOrDefault() ?? lambda;
        return whole.Parent?.Parent is VariableDeclaratorSyntax { Parent.Parent: StatementSyntax statement } variable
            ? LaterUses(statement, variable.Identifier).Prepend(whole)
            : [whole];
    }

    /// <summary>The check follows closely, and looking no further keeps a long method linear.</summary>
    private static IEnumerable<SyntaxNode> LaterUses(StatementSyntax declaration, SyntaxToken name)
    {
        const int Reach = 3;
        var statements = (declaration.Parent as BlockSyntax)?.Statements ?? default;
        return statements.Skip(statements.IndexOf(declaration) + 1).Take(Reach)
            .Where(next => next.DescendantTokens().Any(token => token.ValueText == name.ValueText));
    }

    private static bool AnnouncesThrow(SimpleNameSyntax name)
    {
        var words = Words.Of(name.Identifier.ValueText);
        var access = name.Parent as MemberAccessExpressionSyntax;
        var owner = access is null ? null : ValueName.LastName(access.Expression);
        var saysThrow = words.Any(word => word is "throw" or "throws")
            || (owner, words) is ("Assert", ["catch", ..]) or ("Record", ["exception", ..]);
        var isDenied = words.Any(word => word is "not" or "no" or "if" or "on");
        return saysThrow && !isDenied && access?.Name.Identifier.Text != "Nothing";
    }

    /// <summary>As a type argument, in <c>typeof</c> or as NUnit's constraint; code that throws it does none.</summary>
    private static bool IsNullException(SimpleNameSyntax name)
    {
        var type = name.Parent as QualifiedNameSyntax ?? (SyntaxNode)name;
        var isExpected = type.Parent is TypeArgumentListSyntax or TypeOfExpressionSyntax
            || (name.Parent as MemberAccessExpressionSyntax)?.Expression.GetLastToken().Text == "Throws";
        return name.Identifier.Text == nameof(ArgumentNullException) && isExpected;
    }
}
