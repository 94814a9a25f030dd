using ArgNaming.CodeFixes.Editing.Bulk;
using Microsoft.CodeAnalysis.CodeActions;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>Fixes any number of baseline findings in one change of the solution.</summary>
internal delegate Task<Solution> BaselineFix(Solution solution, IReadOnlyList<BaselineSite> sites, CancellationToken cancellationToken);

/// <summary>Fix All for the baseline rules.</summary>
/// <param name="choose">The fix for an equivalence key, or null to change nothing.</param>
internal sealed class BaselineFixAll(Func<string?, BaselineFix?> choose) : FixAllProvider
{
    public override async Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext)
    {
        if (choose(fixAllContext.CodeActionEquivalenceKey) is not { } fix)
        {
            return null;
        }

        // The baseline can be edited on behalf of a generated member.
        var diagnostics = await FixAllFindings.CollectAsync(fixAllContext, includesGenerated: true).ConfigureAwait(false);
        var sites = await BaselineSite.FindAsync(diagnostics, fixAllContext.CancellationToken).ConfigureAwait(false);
        return CodeAction.Create("Fix all occurrences", token => fix(fixAllContext.Solution, sites, token), fixAllContext.CodeActionEquivalenceKey);
    }
}
