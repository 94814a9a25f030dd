using Microsoft.CodeAnalysis.MSBuild;

namespace ArgNaming.Tool.Loading;

/// <summary>
/// Loads projects as if they referenced the package, and restores or builds them if they need it. Code with
/// errors loads.
/// </summary>
internal static class SolutionLoader
{
    private static readonly string Targets = Path.Combine(AppContext.BaseDirectory, "Loading", "Tool.targets");

    /// <summary>Throws <see cref="UnusableInputException"/> unless every C# project loads.</summary>
    public static Task<LoadedSolution> LoadAsync(LoadRequest request, Terminal terminal)
    {
        var file = EntryFile.Find(request.Path, terminal);
        WarmUp.Start();
        return terminal.ShowProgressAsync($"Loading {terminal.Relative(file)}", async show =>
            Complete(file, await RestoreAndOpenAsync(file, request, show, terminal), terminal));
    }

    private static async Task<Solution> RestoreAndOpenAsync(
        string file,
        LoadRequest request,
        Action<string> show,
        Terminal terminal)
    {
        var forRestore = With(request.Properties, "Configuration", request.Configuration);
        var forLoad = With(forRestore, "ArgNamingLevel", request.Level)
            .Add("CustomAfterMicrosoftCSharpTargets", Targets)
            .Add("ContinueOnError", "ErrorAndStop");

        // Most runs need no restore, and Tool.targets fails the first project that does. Other properties may ask for
        // other packages, which no file's date shows.
        if (forRestore.IsEmpty && await OpenAsync(file, forLoad, show, terminal) is { Solution: { } solution })
        {
            return solution;
        }

        show($"Restoring {terminal.Relative(file)}");
        await Restore.RunAsync(file, forRestore, terminal);
        forLoad = forLoad.Add("_ArgNamingHasRestored", "true");
        var attempt = await OpenAsync(file, forLoad, show, terminal);

        // What is built with other properties must not end up in the user's bin folders.
        if (attempt is { Solution: null, ProjectFiles: > 1 } && request.Properties.IsEmpty)
        {
            show($"Building {terminal.Relative(file)}");
            await Restore.BuildAsync(file, forRestore, terminal);
            attempt = await OpenAsync(file, forLoad, show, terminal);
        }

        return attempt.Solution
            ?? throw UnusableInputException.Listing(terminal.Relative(file), "cannot load", attempt.Failures);
    }

    private static ImmutableDictionary<string, string> With(
        ImmutableDictionary<string, string> properties,
        string name,
        string? value) => value is null ? properties : properties.SetItem(name, value);

    private static async Task<Attempt> OpenAsync(
        string file,
        ImmutableDictionary<string, string> properties,
        Action<string> show,
        Terminal terminal)
    {
        var workspace = MSBuildWorkspace.Create(properties);
        workspace.SkipUnrecognizedProjects = true;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(terminal.Cancellation);
        var progress = new Steps(step =>
        {
            show($"Loading {Path.GetFileNameWithoutExtension(step.FilePath)} {step.TargetFramework}");
            if (workspace.Diagnostics.Any(LoadFailures.AsksForRestore))
            {
                stop.Cancel();
            }
        });
        List<string> failures;
        try
        {
            await (EntryFile.IsProject(file)
                ? (Task)workspace.OpenProjectAsync(file, progress, stop.Token)
                : workspace.OpenSolutionAsync(file, progress, stop.Token));
            failures = LoadFailures.In(workspace, terminal);
        }
        catch (Exception error) when (!terminal.Cancellation.IsCancellationRequested)
        {
            // The readers of solutions and the build host each have exceptions of their own, some of them internal.
            failures = [error.Message];
        }

        var files = workspace.CurrentSolution.Projects.DistinctBy(project => project.FilePath).Count();
        if (failures.Count == 0)
        {
            return new Attempt(OtherProjects.Remove(workspace.CurrentSolution), failures, files);
        }

        workspace.Dispose();
        return new Attempt(Solution: null, failures, files);
    }

    private static LoadedSolution Complete(string file, Solution opened, Terminal terminal)
    {
        var named = EntryFile.NamedProjects(file);
        var chosen = opened.Projects.Where(project => named?.Contains(project.FilePath!) ?? true).ToList();
        if (chosen.Count == 0)
        {
            throw new UnusableInputException(terminal.Relative(file), "it has no C# project");
        }

        if (AnalyzerReferences.GeneratorFailures(opened) is [_, ..] failures)
        {
            throw UnusableInputException.Listing(terminal.Relative(file), "cannot load a source generator", failures);
        }

        return new LoadedSolution(file, AnalyzerReferences.WithOwn(opened), [.. chosen.Select(project => project.Id)]);
    }

    /// <summary>The solution, or else the failures.</summary>
    private sealed record Attempt(Solution? Solution, List<string> Failures, int ProjectFiles);

    /// <summary>Unlike <see cref="Progress{T}"/>, it reports at once, and so never after the load has ended.</summary>
    private sealed class Steps(Action<ProjectLoadProgress> report) : IProgress<ProjectLoadProgress>
    {
        public void Report(ProjectLoadProgress value) => report(value);
    }
}
