using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Scoring;

namespace ArgNaming.Analyzers.Calls.Proposals;

/// <summary>Finds a better value in reach for one that is passed twice.</summary>
internal static class Counterparts
{
    /// <summary>Pairs of words for the two axes, so that <c>radiusX</c> gives <c>radiusY</c> for a height.</summary>
    private static readonly string[] Axes = ["x", "y", "width", "height", "w", "h", "horizontal", "vertical"];

    public static void AddTo(List<Proposal> found, ScoreTable table)
    {
        static bool IsNamedParameter(Place place) => place is { Kind: PlaceKind.Parameter, Name: not "" };

        var values = table.Values;
        for (var second = 1; second < values.Length; second++)
        {
            for (var first = 0; first < second && values[second].Name is { IsResult: false } name; first++)
            {
                var isRepeat = values[first].Name?.Name == name.Name
                    && IsNamedParameter(table.Places[first])
                    && IsNamedParameter(table.Places[second])
                    && table.Allows(first, second)
                    && Value.AreSame(values[first].Syntax, values[second].Syntax);
                if (isRepeat)
                {
                    found.AddRange(For(table, wrong: second, twin: first));
                    found.AddRange(For(table, wrong: first, twin: second));
                }
            }
        }
    }

    /// <summary>The wrong value with the replacement in it.</summary>
    public static ExpressionSyntax Of(Proposal proposal) =>
        Replace((ExpressionSyntax)proposal.Values[0].Syntax, proposal.Replacement.Old, proposal.Replacement.New);

    private static IEnumerable<Proposal> For(ScoreTable table, int wrong, int twin)
    {
        var value = (ExpressionSyntax)table.Values[wrong].Syntax;
        var least = table.Score(wrong, wrong) + Moves.LeastGain;
        return
            from old in value.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Reverse()
            where least <= ScoreTable.Certain && !old.IsMissing
            from name in Candidates(old.Identifier.ValueText, table.Places[twin].Name, table.Places[wrong].Name)
            let counterpart = Replace(value, old, name)
            where table.Score(new Value(counterpart), wrong) >= least
                && Scope.Reaches(table.Model, value, counterpart, table.CancellationToken)
            select new Proposal(ProposalKind.Replace, table, [wrong, twin]) { Replacement = (old, name) };
    }

    private static ExpressionSyntax Replace(ExpressionSyntax value, IdentifierNameSyntax old, string name)
    {
        var replacement = SyntaxFactory.IdentifierName(SyntaxFactory.ParseToken(Display.Identifier(name)));
        return value.ReplaceNode(old, replacement).WithoutTrivia();
    }

    /// <summary>The name of the place itself, and those that differ from the written one as the places do.</summary>
    private static IEnumerable<string> Candidates(string name, string twin, string place)
    {
        var bare = Words.WithoutFieldPrefix(name);
        yield return name[..^bare.Length] + InCaseOf(bare, Words.WithoutFieldPrefix(place));

        var (here, there) = (Words.Of(twin), Words.Of(place));
        if ((here.Except(there).ToList(), there.Except(here).ToList()) is not ([var from], [var to]))
        {
            yield break;
        }

        var start = 0;
        foreach (var word in Words.Of(name))
        {
            start = name.IndexOf(word, start, StringComparison.OrdinalIgnoreCase);
            if (start < 0)
            {
                yield break;
            }

            var end = start + word.Length;
            foreach (var form in Opposite(word, from, to) is { } opposite ? Lexicon.Forms(opposite) : [])
            {
                yield return name[..start] + InCaseOf(name[start..end], form) + name[end..];
            }

            start = end;
        }
    }

    /// <summary>The word that is to the given one as <paramref name="to"/> is to <paramref name="from"/>.</summary>
    private static string? Opposite(string word, string from, string to)
    {
        var (own, one, other) = (Array.IndexOf(Axes, word), Array.IndexOf(Axes, from), Array.IndexOf(Axes, to));
        if (own >= 0 && one >= 0 && other >= 0 && one % 2 != other % 2)
        {
            return own % 2 == one % 2 ? Axes[own ^ 1] : null;
        }

        return Lexicon.Root(word) == Lexicon.Root(from) ? to : null;
    }

    private static string InCaseOf(string model, string word)
    {
        if (model.Length > 1 && !model.Any(char.IsLower))
        {
            return word.ToUpperInvariant();
        }

        return (char.IsUpper(model[0]) ? char.ToUpperInvariant(word[0]) : char.ToLowerInvariant(word[0])) + word[1..];
    }
}
