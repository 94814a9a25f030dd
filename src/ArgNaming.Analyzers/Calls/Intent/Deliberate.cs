using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Intent;

/// <summary>The signs that an author meant a list as it stands, whatever looks wrong in it.</summary>
internal static class Deliberate
{
    public const string Marker = "/* deliberate */";

    public static bool IsEvident(SyntaxNode list) => IsMarked(list) || IsExpectedToThrow(list);

    /// <summary>Any comment inside the brackets that says so will do.</summary>
    public static bool IsMarked(SyntaxNode list)
    {
        foreach (var entry in list.ChildNodesAndTokens())
        {
            if (SaysSo(entry.GetLeadingTrivia(), list) || SaysSo(entry.GetTrailingTrivia(), list))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Euclid's algorithm and the Towers of Hanoi pass their parameters on in other places.</summary>
    public static bool IsRecursion(Call call, CancellationToken cancellationToken)
    {
        var caller = call.Model.GetEnclosingSymbol(call.Syntax.List.SpanStart, cancellationToken);
        for (; caller is IMethodSymbol method; caller = caller.ContainingSymbol)
        {
            var declared = method.AssociatedSymbol ?? method.PartialDefinitionPart ?? method;
            if (SymbolEqualityComparer.Default.Equals(declared, call.Member.OriginalDefinition))
            {
                return true;
            }
        }

        return false;
    }

    private static bool SaysSo(SyntaxTriviaList trivia, SyntaxNode list)
    {
        static bool IsMark(string word) => word is "deliberate" or "deliberately" or "intentional" or "intentionally";

        foreach (var piece in trivia)
        {
            var isCommentInside = NameComment.IsComment(piece) && list.Span.Contains(piece.Span);
            if (isCommentInside && Words.Of(piece.ToString()).Any(IsMark))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A test of a guard passes wrong arguments on purpose, in a lambda that it expects to throw.</summary>
    private static bool IsExpectedToThrow(SyntaxNode list)
    {
        if (list.FirstAncestorOrSelf<AnonymousFunctionExpressionSyntax>() is not { } lambda)
        {
            return false;
        }

        if (lambda.Parent is not EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax variable })
        {
            return ExpectsThrow(lambda);
        }

        var scope = variable.FirstAncestorOrSelf<BlockSyntax>()?.DescendantNodes() ?? [];
        return scope.OfType<IdentifierNameSyntax>()
            .Where(use => use.Identifier.ValueText == variable.Identifier.ValueText)
            .Any(ExpectsThrow);
    }

    /// <summary><c>Assert.Throws(act)</c>, <c>act.Should().Throw()</c>, <c>That(act, Throws.Exception)</c>.</summary>
    private static bool ExpectsThrow(ExpressionSyntax action)
    {
        static bool IsPartOfExpression(SyntaxNode node) =>
            node is ArgumentSyntax or ArgumentListSyntax or (ExpressionSyntax and not LambdaExpressionSyntax);

        var assertion = action.Ancestors().TakeWhile(IsPartOfExpression).LastOrDefault() ?? action;
        var names = assertion.DescendantNodes(node => node is not AnonymousFunctionExpressionSyntax)
            .OfType<SimpleNameSyntax>()
            .ToList();
        return names.Exists(AnnouncesThrow) && !names.Exists(name => name.Identifier.ValueText == "Nothing");
    }

    private static bool AnnouncesThrow(SimpleNameSyntax name)
    {
        var words = Words.Of(name.Identifier.ValueText);
        var owner = name.Parent is MemberAccessExpressionSyntax access ? ValueName.LastName(access.Expression) : null;
        var saysThrow = words.Any(word => word is "throw" or "throws")
            || (owner, words) is ("Assert", ["catch", ..]) or ("Record", ["exception", ..]);
        return saysThrow && !words.Any(word => word is "not" or "no" or "if" or "on");
    }
}
