namespace ArgNaming.Tool.Tests;

public sealed class FixCommandTests : SolutionBench
{
    private const string Calls = """
        class C
        {
            int Load(bool cached, int retries = 0) => 0;
            void Resize(int width, int height) { }
            void A() => Load(true, Load(false));
            void B(int imageWidth, int imageHeight) => Resize(imageHeight, imageWidth);
        #if OLD
            void D() => Load(false);
        #endif
        }

        """;

    private static readonly string Named = Calls.Replace("(true", "(cached: true").Replace("(false", "(cached: false");

    public static TheoryData<string> RulesWithFixes =>
        [.. Fixing.Fixes.All.SelectMany(fix => fix.FixableDiagnosticIds).Except(Fixing.Fixes.CompilerErrors)];

    [Fact]
    public async Task It_fixes_every_target_says_what_is_left_and_changes_nothing_the_second_time()
    {
        Save(Code, Calls);

        var (first, second) = (await RunAsync("fix"), await RunAsync("fix"));

        Assert.Equal(Named, Read(Code));
        Assert.Equal((1, "Fixed 3 findings in 1 file; 1 finding is left.\n"), (first.ExitCode, first.Errors));
        Assert.Equal((1, "No file was changed; 1 finding is left.\n"), (second.ExitCode, second.Errors));
        Assert.StartsWith("Shop/C.cs(6,55): warning ARG102", first.Lines[0]);
        Assert.Equal("    Left for you, because only a person can choose.", first.Lines[1]);
        Assert.Contains("argnaming fix --rule ARG102 --at Shop/C.cs:6 --action reorder", CommandsIn(first));
    }

    [Fact]
    public async Task An_action_prints_its_risk()
    {
        Save(Code, Calls);

        var result = await RunAsync("fix --action REORDER");

        Assert.Equal(Calls.Replace("(imageHeight, imageWidth)", "(imageWidth, imageHeight)"), Read(Code));
        Assert.Matches(@"^Shop/C.cs\(6,55\): ARG102: .*\(changes behaviour\)$", Assert.Single(result.Lines));
        Assert.Contains("3 findings have no fix 'reorder'", result.Errors);
    }

    [Theory]
    [MemberData(nameof(RulesWithFixes))]
    public async Task Each_command_that_is_printed_for_a_rules_example_settles_it(string rule)
    {
        string? Example(string language) =>
            Manual.Blocks(Repository.Read($"docs/rules/{rule}.md"), "Example", language).FirstOrDefault();
        void Reset()
        {
            Save(Code, Example("csharp")!);
            Save("Shop/.globalconfig", $"is_global = true\n{Example("ini")}");
            if (Example("text") is { } baseline)
            {
                Save(Baseline, baseline);
            }
        }

        Reset();
        var listed = await RunAsync($"fix --rule {rule} --action call");

        Assert.True(CommandsIn(listed).Count > 0, listed.Output + listed.Errors);
        foreach (var command in CommandsIn(listed))
        {
            Reset();
            var result = await RunAsync(command);
            Assert.Matches("^Fixed 1 finding in . files?; 0 findings are left", result.Errors);
        }
    }

    [Fact]
    public async Task The_compilers_errors_have_their_fixes_too()
    {
        const string Broken = """
            class C
            {
                void Log(string text) { }
                void Log(int[] codes) { }
                void Find(string key) { }
                void A() => Log(null);
                void B() => Find(id: "7");
            }
            """;
        Save(Code, Broken);

        var listed = await RunAsync("fix");
        await RunAsync(CommandsIn(listed).Single(command => command.Contains("int[]")));
        var last = await RunAsync("fix --rule CS1739 --action rename");

        Assert.Contains("Left for you, because of a risk: a guess", listed.Output);
        Assert.Contains("Shop does not compile", listed.Errors);
        Assert.Equal(Broken.Replace("(null", "(codes: null").Replace("id:", "key:"), Read(Code));
        Assert.Equal(0, last.ExitCode);
    }

