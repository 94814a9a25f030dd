using System.Text;
using ArgNaming.Tool.Analysis;
using ArgNaming.Tool.Loading;
using ArgNaming.Tool.Reports;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Tests;

/// <summary>What <c>suppress</c> and <c>check</c> do once a project is loaded.</summary>
public sealed class SuppressCommandTests : Workbench
{
    private const string Name = "ArgNaming.Suppressions.txt";
    private const string Header = "# ArgNaming suppressions 1\n";
    private const string A = "ARG101 C.M(): Load(\"a\", true)\n";
    private const string B = "ARG101 C.M(): Load(\"b\", true)\n";
    private const string Gone = "ARG101 C.M(): Load(\"gone\", true)\n";
    private const string CallsBThenA = """Load("b", true); Load("a", true);""";

    private string Stored => File.ReadAllText(PathOf(Name));

    [Fact]
    public async Task It_writes_a_sorted_file_and_a_second_run_changes_nothing()
    {
        var first = await SuppressAsync(CallsBThenA);
        var second = await SuppressAsync(CallsBThenA);

        Assert.Equal(Header + A + B, Stored);
        Assert.Equal((0, $"{Name}: 2 added, 0 removed"), (first.ExitCode, Assert.Single(first.Lines)));
        Assert.Equal((0, ""), (second.ExitCode, second.Output));
    }

    [Fact]
    public async Task Code_without_findings_gets_no_file()
    {
        Assert.Equal(0, (await SuppressAsync("")).ExitCode);
        Assert.False(File.Exists(PathOf(Name)));
    }

    [Fact]
    public async Task Prune_removes_stale_entries_and_adds_none()
    {
        Save(Name, Header + A + Gone);

        var result = await SuppressAsync(CallsBThenA, onlyPrunes: true);

        Assert.Equal(Header + A, Stored);
        Assert.Equal(1, result.ExitCode);
        Assert.StartsWith("C.cs(4,11): warning ARG101", result.Lines[1], StringComparison.Ordinal);
    }

    [Fact]
    public async Task Entries_of_a_rule_that_is_off_or_not_chosen_are_kept()
    {
        const string Off = "ARG105 C.M(): Floor(x: x)\n";
        Save(Name, Header + Gone + Off);

        await SuppressAsync("", selection: new Selection { Rules = ["ARG102"] });
        Assert.Equal(Header + Gone + Off, Stored);

        await SuppressAsync("");
        Assert.Equal(Header + Off, Stored);
    }

    [Fact]
    public async Task An_entry_in_a_branch_that_this_configuration_skips_is_kept()
    {
        Save(Name, Header + A + Gone);

        await SuppressAsync("#if RELEASE\nLoad( \"a\",true );\n#endif");

        Assert.Equal(Header + A, Stored);
    }

    [Fact]
    public async Task A_branch_that_another_target_compiles_keeps_no_stale_entry()
    {
        Save(Name, Header + A.Replace("M()", "Renamed()"));

        await SuppressAsync("#if MODERN\nLoad(\"a\", true);\n#else\nLoad(\"b\", true);\n#endif");

        Assert.Equal(Header + A + B, Stored);
    }

