using ArgNaming.CodeFixes.Baseline;
using ArgNaming.CodeFixes.Editing;

namespace ArgNaming.Tool.Fixing;

/// <summary>Takes one action, or each fix's bulk action, on all the chosen findings.</summary>
internal sealed class BatchFix(FixSession session, Terminal terminal)
{
    /// <summary>A fix leaves colliding edits for another pass. The limit ends two fixes that undo each other.</summary>
    private const int MaxPasses = 20;

    private readonly List<string> _taken = [];

    /// <summary>Gives a line for each time that the user's action was taken, with its risk.</summary>
    public async Task<List<string>> RunAsync()
    {
        var (count, idle) = (Fixes.All.Length, 0);
        for (var turn = 0; idle < count && turn < count * MaxPasses; turn++)
        {
            var fix = Fixes.All[turn % count];
            var findings = session.Findings.FindAll(finding => finding.IsFor(fix));
            var hasChanged = findings.Count > 0 && await TakeAsync(fix, findings);
            idle = hasChanged ? 0 : idle + 1;
        }

        return [.. _taken.Distinct()];
    }

    private Task<bool> TakeAsync(Fix fix, List<Finding> findings)
    {
        if (session.Request.Action is { } action)
        {
            return TakeAsync(fix, findings, action);
        }

        // A line in the baseline says that its names have shipped, so ARG303 has to be asked for.
        var isAskedFor = fix is AddToBaselineFix && session.Request.Selection.Rules.Contains(findings[0].Rule);
        var visible = findings.Where(finding => finding.Shown.Severity > DiagnosticSeverity.Hidden);
        return (isAskedFor ? ActionKeys.Add : fix.BulkKey) is { } key
            ? ApplyAsync(fix, visible, new Choice(key))
            : Task.FromResult(result: false);
    }

    private async Task<bool> TakeAsync(Fix fix, List<Finding> findings, string action)
    {
        var (offering, lines) = (new List<Finding>(), new List<string>());
        foreach (var (finding, proposals) in await Advice.ProposeAsync(findings, terminal))
        {
            if (proposals.Find(one => one.Fix == fix && one.Result.Key == action) is { Result: Offer offer })
            {
                var origin = session.AsLoaded(finding).Shown.From(terminal).Origin;
                offering.Add(finding);
                lines.Add($"{origin}: {finding.Rule}: {offer.FullTitle}");
            }
        }

        var hasChanged = await ApplyAsync(fix, offering, new Choice(action, Risk.Any));
        _taken.AddRange(hasChanged ? lines : []);
        return hasChanged;
    }

    private async Task<bool> ApplyAsync(Fix fix, IEnumerable<Finding> findings, Choice choice)
    {
        if (findings.SelectMany(finding => finding.Copies).ToList() is not [var first, ..] copies)
        {
            return false;
        }

        var edited = await terminal.ShowProgressAsync($"Fixing {first.Diagnostic.Id}", _ =>
            fix.ApplyAsync(session.Solution, copies, choice, terminal.Cancellation));
        return await session.MoveToAsync(edited, onlyCalls: fix is TextFix);
    }
}
