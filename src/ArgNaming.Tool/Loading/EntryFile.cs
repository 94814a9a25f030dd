using System.Text.Json;

namespace ArgNaming.Tool.Loading;

/// <summary>The solution or project that PATH stands for.</summary>
internal static class EntryFile
{
    /// <summary>What a folder is searched for, first one first.</summary>
    private static readonly string[][] Kinds = [[".sln", ".slnx"], [".csproj"], [".slnf"]];

    private static readonly JsonDocumentOptions Lenient =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <summary>Its full path.</summary>
    public static string Find(string path, Terminal terminal)
    {
        var full = terminal.FullPath(path);
        if (Directory.Exists(full))
        {
            return InFolder(path, full, terminal);
        }

        if (!File.Exists(full))
        {
            throw new UnusableInputException(path, "there is no such file or folder");
        }

        return Kinds.Any(kind => Is(full, kind))
            ? full
            : throw new UnusableInputException(path, "name a .sln, .slnx, .slnf or .csproj file, or its folder");
    }

    public static bool IsProject(string file) => Is(file, ".csproj");

    /// <summary>The projects that the file asks for, without what they reference. Null for a whole solution.</summary>
    public static HashSet<string>? NamedProjects(string file)
    {
        if (!Is(file, ".slnf"))
        {
            return IsProject(file) ? [file] : null;
        }

        // Roslyn has read the filter by now, and would have refused one of another shape.
        using var filter = JsonDocument.Parse(File.ReadAllText(file), Lenient);
        var solution = filter.RootElement.GetProperty("solution");
        var solutionFile = Beside(file, solution.GetProperty("path"));
        var projects = solution.GetProperty("projects").EnumerateArray().Select(one => Beside(solutionFile, one));
        return new HashSet<string>(projects, StringComparer.OrdinalIgnoreCase);
    }

    private static string Beside(string file, JsonElement relative) =>
        Path.GetFullPath(relative.ToString().Replace('\\', '/'), Path.GetDirectoryName(file)!);

    private static string InFolder(string path, string folder, Terminal terminal)
    {
        const string None = "this folder has no solution or C# project";
        string Names(List<string> files) => string.Join(", ", files.Take(10).Select(terminal.Relative));
        return Search(folder, depth: 0) switch
        {
            [var only] => only,
            [] when Search(folder, depth: 2) is [_, ..] below =>
                throw new UnusableInputException(path, $"{None}; try {Names(below)}"),
            [] => throw new UnusableInputException(path, None),
            var several => throw new UnusableInputException(path, $"name one of these: {Names(several)}"),
        };
    }

    private static List<string> Search(string folder, int depth)
    {
        var reach = new EnumerationOptions { RecurseSubdirectories = depth > 0, MaxRecursionDepth = depth };
        var files = Directory.EnumerateFiles(folder, "*", reach).Order(StringComparer.Ordinal).ToList();
        return Kinds.Select(kind => files.FindAll(file => Is(file, kind))).FirstOrDefault(found => found.Count > 0, []);
    }

    private static bool Is(string file, params string[] extensions) =>
        extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase);
}