    [Theory]
    [InlineData("--at Shop/C.cs:5", 2)]
    [InlineData("--at C.cs(5,22)", 1)]
    [InlineData("--at C.cs:5:33 --at C.cs:8", 2)]
    [InlineData("--at Shop/", 3)]
    [InlineData("--at C.cs:4", 0)]
    public async Task At_chooses_by_folder_file_line_or_column(string options, int fixes)
    {
        Save(Code, Calls);

        var result = await RunAsync($"fix --rule ARG101 {options}");

        Assert.Equal((0, fixes), (result.ExitCode, Read(Code).Split("cached:").Length - 1));
    }

    [Fact]
    public async Task At_keeps_to_its_line_when_a_fix_moves_another_finding_there()
    {
        Save(Baseline, "C.A(int first)\nC.B(int first)\n");
        Save(Code, "public class C\n{\n    public static void A(int x) { }\n    public static void B(int x) { }\n}\n");

        var result = await RunAsync("fix --at C.cs:3 --action shim");
        var after = await RunAsync("fix --at C.cs:4 --action accept");

        Assert.Equal((0, 2), (result.ExitCode, Read(Code).Split("[System.Obsolete").Length));
        Assert.Contains("No finding is at C.cs:4. An earlier fix may have moved it.", after.Errors);
        Assert.Contains("names no file", await RefusalAsync("fix --at D.cs:3"));
    }

    [Fact]
    public async Task A_mild_finding_is_fixed_only_when_it_is_asked_for()
    {
        const string Commented = "public class C { public void Wait(int days) => Wait(/* days */ days + 1); }";
        Save(Code, Commented);
        Save(Baseline, "# ArgNaming baseline 1\n");

        Assert.Equal(0, (await RunAsync("fix")).ExitCode);
        Assert.Equal(Commented, Read(Code));

        await RunAsync("fix --severity info");
        Assert.Equal(Commented.Replace("/* days */", "days:"), Read(Code));
        Assert.DoesNotContain("Wait", Read(Baseline));

        await RunAsync("fix --rule ARG303");
        Assert.Contains("C.Wait(int days)", Read(Baseline));
    }

    [Fact]
    public async Task A_suppressed_finding_is_fixed_only_with_all()
    {
        Save(Code, "class C { void Load(bool cached) { } void A() => Load(true); }");
        Save("Shop/ArgNaming.Suppressions.txt", "# ArgNaming suppressions 1\nARG101 C.A(): Load(true)\n");

        Assert.StartsWith("No file was changed; 0", (await RunAsync("fix")).Errors);
        Assert.Contains("argnaming suppress --prune", (await RunAsync("fix --all")).Errors);
        Assert.Contains("cached: true", Read(Code));
    }

    [Fact]
    public async Task A_dry_run_prints_only_the_diff_and_places_what_is_left_in_the_unchanged_file()
    {
        const string Line = "void A(int width, int height) => Resize(Load(true), height, width);";
        var column = Line.IndexOf("height, width", StringComparison.Ordinal) + 1;
        var code = $$"""
            class C
            {
            int Load(bool cached) => 0;
            void Resize(int id, int width, int height) { }
            {{Line}}
            }

            """;
        Save(Code, code);

        var result = await RunAsync("fix --dry-run");

        Assert.Equal(code, Read(Code));
        Assert.Equal(["--- a/Shop/C.cs", "+++ b/Shop/C.cs", "@@ -2,5 +2,5 @@"], result.Lines[..3]);
        Assert.Equal([$"-{Line}", $"+{Line.Replace("true", "cached: true")}", " }"], result.Lines[^3..]);
        Assert.StartsWith($"Shop/C.cs(5,{column}): warning ARG102", result.Errors);
    }

    [Fact]
    public async Task A_read_only_file_keeps_the_others_from_being_written()
    {
        Save("App/A.cs", Calls);
        File.SetAttributes(Save(Code, Calls), FileAttributes.ReadOnly);

        Assert.Contains("read-only", await RefusalAsync("fix"));

        File.SetAttributes(PathOf(Code), FileAttributes.Normal);
        Assert.Equal([Calls, Calls], [Read("App/A.cs"), Read(Code)]);
    }

    [Fact]
    public async Task Answers_that_cannot_be_written_are_kept_as_a_patch()
    {
        File.SetAttributes(Save(Code, Calls), FileAttributes.ReadOnly);

        await RefusalAsync("fix --interactive", "y");

        File.SetAttributes(PathOf(Code), FileAttributes.Normal);
        var patch = LastErrors.Split(" for git apply in ")[1].Trim();
        Assert.Contains("\n+    void A() => Load(cached: true, Load(false));\n", File.ReadAllText(patch));
        Directory.Delete(Path.GetDirectoryName(patch)!, recursive: true);
    }

