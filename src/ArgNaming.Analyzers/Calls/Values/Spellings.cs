namespace ArgNaming.Analyzers.Calls.Values;

/// <summary>Compares code as it is written.</summary>
internal static class Spellings
{
    /// <summary>Whether the two differ in spaces and comments at most.</summary>
    public static bool AreSame(SyntaxNode left, SyntaxNode right) =>
        left.RawKind == right.RawKind && SyntaxFactory.AreEquivalent(left, right);
}
