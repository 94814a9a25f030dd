using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.CodeFixes.Baseline.Lines;
using ArgNaming.CodeFixes.Contracts;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Search;
using ArgNaming.Tool.Analysis;
using ArgNaming.Tool.Fixing;
using ArgNaming.Tool.Reports;
using ArgNaming.Tool.Writing;

namespace ArgNaming.Tool.Releasing;

/// <summary>Moves the solution's calls off the shipped shims, and deletes those with their helper types.</summary>
internal sealed class ShimRemoval(Solution solution, List<ProjectId> libraries, Terminal terminal)
{
    private readonly CancellationToken _cancellation = terminal.Cancellation;

    public Solution Solution { get; private set; } = solution;

    /// <summary>What was done.</summary>
    public List<string> Results { get; } = [];

    public List<string> Notes { get; } = [];

    /// <summary>Gives the calls that cannot move. If there are any, the removal is not complete.</summary>
    public async Task<List<Finding>> RunAsync()
    {
        var start = Solution;
        var (shims, calls) = await FindAsync();
        var count = calls.All.DistinctBy(call => call.Finding.Diagnostic.Location.GetMappedLineSpan()).Count();
        Notes.AddRange(calls.InInactiveCode(terminal).Distinct());
        while (await MoveAsync(calls))
        {
            (shims, calls) = await FindAsync();
        }

        if (calls.All is [_, ..] stuck)
        {
            var findings = from call in stuck
                           select new ProjectFinding(call.Finding.Diagnostic, call.Finding.Document.Project);
            return await Finding.MergeAsync(findings, Solution, _cancellation);
        }

        Solution = await DeclarationRemoval.ApplyAsync(Solution, shims.Select(shim => shim.Symbol), _cancellation);
        var helpers = await HelperType.FindUnusedAsync(Solution, shims, _cancellation);
        Solution = await DeclarationRemoval.ApplyAsync(Solution, helpers.Select(type => type.Symbol), _cancellation);
        await RetireLinesAsync(shims, helpers);
        await RefuseErrorsAsync(start);

        Results.AddRange(shims.Select(shim => shim.Describe("removed the shim", terminal)).Distinct());
        Results.AddRange(count > 0 ? [$"Moved {Report.Count(count, "call")} to the new names."] : []);
        Notes.AddRange(shims.Count == 0 ? ["There is no shipped shim to remove."] : []);
        return [];
    }

    private async Task<(List<CarriedShim>, ShimCalls)> FindAsync()
    {
        var shims = (await CarriedShim.FindAsync(Solution, libraries, _cancellation)).FindAll(shim => shim.HasShipped);
        var search = await SolutionSearch.OfAsync(Solution, shims.Select(shim => shim.Symbol), _cancellation);
        return (shims, new ShimCalls(shims, search));
    }

    /// <summary>A risk such as captured text is taken, since the call would not compile as it is.</summary>
    private async Task<bool> MoveAsync(ShimCalls calls)
    {
        var (before, choice) = (Solution, new Choice(ActionKeys.Rename, Risk.Any));
        var movable = calls.All.Where(call => call.CanMove).Select(call => call.Finding);
        Solution = await new FormerNameFix().ApplyAsync(before, [.. movable], choice, _cancellation);
        return await TextEdit.BetweenAsync(before, Solution, _cancellation) is [_, ..];
    }

    /// <summary>PublicAPI files are not written anew, so they get a <c>*REMOVED*</c> line for all that goes.</summary>
    private async Task RetireLinesAsync(List<CarriedShim> shims, List<HelperType> helpers)
    {
        var retirement = new LineRetirement(Solution, _cancellation);
        var lines = shims.SelectMany(shim => shim.Lines, (shim, line) => (shim.Project, Line: line)).ToList();
        foreach (var (project, type) in helpers)
        {
            var (files, name) = (project.Shipped()!.Files.ToLookup(file => file.Kind), new TypeReader().Name(type));
            foreach (var file in files[BaselineKind.Shipped].Where(file => file.ListedTypes.Contains(name)))
            {
                var unshipped = files[BaselineKind.Unshipped].FirstOrDefault()?.Path
                    ?? BaselineFormat.UnshippedPathFor(file.Path);
                var edits = await retirement.OpenAsync(project, unshipped);
                edits.Add(BaselineFormat.Removed + LineWriter.Write(type));
                lines.AddRange(file.ByGroup[(name, type.Name)].Select(constructor => (project, constructor)));
            }
        }

        foreach (var (project, line) in lines.Where(pair => pair.Line.Line!.Kind == BaselineKind.Shipped))
        {
            await retirement.RetireAsync(project, project.Shipped()!, line, (_, _) => null);
        }

        Solution = retirement.Apply();
    }

    private async Task RefuseErrorsAsync(Solution start)
    {
        var projects = Solution.ProjectsOf(Solution.WithUsers(Solution.ChangedSince(start)));
        var run = await AnalysisRun.RunAsync(projects, Breaks.Rules with { MustCompile = false }, terminal);
        foreach (var target in run.Projects)
        {
            target.RefuseErrors("the code would not compile without the shims", terminal);
        }
    }
}
