using System.Composition.Hosting;
using System.IO.Compression;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Host.Mef;

namespace ArgNaming.PackageTests;

public sealed class EditorTests
{
    private const string Baseline = "Cart.Add(bool gift)";
    private const string Cart = "public class Cart { public void Add(bool gift) { } void Run() => Add(gift: true); }";

    [Fact]
    public async Task In_a_language_server_squiggles_appear_and_clear_as_the_text_changes()
    {
        var scratch = (await Scratch.CreateAsync()).Project()
            .Write("Cart.cs", Cart)
            .Write("ArgNaming.Baseline.txt", Baseline);
        await scratch.RestoreAsync();
        using var server = await LanguageServer.OpenAsync(scratch, "Cart.cs");

        (string, string, string)[] edits =
        [
            (Cart.Replace("gift: ", ""), "ARG101", "true"),
            (Cart.Replace("gift", "wrapped"), "ARG301", "wrapped"),
        ];
        foreach (var (text, id, squiggled) in edits)
        {
            await server.TypeAsync(text);
            Assert.Equal([(id, text.IndexOf(squiggled, StringComparison.Ordinal))], await server.SquigglesAsync());

            await server.TypeAsync(Cart);
            Assert.Empty(await server.SquigglesAsync());
        }
    }

    [Theory]
    [InlineData("gift: ", "", "Name the literal arguments", "Add(gift: true)")]
    [InlineData("gift", "wrapped", "Add a deprecation shim", "Add(this Cart self, bool gift)")]
    public async Task The_packed_fixes_load_through_MEF_and_change_a_workspace(
        string oldText, string newText, string title, string expected)
    {
        var folder = (await Scratch.CreateAsync()).PathOf("package");
        await ZipFile.ExtractToDirectoryAsync(await Feed.AnalyzerPackageAsync(), folder);
        var loader = new AnalyzerLoader();
        var references = Directory.GetFiles(Path.Combine(folder, "analyzers/dotnet/cs"))
            .Select(path => new AnalyzerFileReference(path, loader))
            .ToList();
        using var host = new ContainerConfiguration()
            .WithAssemblies(MefHostServices.DefaultAssemblies)
            .WithAssemblies(references.Select(reference => reference.GetAssembly()))
            .CreateContainer();
        using var workspace = new AdhocWorkspace(MefHostServices.Create(host));
        var document = workspace.AddProject("Shop", LanguageNames.CSharp)
            .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary))
            .AddMetadataReference(MetadataReference.CreateFromFile(typeof(object).Assembly.Location))
            .AddAdditionalDocument("ArgNaming.Baseline.txt", Baseline).Project
            .AddDocument("Cart.cs", Cart.Replace(oldText, newText));
        Assert.True(workspace.TryApplyChanges(document.Project.Solution));
        document = workspace.CurrentSolution.GetDocument(document.Id)!;

        var analyzers = references.SelectMany(reference => reference.GetAnalyzers(LanguageNames.CSharp)).ToList();
        var analysis = (await document.Project.GetCompilationAsync())!
            .WithAnalyzers([.. analyzers], document.Project.AnalyzerOptions);
        var finding = Assert.Single(await analysis.GetAnalyzerDiagnosticsAsync());
        var fixes = host.GetExports<CodeFixProvider>()
            .Where(fix => fix.GetType().Namespace!.StartsWith("ArgNaming", StringComparison.Ordinal))
            .ToList();
        var actions = new List<CodeAction>();
        var context = new CodeFixContext(document, finding, (action, _) => actions.Add(action), CancellationToken.None);
        await fixes.Single(fix => fix.FixableDiagnosticIds.Contains(finding.Id)).RegisterCodeFixesAsync(context);
        var operation = Assert.Single(await actions[0].GetOperationsAsync(CancellationToken.None));
        operation.Apply(workspace, CancellationToken.None);

        var text = await workspace.CurrentSolution.GetDocument(document.Id)!.GetTextAsync();
        Assert.Equal(title, actions[0].Title);
        Assert.Contains(expected, text.ToString(), StringComparison.Ordinal);
        var rules = analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).Select(rule => rule.Id);
        var fixable = fixes.SelectMany(fix => fix.FixableDiagnosticIds);
        Assert.Equal(["ARG901", "ARG902"], rules.Except(fixable).Order(StringComparer.Ordinal));
    }
}
