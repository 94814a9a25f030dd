using System.Text.RegularExpressions;
using System.Xml.Linq;
using ArgNaming.Tool.Writing;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Upgrades.Versions;

/// <summary>The places where the projects' files write a package's version, behind any properties.</summary>
internal sealed partial class VersionDeclarations
{
    private static readonly string[] ItemTypes = ["PackageReference", "PackageVersion", "GlobalPackageReference"];

    private readonly HashSet<Place> _places = [];

    public VersionDeclarations(string package, IEnumerable<PackageGraph> graphs)
    {
        var known = new Dictionary<string, BuildFile?>();
        var projects = graphs.Select(one => (Graph: one, Files: BuildFile.OfProject(one.Project, known))).ToList();
        foreach (var (graph, files) in projects.Where(project => project.Graph.References(package)))
        {
            var places = PlacesOf(package, files);
            _places.UnionWith(places);
            Unfound.AddRange(places.Count == 0 ? [graph.Project] : []);
        }

        Companions =
        [
            .. from project in projects
               from other in project.Graph.Referenced
               where !other.Equals(package, StringComparison.OrdinalIgnoreCase)
               where _places.Overlaps(PlacesOf(other, project.Files))
               select (project.Graph.Project, other),
        ];
    }

    /// <summary>The projects that get the version from somewhere else, such as an SDK.</summary>
    public List<string> Unfound { get; } = [];

    /// <summary>The other packages that take their version from the same places, and so change too.</summary>
    public List<(string Project, string Package)> Companions { get; }

    /// <summary>The files that do not have the version yet.</summary>
    public List<FileChange> Set(string version, Terminal terminal) =>
    [
        .. from place in _places
           where place.File.Text.ToString(place.Span) != version
           group new TextChange(place.Span, version) by place.File into changes
           let file = changes.Key
           let edited = file.Text.WithChanges(changes.OrderBy(change => change.Span))
           select FileChange.Of(file.FullPath, file.Text, edited, terminal),
    ];

    private static List<Place> PlacesOf(string package, List<BuildFile> files)
    {
        List<Place> In(string metadata) =>
        [
            .. from file in files
               from item in ItemTypes.SelectMany(file.Elements)
               where Packages(item).Contains(package, StringComparer.OrdinalIgnoreCase)
               from value in BuildFile.Metadata(item, metadata)
               from place in Follow(new Place(file, file.SpanOf(value)), files, passed: [])
               select place,
        ];

        return In("VersionOverride") is [_, ..] overrides ? overrides : In("Version");
    }

    private static string[] Packages(XElement item) =>
        (item.Attribute("Include") ?? item.Attribute("Update"))?.Value.Split(';', StringSplitOptions.TrimEntries) ?? [];

    /// <summary>The brackets of an exact version stay. A range or a floating version is replaced.</summary>
    private static IEnumerable<Place> Follow(Place place, List<BuildFile> files, ImmutableHashSet<Place> passed)
    {
        var text = place.File.Text.ToString(place.Span);
        if (text is ['[', .., ']'] && !text.Contains(','))
        {
            return Follow(place with { Span = new TextSpan(place.Span.Start + 1, text.Length - 2) }, files, passed);
        }

        if (Property().Match(text) is not { Success: true } property)
        {
            return text.Length > 0 ? [place] : [];
        }

        return
            from file in files
            from value in file.Definitions(property.Groups[1].Value)
            let definition = new Place(file, file.SpanOf(value))
            where !passed.Contains(definition)
            from found in Follow(definition, files, passed.Add(definition))
            select found;
    }

    [GeneratedRegex(@"^\$\(([\w-]+)\)$")]
    private static partial Regex Property();

    private sealed record Place(BuildFile File, TextSpan Span);
}
