using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.CodeFixes.Baseline.Lines;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>Makes the baseline say that the new names are the shipped ones, and records the former ones.</summary>
internal static class AcceptBreak
{
    public static readonly Refusal CannotEdit = new(ActionKeys.Accept, "the baseline file cannot be edited");

    public static FixResult Propose(BaselineSite site) =>
        IsPossible(site) ? new Offer("Accept the break and update the baseline", ActionKeys.Accept) : CannotEdit;

    public static async Task<Solution> ApplyAsync(
        Solution solution,
        IReadOnlyList<BaselineSite> sites,
        CancellationToken cancellationToken)
    {
        var possible = sites.Where(IsPossible).ToList();
        var recorded = await RenamePlace.RecordAsync(solution, RenamePlace.Of(solution, possible), cancellationToken)
            .ConfigureAwait(false);
        var lines = new LineRetirement(recorded, cancellationToken);
        foreach (var site in possible)
        {
            foreach (var rename in site.Finding.Renames)
            {
                cancellationToken.ThrowIfCancellationRequested();
                await AcceptAsync(lines, site, rename).ConfigureAwait(false);
            }
        }

        return lines.Apply();
    }

    private static bool IsPossible(BaselineSite site) => site.Finding.Renames.TrueForAll(rename =>
        OfOverride(site, rename)?.IsPossible
        ?? LineRetirement.IsPossible(site.Shipped, rename.Shipped.Declared ?? rename.Shipped));

    /// <summary>The line that a new override breaks is its base class's, and stays.</summary>
    private static NewLine? OfOverride(BaselineSite site, Rename rename) =>
        rename.Shipped.Line is { IsInherited: true } ? new(site.Shipped, site.Finding.Member, rename.Shipped) : null;

    private static async Task AcceptAsync(LineRetirement lines, BaselineSite site, Rename rename)
    {
        if (OfOverride(site, rename) is { } listing)
        {
            await listing.AddAsync(lines, site.Project, site.Finding.Member.Names).ConfigureAwait(false);
            return;
        }

        // A shim that is gone leaves no line behind.
        if (rename.Shipped.Declared is { } shim)
        {
            await lines.RetireAsync(site.Project, site.Shipped, shim, (_, _) => null).ConfigureAwait(false);
            return;
        }

        // Where more than names changed, only PublicApiAnalyzers knows how to spell its new line.
        var canRespell = rename.Shipped.Line!.Kind == BaselineKind.Own
            || rename.Shipped.HasSignatureOf(site.Finding.Member);
        string? Successor(SourceText file, ApiMember line) =>
            WithNewNames(file, line, rename) is var text && (canRespell || text == file.ToString(line.Line!.Span))
                ? text
                : null;

        foreach (var line in lines.WithTwins(site.Shipped, rename.Shipped, site.Member))
        {
            await lines.RetireAsync(site.Project, site.Shipped, line, Successor).ConfigureAwait(false);
        }
    }

    private static string WithNewNames(SourceText file, ApiMember line, Rename rename)
    {
        var receivers = rename.Shipped.Parameters.Length - line.Parameters.Length;
        var changes =
            from change in rename.Changes
            where change.ShippedIndex >= receivers
            select new TextChange(line.Parameters[change.ShippedIndex - receivers].NameSpan, change.New);
        return Splices.Render(file, line.Line!.Span, changes);
    }
}
