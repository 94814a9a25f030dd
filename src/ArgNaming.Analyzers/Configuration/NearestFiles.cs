using System.Runtime.CompilerServices;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Configuration;

/// <summary>Finds the C# files whose configuration is most likely meant for a file of another kind too.</summary>
internal static class NearestFiles
{
    private static readonly ConditionalWeakTable<Compilation, ILookup<string?, SyntaxTree>> ByFolder = new();

    /// <summary>Those of the nearest folder that has any, going up, or else the project's first.</summary>
    public static IEnumerable<SyntaxTree> To(string path, Compilation compilation)
    {
        var files = ByFolder.GetValue(compilation, Group);
        for (var folder = Parent(path); folder is not null; folder = Parent(folder))
        {
            if (files.Contains(folder))
            {
                return files[folder];
            }
        }

        return compilation.SyntaxTrees.Take(1);
    }

    private static ILookup<string?, SyntaxTree> Group(Compilation compilation) => compilation.SyntaxTrees
        .Where(tree => !RazorOutput.Is(tree))
        .ToLookup(tree => Parent(tree.FilePath));

    /// <summary>Unlike <see cref="Path"/> on .NET Framework, this throws on no text that a directive holds.</summary>
    private static string? Parent(string path) =>
        path.LastIndexOfAny(['/', '\\']) is >= 0 and var end ? path[..end].Replace('\\', '/') : null;
}
