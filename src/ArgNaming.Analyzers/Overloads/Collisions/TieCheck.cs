using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Collisions;

/// <summary>What becomes of a call that was built to fit two overloads.</summary>
internal enum TieResult
{
    /// <summary>The call does not fit both, or one of the two beats the other.</summary>
    SettledByPair,
    LaterLosesToThird,
    WonByThird,
    Tie,
}

/// <summary>Decides the trial calls of one overload set, by the model or by the compiler.</summary>
internal sealed class TieCheck(
    List<Overload> set, Compilation compilation, LanguageVersion? callers, CancellationToken cancellationToken)
{
    private readonly Dictionary<CallFrom, CandidateSet> _candidates = [];
    private CompilerTrial? _compiler;

    /// <summary>What the model says, and how the later overload takes the call if it does.</summary>
    public TieResult Predict(OverloadPair pair, TrialCall call, out Fit? later)
    {
        later = Fit.Exact(pair.Later, call, compilation);
        if (later is null || Fit.Exact(pair.Earlier, call, compilation) is not { } earlier)
        {
            return TieResult.SettledByPair;
        }

        var candidates = CandidatesFor(pair, call);
        if (candidates.Cycle is var (one, other) && pair.Has(one) && pair.Has(other))
        {
            return TieResult.Tie;
        }

        return TieBreak.Compare(later, earlier) != 0 ? TieResult.SettledByPair
            : candidates.Cycle is not null ? TieResult.WonByThird
            : !candidates.IsUnbeaten(pair.Later) ? TieResult.LaterLosesToThird
            : !candidates.IsUnbeaten(pair.Earlier) ? TieResult.WonByThird
            : TieResult.Tie;
    }

    /// <summary>What the compiler says of a call that the model finds tied, and the call as it was given.</summary>
    public TieResult Confirm(OverloadPair pair, TrialCall call, out string proof)
    {
        proof = "";
        var needsEarlier = pair.Earlier.TypeParameters.Any(call.Mentions);
        if (needsEarlier && pair.Later.TypeParameters.Any(call.Mentions))
        {
            return TieResult.SettledByPair;
        }

        // The compiler does not say why a speculative call failed. Both overloads fit, so a failure is a tie.
        _compiler ??= new CompilerTrial(compilation, callers, cancellationToken);
        (proof, var result) = _compiler.Bind(call, needsEarlier ? pair.Earlier : pair.Later);
        if (result.CandidateSymbols.Length > 1)
        {
            return TieResult.Tie;
        }

        var winner = (result.Symbol ?? result.CandidateSymbols.FirstOrDefault())?.Definition();
        if (winner is null || pair.Has(winner))
        {
            return TieResult.SettledByPair;
        }

        // The trial runs inside the type, where overloads can win that the pair's callers do not see.
        return AccessibilityDomains.Of(winner).Covers(pair.Domain) ? TieResult.WonByThird : TieResult.Tie;
    }

    /// <summary>A third overload counts only if all who see the pair see it too.</summary>
    private static bool Reaches(TrialCall call, OverloadPair pair, Overload third)
    {
        var isOnSameReceiver = call.HasReceiver
            ? third.IsExtension
            : third.IsStatic == pair.Later.IsStatic && third.SharesOwnerWith(pair.Later);
        return isOnSameReceiver && third.Domain.Covers(pair.Domain);
    }

    /// <summary>Many pairs ask about the same call.</summary>
    private CandidateSet CandidatesFor(OverloadPair pair, TrialCall call)
    {
        var key = new CallFrom(call, pair.Domain, pair.Later.IsStatic, pair.Later.Owner);
        if (!_candidates.TryGetValue(key, out var candidates))
        {
            var reachable = set.FindAll(overload => Reaches(call, pair, overload));
            _candidates[key] = candidates = new CandidateSet(reachable, call, compilation);
        }

        return candidates;
    }

    private sealed record CallFrom(TrialCall Call, AccessibilityDomain Domain, bool IsStatic, INamedTypeSymbol Owner);
}