    [Fact]
    public async Task Comments_encoding_and_line_ends_are_kept_and_a_conflict_is_settled()
    {
        static byte[] AsOnWindows(string text) =>
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text.ReplaceLineEndings("\r\n"))];
        Save(Name, AsOnWindows($"{Header}# Ours\n<<<<<<< HEAD\n{B}=======\n{Gone}# Why a\n{A}>>>>>>> topic\n"));

        var result = await SuppressAsync(CallsBThenA, onlyPrunes: true);

        Assert.Equal(0, result.ExitCode);
        Assert.Equal(AsOnWindows($"{Header}# Ours\n# Why a\n{A}{B}"), File.ReadAllBytes(PathOf(Name)));
    }

    [Theory]
    [InlineData("# ArgNaming suppressions 2\n", "line 1: format version 2")]
    [InlineData(Header + "my notes\n", "line 2: expected a rule")]
    public async Task A_file_that_cannot_be_read_is_left_alone(string text, string cause)
    {
        Save(Name, text);

        var error = await Assert.ThrowsAsync<UnusableInputException>(() => SuppressAsync(CallsBThenA));

        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
        Assert.Equal(text, Stored);
    }

    [Fact]
    public async Task A_break_is_left_with_the_way_to_accept_it()
    {
        Save("ArgNaming.Baseline.txt", "C.Load(string path, bool cached)");

        var result = await SuppressAsync(CallsBThenA);

        Assert.Equal((1, Header + A + B), (result.ExitCode, Stored));
        Assert.Contains("warning ARG301", result.Output, StringComparison.Ordinal);
        Assert.Contains("--action accept", result.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Code_that_does_not_compile_is_refused_unless_the_command_allows_it()
    {
        const string Broken = """Missing(); Load("a", true);""";

        var error = await Assert.ThrowsAsync<UnusableInputException>(() => SuppressAsync(Broken));

        Assert.Contains("C.cs(4,1): error CS0103", error.Message, StringComparison.Ordinal);
        Assert.Equal(2, (await AnalyzeAsync(Broken, new Selection { MustCompile = false })).Open.Count());
    }

    [Fact]
    public async Task Check_counts_suppressed_findings_and_stale_entries_once_for_all_targets()
    {
        Save(Name, Header + A + Gone);
        var run = await AnalyzeAsync(CallsBThenA, new Selection());

        Report Check(bool all) => CheckCommand.Describe(run, new LoadRequest("My Shop.sln"), all);

        Assert.Equal(["1 finding in 1 project; 1 suppressed, 1 stale entry."], Check(all: false).Notes);
        Assert.Equal([false], Check(all: false).Findings.Select(finding => finding.IsSuppressed));
        Assert.Equal([false, true], Check(all: true).Findings.Select(finding => finding.IsSuppressed));
        Assert.Equal("argnaming suppress \"My Shop.sln\"", Check(all: false).NextSteps[^1].Command);
    }

    [Fact]
    public async Task Each_command_that_is_suggested_loads_the_same_code()
    {
        const string Swap = """string low = "", high = ""; Span(high, low); void Span(string low, string high) { }""";
        const string Same = "'$hop.sln' --level strict -c Release";
        var request = new LoadRequest("$hop.sln") { Level = "strict", Configuration = "Release" };

        var report = CheckCommand.Describe(await AnalyzeAsync(Swap, new Selection()), request, listsSuppressed: false);
        var suppressed = await SuppressAsync(Swap);

        Assert.Equal(
            [$"fix {Same} --interactive --rule ARG102", $"fix {Same}", $"suppress {Same}"],
            report.NextSteps.Select(step => step.Command["argnaming ".Length..]));
        Assert.Contains("argnaming check Shop.sln --all --rule ARG102", suppressed.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Check_says_why_a_named_rule_shows_nothing()
    {
        var selection = new Selection { Rules = ["ARG103", "ARG105"] };
        var run = await AnalyzeAsync("""Load("a", /* cached: */ true);""", selection);

        Assert.Collection(
            CheckCommand.Describe(run, new LoadRequest("."), listsSuppressed: false).Notes,
            note => Assert.Equal("0 findings in 1 project.", note),
            note => Assert.Equal("ARG103 has milder findings. List them with --severity info.", note),
            note => Assert.StartsWith("ARG105 is off.", note, StringComparison.Ordinal));
    }

    private async Task<Result> SuppressAsync(string body, bool onlyPrunes = false, Selection? selection = null)
    {
        using var output = new StringWriter();
        using var errors = new StringWriter();
        var run = await AnalyzeAsync(body, selection ?? new Selection());
        var terminal = new Terminal(output, errors) { Folder = Folder };
        var code = SuppressCommand.Record(run, new LoadRequest("Shop.sln"), onlyPrunes, terminal);
        return new Result(code, output.ToString(), errors.ToString());
    }

    /// <summary>A project with two targets, and the folder's text files. The body starts on line 4.</summary>
    private Task<AnalysisRun> AnalyzeAsync(string body, Selection selection)
    {
        var source = $"public static class C {{\npublic static void Load(string key, bool cached) {{ }}\n"
            + $"static void M() {{\n{body}\n}} }}";
        Project Target(string symbol)
        {
            var info = ProjectInfo
                .Create(ProjectId.CreateNewId(), VersionStamp.Default, symbol, "Shop", LanguageNames.CSharp)
                .WithFilePath(PathOf("Shop.csproj"))
                .WithParseOptions(new CSharpParseOptions(preprocessorSymbols: [symbol]))
                .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary))
                .WithMetadataReferences(Framework.References);
            var code = new AdhocWorkspace().AddProject(info).AddDocument("C.cs", source, filePath: PathOf("C.cs"));
            return Directory.GetFiles(Folder, "*.txt").Aggregate(code.Project, WithFile);
        }

        var terminal = new Terminal(TextWriter.Null, TextWriter.Null) { Folder = Folder };
        return AnalysisRun.RunAsync([Target("MODERN"), Target("LEGACY")], selection, terminal);
    }

    private static Project WithFile(Project project, string path)
    {
        using var stream = File.OpenRead(path);
        return project.AddAdditionalDocument(Path.GetFileName(path), SourceText.From(stream), filePath: path).Project;
    }
}
