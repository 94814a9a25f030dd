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
        List<ApiMember> current = [.. overloads, .. neighbours];
        var own = Successions(overloads, lines).Select(subject => new Scene(subject, peers, current, rivals));
        var beside = neighbours
            .SelectMany(Survivor)
            .Where(subject => subject.IsIntact)
            .Select(subject => new Scene(subject, peers, current, rivals) { NeedsReceiver = true });
        return own.Concat(beside).Concat(Beyond(overloads, lines, rivals))
            .Where(scene => !scene.Subject.IsSwap && api.IsCallable(scene.Subject.Declared))
            .Select(Complete)
            .Where(scene => !scene.Subject.IsIntact || scene.Rivals.Count > 0);
    }

    /// <summary>While one is being typed, its line has no member.</summary>
    private static bool HasHalfTypedOverload(List<ApiMember> overloads) =>
        overloads[0].Symbol is { } symbol
        && symbol.ContainingType.GetMembers(symbol.Name).Count(PublicSurface.Includes) > overloads.Count;

    /// <summary>A class gets its implicit constructor when its last one is gone altogether.</summary>
    private static bool CanBeHeir(ApiMember member) =>
        ShimSignature.MarkerStandIn(member) is null
        && member is not { Parameters.IsEmpty: true, IsConstructor: true, Symbol.IsImplicitlyDeclared: true };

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
        var absent = lines.Except(overloads.SelectMany(shipped.LinesOf)).ToList();
        var added = overloads.FindAll(member => novelty.IsNew(member) && CanBeHeir(member));
        var lost = added.Count == 0 ? [] : absent.FindAll(line => IsLost(line, overloads[0]));
        var hasSurvivors = absent.Count < lines.Count;
        return overloads.SelectMany(Survivor).Concat(Heirs.Pair(lost, added, hasSurvivors, _alignment));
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

    /// <summary>A new member takes every call that it can from inherited ones and from extension methods.</summary>
    private IEnumerable<Scene> Beyond(List<ApiMember> overloads, List<ApiMember> lines, List<ApiMember> rivals)
    {
        if (api is not SymbolApi symbols || rivals is not [{ IsConstructor: false } rival, ..])
        {
            yield break;
        }

        // Nobody has called anything on a new type.
        if (!shipped.HasType(rival.Container))
        {
            yield break;
        }

        var nearer = lines;
        foreach (var level in symbols.StandIns.Inherited(rival).Append([.. symbols.StandIns.Extensions(rival)]))
        {
            foreach (var standIn in level)
            {
                if (UnchangedLine(standIn.Declared!) is { } line)
                {
                    var subject = Succession.InPlace(standIn, standIn) with { IsIntact = true };
                    yield return new Scene(subject, level, overloads, rivals)
                    {
                        Nearer = nearer,
                        Type = rival.Symbol!.ContainingType,
                        Shipped = line,
                    };
                }
            }

            nearer = [.. nearer, .. level];
        }
    }

    private ApiMember? UnchangedLine(ApiMember member) =>
        Survivor(member).FirstOrDefault(own => own.IsIntact && own.Line.HasNamesOf(member))?.Line;
}
