using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Collisions;

/// <summary>An ambiguous call, as the reader sees it and as the compiler was given it.</summary>
internal sealed record Collision(OverloadPair Pair, string Call, string Condition, string Proof);

/// <summary>
/// Finds the shortest ambiguous call for pairs of one overload set. It starts from the arguments that both require,
/// and adds an optional one only where the shorter call has a winner. A model proposes; the compiler confirms.
/// </summary>
internal sealed class CollisionSearch(List<Overload> set, Compilation compilation, Settings settings, CancellationToken cancellationToken)
{
    /// <summary>Third overloads can be arranged so that only trying every subset would tell. Past this many calls the rule stays silent.</summary>
    private const int MostOutlines = 128;

    private readonly Dictionary<(TrialCall, Audience, bool IsStatic, INamedTypeSymbol Owner), Contest> _contests = [];
    private readonly CompilerTrial _compiler = new(compilation, cancellationToken);
    private readonly int _mostPositional = set.Max(overload => overload.Slots.Length) + 1;

    private enum Outcome
    {
        /// <summary>The call does not fit both, or one of the two beats the other.</summary>
        SettledByPair,
        LaterLosesToThird,
        WonByThird,
        Tie,
    }

    /// <summary>The collisions of one overload with those declared before it.</summary>
    public IEnumerable<Collision> Of(Overload later)
    {
        // In a large set, many partners share the same calls, and a third overload that wins them does so for all.
        HashSet<long>? hopeless = null;
        for (var i = 0; set[i] != later; i++)
        {
            var pair = new OverloadPair(later, set[i]);
            if (!pair.MayCollide())
            {
                continue;
            }

            var isPlain = !pair.IsGeneric && pair.Earlier.Element is null && later.SharesOwnerWith(pair.Earlier);
            if ((isPlain && hopeless?.Contains(pair.Fingerprint()) == true) || Shim.IsShim(later.Symbol) || Shim.IsShim(pair.Earlier.Symbol))
            {
                continue;
            }

            if (Search(pair, asksCompiler: true, out var alwaysLosesToThird) is { } collision)
            {
                yield return collision;
            }
            else if (isPlain && alwaysLosesToThird)
            {
                (hopeless ??= []).Add(pair.Fingerprint());
            }
        }
    }

    /// <summary>What the model alone says, for overloads that the compiler has not seen in this form.</summary>
    public bool MayTie(OverloadPair pair) => pair.MayCollide() && Search(pair, asksCompiler: false, out _) is not null;

    private Collision? Search(OverloadPair pair, bool asksCompiler, out bool alwaysLosesToThird)
    {
        alwaysLosesToThird = true;
        var pending = CallOutline.Shortest(pair, _mostPositional, settings).ToList();
        for (var budget = MostOutlines + pending.Count; pending.Count > 0 && budget > 0; budget--)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var outline = TakeShortest(pending);
            if (outline.Passed.IsEmpty && pair.Later.Symbol is IPropertySymbol)
            {
                // Square brackets cannot be empty.
                pending.AddRange(outline.Longer(_ => true));
                continue;
            }

            var hasThirdWinner = false;
            foreach (var call in TrialCalls.For(pair, outline, compilation))
            {
                var outcome = Judge(pair, call, out var fit);
                var proof = "";
                if (outcome == Outcome.Tie && asksCompiler)
                {
                    outcome = Confirm(pair, call, out proof);
                }

                if (outcome == Outcome.Tie)
                {
                    return new Collision(pair, TrialText.ForReader(call, fit!), TrialText.Condition(call, fit!), proof);
                }

                hasThirdWinner |= outcome != Outcome.SettledByPair;
                alwaysLosesToThird &= outcome == Outcome.LaterLosesToThird;
            }

            pending.AddRange(outline.Longer(slot => hasThirdWinner || slot.CanTipTheBalance));
        }

        return null;
    }

    private static CallOutline TakeShortest(List<CallOutline> pending)
    {
        var best = 0;
        for (var i = 1; i < pending.Count; i++)
        {
            best = (pending[i].Passed.Length, pending[i].Names).CompareTo((pending[best].Passed.Length, pending[best].Names)) < 0 ? i : best;
        }

        var outline = pending[best];
        pending.RemoveAt(best);
        return outline;
    }

    private Outcome Judge(OverloadPair pair, TrialCall call, out Fit? later)
    {
        later = Fit.Exact(pair.Later, call, compilation);
        if (later is null || Fit.Exact(pair.Earlier, call, compilation) is not { } earlier)
        {
            return Outcome.SettledByPair;
        }

        var contest = ContestFor(pair, call);
        return contest.Deadlock == (pair.Later, pair.Earlier) || contest.Deadlock == (pair.Earlier, pair.Later) ? Outcome.Tie
            : TieBreak.Compare(later, earlier) != 0 ? Outcome.SettledByPair
            : contest.Deadlock is not null ? Outcome.WonByThird
            : !contest.IsUnbeaten(pair.Later) ? Outcome.LaterLosesToThird
            : !contest.IsUnbeaten(pair.Earlier) ? Outcome.WonByThird
            : Outcome.Tie;
    }

    /// <summary>Many pairs ask about the same call. A third overload counts only if all who see the pair see it too.</summary>
    private Contest ContestFor(OverloadPair pair, TrialCall call)
    {
        var key = (call, pair.Audience, pair.Later.IsStatic, pair.Later.Owner);
        return _contests.TryGetValue(key, out var known) ? known : _contests[key] = new Contest(set.FindAll(IsReached), call, compilation);

        bool IsReached(Overload other) =>
            other.Audience.Covers(pair.Audience) && (call.HasReceiver ? other.IsExtension : other.IsStatic == pair.Later.IsStatic && other.SharesOwnerWith(pair.Later));
    }

    private Outcome Confirm(OverloadPair pair, TrialCall call, out string proof)
    {
        proof = "";
        var needsEarlier = pair.Earlier.TypeParameters.Any(call.Mentions);
        if (needsEarlier && pair.Later.TypeParameters.Any(call.Mentions))
        {
            return Outcome.SettledByPair;
        }

        // The compiler does not say why a speculative call failed. Both overloads fit, so a failure is a tie.
        (proof, var result) = _compiler.Bind(call, needsEarlier ? pair.Earlier : pair.Later);
        if (result.CandidateSymbols.Length > 1)
        {
            return Outcome.Tie;
        }

        return (result.Symbol ?? result.CandidateSymbols.FirstOrDefault())?.Definition() switch
        {
            null => Outcome.SettledByPair,
            var winner when winner.Equals(pair.Later.Symbol, SymbolEqualityComparer.Default) || winner.Equals(pair.Earlier.Symbol, SymbolEqualityComparer.Default) => Outcome.SettledByPair,

            // The trial runs inside the type, where overloads can win that the pair's callers do not see.
            var winner => Audiences.Of(winner).Covers(pair.Audience) ? Outcome.WonByThird : Outcome.Tie,
        };
    }
}
