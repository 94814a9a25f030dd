using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Baseline.Symbols;

namespace ArgNaming.Analyzers.Baseline;

/// <summary>The lines of one build of one assembly.</summary>
/// <param name="Name">The assembly's name.</param>
/// <param name="Target">Its target framework, if it states one.</param>
/// <param name="Lines">Its lines.</param>
internal sealed record ListedAssembly(string Name, string? Target, HashSet<string> Lines);

/// <summary>Writes a whole <c>ArgNaming.Baseline.txt</c>: sorted by code unit, with LF line ends.</summary>
internal static class BaselineWriter
{
    /// <summary>Stands for the targets of a line when none of them has a name of its own.</summary>
    private const string Unnamed = "some";

    public static string Write(Compilation compilation) => Write([List(compilation.Assembly)]);

    /// <summary>The union of the assemblies' members. A line that some builds lack names those that have it.</summary>
    public static string Write(IEnumerable<ListedAssembly> assemblies) =>
        Join(assemblies.GroupBy(assembly => assembly.Name, StringComparer.OrdinalIgnoreCase).SelectMany(Merge));

    /// <param name="assembly">The assembly.</param>
    /// <param name="withTypes">Whether to add a line for each type, which a file leaves out.</param>
    public static ListedAssembly List(IAssemblySymbol assembly, bool withTypes = false)
    {
        var reader = new MemberReader();
        var types = PublicSurface.Types(assembly).ToList();
        var lines = types.SelectMany(reader.ReadAll).Select(member => LineWriter.Write(member));
        var all = withTypes ? lines.Concat(types.Select(LineWriter.Write)) : lines;
        return new ListedAssembly(assembly.Name, TargetName.Of(assembly), [.. all.OfType<string>()]);
    }

    private static string Join(IEnumerable<string> lines)
    {
        var sorted = new SortedSet<string>(lines, StringComparer.Ordinal);
        return string.Join("\n", sorted.Prepend(BaselineFormat.Header)) + "\n";
    }

    private static IEnumerable<string> Merge(IEnumerable<ListedAssembly> builds)
    {
        var targets = builds
            .GroupBy(build => build.Target)
            .OrderBy(target => target.Key, StringComparer.Ordinal)
            .ToList();
        foreach (var line in builds.SelectMany(build => build.Lines).Distinct())
        {
            var having = targets.FindAll(target => target.All(build => build.Lines.Contains(line)));
            var names = having.Select(target => target.Key).OfType<string>().DefaultIfEmpty(Unnamed);
            var isType = line.IndexOfAny(['(', '[']) < 0;
            yield return isType || having.Count == targets.Count
                ? line
                : $"{line} {BaselineFormat.Only} {string.Join(", ", names)})";
        }
    }
}
