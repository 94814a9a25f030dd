using ArgNaming.Analyzers.Baseline;

namespace ArgNaming.Tests.Design;

/// <summary>Other projects, other target frameworks, and callers that the fix never sees.</summary>
public sealed class OptionsCompatibilityTests
{
    private const string Library = """
        namespace Shop
        {
            public static class Mail
            {
                public static string Send(string to, string copy = "boss", int retries = 3, bool urgent = false)
                    => $"{to} {copy} {retries} {urgent}";
            }
        }
        """;

    private const string Caller = """
        public static class Program
        {
            public static string Run() =>
                Shop.Mail.Send("ann") + Shop.Mail.Send("ann", null)
                + Shop.Mail.Send("ann", urgent: true);
        }
        """;

    [Theory]
    [InlineData(LanguageVersion.Latest)]
    [InlineData(LanguageVersion.CSharp9)]
    [InlineData(LanguageVersion.CSharp7_3)]
    public async Task Old_calls_behave_as_before_even_with_null_where_the_options_go(LanguageVersion version)
    {
        var after = await (await OptionsFix.ApplyAsync(OptionsFix.Create(Library, version))).SourceAsync();

        Assert.Contains("struct SendOptions", after, StringComparison.Ordinal);
        Assert.Equal(
            await Sandbox.Create(Library + Caller).OutputAsync(), await Sandbox.Create(after + Caller).OutputAsync());
    }

    [Theory]
    [InlineData(LanguageVersion.Latest)]
    [InlineData(LanguageVersion.CSharp10)]
    [InlineData(LanguageVersion.CSharp7_3)]
    public async Task A_struct_has_the_defaults_in_every_language_version(LanguageVersion version)
    {
        var before = OptionsFix.Create(Library + Caller, version);

        var after = await OptionsFix.ApplyAsync(before);

        Assert.Contains("new Shop.SendOptions { Copy = null }", await after.SourceAsync(), StringComparison.Ordinal);
        Assert.Equal(await before.OutputAsync(), await after.OutputAsync());
    }

    [Fact]
    public async Task A_shipped_member_raises_no_baseline_finding()
    {
        var library = OptionsFix.Create(Library);
        var baseline = BaselineWriter.Write((await library.GetCompilationAsync())!);

        var after = await OptionsFix.ApplyAsync(library.WithFile("ArgNaming.Baseline.txt", baseline));

        Assert.Equal(["ARG303"], (await after.FindingsAsync()).Select(finding => finding.Id).Distinct());
    }

    [Theory]
    [InlineData(LanguageVersion.Latest, "Send(\"ann\", new Shop.SendOptions { Urgent = true })")]
    [InlineData(LanguageVersion.CSharp7_3, "Send(\"ann\", urgent: true)")]
    public async Task Another_project_follows_if_its_language_can(LanguageVersion version, string expected)
    {
        var library = OptionsFix.Create(Library);
        var app = library.Solution.AddProject("App", "App", LanguageNames.CSharp)
            .WithParseOptions(new CSharpParseOptions(version))
            .AddMetadataReferences(Framework.References)
            .AddProjectReference(new ProjectReference(library.Id))
            .AddDocument("Program.cs", Caller, filePath: "/app/Program.cs").Project;

        var after = await OptionsFix.ApplyAsync(app.Solution.GetProject(library.Id)!);

        Assert.Contains(expected, await after.Solution.GetProject(app.Id)!.SourceAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_friend_assembly_outside_the_solution_keeps_the_old_signature()
    {
        var after = await OptionsFix.ApplyAsync(OptionsFix.Create("""
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Tests")]
            class A { internal int Sum(int id, int low, int high) => low + high; }
            """));

        Assert.Contains("Sum(int id, int low, int high)", await after.SourceAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_generated_caller_is_left_alone_and_keeps_the_old_signature()
    {
        const string Generated = "class B { int Use() => new A().Sum(1, 2, 3); }";
        var project = OptionsFix.Create("class A { internal int Sum(int id, int low, int high) => low + high; }")
            .AddDocument("B.g.cs", Generated, filePath: "/src/B.g.cs").Project;

        var after = await OptionsFix.ApplyAsync(project);

        Assert.Equal(Generated, (await after.Documents.Last().GetTextAsync()).ToString());
    }

    [Fact]
    public async Task Every_target_framework_has_its_say()
    {
        const string Source = """
            class A
            {
            #if OLD
                int Use() => Sum(1, 2, 3);
            #endif
                int Sum(int id, int low, int high)
                {
            #if OLD
                    low++;
            #endif
                    return low + high;
                }
            }
            """;
        var current = OptionsFix.Create(Source);
        var old = Sandbox.Create(current.Solution, "Old", Source)
            .WithParseOptions(new CSharpParseOptions(LanguageVersion.CSharp7_3, preprocessorSymbols: ["OLD"]))
            .WithShortLimit();

        var after = await (await OptionsFix.ApplyAsync(old.Solution.GetProject(current.Id)!)).SourceAsync();

        Assert.Contains("Sum(1, new SumOptions(low: 2, high: 3))", after, StringComparison.Ordinal);
        Assert.Contains("var low = options.Low;", after, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_cref_follows_the_signature()
    {
        var after = await OptionsFix.ApplyAsync(OptionsFix.Create("""
            class A
            {
                /// <summary>See <see cref="Sum{T}(string, T, int, out int)"/>.</summary>
                int _total = 0;
                void Sum<T>(string id, T low, int high, out int sum) => sum = high + _total;
            }
            """));

        Assert.Contains("Sum{T}(string, SumOptions{T}, out int)", await after.SourceAsync(), StringComparison.Ordinal);
    }
}
