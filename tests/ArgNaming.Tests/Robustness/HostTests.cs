using System.Globalization;
using System.Runtime.CompilerServices;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tests.Robustness;

/// <summary>What a long-lived host, such as an editor or the compiler server, relies on.</summary>
public sealed class HostTests
{
    private const string Baseline = "Subject.Open(int Id, double ratio = 1.5)\nSubject.Index(int id)\nbroken(";

    private static readonly HashSet<string> ExpectedRules = ["ARG101", "ARG102", "ARG301", "ARG303", "ARG401"];

    private static readonly string Source = Snippet.Members("""
        public static void Open(int Item, double ratio = 1.5) { }
        public void Index(int ID) { }
        public void IsIdle(bool idle, float scale = 0.25f) { }
        public void Size(int INITIAL, int limit) { }
        public void Size(int count = 0) { }
        public void Size(string text = "") { }
        void Run(int initial, int LIMIT) { IsIdle(true); Size(LIMIT, initial); Size(1, 2); Size(/* initial */ 1, LIMIT); Index(5); }
        """);

    [Fact]
    public async Task An_edit_neither_reads_the_baseline_again_nor_examines_other_files()
    {
        var baseline = new CountingText("ArgNaming.Baseline.txt", Baseline);
        var config = new RecordingOptions();
        var options = new AnalyzerOptions([baseline], config);
        var (edited, other) = (CSharpSyntaxTree.ParseText("public class Edited { }"), CSharpSyntaxTree.ParseText(Source));
        var compilation = CSharpCompilation.Create("Subject", [edited, other], Framework.References);
        Assert.Contains(await compilation.WithAnalyzers(Suite.Analyzers, options).GetAnalyzerDiagnosticsAsync(), finding => finding.Id == "ARG301");

        var typed = edited.WithChangedText(SourceText.From("public class Edited { public void Load(bool cached) => Load(true); }"));
        var analysis = compilation.ReplaceSyntaxTree(edited, typed).WithAnalyzers(Suite.Analyzers, options);
        config.Asked.Clear();
        var findings = await analysis.GetAnalyzerSemanticDiagnosticsAsync(analysis.Compilation.GetSemanticModel(typed), filterSpan: null, CancellationToken.None);

        Assert.Equal(["ARG101", "ARG303"], findings.Select(finding => finding.Id).Order(StringComparer.Ordinal));
        Assert.Equal(1, baseline.Reads);

        // Every rule that examines a call or a member of the other file would ask for that file's options.
        Assert.Equal([typed], config.Asked.Distinct());
    }

