using ArgNaming.Tool.Analysis;
using ArgNaming.Tool.Loading;
using ArgNaming.Tool.Writing;

namespace ArgNaming.Tool.Fixing;

/// <summary>A solution while it is fixed in memory, and the chosen findings that it has now.</summary>
internal sealed class FixSession
{
    private readonly Dictionary<ProjectId, ProjectAnalysis> _analyses = [];
    private readonly Solution _loaded;
    private readonly List<Place> _places;
    private readonly Selection _selection;
    private readonly Terminal _terminal;
    private LineMap _lines = new([]);

    private FixSession(LoadedSolution loaded, FixRequest request, Terminal terminal)
    {
        (_loaded, Solution, Request, _terminal) = (loaded.Solution, loaded.Solution, request, terminal);
        _places = [.. request.Places.Select(place => place.Among(loaded.Projects, terminal))];
        _selection = request.Selection with { Severity = request.LowestSeverity, MustCompile = false };
    }

    public FixRequest Request { get; }

    public Solution Solution { get; private set; }

    /// <summary>Sorted by place.</summary>
    public List<Finding> Findings { get; private set; } = [];

    public static async Task<FixSession> StartAsync(LoadedSolution loaded, FixRequest request, Terminal terminal)
    {
        var session = new FixSession(loaded, request, terminal);
        await session.AnalyseAsync(loaded.Projects.Where(session.HasPlace).Select(project => project.Id));
        return session;
    }

    /// <summary>Goes on from an edited solution. False if it has the same text.</summary>
    /// <param name="edited">The solution after a fix.</param>
    /// <param name="onlyCalls">Whether no declaration changed, so that other projects cannot notice.</param>
    public async Task<bool> MoveToAsync(Solution edited, bool onlyCalls)
    {
        if (await TextEdit.BetweenAsync(Solution, edited, _terminal.Cancellation) is [])
        {
            return false;
        }

        var changed = edited.ChangedSince(Solution);
        var affected = onlyCalls ? changed : edited.WithUsers(changed);
        _lines = new LineMap(await TextEdit.BetweenAsync(_loaded, edited, _terminal.Cancellation));
        Solution = edited;
        await AnalyseAsync(affected.Where(_analyses.ContainsKey));
        return true;
    }

    /// <summary>The finding at the place that it had before any fix.</summary>
    public Finding AsLoaded(Finding finding)
    {
        if (finding.Shown is not { Path: var path, Place.Start: var now })
        {
            return finding;
        }

        var then = _lines.Trace(path, now);
        return then == now ? finding : finding with { Shown = finding.Shown with { Place = new(then, then) } };
    }

    /// <summary>A rule that is named and off would look like one with no findings.</summary>
    public IEnumerable<string> RulesThatAreOff() => Suite.RuleIds
        .Where(rule => _selection.Rules.Contains(rule) && !_analyses.Values.Any(target => target.Rules.Contains(rule)));

    public IEnumerable<string> BrokenProjects() => _analyses.Values
        .Where(target => target.CompilerErrors.Count > 0)
        .Select(target => target.Project.FileName())
        .Distinct();

    private static IEnumerable<ProjectFinding> FixableErrors(ProjectAnalysis target) => target.CompilerErrors
        .Where(error => Fixes.CompilerErrors.Contains(error.Id))
        .Select(error => new ProjectFinding(error, target.Project));

    private async Task AnalyseAsync(IEnumerable<ProjectId> projects)
    {
        var run = await AnalysisRun.RunAsync(Solution.ProjectsOf(projects), _selection, _terminal);
        foreach (var target in run.Projects)
        {
            // Each fix checks its own edit, but only a whole compilation shows what a generator makes of it.
            if (_analyses.GetValueOrDefault(target.Project.Id) is { CompilerErrors: [] })
            {
                target.RefuseErrors("a fix would bring errors; leave it out with --rule or --at", _terminal);
            }

            _analyses[target.Project.Id] = target;
        }

        var chosen = _analyses.Values
            .SelectMany(target => target.Findings.Concat(FixableErrors(target)))
            .Where(finding => _selection.Includes(finding.Diagnostic))
            .Where(finding => Request.TakesSuppressed || !finding.IsSuppressed);
        Findings = (await Finding.MergeAsync(chosen, Solution, _terminal.Cancellation)).FindAll(IsInPlace);
    }

    private bool HasPlace(Project project) => _places.Count == 0 || _places.Exists(place => place.IsIn(project));

    private bool IsInPlace(Finding finding) =>
        _places.Count == 0 || _places.Exists(place => place.Holds(AsLoaded(finding).Shown));
}
