using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Breaks;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.CodeFixes.Baseline.Lines;
using ArgNaming.CodeFixes.Editing;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>Makes the baseline describe a member as it is now, which settles its ARG304 and ARG305.</summary>
internal sealed class AcceptChange(Project project, SourceCheck check, CallBreak found)
{
    private ShippedApi Shipped => check.Shipped;

    private bool IsPossible => Outdated is [_, ..] lines
        ? lines.TrueForAll(pair => LineRetirement.IsPossible(Shipped, pair.Line))
        : Listing.IsPossible;

    private NewLine Listing => new(Shipped, found.Member, found.Shipped);

    private bool IsNewOverride => found.Shipped.Line!.IsInherited;

    /// <summary>Whether the member at fault is an overload or a shim that has no line yet.</summary>
    private bool IsNewOverload => found.Member != found.Successor && Shipped.LinesOf(found.Member).Count == 0;

    /// <summary>The lines that no longer describe their members, with those members.</summary>
    private List<(ApiMember Line, ApiMember Member)> Outdated
    {
        get
        {
            var (line, successor) = (found.Shipped, found.Successor);
            var isIntact = found.Member != successor && line.HasSignatureOf(successor) && line.HasShapeOf(successor);
            var own = isIntact ? [] : Shipped.LinesOf(line).FindAll(IsCopyOfShipped);
            var added = found.Member == successor ? [] : Shipped.LinesOf(found.Member);
            return [.. own.Select(each => (each, successor)), .. added.Select(each => (each, found.Member))];
        }
    }

    public FixResult Propose()
    {
        var what = found.Rule == BaselineRules.ChangedMeaning ? "change" : "break";
        var offer = new Offer($"Accept the {what} and update the baseline", ActionKeys.Accept);
        return IsPossible ? offer : AcceptBreak.CannotEdit;
    }

    public async Task<Solution> ApplyAsync(CancellationToken cancellationToken)
    {
        var lines = new LineRetirement(project.Solution, cancellationToken);
        foreach (var (outdated, member) in Outdated)
        {
            // Only PublicApiAnalyzers knows how to spell its new line.
            var text = outdated.Line!.Kind == BaselineKind.Own ? Respell(outdated, member, cancellationToken) : null;
            foreach (var line in lines.WithTwins(Shipped, outdated, member.Symbol!))
            {
                await lines.RetireAsync(project, Shipped, line, (_, old) => old == outdated ? text : null)
                    .ConfigureAwait(false);
            }
        }

        if (IsNewOverload || IsNewOverride)
        {
            var names = IsNewOverload ? found.Member.Names : found.Shipped.Names;
            await Listing.AddAsync(lines, project, names).ConfigureAwait(false);
        }

        return lines.Apply();
    }

    /// <summary>An indexer has a line for each accessor, and a project may have both kinds of baseline.</summary>
    private bool IsCopyOfShipped(ApiMember line) =>
        line.HasNamesOf(found.Shipped) && (line.Line!.Targets is null || line == found.Shipped);

    private string? Respell(ApiMember line, ApiMember member, CancellationToken cancellationToken)
    {
        var targets = line.Line!.Targets is { } only ? $" {BaselineFormat.Only} {string.Join(", ", only)})" : "";
        var names = ProtectedNames(line, member, cancellationToken);
        return LineWriter.Write(member, names) is { } text ? text + targets : null;
    }

    /// <summary>A rename is a matter of its own, so the shipped names stay.</summary>
    private IEnumerable<string> ProtectedNames(ApiMember line, ApiMember member, CancellationToken cancellationToken)
    {
        if (line.HasSignatureOf(member))
        {
            return line.Names;
        }

        var rename = check.Check(member.Symbol!.ContainingType, cancellationToken)
            .Where(finding => finding.Member.HasSignatureOf(member))
            .SelectMany(finding => finding.Renames)
            .FirstOrDefault(one => one.Shipped == line);
        return rename is null ? member.Names : rename.OldNames(member);
    }
}
