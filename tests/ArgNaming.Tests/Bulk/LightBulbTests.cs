using ArgNaming.CodeFixes.Editing;
using ArgNaming.Tests.Baseline;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace ArgNaming.Tests.Bulk;

/// <summary>What editors and other hosts make of the entries, by the rules in their source.</summary>
public sealed class LightBulbTests
{
    private const string Members = """
        public class A { public int Get() => 0; public int Get(int days = 7) => days; }
        public class B { public int Get() => 0; public int Get(int days = 7) => days; }
        public class C { public C() { } public C(int days = 7) { } }
        class D { int Get() => 0; int Get(int days = 7) => days; }
        """;

    [Fact]
    public async Task Fix_All_from_a_lone_risky_entry_takes_that_risk_and_no_other()
    {
        var project = Sandbox.Create(Members);
        var clicked = Assert.Single(await project.ActionsAsync((await project.FindingsAsync("ARG402"))[0]));

        var changed = await project.FixAllAsync("ARG402", clicked.EquivalenceKey);

        Assert.Equal(Members.Replace("Get(int days = 7)", "Get(int days)"), await changed.SourceAsync());
    }

    [Fact]
    public async Task Fix_All_from_a_lone_restore_adds_no_shim()
    {
        const string Source = "public delegate void D(int b); public class C { public void M(int b) { } }";

        // A file of a newer format cannot be edited, and a delegate can have no shim.
        var project = Baselines.With("# ArgNaming baseline 99\nD.Invoke(int a)\nC.M(int a)\n", Source);
        var clicked = Assert.Single(await project.ActionsAsync((await project.FindingsAsync("ARG301"))[0]));

        var changed = await project.FixAllAsync("ARG301", clicked.EquivalenceKey);

        Assert.Equal(Source.Replace("int b", "int a"), await changed.SourceAsync());
    }

    [Fact]
    public async Task Beside_another_entry_a_risky_one_has_no_Fix_All()
    {
        var project = Baselines.With("C.C(int a)\n", "public class C { public C(int b) { } }");
        var finding = Assert.Single(await project.FindingsAsync("ARG301"));

        Assert.Equal(2, (await EntriesAsync(project, finding)).Count);
        Assert.Equal([null, null, "accept"], (await project.ActionsAsync(finding)).Select(each => each.EquivalenceKey));
    }

    [Theory]
    [InlineData("ARG301", "C.C(int a)", "public class C { public C(int b) { } }")]
    [InlineData("ARG303", "C.Gone(int a)", "public class C { public void M(int a) { } }")]
    [InlineData("ARG304", "C.M(int a = 1)", "public class C { public void M(int a) { } }")]
    [InlineData("ARG304", "C.M(int a)", "public class C { public int M(int a, int b) => b; }")]
    [InlineData("ARG402", "C.Gone(int a)", Members)]
    public async Task A_tool_that_takes_a_lone_or_a_third_entry_gets_no_decision(string id, string line, string source)
    {
        var project = Baselines.With(line, source);

        var entries = await EntriesAsync(project, (await project.FindingsAsync(id))[0]);

        Assert.InRange(entries.Count, low: 1, high: 2);
        Assert.NotSame(entries[^1], entries[^1].Choices().First());
    }

    [Fact]
    public async Task Of_a_baseline_that_targets_share_an_editor_gets_one_changed_copy()
    {
        static Project Target(Solution solution, string name) =>
            Sandbox.Create(solution, name, "public class C { public void M(int a) { } }").WithFile(Baselines.Own, "#\n");
        var project = Target(Target(new AdhocWorkspace().CurrentSolution, "First").Solution, "Second");

        var changed = await project.FixAllAsync("ARG303", ActionKeys.Add);

        var touched = Assert.Single(changed.Solution.GetChanges(project.Solution).GetProjectChanges());
        var copy = changed.GetAdditionalDocument(Assert.Single(touched.GetChangedAdditionalDocuments()))!;
        Assert.Equal("#\nC.M(int a)\n", $"{await copy.GetTextAsync()}");
    }

    [Fact]
    public void The_manual_lists_every_key() => Assert.All(
        typeof(ActionKeys).GetFields().Select(field => $"`{field.GetRawConstantValue()}"),
        key => Assert.Contains(key, Repository.Read("docs/fixes.md"), StringComparison.Ordinal));

    private static async Task<List<CodeAction>> EntriesAsync(Project project, Diagnostic finding)
    {
        var entries = new List<CodeAction>();
        var document = project.GetDocument(finding.Location.SourceTree)!;
        var fix = Suite.Fixes.First(each => each.FixableDiagnosticIds.Contains(finding.Id) && each is not CodeFixes.Overloads.ShippedAmbiguityFix);
        await fix.RegisterCodeFixesAsync(new CodeFixContext(document, finding, (entry, _) => entries.Add(entry), CancellationToken.None));
        return entries;
    }
}
