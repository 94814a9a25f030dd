using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;

namespace ArgNaming.Analyzers.Baseline.Breaks.Changes;

/// <summary>Finds the shipped lines whose calls a changed set of overloads may have broken.</summary>
internal sealed class AffectedLines(ShippedApi shipped, ICurrentApi api, MemberChanges changes)
{
    private readonly Alignment _alignment = new(api);

    /// <param name="overloads">The present members of one name in one type.</param>
    public IEnumerable<AffectedLine> For(List<ApiMember> overloads)
    {
        if (HasHalfTypedOverload(overloads))
        {
            return [];
        }

        var lines = shipped.Overloads(overloads[0]).ToList();
        var candidates = overloads.FindAll(changes.IsNewCandidate);
        var neighbours = Neighbours(overloads).ToList();
        var peers = lines.Concat(neighbours.SelectMany(shipped.LinesOf)).ToList();
        List<ApiMember> current = [.. overloads, .. neighbours];
        var own = Matches(overloads, lines).Select(match => new AffectedLine(match, peers, current, candidates));
        var beside = neighbours
            .SelectMany(OwnLine)
            .Where(match => match.IsIntact)
            .Select(match => new AffectedLine(match, peers, current, candidates) { NeedsReceiver = true });
        return own.Concat(beside).Concat(Hidden(overloads, lines, candidates))
            .Where(affected => !affected.Match.IsSwap && api.IsCallable(affected.Match.Declared))
            .Select(Complete)
            .Where(affected => !affected.Match.IsIntact || affected.NewCandidates.Count > 0);
    }

    /// <summary>While one is being typed, its line has no member.</summary>
    private static bool HasHalfTypedOverload(List<ApiMember> overloads) =>
        overloads.FindAll(member => member.Origin is null) is [{ Symbol: { } symbol }, ..] declared
        && symbol.ContainingType.GetMembers(symbol.Name).Count(PublicSurface.Includes) > declared.Count;

    /// <summary>A class gets its implicit constructor when its last one is gone altogether.</summary>
    private static bool CanReplace(ApiMember member) =>
        ShimSignature.MarkerStandIn(member) is null
        && member is not { Parameters.IsEmpty: true, IsConstructor: true, Symbol.IsImplicitlyDeclared: true };

    /// <summary>A call on a type's name meets only static members, and one on an instance only the others.</summary>
    private AffectedLine Complete(AffectedLine affected)
    {
        var match = affected.Match;
        var isExtended = match.Member.Declared is { IsExtension: true };
        var isStatic = !isExtended && match.Symbol is { IsStatic: true };
        bool Meets(ApiMember member) => member.Symbol is null || member.Symbol.IsStatic == isStatic;

        var names = new NameComparer(api, _alignment);
        var positionalOnly = Enumerable.Range(0, match.Map.Length)
            .Where(index => names.WasPositionalOnly(match.Line, index, match.Member, match.Map[index]));
        return affected with
        {
            Current = affected.Current.FindAll(Meets),
            NewCandidates = affected.NewCandidates.FindAll(Meets),
            Type = affected.Type ?? match.Member.InheritedBy ?? match.Symbol?.ContainingType,
            NeedsReceiver = affected.NeedsReceiver || match.Member is { Origin: not null, InheritedBy: null },
            PositionalOnly = [.. positionalOnly],
        };
    }

    private IEnumerable<LineMatch> Matches(List<ApiMember> overloads, List<ApiMember> lines)
    {
        var absent = lines.Except(overloads.SelectMany(shipped.LinesOf)).ToList();
        var added = overloads.FindAll(member => changes.IsNew(member) && CanReplace(member));
        var lost = added.Count == 0 ? [] : absent.FindAll(line => IsLost(line, overloads[0]));
        var hasOthers = absent.Count < lines.Count;
        return overloads.SelectMany(OwnLine).Concat(Replacements.Pair(lost, added, hasOthers, _alignment));
    }

    private bool IsLost(ApiMember line, ApiMember namesake)
    {
        // A shim that is gone is ARG301's matter, and a line that is added again has been accepted.
        if (ShimSignature.MarkerStandIn(line) is not null || shipped.AddedAgain(line) is not null)
        {
            return false;
        }

        return !IsStillDeclared(line, namesake) && !api.IsForOtherTargets(line, namesake);
    }

    /// <summary>PublicAPI files also list what the compiler adds to a record, which is never compared.</summary>
    private bool IsStillDeclared(ApiMember line, ApiMember namesake) =>
        api is SymbolApi symbols && namesake.Symbol!.ContainingType.GetMembers(namesake.Symbol.Name)
            .Where(member => member.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected)
            .Any(member => symbols.Reader.Read(member)?.HasSignatureOf(line) == true);

    /// <summary>The member with its own line, if this target framework had one.</summary>
    private IEnumerable<LineMatch> OwnLine(ApiMember member) => shipped.LinesOf(member)
        .Where(line => line.Line!.Targets is null || !api.IsForOtherTargets(line, member))
        .OrderByDescending(member.HasNamesOf)
        .Take(1)
        .Select(line => LineMatch.InPlace(line, member) with { IsIntact = changes.IsUnchanged(member) });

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
            .Where(neighbour => !overloads.Exists(own => neighbour.HasSignatureOf(own.Origin ?? own)));
    }

    /// <summary>A new member takes every call that it can from inherited ones and from extension methods.</summary>
    private IEnumerable<AffectedLine> Hidden(
        List<ApiMember> overloads, List<ApiMember> lines, List<ApiMember> candidates)
    {
        var candidate = candidates.Find(member => member is { IsConstructor: false, Origin: null });
        if (api is not SymbolApi symbols || candidate is null)
        {
            yield break;
        }

        // Nobody has called anything on a new type.
        if (!shipped.HasType(candidate.Container))
        {
            yield break;
        }

        var nearer = lines;
        var inherited = symbols.StandIns.Inherited(candidate.Symbol!.ContainingType, candidate.Name);
        foreach (var level in inherited.Append([.. symbols.StandIns.Extensions(candidate)]))
        {
            foreach (var standIn in level)
            {
                if (UnchangedLine(standIn.Declared!) is { } line)
                {
                    var match = LineMatch.InPlace(standIn, standIn) with { IsIntact = true };
                    yield return new AffectedLine(match, level, overloads, candidates)
                    {
                        Nearer = nearer,
                        Type = candidate.Symbol!.ContainingType,
                        Shipped = line,
                    };
                }
            }

            nearer = [.. nearer, .. level];
        }
    }

    private ApiMember? UnchangedLine(ApiMember member) =>
        OwnLine(member).FirstOrDefault(own => own.IsIntact && own.Line.HasNamesOf(member))?.Line;
}