    [Fact]
    public async Task A_packages_own_source_is_left_alone()
    {
        Save(Code, Calls);
        Save("Shop/.globalconfig", $"is_global = true\nbuild_property.NuGetPackageRoot = {PathOf("Shop")}");

        var result = await RunAsync("fix");

        Assert.Equal((1, Calls), (result.ExitCode, Read(Code)));
    }

    [Theory]
    [InlineData("y n n y", "cached: true, Load(false)|imageHeight, imageWidth|Load(cached: false)")]
    [InlineData("n what 1 2 q", "true, Load(cached: false)|imageWidth, imageHeight|Load(false)")]
    [InlineData("a n", "cached: true, Load(cached: false)|imageHeight, imageWidth|Load(cached: false)")]
    [InlineData("d 2", "true, Load(false)|imageWidth, imageHeight|Load(false)")]
    [InlineData("y", "cached: true, Load(false)|imageHeight, imageWidth|Load(false)")]
    public async Task Interactive_applies_the_answers(string answers, string expected)
    {
        Save(Code, Calls);

        var result = await RunAsync("fix --interactive", answers.Replace(' ', '\n'));

        var (lines, parts) = (Read(Code).Split('\n'), expected.Split('|'));
        Assert.EndsWith($"=> Load({parts[0]});", lines[4]);
        Assert.EndsWith($"=> Resize({parts[1]});", lines[5]);
        Assert.EndsWith($"=> {parts[2]};", lines[7]);
        Assert.Contains("1. Name the literal arguments\n--- a/Shop/C.cs", result.Output);
        Assert.Contains("(1/4) Apply which fix [y,1-2,n,a,d,q,?]? ", result.Output);
    }

    [Fact]
    public async Task Interactive_mixes_edits_to_calls_with_fixes_that_move_lines()
    {
        Save(Baseline, "C.A(bool first)\nC.B(bool first)\n");
        Save(Code, """
            public class C
            {
                int M() => A(true);
                public static int A(bool cached) => 0;
                public static int B(bool cached) => A(false);
            }
            """);

        var result = await RunAsync("fix --interactive", "y\n1\n3\ny\n");

        Assert.Equal((0, "Fixed 4 findings in 2 files; 0 findings are left.\n"), (result.ExitCode, result.Errors));
        Assert.Equal("C.A(bool first)\nC.B(bool cached)\n", Read(Baseline));
        Assert.Contains("int A(bool first, params", Read(Code));
    }

    [Fact]
    public async Task The_manual_shows_what_is_printed()
    {
        static string WithoutAdvice(string text) => string.Join('\n', text.Split('\n')
            .Select(line => line.Contains(": warning ") ? line.Split(';')[0] : line));

        async Task AssertShownAsync(string page, string command)
        {
            var result = await RunAsync(command);
            var shown = $"$ {command}\n{result.Output}{result.Errors}```";
            Assert.True(WithoutAdvice(Repository.Read($"docs/{page}")).Contains(WithoutAdvice(shown)), shown);
        }

        Save("Shop/Screen.cs", """
            class Screen
            {
                void Resize(int width, int height) { }
                void Draw(bool filled) => Draw(true);
                void Fit(int imageWidth, int imageHeight) => Resize(imageHeight, imageWidth);
            }
            """);
        await AssertShownAsync("fix.md", "argnaming fix");
        await AssertShownAsync("fix.md", "argnaming fix --rule ARG102 --at Screen.cs:5 --action reorder");

        Save(Baseline, "Client.Fetch(string url, int retries = 3)");
        Save("Shop/Client.cs", "public class Client\n{\n    public void Fetch(string url, int retries = 5) { }\n}");
        await AssertShownAsync("baseline.md", "argnaming fix");
    }

    [Fact]
    public void An_unknown_action_lists_the_known_ones()
    {
        var result = Run("fix", "--action", "mend");

        Assert.Equal(2, result.ExitCode);
        Assert.Contains("--action has the bad value 'mend'; use accept, add, call, deliberate, ", result.Errors);
    }
}
