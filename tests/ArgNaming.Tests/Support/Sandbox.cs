using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Text;
using ArgNaming.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tests.Support;

/// <summary>The whole suite on an in-memory project, for tests whose code is generated or whose findings are not known in advance.</summary>
internal static class Sandbox
{
    // A project never changes, so it is analysed once, however often a test or a Fix All asks.
    private static readonly ConditionalWeakTable<Project, Task<ImmutableArray<Diagnostic>>> FromAnalyzers = [];
    private static readonly ConditionalWeakTable<Project, Task<ImmutableArray<Diagnostic>>> FromCompiler = [];

    public static Project Create(string source, LanguageVersion language = LanguageVersion.Latest) => Create(new AdhocWorkspace().CurrentSolution, "Subject", source, language);

    /// <summary>Adds a project. All projects of a solution have their source at one path, like the targets of a multi-targeted project.</summary>
    public static Project Create(Solution solution, string name, string source, LanguageVersion language = LanguageVersion.Latest) =>
        solution.AddProject(name, name, LanguageNames.CSharp)
            .WithParseOptions(new CSharpParseOptions(language))
            .WithCompilationOptions(new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, allowUnsafe: true, deterministic: true))
            .AddMetadataReferences(Framework.References)
            .AddDocument("Subject.cs", SourceText.From(source, Encoding.UTF8), filePath: "/src/Subject.cs").Project;

    /// <summary>Adds an <c>.editorconfig</c> with these lines for every file.</summary>
    public static Project WithOptions(this Project project, string lines) =>
        project.AddAnalyzerConfigDocument(".editorconfig", SourceText.From($"root = true\n[*]\n{lines}\n"), filePath: "/src/.editorconfig").Project;

    /// <summary>Turns on the rules and the checks that are off by default.</summary>
    public static Project WithEveryRule(this Project project) =>
        project.WithOptions("dotnet_diagnostic.ARG104.severity = warning\ndotnet_diagnostic.ARG105.severity = warning\nargnaming_check_wrappers = true");

    public static Project WithFile(this Project project, string name, string text) =>
        project.AddAdditionalDocument(name, SourceText.From(text, Encoding.UTF8), filePath: "/src/" + name).Project;

    public static async Task<string> SourceAsync(this Project project) => (await project.Documents.First().GetTextAsync()).ToString();

    /// <summary>What all analyzers report, or the compiler for one of its IDs. An analyzer that throws fails the test.</summary>
    public static async Task<ImmutableArray<Diagnostic>> FindingsAsync(this Project project, string? id = null)
    {
        var findings = await FromAnalyzers.GetValue(project, AnalyzeAsync);
        Assert.Empty(findings.Where(finding => finding.Id == "AD0001").Select(finding => finding.Descriptor.Description.ToString(formatProvider: null)));
        if (id?.StartsWith("CS", StringComparison.Ordinal) == true)
        {
            findings = await FromCompiler.GetValue(project, CompileAsync);
        }

        return [.. findings.Where(finding => id is null || finding.Id == id).OrderBy(finding => finding.Location.SourceSpan.Start)];
    }

    public static async Task<ImmutableArray<Diagnostic>> ErrorsAsync(this Project project) =>
        [.. (await FromCompiler.GetValue(project, CompileAsync))
            .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)];

    public static async Task<byte[]> EmitAsync(this Project project)
    {
        using var image = new MemoryStream();
        var result = (await project.GetCompilationAsync())!.Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return image.ToArray();
    }

    /// <summary>What a user can pick in the light bulb.</summary>
    public static async Task<List<CodeAction>> ActionsAsync(this Project project, Diagnostic finding)
    {
        var actions = new List<CodeAction>();
        foreach (var fix in FixesFor(finding.Id))
        {
            await RegisterAsync(fix, project.Solution, finding, actions);
        }

        return [.. actions.SelectMany(action => action.Choices())];
    }

    /// <summary>What each action makes of a finding, refusals too, as the command line gets it.</summary>
    public static async Task<List<FixResult>> ResultsAsync(this Project project, Diagnostic finding)
    {
        Reported reported = new(project.Solution.GetDocument(finding.Location.SourceTree)!, finding);
        var site = Assert.Single(await FixSite.LoadAsync([reported], CancellationToken.None));
        var results = await Task.WhenAll(FixesFor(finding.Id).Cast<Fix>().Select(fix => fix.ProposeAsync(site)));
        return [.. results.SelectMany(each => each)];
    }

    /// <summary>Takes an action on every finding of a rule, whatever its risk, as <c>--action</c> does.</summary>
    public static async Task<Project> TakeAsync(this Project project, string id, string key)
    {
        var findings = (await project.FindingsAsync(id))
            .Select(finding => new Reported(project.GetDocument(finding.Location.SourceTree)!, finding));
        var fix = FixesFor(id).Cast<Fix>().First();
        var choice = new Choice(key, Risk.Any);
        var changed = await fix.ApplyAsync(project.Solution, [.. findings], choice, CancellationToken.None);
        return changed.GetProject(project.Id)!;
    }

    public static async Task<Project> ApplyAsync(this Project project, CodeAction action)
    {
        var operations = await action.GetOperationsAsync(CancellationToken.None);
        return operations.OfType<ApplyChangesOperation>().SingleOrDefault()?.ChangedSolution.GetProject(project.Id) ?? project;
    }

    /// <summary>Fix All in the solution. Without a key it takes that of the first finding's first action, as <c>dotnet format</c> does.</summary>
    public static async Task<Project> FixAllAsync(this Project project, string id, string? key = null)
    {
        foreach (var fix in FixesFor(id))
        {
            if (fix.GetFixAllProvider() is not { } provider || await project.FindingsAsync(id) is not [{ Location.IsInSource: true } first, ..])
            {
                continue;
            }

            var actions = new List<CodeAction>();
            await RegisterAsync(fix, project.Solution, first, actions);
            var document = project.GetDocument(first.Location.SourceTree)!;
            var context = new FixAllContext(document, fix, FixAllScope.Solution, key ?? actions.FirstOrDefault()?.EquivalenceKey, [id], new Findings(id), CancellationToken.None);
            project = await provider.GetFixAsync(context) is { } action ? await project.ApplyAsync(action) : project;
        }

        return project;
    }

    private static async Task<ImmutableArray<Diagnostic>> AnalyzeAsync(Project project)
    {
        var compilation = (await project.GetCompilationAsync())!;
        return await compilation.WithAnalyzers(Suite.Analyzers, project.AnalyzerOptions).GetAnalyzerDiagnosticsAsync();
    }

    private static async Task<ImmutableArray<Diagnostic>> CompileAsync(Project project) =>
        (await project.GetCompilationAsync())!.GetDiagnostics();

    private static IEnumerable<CodeFixProvider> FixesFor(string id) => Suite.Fixes.Where(fix => fix.FixableDiagnosticIds.Contains(id));

    private static Task RegisterAsync(CodeFixProvider fix, Solution solution, Diagnostic finding, List<CodeAction> actions) =>
        solution.GetDocument(finding.Location.SourceTree) is { } document
            ? fix.RegisterCodeFixesAsync(new CodeFixContext(document, finding, (action, _) => actions.Add(action), CancellationToken.None))
            : Task.CompletedTask;

    private sealed class Findings(string id) : FixAllContext.DiagnosticProvider
    {
        public override async Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            await project.FindingsAsync(id);

        public override async Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            (await document.Project.FindingsAsync(id)).Where(finding => finding.Location.SourceTree?.FilePath == document.FilePath);

        public override async Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            (await project.FindingsAsync(id)).Where(finding => !finding.Location.IsInSource);
    }
}
