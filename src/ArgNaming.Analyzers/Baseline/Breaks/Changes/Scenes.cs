using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;

namespace ArgNaming.Analyzers.Baseline.Breaks.Changes;

/// <summary>Finds the shipped lines whose calls a changed set of overloads may have broken.</summary>
internal sealed class Scenes(ShippedApi shipped, ICurrentApi api, Novelty novelty)
{
    private readonly Alignment _alignment = new(api);

    /// <param name="overloads">The present members of one name in one type.</param>
    public IEnumerable<Scene> For(List<ApiMember> overloads)
    {
        if (HasHalfTypedOverload(overloads))
        {
            return [];
        }

        var lines = shipped.Overloads(overloads[0]).ToList();
        var rivals = overloads.FindAll(novelty.IsRival);
        var neighbours = Neighbours(overloads).ToList();
        var peers = lines.Concat(neighbours.SelectMany(shipped.LinesOf)).ToList();
        var own = Successions(overloads, lines).Select(subject => new Scene(subject, peers, [.. overloads, .. neighbours], rivals));
        var beside = neighbours.SelectMany(Survivor).Where(subject => subject.IsIntact).Select(subject =>
            new Scene(subject, peers, [.. overloads, .. neighbours], rivals) { NeedsReceiver = true });
        return own.Concat(beside).Concat(Beyond(overloads, lines, rivals))
            .Where(scene => !scene.Subject.IsSwap && api.IsCallable(scene.Subject.Member.Declared ?? scene.Subject.Member))
            .Select(Complete)
            .Where(scene => !scene.Subject.IsIntact || scene.Rivals.Count > 0);
    }

    /// <summary>While one is being typed, its line has no member.</summary>
    private static bool HasHalfTypedOverload(List<ApiMember> overloads) =>
        overloads[0].Symbol is { } symbol
        && symbol.ContainingType.GetMembers(symbol.Name).Count(PublicSurface.Includes) > overloads.Count;

    /// <summary>A call on a type's name meets only static members, and one on an instance only the others.</summary>
    private Scene Complete(Scene scene)
    {
        var subject = scene.Subject;
        var isExtended = subject.Member.Declared is { IsExtension: true };
        var isStatic = !isExtended && subject.Symbol is { IsStatic: true };
        bool Meets(ApiMember member) => member.Symbol is null || member.Symbol.IsStatic == isStatic;

        var names = new NameComparer(api, _alignment);
        var positionalOnly = Enumerable.Range(0, subject.Map.Length)
            .Where(index => names.WasPositionalOnly(subject.Line, index, subject.Member, subject.Map[index]));
        return scene with
        {
            Current = scene.Current.FindAll(Meets),
            Rivals = scene.Rivals.FindAll(Meets),
            Type = scene.Type ?? subject.Symbol?.ContainingType,
            PositionalOnly = [.. positionalOnly],
        };
    }

    private IEnumerable<Succession> Successions(List<ApiMember> overloads, List<ApiMember> lines)
    {
        var absent = lines.FindAll(line => !overloads.Exists(line.HasSignatureOf));
        var added = overloads.FindAll(member => novelty.IsNew(member) && ShimSignature.MarkerStandIn(member) is null);
        var lost = added.Count == 0 ? [] : absent.FindAll(line => IsLost(line, overloads[0]));
        var hasSurvivors = absent.Count < lines.Count;
        return overloads.SelectMany(Survivor).Concat(Heirs.Pair(lost, added, hasSurvivors, _alignment));
    }

    /// <summary>A shim that is gone is ARG301's matter, and a line that is added again has been accepted.</summary>
    private bool IsLost(ApiMember line, ApiMember namesake) =>
        ShimSignature.MarkerStandIn(line) is null
        && shipped.AddedAgain(line) is null
        && !api.IsForOtherTargets(line, namesake);

    /// <summary>The member with its own line, if this target framework had one.</summary>
    private IEnumerable<Succession> Survivor(ApiMember member) => shipped.LinesOf(member)
        .Where(line => line.Line!.Targets is null || !api.IsForOtherTargets(line, member))
        .OrderByDescending(member.HasNamesOf)
        .Take(1)
        .Select(line => Succession.InPlace(line, member) with { IsIntact = novelty.IsUnchanged(member) });

    /// <summary>The extension methods of other classes that come into scope with the overloads.</summary>
    private IEnumerable<ApiMember> Neighbours(List<ApiMember> overloads)
    {
        if (api is not SymbolApi symbols || overloads.Find(member => member.IsExtension) is not { } extension)
        {
            return [];
        }

        return symbols.StandIns.ExtensionsIn(extension.Symbol!.ContainingNamespace, extension.Name)
            .Select(symbols.Reader.Read)
            .OfType<ApiMember>()
            .Where(neighbour => neighbour.Container != extension.Container);
    }

    /// <summary>A new member takes every call that it can from those of base types and from extension methods.</summary>
    private IEnumerable<Scene> Beyond(List<ApiMember> overloads, List<ApiMember> lines, List<ApiMember> rivals)
    {
        if (api is not SymbolApi symbols || rivals.Count == 0 || rivals[0].IsConstructor)
        {
            yield break;
        }

        var rival = rivals[0];
        var hasShipped = shipped.HasType(rival.Container);
        var nearer = new List<List<ApiMember>> { lines };
        foreach (var level in symbols.StandIns.Inherited(rival).Append([.. symbols.StandIns.Extensions(rival)]))
        {
            foreach (var standIn in level.Where(standIn => hasShipped || Extends(standIn.Declared!, rival.Container)))
            {
                if (Survivor(standIn.Declared!).FirstOrDefault() is { IsIntact: true } own && own.Line.HasNamesOf(own.Member))
                {
                    var subject = Succession.InPlace(standIn, standIn) with { IsIntact = true };
                    yield return new Scene(subject, level, overloads, rivals)
                    {
                        Nearer = [.. nearer],
                        Type = rival.Symbol!.ContainingType,
                        Shipped = own.Line,
                    };
                }
            }

            nearer.Add(level);
        }
    }

    private static bool Extends(ApiMember member, string container) =>
        member.IsExtension && CanonicalType.Definition(member.Parameters[0].Type) == container;
}
