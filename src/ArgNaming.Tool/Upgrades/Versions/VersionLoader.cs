using ArgNaming.Tool.Loading;
using NuGet.Packaging.Core;
using NuGet.Versioning;

namespace ArgNaming.Tool.Upgrades.Versions;

/// <summary>Loads the user's solution before and after an upgrade, and keeps both until it is disposed.</summary>
internal sealed class VersionLoader(LoadRequest request, string package, Terminal terminal) : IAsyncDisposable
{
    private readonly Dictionary<NuGetVersion, TrialLoad> _trials = [];
    private LoadedSolution? _asWritten;

    /// <summary>Throws <see cref="UnusableInputException"/> unless NuGet can give both versions.</summary>
    /// <param name="from">Null for the version that the projects have.</param>
    /// <param name="to">The new version.</param>
    public async Task<VersionPair> LoadAsync(NuGetVersion? from, NuGetVersion to)
    {
        // The trial that is nearly always needed runs beside the first load, which then shows whether it was.
        var likely = from ?? to;
        _trials[likely] = new TrialLoad(request, new PackageIdentity(package, likely), companions: [], terminal);
        _asWritten = await SolutionLoader.LoadAsync(request, terminal);
        var current = new Side(_asWritten.Solution);
        RefuseUnreferenced(current);

        var declarations = new VersionDeclarations(package, current.Graphs);
        if (declarations.Companions.Count > 0)
        {
            await EndTrialsAsync();
        }

        async Task<Side> WithAsync(NuGetVersion? version) =>
            version is null || current.VersionsOf(package).TrueForAll(version.Equals)
                ? current
                : await TryAsync(version, declarations);
        var (before, after) = (await WithAsync(from), await WithAsync(to));
        return new VersionPair(before, after, ReferenceEquals(after, current) ? null : declarations);
    }

    public async ValueTask DisposeAsync()
    {
        await EndTrialsAsync();
        _asWritten?.Dispose();
    }

    private async Task EndTrialsAsync()
    {
        foreach (var trial in _trials.Values)
        {
            await trial.DisposeAsync();
        }

        _trials.Clear();
    }

    private void RefuseUnreferenced(Side current)
    {
        if (!current.Graphs.Exists(graph => graph.References(package)))
        {
            var comesAlong = current.Graphs.Exists(graph => graph.Versions.Contains(package));
            var hint = comesAlong ? "; it comes with another package, so name that one" : "";
            var cause = $"no project has a PackageReference to {package}{hint}";
            throw new UnusableInputException(terminal.Relative(_asWritten!.File), cause);
        }
    }

    private async Task<Side> TryAsync(NuGetVersion version, VersionDeclarations declarations)
    {
        if (!_trials.TryGetValue(version, out var trial))
        {
            var identity = new PackageIdentity(package, version);
            trial = _trials[version] = new TrialLoad(request, identity, declarations.Companions, terminal);
        }

        try
        {
            var loaded = await terminal.ShowProgressAsync($"Loading with {package} {version}", _ => trial.Loaded);
            return Checked(new Side(loaded.Solution), version);
        }
        catch (UnusableInputException error)
        {
            throw new UnusableInputException(error.Path, $"with {package} {version}, {error.Message}", error);
        }
    }

    /// <summary>Where a version does not exist, NuGet takes the next higher one with a mere warning.</summary>
    private Side Checked(Side side, NuGetVersion version)
    {
        bool HasOther(PackageGraph graph) => graph.References(package) && !graph.Versions[package].Contains(version);
        if (side.Graphs.Find(HasOther) is not { } other)
        {
            return side;
        }

        var cause = $"NuGet takes {string.Join(" and ", other.Versions[package])} instead";
        List<string> why = other.Warnings.Count > 0 ? other.Warnings : ["An SDK or a target sets the version."];
        throw UnusableInputException.Listing(terminal.Relative(other.Project), cause, why);
    }
}