    [Fact]
    public async Task Nothing_keeps_a_compilation_alive()
    {
        var file = new CountingText("ArgNaming.Baseline.txt", Baseline);
        var compilation = await AnalyzeAsync(new AnalyzerOptions([file]));

        // The driver's last continuations may still be on their way out.
        for (var attempt = 0; attempt < 100 && compilation.IsAlive; attempt++)
        {
            await Task.Delay(millisecondsDelay: 50);
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        Assert.False(compilation.IsAlive);
        GC.KeepAlive(file);
    }

    [Fact]
    public async Task Cancellation_stops_the_reader_and_every_fix()
    {
        var cancelled = new CancellationToken(canceled: true);
        var file = new CountingText("ArgNaming.Baseline.txt", Baseline);
        Assert.ThrowsAny<OperationCanceledException>(() => BaselineFile.For(file, cancelled));
        Assert.Equal(2, BaselineFile.For(file, CancellationToken.None)!.Lines.Count);

        var project = Sandbox.Create(Source).WithFile("ArgNaming.Baseline.txt", Baseline);
        var findings = (await project.FindingsAsync()).Where(finding => finding.Location.IsInSource).ToList();
        Assert.Superset(ExpectedRules, findings.Select(finding => finding.Id).ToHashSet());
        foreach (var finding in findings)
        {
            var fix = Suite.Fixes.Single(fix => fix.FixableDiagnosticIds.Contains(finding.Id));
            await Assert.ThrowsAnyAsync<OperationCanceledException>(() => fix.RegisterCodeFixesAsync(new CodeFixContext(project.Documents.Single(), finding, (_, _) => { }, cancelled)));
        }
    }

    [Fact]
    public async Task No_finding_points_into_another_project()
    {
        var library = Sandbox.Create("""
            public interface IMover { void Move(int from, int to); void Stop(int delay); }
            public class Base { public void Move(int to, int from) { } public void Stop(int pause) { } public virtual void Turn(int left, int right) { } }
            public static class Theirs { public static void Clip(this string text, int width = 0) { } }
            """);
        var app = library.Solution.AddProject("App", "App", LanguageNames.CSharp).AddMetadataReferences(Framework.References).AddProjectReference(new ProjectReference(library.Id))
            .AddDocument("App.cs", """
                public class Mover : Base, IMover { public override void Turn(int right, int left) => Move(1, 2); }
                public static class Ours { public static void Clip(this string text, bool hard = false) { } }
                """).Project.WithFile("ArgNaming.Baseline.txt", "Base.Stop(int wait)\nMover.Stop(int wait)");

        var findings = await app.FindingsAsync();

        Assert.Superset(new HashSet<string> { "ARG401", "ARG404" }, findings.Select(finding => finding.Id).ToHashSet());
        Assert.All(findings.SelectMany(finding => finding.AdditionalLocations.Append(finding.Location)), location => Assert.Equal("App.cs", location.SourceTree!.FilePath));
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    public async Task Findings_and_fixes_are_the_same_in_every_culture(string culture)
    {
        var actual = await ResultsAsync(CultureInfo.GetCultureInfo(culture));

        Assert.Equal("1,5", 1.5.ToString(CultureInfo.GetCultureInfo(culture)));
        Assert.Equal(await ResultsAsync(CultureInfo.InvariantCulture), actual);
    }

    private static async Task<List<string>> ResultsAsync(CultureInfo culture)
    {
        CultureInfo.CurrentCulture = culture;
        var project = Sandbox.Create(Source).WithFile("ArgNaming.Baseline.txt", Baseline)
            .WithOptions("argnaming_literal_kinds = BOOL, NUMBER, STRING\nargnaming_excluded_symbols = subject.index");
        var findings = await project.FindingsAsync();
        var results = findings.Select(finding => $"{finding.Id} {finding.GetMessage(culture)}").Order(StringComparer.Ordinal).ToList();
        foreach (var id in findings.Select(finding => finding.Id).Distinct().Order(StringComparer.Ordinal))
        {
            project = await project.FixAllAsync(id);
        }

        Assert.Superset(ExpectedRules, findings.Select(finding => finding.Id).ToHashSet());
        Assert.NotEqual(Source, await project.SourceAsync());
        return [.. results, await project.SourceAsync(), $"{await project.AdditionalDocuments.Single().GetTextAsync()}", BaselineWriter.Write((await project.GetCompilationAsync())!)];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static async Task<WeakReference> AnalyzeAsync(AnalyzerOptions options)
    {
        var analysis = CSharpCompilation.Create("Subject", [CSharpSyntaxTree.ParseText(Source)], Framework.References).WithAnalyzers(Suite.Analyzers, options);
        Assert.NotEmpty(await analysis.GetAnalyzerDiagnosticsAsync());

        // The driver analyses a copy of the compilation, and every copy has this tree.
        return new WeakReference(analysis.Compilation.SyntaxTrees.Single());
    }

    private sealed class CountingText(string path, string text) : AdditionalText
    {
        private int _reads;

        public int Reads => _reads;

        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default)
        {
            Interlocked.Increment(ref _reads);
            return SourceText.From(text);
        }
    }

    /// <summary>Records the files whose options our own code asks for.</summary>
    private sealed class RecordingOptions : AnalyzerConfigOptionsProvider
    {
        public System.Collections.Concurrent.ConcurrentBag<SyntaxTree> Asked { get; } = [];

        public override AnalyzerConfigOptions GlobalOptions { get; } = new AnalyzerOptions([]).AnalyzerConfigOptionsProvider.GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree)
        {
            if (Environment.StackTrace.Contains("ArgNaming.Analyzers.", StringComparison.Ordinal))
            {
                Asked.Add(tree);
            }

            return GlobalOptions;
        }
    }
}
