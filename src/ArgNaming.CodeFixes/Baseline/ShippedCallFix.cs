using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Breaks;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.CodeFixes.Baseline.Lines;
using ArgNaming.CodeFixes.Baseline.Signatures;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Search;
using Microsoft.CodeAnalysis.FindSymbols;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>The fixes for ARG304 and ARG305. Only the author knows whether a change was meant: no Fix All.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ShippedCallFix)), Shared]
internal sealed class ShippedCallFix()
    : Fix(bulkKey: null, BaselineRules.NoLongerCompiles.Id, BaselineRules.ChangedMeaning.Id)
{
    public override async Task<List<FixResult>> ProposeAsync(FixSite site)
    {
        var (rule, position) = (site.Diagnostic.Id, site.Diagnostic.Location.SourceSpan.Start);
        if (await FindAsync(site.File, rule, position, site.CancellationToken).ConfigureAwait(false) is not { } found)
        {
            return [];
        }

        // Keeping comes first for a break, since it loses nothing. For a new meaning it is the detour.
        var keep = await PlanAsync(found, ActionKeys.Keep, site.CancellationToken).ConfigureAwait(false);
        var restore = await PlanAsync(found, ActionKeys.Restore, site.CancellationToken).ConfigureAwait(false);
        var accept = found.Accept.Propose();
        return rule == BaselineRules.ChangedMeaning.Id ? [restore, keep, accept] : [keep, restore, accept];
    }

    /// <summary>Each finding is looked up again in the result of the last, since one fix can settle another.</summary>
    public override async Task<Solution> ApplyAsync(
        Solution solution, List<Reported> findings, Choice choice, CancellationToken cancellationToken)
    {
        var edits = new List<SolutionEdit>();
        foreach (var (reported, diagnostic) in findings)
        {
            var document = await SourceFile.FindAsync(solution, reported.Id, cancellationToken).ConfigureAwait(false);
            var file = await SourceFile.LoadAsync(document, cancellationToken).ConfigureAwait(false);
            var start = diagnostic.Location.SourceSpan.Start;
            start = edits.Aggregate(start, (position, edit) => edit.Track(reported.Id, position));
            if (await FindAsync(file, diagnostic.Id, start, cancellationToken).ConfigureAwait(false) is not { } found)
            {
                continue;
            }

            if (choice.Key == ActionKeys.Accept && found.Accept.Propose() is Offer)
            {
                solution = await found.Accept.ApplyAsync(cancellationToken).ConfigureAwait(false);
            }
            else if (await PlanAsync(found, choice.Key, cancellationToken).ConfigureAwait(false) is SignaturePlan plan
                && choice.Accepts(plan.Risk))
            {
                edits.Add(plan.Edit);
                solution = plan.Key == ActionKeys.Keep
                    ? await ListKeptAsync(found, plan.Changed, cancellationToken).ConfigureAwait(false)
                    : plan.Changed;
            }
        }

        return solution;
    }

    private static async Task<Site?> FindAsync(SourceFile file, string rule, int position, CancellationToken token)
    {
        bool IsReported(CallBreak found) => found.Rule.Id == rule
            && SourceCheck.BreakLocation(found) is { } place
            && (place.SourceTree?.FilePath, place.SourceSpan.Start) == (file.Model.SyntaxTree.FilePath, position);

        var member = DeclaredMember.FindNamed(file, position);
        return await BaselineSite.CheckAsync(file.Document.Project, token).ConfigureAwait(false) is { } check
            && BaselineSite.TypeAt(file.Model, position) is { } type
            && check.Breaks(type, token).FirstOrDefault(IsReported) is { } found
                ? new(file, check, type, found, found.Member.IsUncovered ? null : member)
                : null;
    }

    private static async Task<FixResult> PlanAsync(Site site, string key, CancellationToken token)
    {
        if (site.Member is not { } member || SourceFile.IsGenerated(site.File.Document, member.List.SyntaxTree))
        {
            return new Refusal(key, "there is no hand-written declaration that the fix could change");
        }

        var search = await SolutionSearch.OfAsync(member.Solution, [member.Symbol], token).ConfigureAwait(false);
        var planner = new SignaturePlanner(member, site.Break, search);
        return key switch
        {
            ActionKeys.Keep => await planner.KeepAsync().ConfigureAwait(false),
            ActionKeys.Restore => await planner.RestoreAsync().ConfigureAwait(false),
            _ => new Refusal(key, "this rule has no such fix"),
        };
    }

    /// <summary>An overload that keeps shipped calls has shipped names, so it gets its line at once.</summary>
    private static async Task<Solution> ListKeptAsync(Site site, Solution changed, CancellationToken token)
    {
        var project = changed.GetProject(site.File.Document.Project.Id)!;
        var compilation = await project.GetCompilationAsync(token).ConfigureAwait(false);
        var type = SymbolFinder.FindSimilarSymbols(site.Type, compilation!, token).FirstOrDefault();
        if (site.Check.Shipped.Own is not { CanBeEdited: true } own || type is null)
        {
            return changed;
        }

        var check = SourceCheck.For(compilation!, project.AnalyzerOptions, token)!;
        var edits = new BaselineEdits(changed, token);
        var file = await edits.OpenAsync(project, own.Path).ConfigureAwait(false);
        Unlisted(check, type, token).Except(Unlisted(site.Check, site.Type, token)).ToList().ForEach(file.Add);
        return edits.Apply();
    }

    private static IEnumerable<string> Unlisted(SourceCheck check, INamedTypeSymbol type, CancellationToken token) =>
        check.Check(type, token)
            .Where(finding => finding.IsUnlisted)
            .Select(finding => LineWriter.Write(finding.Member))
            .OfType<string>();

    /// <summary>A diagnostic, traced back to its break.</summary>
    private sealed record Site(
        SourceFile File, SourceCheck Check, INamedTypeSymbol Type, CallBreak Break, DeclaredMember? Member)
    {
        public AcceptChange Accept => new(File.Document.Project, Check, Break);
    }
}
