using ArgNaming.Analyzers.Calls;
using ArgNaming.Analyzers.Calls.Proposals;
using ArgNaming.Analyzers.Calls.Scoring;
using ArgNaming.Analyzers.Calls.Vetoes;

namespace ArgNaming.Tests.Calls;

/// <summary>Shows why a list gets ARG102, ARG106 or ARG107, or why not: its scores, proposals and vetoes.</summary>
internal static class Explanation
{
    /// <summary>A line for each value, with its present place in brackets, and one for each proposal.</summary>
    public static IEnumerable<string> Of(ScoreTable table) => table.Values
        .Select((_, value) => Scores(table, value))
        .Concat(WrongArgumentCheck.Propose(table).Select(Verdict).DefaultIfEmpty("No proposal"));

    private static string Scores(ScoreTable table, int value)
    {
        var scores = from place in Enumerable.Range(start: 0, table.Places.Length)
                     where place == value || table.Allows(value, place)
                     let score = $"{table.Places[place].Label} {table.Score(value, place)}"
                     select place == value ? $"[{score}]" : score;
        return $"{table.Values[value].Quoted}: {string.Join(", ", scores)}";
    }

    private static string Verdict(Proposal proposal) =>
        $"{proposal.Kind} {string.Join(" > ", proposal.Places.Select(place => place.Label))}: "
        + (Veto.Against(proposal) is { } veto ? $"vetoed by {veto.Name}" : "reported");
}
