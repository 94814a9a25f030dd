using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Calls.Proposals;

namespace ArgNaming.Analyzers.Calls.Vetoes;

/// <summary>An author who writes that the call is meant, or speaks of what looks wrong in it, has seen it.</summary>
internal static class Remarks
{
    public const string Marker = "/* deliberate */";

    public static bool SayItIsMeant(Proposal proposal)
    {
        var topic = proposal.Kind == ProposalKind.Replace ? Sense.Sameness
            : proposal.RestsOnNames ? Sense.Reversal
            : Sense.None;
        var list = proposal.Table.List;
        return IsMarked(list) || Inside(list).Concat(Above(list)).Concat(After(list)).Any(comment =>
            HasMark(comment) || Phrase.Of(comment.ToString()).Has(topic));
    }

    public static bool IsMarked(SyntaxNode list) => Inside(list).Any(HasMark);

    /// <summary>Whether the statement has any comment before it or in its brackets.</summary>
    public static bool Exist(SyntaxNode list) => Inside(list).Concat(Above(list)).Any();

    private static bool HasMark(SyntaxTrivia comment) => Words.Of(comment.ToString())
        .Any(word => word is "deliberate" or "deliberately" or "intentional" or "intentionally");

    private static IEnumerable<SyntaxTrivia> Inside(SyntaxNode list) => list.ChildNodesAndTokens()
        .SelectMany(entry => entry.GetLeadingTrivia().Concat(entry.GetTrailingTrivia()))
        .Where(trivia => NameComment.IsComment(trivia) && list.Span.Contains(trivia.Span));

    /// <summary>Documentation speaks to callers, and is a plain comment to a compiler that does not parse it.</summary>
    private static IEnumerable<SyntaxTrivia> Above(SyntaxNode list) =>
        (StatementOf(list)?.GetLeadingTrivia() ?? default)
        .Where(trivia => NameComment.IsComment(trivia) && trivia.ToString() is not ['/', '/', '/', ..]);

    private static IEnumerable<SyntaxTrivia> After(SyntaxNode list) =>
        StatementOf(list)?.GetTrailingTrivia().Where(NameComment.IsComment) ?? [];

    /// <summary>A member that is one expression counts as a statement.</summary>
    private static SyntaxNode? StatementOf(SyntaxNode list) =>
        list.FirstAncestorOrSelf<SyntaxNode>(node => node is StatementSyntax or SwitchExpressionArmSyntax)
        ?? list.FirstAncestorOrSelf<ArrowExpressionClauseSyntax>()?.Parent;
}
