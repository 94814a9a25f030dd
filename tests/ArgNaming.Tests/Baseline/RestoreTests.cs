using System.Text.RegularExpressions;
using static ArgNaming.Tests.Baseline.Baselines;

namespace ArgNaming.Tests.Baseline;

/// <summary>In these samples <c>«before|after»</c> marks what the fix changes.</summary>
public sealed partial class RestoreTests
{
    [Fact]
    public Task The_body_the_doc_comment_and_named_callers_follow() => RestoreAsync("C.M(string class, int n)", """
        public class C
        {
            /// <summary>Uses <paramref name="«text|class»"/>, not text.</summary>
            /// <param name='«text|class»'>The text.</param>
            [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull("«text|class»")]
            public string M(string «text|@class», int n) => nameof(«text|@class») + $"{«text|@class»} text" + Other(text: «text|@class») + new System.Func<string, string>(text => text)("");
            string Other(string text) => M(n: 1, «text|@class»: text);
        }
        """);

    [Fact]
    public Task Exchanged_names_go_back_and_calls_keep_their_meaning() => RestoreAsync("C.M(int a, int b)", """
        public class C
        {
            /// <param name="«b|a»">First.</param>
            /// <param name="«a|b»">Second.</param>
            public int M(int «b|a», int «a|b») => «b|a» - «a|b» + M(«a|b»: 1, «b|a»: 2);
        }
        """);

    [Fact]
    public Task A_member_that_the_old_name_would_hide_is_qualified() => RestoreAsync("C.C(int size, int Max)", """
        public class C
        {
            int size;
            static int Max() => 0;
            public C(int «count|size», int «limit|Max») { «size|this.size» = «count|size» + «Max|C.Max»() + «limit|Max» + this.size + new C(1, 2) { size = 3 }.size; }
        }
        """);

    [Fact]
    public Task Inferred_member_names_stay() => RestoreAsync("C.M(int a)", """
        public class C
        {
            public int M(int «b|a») { var pair = («b|b: a», 1); («b|a», _) = pair; return new { «b|b = a» }.b + pair.b; }
        }
        """);

    [Fact]
    public Task A_record_takes_its_property_along() => RestoreAsync("P.P(string Name)", """
        /// <param name="«Full|Name»">See <see cref="«Full|Name»"/>.</param>
        public record P(string «Full|Name») { int Length { get; } = «Full|Name».Length; string Text() => «Full|Name»; }
        record Q() : P(«Full|Name»: "")
        {
            object Use(P p) => (p.«Full|Name», p with { «Full|Name» = "" }, p is { «Full|Name».Length: 1 }, p is P(«Full|Name»: ""), new { «p.Full|Full = p.Name» }, «Full|Name»);
        }
        """);

    [Fact]
    public Task A_primary_constructor_is_followed_into_every_part() => RestoreAsync("C.C(int size)", """
        public partial class C(int «count|size») { int size = «count|size»; int Get() => size; void Set(int count) => size = count; }
        partial class C { int twice = «count|size» * 2; }
        """);

    [Fact]
    public Task Both_halves_of_a_partial_method_and_the_accessors_of_an_indexer_follow() => RestoreAsync("C.M(int a)\nC.this[int a]", """
        public partial class C { public partial int M(int «b|a»); }
        partial class C
        {
            public partial int M(int «b|a») => this[«b|a»: «b|a»];
            public int this[int «b|a»] { get => «b|a»; set => M(«b|a»: «b|a»); }
        }
        """);

    [Fact]
    public Task Generic_extension_delegate_and_attribute_calls_follow() => RestoreAsync("X.M<T>(this T self, T a)\nD.Invoke(int a)\nA.A(int a)", """
        public delegate void D(int «b|a»);
        public class A : System.Attribute { public A(int «b|a») { } }
        public static class X
        {
            public static void M<T>(this T self, T «b|a») { }
            [A(«b|a»: 1)] static void Use(D d) { 1.M(«b|a»: 2); M(1, «b|a»: 2); d(«b|a»: 1); }
        }
        """);

    [CSharp14Fact]
    public Task Extension_members_and_partial_indexers_follow() => RestoreAsync("X.M(this string s, int a)\nX.N(this string s)\nC.this[int a]", """
        public static class X
        {
            extension(string «text|s») { public int M(int «b|a») => «text|s».Length + «b|a»; public int N() => «text|s».M(«b|a»: 1) + M(«text|s»: "", «b|a»: 1); }
        }
        public partial class C { public partial int this[int «b|a»] { get; } public partial int this[int «b|a»] => «b|a»; }
        """);

