using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis.CodeFixes;

namespace ArgNaming.Benchmarks.Contenders;

/// <summary>The DLLs of one product. Each product loads apart, so that two builds of one can run together.</summary>
internal sealed class AnalyzerFiles(params string[] paths) : AssemblyLoadContext
{
    public string[] Paths => paths;

    public ImmutableArray<DiagnosticAnalyzer> Analyzers => field.IsDefault
        ? field = Create<DiagnosticAnalyzer, DiagnosticAnalyzerAttribute>(export => export.Languages)
        : field;

    public ImmutableArray<CodeFixProvider> Fixes => field.IsDefault
        ? field = Create<CodeFixProvider, ExportCodeFixProviderAttribute>(export => export.Languages)
        : field;

    private IEnumerable<Type> Types => paths.Select(LoadFromAssemblyPath).SelectMany(assembly => assembly.GetTypes());

    public static AnalyzerFiles OfPackage(string name) =>
        new(Directory.GetFiles(Path.GetFullPath(Repository.BuildSetting(name)), "*.dll"));

    public static AnalyzerFiles OfArgNaming(string folder)
    {
        string Find(string name) => Path.GetFullPath(Path.Combine(folder, name)) is var path && File.Exists(path)
            ? path
            : throw new IOException($"{folder}: there is no {name}");
        return new(Find("ArgNaming.Analyzers.dll"), Find("ArgNaming.CodeFixes.dll"));
    }

    /// <summary>Each build of ArgNaming writes its own, since an older one cannot read a newer format.</summary>
    public string WriteBaseline(Compilation compilation)
    {
        var writer = Types.Single(type => type.Name == "BaselineWriter");
        return (string)writer.GetMethod("Write", [typeof(Compilation)])!.Invoke(obj: null, [compilation])!;
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        var path = Array.Find(paths, path => Path.GetFileNameWithoutExtension(path) == assemblyName.Name);
        return path is null ? null : LoadFromAssemblyPath(path);
    }

    private ImmutableArray<T> Create<T, TExport>(Func<TExport, string[]> languages)
        where TExport : Attribute
    {
        bool IsForCSharp(Type type) =>
            type.GetCustomAttribute<TExport>() is { } export && languages(export).Contains(LanguageNames.CSharp);
        return Types
            .Where(type => !type.IsAbstract && IsForCSharp(type))
            .Select(type => (T)Activator.CreateInstance(type, nonPublic: true)!)
            .ToImmutableArray();
    }
}
