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
internal sealed class CollisionSearch(
    List<Overload> set, Compilation compilation, Settings settings, CancellationToken cancellationToken)
{
    /// <summary>
    /// Third overloads can be arranged so that only trying every subset would tell. Past this many calls the rule
    /// stays silent.
    /// </summary>
    private const int MostOutlines = 128;

    private readonly int _mostPositional = set.Max(overload => overload.Slots.Length) + 1;

    /// <summary>The language of callers in another assembly, if the calls are theirs and not the type's own.</summary>
    public LanguageVersion? Callers { get; init; }

    private TieCheck Ties => field ??= new(set, compilation, Callers, cancellationToken);

    /// <summary>The collisions of one overload with those declared before it.</summary>
    public IEnumerable<Collision> Of(Overload later) => Of(later, new PairFinder(set).Before(set.IndexOf(later)));

    /// <summary>The same, among the earlier overloads that <see cref="PairFinder"/> has picked.</summary>
    public IEnumerable<Collision> Of(Overload later, List<Overload> partners)
    {
        // In a large set, many partners share the same calls, and a third overload that wins them does so for all.
        HashSet<long>? hopeless = null;
        foreach (var earlier in partners)
        {
            var pair = new OverloadPair(later, earlier);

            var isHopeless = pair.HasFingerprint && hopeless?.Contains(pair.Fingerprint()) == true;
            if (isHopeless || HasShim(pair))
            {
                continue;
            }

            if (Search(pair, asksCompiler: true, out var alwaysLosesToThird) is { } collision)
            {
                yield return collision;
            }
            else if (pair.HasFingerprint && alwaysLosesToThird)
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
        var pending = PairForm.ShortestCalls(pair, _mostPositional, settings);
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
                var outcome = Ties.Predict(pair, call, out var fit);
                var proof = "";
                if (outcome == TieResult.Tie && asksCompiler)
                {
                    outcome = Ties.Confirm(pair, call, out proof);
                }

                if (outcome == TieResult.Tie)
                {
                    var (text, condition) = (CollisionText.Call(call, fit!), CollisionText.Condition(call, fit!));
                    return new Collision(pair, text, condition, proof);
                }

                hasThirdWinner |= outcome != TieResult.SettledByPair;
                alwaysLosesToThird &= outcome == TieResult.LaterLosesToThird;
            }

            pending.AddRange(outline.Longer(slot => hasThirdWinner || slot.CanTipTheBalance));
        }

        return null;
    }

    private static bool HasShim(OverloadPair pair) =>
        Shim.IsShim(pair.Later.Symbol) || Shim.IsShim(pair.Earlier.Symbol);

    private static CallOutline TakeShortest(List<CallOutline> pending)
    {
        var best = 0;
        for (var i = 1; i < pending.Count; i++)
        {
            best = pending[i].IsShorterThan(pending[best]) ? i : best;
        }

        var outline = pending[best];
        pending.RemoveAt(best);
        return outline;
    }
}
