using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Upgrades.Versions;

/// <summary>A project, props or targets file as it is written. Conditions are not evaluated.</summary>
internal sealed partial class BuildFile
{
    private static readonly string[] ImportedUnasked =
        ["Directory.Build.props", "Directory.Packages.props", "Directory.Build.targets"];

    private readonly XDocument _xml;

    private BuildFile(string path)
    {
        using var stream = File.OpenRead(path);
        FullPath = path;
        Text = SourceText.From(stream);
        _xml = XDocument.Parse(Text.ToString(), LoadOptions.SetLineInfo | LoadOptions.PreserveWhitespace);
    }

    public string FullPath { get; }

    public SourceText Text { get; }

    /// <summary>The project's file and what it imports, apart from SDKs and packages.</summary>
    /// <param name="project">The project's full path.</param>
    /// <param name="known">The files that have been read, so that projects share them.</param>
    public static List<BuildFile> OfProject(string project, Dictionary<string, BuildFile?> known)
    {
        List<string> paths = [project, .. ImportedUnasked.SelectMany(name => Nearest(name, project))];
        var files = new List<BuildFile>();
        for (var i = 0; i < paths.Count; i++)
        {
            if ((known[paths[i]] = known.GetValueOrDefault(paths[i]) ?? Read(paths[i])) is { } file)
            {
                files.Add(file);
                paths.AddRange([.. file.Imports().Except(paths)]);
            }
        }

        return files;
    }

    /// <summary>An item's metadata, in either of its two spellings.</summary>
    public static IEnumerable<XObject> Metadata(XElement item, string name) =>
    [
        .. item.Attributes().Where(attribute => Is(attribute.Name, name)),
        .. item.Elements().Where(element => Is(element.Name, name)).Nodes().OfType<XText>(),
    ];

    public IEnumerable<XElement> Elements(string name) => _xml.Descendants().Where(element => Is(element.Name, name));

    public IEnumerable<XObject> Definitions(string property) => Elements(property)
        .Where(element => element.Parent?.Name.LocalName == "PropertyGroup")
        .Nodes()
        .OfType<XText>();

    /// <summary>Where an attribute's value or a piece of text stands, without the spaces around it.</summary>
    public TextSpan SpanOf(XObject value)
    {
        var (text, line) = (Text.ToString(), (IXmlLineInfo)value);
        var start = Text.Lines[line.LineNumber - 1].Start + line.LinePosition - 1;
        var closer = value is XCData ? "]]>" : "<";
        if (value is XAttribute)
        {
            start = text.IndexOfAny(['"', '\''], start) + 1;
            closer = $"{text[start - 1]}";
        }

        var raw = text[start..text.IndexOf(closer, start, StringComparison.Ordinal)];
        return new TextSpan(start + raw.Length - raw.TrimStart().Length, raw.Trim().Length);
    }

    private static bool Is(XName name, string expected) =>
        name.LocalName.Equals(expected, StringComparison.OrdinalIgnoreCase);

    private static BuildFile? Read(string path)
    {
        try
        {
            return new BuildFile(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or XmlException)
        {
            // The project has loaded, so MSBuild does not import this file.
            return null;
        }
    }

    /// <summary>The first file with that relative path, from the folder of another file upwards.</summary>
    private static IEnumerable<string> Nearest(string relative, string from)
    {
        for (var folder = Path.GetDirectoryName(from); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            var path = Path.GetFullPath(relative, folder);
            if (path != from && File.Exists(path))
            {
                return [path];
            }
        }

        return [];
    }

    /// <summary>What stands before the path's last plain part is a property or a search for a folder above.</summary>
    private IEnumerable<string> Imports() =>
        from import in Elements("Import")
        where import.Attribute("Sdk") is null
        let written = import.Attribute("Project")?.Value.Replace('\\', '/') ?? ""
        from plain in PlainPath().Matches(written)
        from path in Nearest(written.Contains('$') ? plain.Value.Trim().TrimStart('/') : plain.Value.Trim(), FullPath)
        select path;

    [GeneratedRegex(@"[^()'`,;$*]+\.(props|targets|proj)\b", RegexOptions.IgnoreCase)]
    private static partial Regex PlainPath();
}
