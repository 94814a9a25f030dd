using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Collisions;

/// <summary>What becomes of a call that was built to fit two overloads.</summary>
internal enum Outcome
{
    /// <summary>The call does not fit both, or one of the two beats the other.</summary>
    SettledByPair,
    LaterLosesToThird,
    WonByThird,
    Tie,
}

/// <summary>Decides the trial calls of one overload set, by the model or by the compiler.</summary>
internal sealed class Referee(List<Overload> set, Compilation compilation, CancellationToken cancellationToken)
{
    private readonly Dictionary<Round, Contest> _contests = [];
    private CompilerTrial? _compiler;

    /// <summary>What the model says, and how the later overload takes the call if it does.</summary>
    public Outcome Judge(OverloadPair pair, TrialCall call, out Fit? later)
    {
        later = Fit.Exact(pair.Later, call, compilation);
        if (later is null || Fit.Exact(pair.Earlier, call, compilation) is not { } earlier)
        {
            return Outcome.SettledByPair;
        }

        var contest = ContestFor(pair, call);
        if (contest.Deadlock is var (one, other) && pair.Has(one) && pair.Has(other))
        {
            return Outcome.Tie;
        }

        return TieBreak.Compare(later, earlier) != 0 ? Outcome.SettledByPair
            : contest.Deadlock is not null ? Outcome.WonByThird
            : !contest.IsUnbeaten(pair.Later) ? Outcome.LaterLosesToThird
            : !contest.IsUnbeaten(pair.Earlier) ? Outcome.WonByThird
            : Outcome.Tie;
    }

    /// <summary>What the compiler says of a call that the model finds tied, and the call as it was given.</summary>
    public Outcome Confirm(OverloadPair pair, TrialCall call, out string proof)
    {
        proof = "";
        var needsEarlier = pair.Earlier.TypeParameters.Any(call.Mentions);
        if (needsEarlier && pair.Later.TypeParameters.Any(call.Mentions))
        {
            return Outcome.SettledByPair;
        }

        // The compiler does not say why a speculative call failed. Both overloads fit, so a failure is a tie.
        _compiler ??= new CompilerTrial(compilation, cancellationToken);
        (proof, var result) = _compiler.Bind(call, needsEarlier ? pair.Earlier : pair.Later);
        if (result.CandidateSymbols.Length > 1)
        {
            return Outcome.Tie;
        }

        var winner = (result.Symbol ?? result.CandidateSymbols.FirstOrDefault())?.Definition();
        if (winner is null || pair.Has(winner))
        {
            return Outcome.SettledByPair;
        }

        // The trial runs inside the type, where overloads can win that the pair's callers do not see.
        return Audiences.Of(winner).Covers(pair.Audience) ? Outcome.WonByThird : Outcome.Tie;
    }

    /// <summary>A third overload counts only if all who see the pair see it too.</summary>
    private static bool Reaches(TrialCall call, OverloadPair pair, Overload third)
    {
        var isOnSameReceiver = call.HasReceiver
            ? third.IsExtension
            : third.IsStatic == pair.Later.IsStatic && third.SharesOwnerWith(pair.Later);
        return isOnSameReceiver && third.Audience.Covers(pair.Audience);
    }

    /// <summary>Many pairs ask about the same call.</summary>
    private Contest ContestFor(OverloadPair pair, TrialCall call)
    {
        var round = new Round(call, pair.Audience, pair.Later.IsStatic, pair.Later.Owner);
        if (!_contests.TryGetValue(round, out var contest))
        {
            var entrants = set.FindAll(overload => Reaches(call, pair, overload));
            _contests[round] = contest = new Contest(entrants, call, compilation);
        }

        return contest;
    }

    private sealed record Round(TrialCall Call, Audience Audience, bool IsStatic, INamedTypeSymbol Owner);
}
