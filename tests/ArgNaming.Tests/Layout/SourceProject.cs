using System.Xml.Linq;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ArgNaming.Tests.Layout;

/// <summary>A folder of a source project, as in <c>Analyzers/Calls/Swaps</c>.</summary>
internal sealed record Folder(string Path)
{
    public string[] Steps => Path.Split('/');

    public string Project => Steps[0];

    /// <summary>The folder right below the project, or empty for the project's own files.</summary>
    public string Top => Steps.ElementAtOrDefault(1) ?? "";
}

/// <summary>A file names a type, or a member of it.</summary>
internal sealed record Use(Folder From, string File, Folder To, string Type)
{
    public override string ToString() => $"{From.Path}/{File} uses {To.Path}/{Type}";
}

/// <summary>Compiles one of the projects under <c>src</c>, to see what its names mean.</summary>
internal sealed class SourceProject(string name)
{
    private const string Prefix = "ArgNaming.";

    private static readonly string[] ImplicitUsings =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq",
        "System.Threading", "System.Threading.Tasks",
    ];

    private readonly string _root = Repository.PathOf($"src/{Prefix}{name}");

    public List<Use> Uses()
    {
        var trees = Directory.GetFiles(_root, "*.cs", SearchOption.AllDirectories)
            .Select(file => Parse(File.ReadAllText(file), file))
            .ToList();
        var compilation = CSharpCompilation.Create(Prefix + name, [.. trees, GlobalUsings()], References());
        return trees
            .SelectMany(tree => UsesIn(compilation.GetSemanticModel(tree)))
            .Distinct()
            .ToList();
    }

    private static SyntaxTree Parse(string text, string path) =>
        CSharpSyntaxTree.ParseText(text, new CSharpParseOptions(LanguageVersion.Latest), path);

    /// <summary>The outermost type that is or declares the symbol, if it is one of ours.</summary>
    private static INamedTypeSymbol? OwnType(ISymbol? symbol)
    {
        var type = symbol as INamedTypeSymbol ?? symbol?.ContainingType;
        while (type?.ContainingType is { } outer)
        {
            type = outer;
        }

        return $"{type?.ContainingNamespace}".StartsWith(Prefix, StringComparison.Ordinal) ? type : null;
    }

    private IEnumerable<Use> UsesIn(SemanticModel model)
    {
        var path = model.SyntaxTree.FilePath;
        var relative = Path.GetRelativePath(_root, path).Split(Path.DirectorySeparatorChar);
        var from = new Folder(string.Join('/', relative[..^1].Prepend(name)));
        foreach (var word in model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
        {
            // Values of a type may pass through a folder that never names the type or asks it anything.
            var meaning = word.IsVar ? default : model.GetSymbolInfo(word);
            if (OwnType(meaning.Symbol ?? meaning.CandidateSymbols.FirstOrDefault()) is { } type)
            {
                var to = new Folder($"{type.ContainingNamespace}"[Prefix.Length..].Replace('.', '/'));
                yield return new Use(from, relative[^1], to, type.Name);
            }
        }
    }

    private SyntaxTree GlobalUsings()
    {
        var usings = XDocument.Load(Path.Combine(_root, $"{Prefix}{name}.csproj"))
            .Descendants("Using")
            .SelectMany(item => item.Attribute("Include")!.Value.Split(';', StringSplitOptions.TrimEntries))
            .Concat(ImplicitUsings)
            .Select(space => $"global using {space};");
        return Parse(string.Concat(usings), "Usings.cs");
    }

    /// <summary>All that the tests run on, but the project itself.</summary>
    private IEnumerable<MetadataReference> References() => $"{AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")}"
        .Split(Path.PathSeparator)
        .Where(file => Path.GetFileNameWithoutExtension(file) != Prefix + name)
        .Select(file => MetadataReference.CreateFromFile(file));
}
