using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Scoring;

namespace ArgNaming.Analyzers.Calls.Proposals;

/// <summary>Finds better places for values: each picks the one that it fits best, and the picks are followed.</summary>
internal static class Moves
{
    /// <summary>The least that a value must score in a place to pick it, and the least that it must gain.</summary>
    public const int LeastScore = 40, LeastGain = 25;

    /// <summary>A hole seldom has a whole name, so there less than <see cref="ScoreTable.Alone"/> will do.</summary>
    private const int ScoreAloneInTemplate = 65;

    private const int Stays = -1;

    public static List<Proposal> In(ScoreTable table)
    {
        var found = new List<Proposal>();
        int[]? picks = null;
        for (var value = 0; value < table.Values.Length; value++)
        {
            var score = table.Score(value, value);
            if (BestPlace(table, value, score) is not Stays and var place)
            {
                (picks ??= [.. table.Places.Select(_ => Stays)])[value] = place;
            }

            if (score == -ScoreTable.Certain)
            {
                found.Add(new Proposal(ProposalKind.Clash, table, [value]));
            }
        }

        if (picks is not null)
        {
            found.AddRange(table.Values.Select((_, first) => Follow(table, picks, first)).OfType<Proposal>());
        }

        return found;
    }

    /// <summary>Of equally good places, it takes the one whose present value fits worst.</summary>
    private static int BestPlace(ScoreTable table, int value, int present)
    {
        var (best, bestScore, bestLead) = (Stays, Math.Max(LeastScore, present + LeastGain), 0);
        for (var place = 0; place < table.Places.Length && bestScore <= ScoreTable.Certain; place++)
        {
            var score = place != value && table.Allows(value, place) ? table.Score(value, place) : 0;
            if (score >= bestScore)
            {
                var lead = score - (place < table.Values.Length ? table.Score(place, place) : 0);
                if (lead > (score > bestScore ? 0 : bestLead))
                {
                    (best, bestScore, bestLead) = (place, score, lead);
                }
            }
        }

        return best;
    }

    /// <summary>A ring starts at its first place, and a chain at the value whose place no other picks.</summary>
    private static Proposal? Follow(ScoreTable table, int[] picks, int first)
    {
        var path = new List<int> { first };
        while (picks[path[^1]] is not Stays and var next && !path.Contains(next))
        {
            path.Add(next);
        }

        if (picks[path[^1]] == first)
        {
            return first == path.Min() ? new Proposal(ProposalKind.Reorder, table, [.. path]) : null;
        }

        var isWholeChain = path.Count > 1 && picks[path[^1]] == Stays && !picks.Contains(first);
        var isContested = picks.Count(pick => pick == path[^1]) > 1;
        return isWholeChain && !isContested && KindOfChain(table, path) is { } kind
            ? new Proposal(kind, table, [.. path])
            : null;
    }

    /// <summary>A value that is pushed out at the end takes the first place, and must not lose much by that.</summary>
    private static ProposalKind? KindOfChain(ScoreTable table, List<int> path)
    {
        var (first, last) = (path[0], path[^1]);
        var steps = path.Zip(path.Skip(1), (from, to) => (From: from, To: to)).ToList();
        var gain = steps.Sum(step => table.Score(step.From, step.To) - table.Score(step.From, step.From));
        var isSure = steps.Exists(step => SpeaksAlone(table, step.From, step.To));
        if (last >= table.Values.Length || table.Places[last].Kind == PlaceKind.MissingTemplate)
        {
            return isSure ? ProposalKind.Move : null;
        }

        if (table.Score(last, last) - table.Score(last, first) >= LeastGain)
        {
            return null;
        }

        // More than one name's worth of evidence takes a second value, or a clash.
        var isReordering = gain > ScoreTable.Certain || (isSure && table.Places[last].Kind == PlaceKind.Hole);
        return isReordering ? ProposalKind.Reorder : isSure && steps.Count == 1 ? ProposalKind.Move : null;
    }

    /// <summary>Holes are named loosely, so the value must not fit its own at all, and the other has a name.</summary>
    private static bool SpeaksAlone(ScoreTable table, int value, int place)
    {
        var (present, score, target) = (table.Score(value, value), table.Score(value, place), table.Places[place]);
        if (target.Kind != PlaceKind.Hole)
        {
            return present < LeastScore && score >= ScoreTable.Alone;
        }

        var (own, label) = (table.Values[value].Phrase.Terms, target.Phrase.Terms);
        var isTelling = label.Length > 1 && !label.All(term => term.Has(Sense.Vague));
        var isSameThing = isTelling && own is [.., var noun] && noun.IsLike(label[^1]);
        return present == 0 && table.Values[place].Name is not null && isSameThing && score >= ScoreAloneInTemplate;
    }
}
