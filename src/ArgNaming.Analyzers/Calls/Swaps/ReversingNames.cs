using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;

namespace ArgNaming.Analyzers.Calls.Swaps;

/// <summary>Names around a suspect that say its code turns something round.</summary>
internal static class ReversingNames
{
    private static readonly HashSet<string> Reversals = Vocabulary.Roots(
        "reverse reversal inverse invert inversion rotate rotation mirror flip flipped opposite backward descending undo landscape portrait "
        + "transpose transposition symmetric symmetry hermitian adjoint");

    /// <summary>In a type's name these are mostly nouns, as in <c>SwapChain</c> or <c>StockExchange</c>.</summary>
    private static readonly HashSet<string> Exchanges = Vocabulary.Roots("swap swapped swapping exchange");

    /// <summary>The order of their two operands does not matter to these, or the reversed one is how to sort downwards.</summary>
    private static readonly HashSet<string> Symmetric = Vocabulary.Roots("equals equal compare comparison comparer swap");

    /// <summary>One is defined by the other with its operands exchanged.</summary>
    private static readonly (string, string)[] Converses =
        [("less", "greater"), ("subset", "superset"), ("before", "after"), ("above", "below"), ("ancestor", "descendant"), ("min", "max")];

    public static bool Explain(Suspect suspect, ISymbol? callee)
    {
        var called = callee is null ? [] : Words.Of(Display.Member(callee));
        if (callee is { Name: not WellKnownMemberNames.InstanceConstructorName } && suspect.Indexes is [0, 1] && called.Length > 0 && (IsIn(Symmetric, called[0]) || IsIn(Symmetric, called[^1])))
        {
            return true;
        }

        return suspect.List.Ancestors().Any(node => node switch
        {
            // An operator is commonly written as its converse, or with its operands the other way round.
            OperatorDeclarationSyntax => true,
            BaseTypeDeclarationSyntax type => Array.Exists(Words.Of(type.Identifier.ValueText), word => IsIn(Reversals, word)),
            _ => NameOf(node) is { } name && (Reverses(name) || AreConverse(Words.Of(name), called)),
        });
    }

    /// <summary><c>IsBefore(a, b)</c> compares its operands as <c>&lt;</c> does.</summary>
    public static bool Orders(string method) => Array.Exists(Words.Of(method), word => Array.Exists(Converses, pair => word == pair.Item1 || word == pair.Item2));

    /// <summary><c>if (descending)</c>, <c>case Orientation.Landscape:</c>.</summary>
    public static bool AreIn(SyntaxNode condition) => condition.DescendantTokens().Any(token => token.IsKind(SyntaxKind.IdentifierToken) && Reverses(token.ValueText));

    /// <summary>The member that holds the code, or the variable that takes its result.</summary>
    private static string? NameOf(SyntaxNode node) => node switch
    {
        MethodDeclarationSyntax method => method.Identifier.ValueText,
        LocalFunctionStatementSyntax function => function.Identifier.ValueText,
        PropertyDeclarationSyntax property => property.Identifier.ValueText,
        VariableDeclaratorSyntax variable => variable.Identifier.ValueText,
        AssignmentExpressionSyntax assignment => ValueName.Of(assignment.Left)?.Name,
        _ => null,
    };

    private static bool Reverses(string name) => Array.Exists(Words.Of(name), word => IsIn(Reversals, word) || IsIn(Exchanges, word));

    private static bool AreConverse(string[] caller, string[] callee) => Array.Exists(Converses, pair =>
        (caller.Contains(pair.Item1) && callee.Contains(pair.Item2)) || (caller.Contains(pair.Item2) && callee.Contains(pair.Item1)));

    private static bool IsIn(HashSet<string> roots, string word) => roots.Contains(Vocabulary.Root(word));
}
