using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Matching;

/// <summary>Decides which shipped names no longer work. The analyzer, its fixes and the tool all ask here.</summary>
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
            if (!member.Parameters.IsEmpty && !IsUnchanged(member))
            {
                (changed ??= []).Add(member.Name);
            }
        }

        return changed is null ? [] : CompareChanged(members, changed, cancellationToken);
    }

    private static bool GainedDefault(ApiMember member, ApiMember line) =>
        member.Parameters[^1].CanBeOmitted && OptionalCount(member) > OptionalCount(line);

    private static int OptionalCount(ApiMember member) => member.Parameters.Count(parameter => parameter.CanBeOmitted);

    private static int[] Identity(ApiMember member) => [.. Enumerable.Range(0, member.Parameters.Length)];

    /// <summary>
    /// An overload has to be as visible as the member, and be called the same way. An extension method is never reached
    /// through a type's name, nor by <c>base.</c> or a bare call in a derived class.
    /// </summary>
    private static bool CanStandIn(ApiMember shim, ApiMember member) => (shim.Declared!.Symbol, member.Symbol) switch
    {
        ({ } declared, { } target) when shim.Declared.Container == member.Container =>
            declared.IsStatic == target.IsStatic && (IsPublic(declared) || !IsPublic(target)),
        (_, null or { IsStatic: false, DeclaredAccessibility: Accessibility.Public }) => true,
        ({ IsStatic: false }, { IsOverride: true }) => true,
        _ => shim.Declared.Container == member.Container,
    };

    private static bool IsPublic(ISymbol symbol) => symbol.DeclaredAccessibility == Accessibility.Public;

    private IEnumerable<Finding> CompareChanged(
        List<ApiMember> members,
        HashSet<string> names,
        CancellationToken cancellationToken) => members
        .Where(member => !member.Parameters.IsEmpty && names.Contains(member.Name))
        .GroupBy(member => member.Name)
        .SelectMany(overloads => CompareOverloads([.. overloads], cancellationToken));

    private bool IsUnchanged(ApiMember member)
    {
        var lines = _shipped.LinesOf(member);
        foreach (var line in lines)
        {
            if (line.HasNamesOf(member))
            {
                var isListedAsItIs = !IsUnlisted(lines) && !GainedDefault(member, line);
                return isListedAsItIs && _shipped.StandIns(member).Count == 0;
            }
        }

        return false;
    }

    private bool IsUnlisted(List<ApiMember> lines) =>
        _shipped.Own is not null
        && !lines.Exists(line => line.Line is { Kind: BaselineKind.Own, IsInherited: false });

    private IEnumerable<Finding> CompareOverloads(List<ApiMember> overloads, CancellationToken cancellationToken)
    {
        var shims = overloads
            .Select(member => ShimSignature.OverloadStandIn(member, overloads))
            .OfType<ApiMember>()
            .Concat(_api.ExtensionStandIns(overloads[0]))
            .ToList();
        var findings = overloads.ConvertAll(member => new Finding(member));
        var present = new HashSet<ApiMember>();
        var replacements = new List<Finding>();
        foreach (var finding in findings)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var lines = _shipped.LinesOf(finding.Member);
            present.UnionWith(lines);
            finding.IsUnlisted = IsUnlisted(lines) && finding.Member.Origin is null;
            CompareWithOwnLines(finding, lines, shims);

            // A member that has shipped as it is cannot be what became of another line: that line is from another
            // target framework, or simply gone.
            var isNew = lines.TrueForAll(line => GainedDefault(finding.Member, line));
            if (isNew && ShimSignature.MarkerStandIn(finding.Member) is null)
            {
                replacements.Add(finding);
            }
        }

        var absent = replacements.Count == 0 ? [] : _shipped.Overloads(overloads[0])
            .Where(line => !line.Parameters.IsEmpty && !present.Contains(line))
            .Where(line => ShimSignature.MarkerStandIn(line) is null && !_api.IsForOtherTargets(line, overloads[0]));
        foreach (var line in absent)
        {
            cancellationToken.ThrowIfCancellationRequested();
            CompareWithReplacement(line, replacements, overloads, shims);
        }

        var deletedShims = _shipped.StandIns(overloads[0])
            .Where(standIn => !shims.Exists(shim => shim.Declared!.HasSignatureOf(standIn.Declared!)));
        foreach (var standIn in deletedShims)
        {
            cancellationToken.ThrowIfCancellationRequested();
            CompareWithReplacement(standIn, findings, overloads, shims);
        }

        return findings.Where(finding => finding.IsUnlisted || finding.Renames.Count > 0);
    }

    /// <summary>Lines with one signature and different names are from different targets, so any will do.</summary>
    private void CompareWithOwnLines(Finding finding, List<ApiMember> lines, List<ApiMember> shims)
    {
        var renames = lines
            .Select(line => _names.Compare(line, finding.Member, Identity(line)))
            .OfType<Rename>()
            .ToList();
        if (renames.Count == 0 || renames.Count < lines.Count)
        {
            return;
        }

        var closest = renames
            .OrderBy(rename => rename.Changes.Length)
            .ThenBy(rename => string.Join(",", rename.Shipped.Names), StringComparer.Ordinal)
            .First();
        foreach (var rename in renames.Where(rename => rename.Shipped.HasNamesOf(closest.Shipped)))
        {
            Add(finding, rename, shims);
        }
    }

    /// <summary>
    /// A line without a member of its signature is no rename, unless a member has taken over its positional calls and
    /// nothing takes its named ones.
    /// </summary>
    private void CompareWithReplacement(
        ApiMember line, List<Finding> replacements, List<ApiMember> overloads, List<ApiMember> shims)
    {
        var allowsWiderTypes = line.Declared is null;
        var (replacement, map) = replacements
            .Select(finding => (Finding: finding, Map: _alignment.Align(line, finding.Member, allowsWiderTypes)))
            .Where(candidate => candidate.Map is not null)
            .OrderBy(candidate => _alignment.Align(line, candidate.Finding.Member, allowsWiderTypes: false) is null)
            .ThenBy(candidate => Math.Abs(candidate.Finding.Member.Parameters.Length - line.Parameters.Length))
            .FirstOrDefault();
        var rename = map is null ? null : _names.Compare(line, replacement.Member, map);
        if (rename is not null && !overloads.Exists(other => _names.Serves(other, line, allowsWiderTypes: true)))
        {
            Add(replacement, rename, shims);
        }
    }

    private void Add(Finding finding, Rename rename, List<ApiMember> shims)
    {
        // Calls with names that changed places bind to the member itself, so no shim is ever reached.
        var working = rename.Moved.IsEmpty
            ? shims.Find(shim => CanStandIn(shim, finding.Member) && Serves(shim, rename, finding.Member))
            : null;
        if (working is not null)
        {
            finding.Shims.Add(working.Declared!);
        }
        else
        {
            finding.Renames.Add(rename);
        }
    }

    /// <summary>A shim has the shipped parameters, or the present ones under the shipped names.</summary>
    private bool Serves(ApiMember shim, Rename rename, ApiMember member)
    {
        if (_names.Serves(shim, rename.Shipped, allowsWiderTypes: false))
        {
            return true;
        }

        var hasNewTypes = !rename.Shipped.HasSignatureOf(member) && shim.HasSignatureOf(member);
        return hasNewTypes && shim.Names.SequenceEqual(rename.OldNames(member)) && _api.IsCallable(shim.Declared!);
    }
}
