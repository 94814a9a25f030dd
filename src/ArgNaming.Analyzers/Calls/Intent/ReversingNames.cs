using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Intent;

/// <summary>Names around a list that say its code turns something round.</summary>
internal static class ReversingNames
{
    private static readonly HashSet<string> Reversals = Vocabulary.Roots(
        "reverse reversal inverse invert inversion rotate rotation mirror flip flipped opposite backward descending "
        + "undo landscape portrait transpose transposition symmetric symmetry hermitian adjoint");

    /// <summary>In a type's name these are mostly nouns, as in <c>SwapChain</c> or <c>StockExchange</c>.</summary>
    private static readonly HashSet<string> Exchanges = Vocabulary.Roots(
        "swap swapped swapping exchange revert rollback");

    /// <summary>The order of two operands does not matter to these, or the reversed one sorts downwards.</summary>
    private static readonly HashSet<string> Symmetric = Vocabulary.Roots(
        "equals equal compare comparison comparer swap");

    /// <summary>One is defined by the other with its operands exchanged.</summary>
    private static readonly (string One, string Other)[] Converses =
    [
        ("less", "greater"), ("subset", "superset"), ("before", "after"), ("above", "below"),
        ("ancestor", "descendant"), ("min", "max"),
    ];

    /// <summary>Whether the member takes its first two arguments in either order.</summary>
    public static bool IsSymmetric(ISymbol callee) =>
        callee.Name != WellKnownMemberNames.InstanceConstructorName
        && Words.Of(Display.Member(callee)) is [var first, ..] words
        && (IsIn(Symmetric, first) || IsIn(Symmetric, words[^1]));

    public static bool Surround(SyntaxNode list, ISymbol? callee)
    {
        var called = callee is null ? [] : Words.Of(Display.Member(callee));
        return list.Ancestors().Any(node => node switch
        {
            // An operator is commonly written as its converse, or with its operands the other way round.
            OperatorDeclarationSyntax => true,
            BaseTypeDeclarationSyntax type => Words.Of(type.Identifier.ValueText).Any(word => IsIn(Reversals, word)),
            _ => NameOf(node) is { } name && (Reverses(name) || AreConverse(Words.Of(name), called)),
        });
    }

    /// <summary><c>IsBefore(a, b)</c> compares its operands as <c>&lt;</c> does.</summary>
    public static bool Orders(string method) =>
        Words.Of(method).Any(word => Converses.Any(pair => word == pair.One || word == pair.Other));

    /// <summary><c>if (descending)</c>, <c>case Orientation.Landscape:</c>.</summary>
    public static bool AreIn(SyntaxNode condition) => condition.DescendantTokens()
        .Any(token => token.IsKind(SyntaxKind.IdentifierToken) && Reverses(token.ValueText));

    /// <summary>The member that holds the code, or the variable that takes its result.</summary>
    private static string? NameOf(SyntaxNode node) => node switch
    {
        MethodDeclarationSyntax method => ReportsExchange(method) ? null : method.Identifier.ValueText,
        LocalFunctionStatementSyntax function => function.Identifier.ValueText,
        PropertyDeclarationSyntax property => property.Identifier.ValueText,
        VariableDeclaratorSyntax variable => variable.Identifier.ValueText,
        AssignmentExpressionSyntax assignment => ValueName.Of(assignment.Left)?.Name,
        _ => null,
    };

    /// <summary><c>Size Swapped()</c> makes an exchange. <c>void OnSwapped()</c> only hears of one.</summary>
    private static bool ReportsExchange(MethodDeclarationSyntax method) =>
        method.ReturnType is PredefinedTypeSyntax { Keyword.Text: "void" }
        && Words.Of(method.Identifier.ValueText) is [.., "swapped" or "exchanged" or "reverted"];

    /// <summary><c>RevRange</c> is a reversed range, but <c>firstRev</c> a revision.</summary>
    private static bool Reverses(string name)
    {
        var words = Words.Of(name);
        return words.Any(word => IsIn(Reversals, word) || IsIn(Exchanges, word))
            || words.Take(words.Length - 1).Contains("rev");
    }

    private static bool AreConverse(string[] caller, string[] callee)
    {
        bool Have(string inCaller, string inCallee) => caller.Contains(inCaller) && callee.Contains(inCallee);

        return Converses.Any(pair => Have(pair.One, pair.Other) || Have(pair.Other, pair.One));
    }

    private static bool IsIn(HashSet<string> roots, string word) => roots.Contains(Vocabulary.Root(word));
}
