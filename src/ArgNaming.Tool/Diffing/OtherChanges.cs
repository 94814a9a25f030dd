using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.Tool.Diffing;

/// <summary>Finds the changes that no rule reports, one target framework after another.</summary>
internal sealed class OtherChanges(ShippedRelease old)
{
    private readonly ShippedResults _results = new(old.Assemblies);
    private readonly List<Present> _present = [];

    /// <summary>Each change, with the line whose findings would have told it already.</summary>
    private readonly List<(ApiChange Change, ApiMember? Line)> _changes = [];

    /// <summary>Takes some of the members that the present target has.</summary>
    public void Add(IEnumerable<ApiMember> members, ICurrentApi api, Func<ApiMember, string> spell)
    {
        foreach (var member in members)
        {
            _present.Add(new Present(member, spell(member), api));
            if (_results.Compare(member, api.Compilation) is { } change)
            {
                _changes.Add((change, null));
            }
        }
    }

    /// <summary>Compares the members that were added since the last call with the lines that the target had.</summary>
    public void EndTarget(ShippedApi shipped)
    {
        var groups = _present.ToLookup(present => present.Member.Group);
        var lines = shipped.Files
            .SelectMany(file => file.BySignature.SelectMany(alike => alike))
            .Where(line => !shipped.IsRemoved(line) && !IsForOtherTargets(line, groups[line.Group]));
        var successors = new HashSet<ApiMember>();
        foreach (var line in lines)
        {
            var overloads = groups[line.Group].ToList();
            var same = overloads.FindAll(one => one.Member.HasSignatureOf(line));
            var successor = same.MaxBy(one => one.Member.HasNamesOf(line))
                ?? overloads.Find(one => TakesCallsOf(line, one));
            if (Describe(line, shipped, successor) is { } change)
            {
                _changes.Add((change, line));
            }

            successors.UnionWith(successor is null ? [] : [successor.Member.Origin ?? successor.Member]);
        }

        var known = successors.Select(member => member.Fingerprint()).ToHashSet();
        _changes.AddRange(_present
            .Where(one => one.Member.Origin is null && shipped.LinesOf(one.Member).Count == 0)
            .Where(one => !known.Contains(one.Member.Fingerprint()) && !IsShim(one.Member))
            .Where(one => !one.Member.Parameters.IsEmpty || shipped.Files.All(ListsParameterless))
            .Select(one => (new ApiChange(ChangeKind.Added, one.Text, $"'{one.Text}' is new"), (ApiMember?)null)));
        _present.Clear();
    }

    /// <summary>The changes that the findings do not tell.</summary>
    public IEnumerable<ApiChange> Beside(List<ApiChange> findings)
    {
        var told = findings.SelectMany(finding => finding.Broken).Select(line => (line.Declared ?? line).Fingerprint());
        var broken = told.ToHashSet();
        var named = findings.Select(finding => finding.Member).ToHashSet();
        return _changes
            .Where(one => one.Line is null || !broken.Contains(one.Line.Fingerprint()))
            .Select(one => one.Change)
            .Where(change => change.Kind != ChangeKind.Added || !named.Contains(change.Member))
            .DistinctBy(change => change.Message);
    }

    private static bool IsShim(ApiMember member) => member.Symbol is { } symbol
        ? Shim.IsShim(symbol)
        : ShimSignature.MarkerStandIn(member) is not null;

    private static bool ListsParameterless(BaselineFile file) => file.Kind != BaselineKind.Own || file.Version >= 2;

    private bool IsForOtherTargets(ApiMember line, IEnumerable<Present> namesakes) =>
        _present is [{ Api: SymbolApi api }, ..]
            ? !api.MayBeOfTarget(line)
                || (!namesakes.Any(one => one.Member.HasSignatureOf(line)) && api.IsForOtherTargets(line))
            : namesakes.Any() && namesakes.All(one => one.Api.IsForOtherTargets(line, one.Member));

    private static bool TakesCallsOf(ApiMember line, Present present) =>
        line.Parameters.IsEmpty
            ? present.Member.TypeParameterCount == line.TypeParameterCount
                && present.Member.Parameters.All(parameter => parameter.CanBeOmitted)
            : new Alignment(present.Api).Align(line, present.Member, allowsWiderTypes: true) is { } map
                && !map.Contains(Alignment.Dropped);

    private static ApiChange? Describe(ApiMember line, ShippedApi shipped, Present? successor)
    {
        var was = shipped.TextOf(line);
        if (successor is not var (member, now, api))
        {
            return new ApiChange(ChangeKind.Removed, was, $"'{was}' is gone");
        }

        var hasMoved = member is { Origin: not null, InheritedBy: null };
        var kind = member switch
        {
            _ when hasMoved || !member.HasSignatureOf(line) => ChangeKind.BreaksCompiledCallers,
            _ when IsRenamed(line, member, api) => ChangeKind.RenamedWithShim,
            _ => ChangeKind.Compatible,
        };
        var isAsBefore = member.Origin is null && member.HasSignatureOf(line)
            && shipped.LinesOf(member).Exists(own => own.HasNamesOf(member) && own.HasShapeOf(member));
        return isAsBefore ? null : new ApiChange(kind, now, $"'{was}' is now '{now}'");
    }

    private static bool IsRenamed(ApiMember line, ApiMember member, ICurrentApi api)
    {
        int[] map = [.. Enumerable.Range(0, line.Parameters.Length)];
        return new NameComparer(api, new Alignment(api)).Compare(line, member, map) is not null;
    }

    private sealed record Present(ApiMember Member, string Text, ICurrentApi Api);
}
