namespace ArgNaming.Analyzers.Calls.Literals;

/// <summary>
/// Recognises a test that expects <see cref="ArgumentNullException"/>, where a <c>null</c> is the very point. It goes
/// by the exception's name alone, so it knows no test library and serves all.
/// </summary>
internal static class NullGuardTests
{
    /// <summary>Whether the call is the code that such a test runs.</summary>
    public static bool Contain(SyntaxNode call)
    {
        for (var node = call.Parent; node is not null; node = node.Parent)
        {
            switch (node)
            {
                case AnonymousFunctionExpressionSyntax lambda:
                    return IsExpectedToThrow(lambda);
                case LocalFunctionStatementSyntax function:
                    return IsCheckedLater(function, function.Identifier);
                case MethodDeclarationSyntax method:
                    return HasExpectingAttribute(method);
            }
        }

        return false;
    }

    /// <summary><c>Assert.Throws&lt;…&gt;(() => …)</c>, or <c>var act = () => …;</c> and a later check.</summary>
    private static bool IsExpectedToThrow(SyntaxNode lambda)
    {
        var whole = lambda;
        while (ContinuesChain(whole.Parent))
        {
            whole = whole.Parent!;
        }

        if (Expects(whole))
        {
            return true;
        }

        return whole.Parent?.Parent is VariableDeclaratorSyntax { Parent.Parent: StatementSyntax statement } variable
            && IsCheckedLater(statement, variable.Identifier);
    }

    private static bool ContinuesChain(SyntaxNode? node) => node
        is ArgumentSyntax or ArgumentListSyntax or InvocationExpressionSyntax or MemberAccessExpressionSyntax
        or AwaitExpressionSyntax or ParenthesizedExpressionSyntax or CastExpressionSyntax
        or BaseObjectCreationExpressionSyntax;

    private static bool IsCheckedLater(StatementSyntax declaration, SyntaxToken name)
    {
        if (declaration.Parent is not BlockSyntax block)
        {
            return false;
        }

        // The check follows closely, and looking no further keeps a long method linear.
        const int Reach = 3;
        var next = block.Statements.IndexOf(declaration) + 1;
        for (var i = next; i < Math.Min(next + Reach, block.Statements.Count); i++)
        {
            if (Expects(block.Statements[i]) && Mentions(block.Statements[i], name.ValueText))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary><c>[ExpectedException(typeof(ArgumentNullException))]</c>.</summary>
    private static bool HasExpectingAttribute(MethodDeclarationSyntax method) =>
        method.AttributeLists.IndexOf(Expects) >= 0;

    private static bool Mentions(SyntaxNode code, string name) =>
        code.DescendantNodes().Any(node => node is IdentifierNameSyntax word && word.Identifier.ValueText == name);

    /// <summary>What a lambda does inside is no expectation of it.</summary>
    private static bool Expects(SyntaxNode code)
    {
        foreach (var node in code.DescendantNodes(static node => node is not AnonymousFunctionExpressionSyntax))
        {
            if (node is IdentifierNameSyntax { Identifier.Text: "ArgumentNullException" } name && IsExpected(name))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>As a type argument, in <c>typeof</c> or as NUnit's constraint; code that throws it does none.</summary>
    private static bool IsExpected(IdentifierNameSyntax name)
    {
        var type = name.Parent as QualifiedNameSyntax ?? (SyntaxNode)name;
        return type.Parent is TypeArgumentListSyntax or TypeOfExpressionSyntax
            || (name.Parent as MemberAccessExpressionSyntax)?.Expression.GetLastToken().Text == "Throws";
    }
}