    [Theory]
    [InlineData("C.M(int a)", "public class C { public void M(int b) { int a = 0; } }")]
    [InlineData("C.M(int a)", "public class C { public void M(int b) { System.Func<int, int> f = a => a + b; } }")]
    [InlineData("C.M(int a)", "public class C { public void M(int b) { void a() { } } }")]
    [InlineData("C.M(int a)", "public class C { public void M(int b, int a = 0) { } }")]
    [InlineData("C.M(int Math)", "using System; public class C { public int M(int b) => Math.Abs(b); }")]
    [InlineData("C.this[int value]", "public class C { public int this[int b] { set { } } }")]
    [InlineData("C.C(int a)", "public class C(int b) { int a; int Get() => b; }")]
    [InlineData("C.C(int a)", "public class C(int b) { int Get(int a) => b; }")]
    [InlineData("C.C(int A)", "public record C(int B) { public int A => B; }")]
    public async Task Restoring_is_not_offered_where_the_name_is_taken(string baseline, string source) => Assert.Null(await With(baseline, source).ActionAsync("Restore"));

    [Fact]
    public async Task Restoring_is_not_offered_where_a_named_call_would_go_to_another_overload()
    {
        const string Source = "public class C { public void M(string b) { } internal void M(object a) { } void Use() => M(a: \"\"); }";

        Assert.Null(await With("C.M(string a)", Source).ActionAsync("Restore"));
        Assert.NotNull(await With("C.M(string a)", Source.Replace("M(a: \"\")", "M(a: 1)")).ActionAsync("Restore"));
    }

    [Theory]
    [InlineData("public class C { public void M(int x, int b) { } }", "may already use the new one")]
    [InlineData("public class C { public void M(int b, int a) { } }", "which order the body")]
    public async Task Restoring_names_its_risk_and_has_no_Fix_All(string source, string risk)
    {
        var action = await With("C.M(int a, int b)", source).ActionAsync("Restore");

        Assert.Contains(risk, action!.Title, StringComparison.Ordinal);
        Assert.Null(action.EquivalenceKey);
    }

    [Fact]
    public async Task Other_projects_and_other_target_frameworks_follow()
    {
        const string Library = "public class C { public int M(int «b|a») =>\n#if NEW\n«b|a» + 1;\n#else\n«b|a»;\n#endif\n}";
        const string Caller = "class U { int Use() => new C().M(«b|a»: 1); }";
        var library = With("C.M(int a)", Before(Library));
        var other = Sandbox.Create(library.Solution, "Other", Before(Library)).WithParseOptions(new CSharpParseOptions(preprocessorSymbols: ["NEW"]));
        var caller = other.Solution.AddProject("Caller", "Caller", LanguageNames.CSharp).AddMetadataReferences(Framework.References)
            .AddProjectReference(new ProjectReference(other.Id)).AddDocument("Caller.cs", Before(Caller), filePath: "/caller/Caller.cs").Project;

        var solution = (await caller.Solution.GetProject(library.Id)!.PickAsync("Restore")).Solution;

        Assert.Equal([After(Library), After(Library), After(Caller)], await Task.WhenAll(solution.Projects.Select(project => project.SourceAsync())));
    }

    [Fact]
    public async Task Every_kind_of_member_can_be_restored()
    {
        var baseline = Repository.Read("tests/ArgNaming.Tests/Baseline/Format1.txt");

        var project = await RestoreEachAsync(With(baseline, Samples.Library.Replace("p_", "q_")));

        Assert.Empty(await project.BaselineFindingsAsync());
        Assert.Empty(await project.ErrorsAsync());
    }

    private static async Task<Project> RestoreEachAsync(Project project)
    {
        for (var left = (await project.BaselineFindingsAsync()).Count; left > 0; left--)
        {
            project = await project.BreaksAsync() == "" ? project : await project.PickAsync("Restore");
        }

        return project;
    }

    private static async Task RestoreAsync(string baseline, string sample)
    {
        var project = With(baseline, Before(sample));
        Assert.Empty(await project.ErrorsAsync());

        project = await RestoreEachAsync(project);

        Assert.Equal(After(sample), await project.SourceAsync());
        Assert.Empty(await project.ErrorsAsync());
        Assert.Equal("", await project.BreaksAsync());
    }

    private static string Before(string sample) => Change().Replace(sample, "$1");

    private static string After(string sample) => Change().Replace(sample, "$2");

    [GeneratedRegex(@"«(.*?)\|(.*?)»")]
    private static partial Regex Change();
}
