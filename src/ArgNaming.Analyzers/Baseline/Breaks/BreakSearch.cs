using ArgNaming.Analyzers.Baseline.Breaks.Causes;
using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Breaks.OldCalls;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks;

/// <summary>Tries the calls of lines that competed with each other, in each version of C# that can matter.</summary>
internal sealed class BreakSearch(
    IEnumerable<AffectedLine> lines,
    ShippedApi shipped,
    ICurrentApi api,
    CallerAssembly caller,
    CancellationToken cancellationToken)
{
    private readonly List<(AffectedLine Line, List<TrialCall> Shapes)> _open =
        [.. lines.Select(line => (line, Shapes: OldShapes.For(line))).Where(pair => pair.Shapes.Count > 0)];

    private readonly TypeSource _types = new(caller);
    private readonly Dictionary<LanguageVersion, Stubs> _stubs = [];

    /// <summary>Adds what it finds. False if no call needed the compiler.</summary>
    public bool Run(Blame blame)
    {
        if (_open.Count == 0)
        {
            return false;
        }

        var isVersioned = _open.SelectMany(open => open.Line.Current).Distinct().Any(DependsOnVersion)
            || _open[0].Line.Peers.Exists(DependsOnVersion);
        foreach (var language in isVersioned ? CallerVersions.Tried : [CallerVersions.Newest])
        {
            var trials = _open.SelectMany(open => Trials(open.Line, open.Shapes, language, blame)).ToList();

            // The plain calls of all lines come first. They settle most members, whose other calls are then skipped.
            var calls = trials.SelectMany(trial => trial.Writer.Plain().Select(call => (trial.Finder, call)))
                .Concat(trials.SelectMany(trial => trial.Writer.Varied().Select(call => (trial.Finder, call))));
            foreach (var (finder, call) in calls)
            {
                foreach (var found in finder.Examine(call).Where(blame.IsNews))
                {
                    blame.Add(isVersioned ? WithVersion(found, call, finder.Binder, language) : found);
                }
            }
        }

        return true;
    }

    /// <summary>C# 13 brought priorities and <c>params</c> collections, and C# 14 more conversions to spans.</summary>
    private static bool DependsOnVersion(ApiMember member) =>
        HasPriority(member)
        || member.Parameters.Any(parameter => parameter.IsParamsCollection
            || CanonicalType.Definition(parameter.Type) is "System.Span`1" or "System.ReadOnlySpan`1");

    private static bool HasPriority(ApiMember member) => member.Symbol is { } own && Overload.PriorityOf(own) != 0;

    private IEnumerable<(CallWriter Writer, BreakFinder Finder)> Trials(
        AffectedLine line, List<TrialCall> shapes, LanguageVersion language, Blame blame)
    {
        if (Binder(line, language) is not { } open)
        {
            return [];
        }

        // In an older version, only the overloads that it treats differently need another look.
        var affectsAll = language == CallerVersions.Newest
            || DependsOnVersion(line.Line) || line.Current.Exists(HasPriority);
        bool IsSettled(ApiMember member) => blame.Has(member) || !(affectsAll || DependsOnVersion(member));
        return open.TypeArgumentsToTry(shipped).Select(open.On).Prepend(open).Select(binder =>
            (new CallWriter(binder, shapes, shipped, IsSettled), new BreakFinder(binder, blame)));
    }

    private ReleaseBinder? Binder(AffectedLine line, LanguageVersion language)
    {
        if (!_stubs.TryGetValue(language, out var stubs))
        {
            _stubs[language] = stubs = new(_open.ConvertAll(open => open.Line), _types, language, cancellationToken);
        }

        var binder = stubs.AreUsable ? new ReleaseBinder(line, stubs, cancellationToken) : null;
        return binder?.CanJudge(api) == true ? binder : null;
    }

    /// <summary>Names the version of C#, unless the call breaks wherever it compiled.</summary>
    private CallBreak WithVersion(CallBreak found, TrialCall call, ReleaseBinder binder, LanguageVersion language)
    {
        bool IsUnharmed(LanguageVersion version) =>
            Binder(binder.Affected, version)?.On(binder.TypeArguments) is { } other
            && other.Compiled(call)
            && !new BreakFinder(other, new Blame()).Examine(call).Any(one => one.Rule == found.Rule);

        var other = language == CallerVersions.Newest ? CallerVersions.Oldest : CallerVersions.Newest;
        if (!IsUnharmed(other))
        {
            return found;
        }

        LanguageVersion FirstHarmed() => CallerVersions.All.First(each => each == language || !IsUnharmed(each));
        var version = language == CallerVersions.Oldest
            ? CallerVersions.Name(language)
            : CallerVersions.Name(FirstHarmed()) + " and later";
        return found with { Effect = $"in {version}, {found.Effect}" };
    }
}
