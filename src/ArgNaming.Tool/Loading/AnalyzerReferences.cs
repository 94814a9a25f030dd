using System.Reflection;
using ArgNaming.Analyzers;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ArgNaming.Tool.Loading;

/// <summary>Settles which analyzer assemblies a loaded project has. Of other packages, only generators run.</summary>
internal static class AnalyzerReferences
{
    private static readonly Assembly OwnAssembly = typeof(RuleAnalyzer).Assembly;
    private static readonly Version Roslyn = typeof(Compilation).Assembly.GetName().Version!;

    public static AnalyzerReference Own { get; } = new AnalyzerFileReference(OwnAssembly.Location, new OwnLoader());

    public static bool HasOwn(Project project) =>
        project.AnalyzerReferences.Any(reference => reference.FullPath == Own.FullPath);

    /// <summary>Gives each project the tool's copy of ArgNaming, in place of any that it references.</summary>
    public static Solution WithOwn(Solution solution) => solution.Projects.Aggregate(solution, (changed, project) =>
        changed.WithProjectAnalyzerReferences(project.Id, [.. project.AnalyzerReferences.Where(IsForeign), Own]));

    /// <summary>Roslyn goes on without a generator that it cannot load, and the code would be incomplete.</summary>
    public static List<string> GeneratorFailures(Solution solution)
    {
        var failures = new List<string>();
        var references = solution.Projects.SelectMany(project => project.AnalyzerReferences).Where(IsForeign);
        foreach (var reference in references.OfType<AnalyzerFileReference>().Distinct())
        {
            void Record(object? sender, AnalyzerLoadFailureEventArgs failure) =>
                failures.Add($"{reference.FullPath}: {Cause(failure)}");

            reference.AnalyzerLoadFailed += Record;
            reference.GetGenerators(LanguageNames.CSharp);
            reference.AnalyzerLoadFailed -= Record;
        }

        return failures;
    }

    private static string Cause(AnalyzerLoadFailureEventArgs failure) => failure.ReferencedCompilerVersion is { } needed
        ? $"it needs Roslyn {needed}, and this tool has {Roslyn}; update the tool"
        : failure.Message;

    private static bool IsForeign(AnalyzerReference reference) =>
        Path.GetFileName(reference.FullPath) is not ("ArgNaming.Analyzers.dll" or "ArgNaming.CodeFixes.dll");

    private sealed class OwnLoader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath)
        {
        }

        public Assembly LoadFromPath(string fullPath) => OwnAssembly;
    }
}
