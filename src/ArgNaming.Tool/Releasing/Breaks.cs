using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Baseline;
using ArgNaming.Tool.Analysis;
using ArgNaming.Tool.Fixing;

namespace ArgNaming.Tool.Releasing;

/// <summary>What a new baseline would accept without a word.</summary>
internal static class Breaks
{
    /// <summary>A break counts however mild a project has made its rule.</summary>
    public static Selection Rules { get; } = new()
    {
        Rules =
        [
            BaselineRules.Renamed.Id,
            BaselineRules.ChangedPlaces.Id,
            BaselineRules.NoLongerCompiles.Id,
            BaselineRules.ChangedMeaning.Id,
        ],
        Severity = DiagnosticSeverity.Hidden,
    };

    /// <summary>A line that cannot be read could hide a break. An empty file is that of a first release.</summary>
    public static void RefuseUnreadable(IEnumerable<Project> libraries, Terminal terminal)
    {
        var files = libraries.SelectMany(library => library.Shipped()?.Files ?? []);
        if (files.FirstOrDefault(file => file.IsRefused || file.Problems.Any(one => !one.Span.IsEmpty)) is { } bad)
        {
            const string Cause = "nothing was written, since this file cannot be read";
            var problems = bad.Problems.Select(problem => $"line {problem.Place.Start.Line + 1}: {problem.Cause}");
            throw UnusableInputException.Listing(terminal.Relative(bad.Path), Cause, problems);
        }
    }

    /// <summary>Accepts the loss of the shims that were deleted by hand, and gives the other breaks.</summary>
    public static async Task<(Solution, List<Finding>)> AcceptDeletedShimsAsync(
        Solution solution, List<Finding> breaks, CancellationToken cancellation)
    {
        static bool IsDeletedShim(BaselineSite site) =>
            site.Finding.Renames.TrueForAll(rename => rename.Shipped.Declared is not null);

        var (accepted, others) = (new List<BaselineSite>(), new List<Finding>());
        foreach (var finding in breaks)
        {
            var sites = await BaselineSite.FindAsync(finding.Copies, cancellation);
            if (sites.Count > 0 && sites.TrueForAll(IsDeletedShim))
            {
                accepted.AddRange(sites);
            }
            else
            {
                others.Add(finding);
            }
        }

        return (await AcceptBreak.ApplyAsync(solution, accepted, cancellation), others);
    }

    /// <summary>Once no break is open, any that is still there has its rule off, or stands under a pragma.</summary>
    public static async Task<List<string>> DescribeSilencedAsync(
        Solution solution, List<ProjectId> libraries, CancellationToken cancellation)
    {
        var notes = new List<string>();
        foreach (var project in solution.ProjectsOf(libraries).Where(one => one.Shipped()?.Own is not null))
        {
            var check = (await BaselineSite.CheckAsync(project, cancellation))!;
            var types = PublicSurface.Types((await project.GetCompilationAsync(cancellation))!.Assembly).ToList();
            var renames = types.SelectMany(type => check.Check(type, cancellation))
                .Where(finding => SourceCheck.RenameLocation(finding) is not null)
                .Select(finding => Describe(finding.Rule, finding.Member.Symbol!));
            var calls = types.SelectMany(type => check.Breaks(type, cancellation))
                .Where(found => SourceCheck.BreakLocation(found) is not null)
                .Select(found => Describe(found.Rule, found.Member.Symbol!));
            notes.AddRange(renames.Concat(calls));
        }

        return [.. notes.Distinct()];
    }

    private static string Describe(DiagnosticDescriptor rule, ISymbol member) =>
        $"'{Signature.WithType(member)}' has a break for which {rule.Id} is turned off. The baseline now accepts it.";
}
