using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace ArgNaming.PackageTests.Support;

/// <summary>
/// Loads a package's assemblies into a context of their own, with Roslyn from the host, as an IDE does.
/// </summary>
internal sealed class AnalyzerLoader : AssemblyLoadContext, IAnalyzerAssemblyLoader
{
    private readonly List<string> _paths = [];

    public void AddDependencyLocation(string fullPath) => _paths.Add(fullPath);

    public Assembly LoadFromPath(string fullPath) => LoadFromAssemblyPath(fullPath);

    protected override Assembly? Load(AssemblyName assemblyName) =>
        _paths.Find(path => Path.GetFileNameWithoutExtension(path) == assemblyName.Name) is { } path
            ? LoadFromAssemblyPath(path)
            : null;
}
