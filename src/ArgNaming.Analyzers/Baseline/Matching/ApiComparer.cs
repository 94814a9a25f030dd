using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Matching;

/// <summary>Decides which shipped names no longer work. The analyzer, its fixes and the command line all ask here.</summary>
internal sealed class ApiComparer
{
    private readonly ShippedApi _shipped;
    private readonly ICurrentApi _api;
    private readonly Alignment _alignment;
    private readonly NameComparer _names;

    public ApiComparer(ShippedApi shipped, ICurrentApi api)
    {
        (_shipped, _api, _alignment) = (shipped, api, new Alignment(api));
        _names = new NameComparer(api, _alignment);
    }

    /// <summary>The differences for the members of one type.</summary>
    public IEnumerable<Finding> Compare(List<ApiMember> members, CancellationToken cancellationToken)
    {
        // Nearly always nothing has changed, and then the overloads need not be looked at together.
        HashSet<string>? changed = null;
        foreach (var member in members)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (!IsUnchanged(member))
            {
                (changed ??= []).Add(member.Name);
            }
        }

        return changed is null ? [] : CompareChanged(members, changed, cancellationToken);
    }

    private static bool GainedDefault(ApiMember member, ApiMember line) => member.Parameters[^1].CanBeOmitted
        && member.Parameters.Count(parameter => parameter.CanBeOmitted) > line.Parameters.Count(parameter => parameter.CanBeOmitted);

    private static int[] Identity(ApiMember member) => [.. Enumerable.Range(0, member.Parameters.Length)];

    private IEnumerable<Finding> CompareChanged(List<ApiMember> members, HashSet<string> names, CancellationToken cancellationToken) => members
        .Where(member => names.Contains(member.Name))
        .GroupBy(member => member.Name)
        .SelectMany(overloads => CompareOverloads([.. overloads], cancellationToken));

    private bool IsUnchanged(ApiMember member)
    {
        var lines = _shipped.LinesOf(member);
        foreach (var line in lines)
        {
            if (line.HasNamesOf(member))
            {
                return !IsUnlisted(lines) && !GainedDefault(member, line) && _shipped.StandIns(member).Count == 0;
            }
        }

        return false;
    }

    private bool IsUnlisted(List<ApiMember> lines) => _shipped.Own is not null && !lines.Exists(line => line.Line!.Kind == BaselineKind.Own);

    private IEnumerable<Finding> CompareOverloads(List<ApiMember> overloads, CancellationToken cancellationToken)
    {
        var shims = overloads.Select(member => ShimSignature.MarkerStandIn(member) ?? ShimSignature.InStandIn(member, overloads)).OfType<ApiMember>().Concat(_api.ExtensionStandIns(overloads[0])).ToList();
        var findings = overloads.ConvertAll(member => new Finding(member));
        var present = new HashSet<ApiMember>();
        var heirs = new List<Finding>();
        foreach (var finding in findings)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var lines = _shipped.LinesOf(finding.Member);
            present.UnionWith(lines);
            finding.IsUnlisted = IsUnlisted(lines);
            CompareWithOwnLines(finding, lines, shims);

            // A member that has shipped as it is cannot be what became of another line: that line is from another target framework, or simply gone.
            if (lines.TrueForAll(line => GainedDefault(finding.Member, line)) && ShimSignature.MarkerStandIn(finding.Member) is null)
            {
                heirs.Add(finding);
            }
        }

        var absent = heirs.Count == 0 ? [] : _shipped.Overloads(overloads[0]).Where(line => !present.Contains(line) && ShimSignature.MarkerStandIn(line) is null);
        foreach (var line in absent)
        {
            cancellationToken.ThrowIfCancellationRequested();
            CompareWithHeir(line, heirs, overloads, shims);
        }

        foreach (var standIn in _shipped.StandIns(overloads[0]).Where(standIn => !shims.Exists(shim => shim.Declared!.HasSignatureOf(standIn.Declared!))))
        {
            cancellationToken.ThrowIfCancellationRequested();
            CompareWithHeir(standIn, findings, overloads, shims);
        }

        return findings.Where(finding => finding.IsUnlisted || finding.Renames.Count > 0);
    }

    /// <summary>Lines with one signature and different names come from different target frameworks, so any of them will do.</summary>
    private void CompareWithOwnLines(Finding finding, List<ApiMember> lines, List<ApiMember> shims)
    {
        var renames = lines.ConvertAll(line => _names.Compare(line, finding.Member, Identity(line)));
        if (renames.Count > 0 && !renames.Contains(null))
        {
            var closest = renames.OrderBy(rename => rename!.Changes.Length).ThenBy(rename => string.Join(",", rename!.Shipped.Names), StringComparer.Ordinal).First()!;
            foreach (var rename in renames.Where(rename => rename!.Shipped.HasNamesOf(closest.Shipped)))
            {
                Add(finding, rename!, shims);
            }
        }
    }

    /// <summary>A line without a member of its signature is silent, unless a member has taken over its positional calls and nothing takes its named ones.</summary>
    private void CompareWithHeir(ApiMember line, List<Finding> heirs, List<ApiMember> overloads, List<ApiMember> shims)
    {
        var allowsWiderTypes = line.Declared is null;
        var (heir, map) = heirs
            .Select(heir => (Heir: heir, Map: _alignment.Align(line, heir.Member, allowsWiderTypes)))
            .Where(candidate => candidate.Map is not null)
            .OrderBy(candidate => _alignment.Align(line, candidate.Heir.Member, allowsWiderTypes: false) is null)
            .ThenBy(candidate => Math.Abs(candidate.Heir.Member.Parameters.Length - line.Parameters.Length))
            .FirstOrDefault();
        if (map is not null && _names.Compare(line, heir.Member, map) is { } rename && !overloads.Exists(other => _names.Serves(other, line, allowsWiderTypes: true)))
        {
            Add(heir, rename, shims);
        }
    }

    private void Add(Finding finding, Rename rename, List<ApiMember> shims)
    {
        // Calls with names that changed places bind to the member itself, so no shim is ever reached.
        var allowsWiderTypes = !rename.Shipped.HasSignatureOf(finding.Member);
        if (rename.Moved.IsEmpty && shims.Find(shim => CanStandIn(shim, finding.Member) && Serves(shim, rename, finding.Member, allowsWiderTypes)) is { } working)
        {
            finding.Shims.Add(working.Declared!);
        }
        else
        {
            finding.Renames.Add(rename);
        }
    }

    /// <summary>
    /// An overload has to be as visible as the member, and be called the same way. An extension method is never reached
    /// through a type's name, nor by <c>base.</c> or a bare call in a derived class.
    /// </summary>
    private static bool CanStandIn(ApiMember shim, ApiMember member) => (shim.Declared!.Symbol, member.Symbol) switch
    {
        ({ } declared, { } target) when shim.Declared.Container == member.Container =>
            declared.IsStatic == target.IsStatic && (declared.DeclaredAccessibility == Accessibility.Public || target.DeclaredAccessibility != Accessibility.Public),
        (_, null or { IsStatic: false, DeclaredAccessibility: Accessibility.Public }) or ({ IsStatic: false }, { IsOverride: true }) => true,
        _ => shim.Declared.Container == member.Container,
    };

    /// <summary>A shim has the shipped parameters, or the present ones under the shipped names.</summary>
    private bool Serves(ApiMember shim, Rename rename, ApiMember member, bool allowsWiderTypes) =>
        _names.Serves(shim, rename.Shipped, allowsWiderTypes: false)
        || (allowsWiderTypes && shim.HasSignatureOf(member) && shim.Names.SequenceEqual(rename.OldNames(member)) && _api.IsCallable(shim.Declared!));
}
