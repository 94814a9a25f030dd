using ArgNaming.Tests.Contracts;
using static ArgNaming.Tests.Shims.Releases;

namespace ArgNaming.Tests.Shims;

/// <summary>What Fix All adds where several members, types or projects are involved, and what it leaves.</summary>
public sealed class ShimInBulkTests
{
    private const string Rules = "public static class Rules { public static int Score(string s→text) => 1; }";

    private const string Store = """
        public class Store : IStore { public virtual string Find(string id→key) => "store"; }
        public class Depot : Store { public override string Find(string id→key) => "depot"; }
        public interface IStore { string Find(string id→key); }
        """;

    [Theory]
    [InlineData("object Use() { Func<string, int> score = Rules.Score; return score; }", "delegate")]
    [InlineData("object Use() => typeof(Rules).GetMethod(nameof(Rules.Score));", "looked up by name")]
    [InlineData("object Use() => typeof(Rules).GetMethod(\"Score\");", "looked up by name")]
    [InlineData("object Use() => typeof(Rules).GetMethods().Length;", "reflection")]
    [InlineData("object Use() { var type = typeof(Rules); return type.GetMethods().Length; }", "reflection")]
    [InlineData("object Use() => Count(typeof(Rules)); int Count(Type type) => type.GetMembers().Length;", "reflection")]
    [InlineData("\n#if DEBUG\nvoid Use() { var score = Rules.Score; }\n#endif\n", "inactive #if")]
    public async Task An_overload_is_for_a_person_where_another_project_could_notice_it(string use, string risk)
    {
        var project = WithUser(await RenamedAsync(Library(Rules)), use);

        var shim = (await project.ActionsAsync(Assert.Single(await project.FindingsAsync("ARG301"))))[0];

        Assert.Matches($@"^Add a deprecation shim \(.*{risk}", shim.Title);
        Assert.Null(shim.EquivalenceKey);
        Assert.Equal(await project.SourceAsync(), await (await project.FixAllAsync("ARG301")).SourceAsync());
    }

    [Theory]
    [InlineData("object Use() => typeof(Rules);")]
    [InlineData("object Use() => typeof(Rules).Name + typeof(string).GetMethods().Length;")]
    [InlineData("object Use(Type type) => type == typeof(Rules) ? type : type.GetProperties();")]
    public async Task A_type_whose_methods_nobody_lists_gets_its_overload(string use)
    {
        var shimmed = await WithUser(await RenamedAsync(Library(Rules)), use).FixAllAsync("ARG301");

        Assert.Empty(await shimmed.FindingsAsync("ARG301"));
    }

    [Fact]
    public async Task No_overload_is_offered_where_it_would_break_another_project()
    {
        var project = WithUser(await RenamedAsync(Library(Rules)), "void Use() { var score = Rules.Score; }");

        var actions = await project.ActionsAsync(Assert.Single(await project.FindingsAsync("ARG301")));

        Assert.DoesNotContain(actions, action => action.Title.Contains("shim", StringComparison.Ordinal));
        Assert.Equal(await project.SourceAsync(), await (await project.FixAllAsync("ARG301")).SourceAsync());
    }

    [Fact]
    public async Task A_call_or_a_cref_in_another_project_is_no_obstacle()
    {
        const string Use = "\n/// <see cref=\"Rules.Score\"/>\nint Use() => Rules.Score(\"a\");";

        var shimmed = await WithUser(await RenamedAsync(Library(Rules)), Use).ShimAllAsync();

        var user = await shimmed.Solution.Projects.Last().SourceAsync();
        Assert.Contains("cref=\"Rules.Score(string)\"", user, StringComparison.Ordinal);
    }

    [Fact]
    public Task The_baseline_itself_is_no_use_of_a_method() =>
        ShimmedAsync("public static class A { public static int Count(int count→total) => 0; }");

    [Fact]
    public async Task An_extension_shim_is_added_although_the_method_is_looked_up_by_name() =>
        await WithUser(await RenamedAsync(Library(Store)), "object Use() => typeof(Store).GetMethod(\"Find\");")
            .ShimAllAsync();

    [Theory]
    [InlineData("public interface I { int M(int n→count); }", "I")]
    [InlineData("public interface I { int M(int n→count); } public class A : I { public int M(int n) => 0; }", "A")]
    [InlineData("public class A { public int M(int n→count) => 0; }", "A")]
    [InlineData("public class A<T> { public int M(T n→count) => 0; }", "A<int>")]
    public async Task Fix_All_breaks_no_method_group_of_CSharp_12(string types, string type)
    {
        var use = $"class U {{ object Use({type} x) {{ var m = x.M; return m; }} }}";
        var project = await RenamedAsync(Library(types + use), LanguageVersion.CSharp12);

        Assert.Empty(await (await project.FixAllAsync("ARG301")).ErrorsAsync());
    }

    [Fact]
    public async Task The_shim_of_an_interface_serves_its_implementations_and_their_overrides()
    {
        const string Caller = """return new Store().Find(id→key: "") + new Depot().Find(id→key: "");""";

        var shimmed = await ShimmedAsync(Store);

        Assert.Equal(1, await CountAsync(shimmed, "[Obsolete"));
        await ExpectServedAsync(Library(Store), shimmed, Caller);
    }

    [Theory]
    [InlineData("int M(int n→count, int more = 1);", "public int M(int n→count, int more = 2) => more;")]
    [InlineData("int M(int n→count);", "public int M(int n→count) => 1; int I.M(int n→count) => 2;")]
    [InlineData("int M(int other→count);", "public int M(int n→count) => 1;")]
    public async Task An_implementation_that_is_called_differently_gets_its_own_shim(string contract, string members)
    {
        var types = $"public class A : I {{ {members} }} public interface I {{ {contract} }}";

        var shimmed = await (await RenamedAsync(Library(types))).FixAllAsync("ARG301");

        await ExpectServedAsync(Library(types), shimmed, "return new A().M(n→count: 0);");
    }

    [Theory]
    [InlineData("Add a deprecation shim")]
    [InlineData("Accept")]
    public async Task The_former_name_is_recorded_on_implementations_and_overrides_too(string title)
    {
        const string Others = """
            public class Own : IStore { public string Find(string id) => ""; }
            public class Hidden : IStore { string IStore.Find(string id→key) => ""; }
            """;
        var project = await RenamedAsync(Library(Store + Others) + Attributes.Source);
        var actions = await project.ActionsAsync((await project.FindingsAsync("ARG301"))[^1]);

        var changed = await project.ApplyAsync(actions
            .SelectMany(action => action.Choices())
            .Single(action => action.Title.StartsWith(title, StringComparison.Ordinal)));

        Assert.Equal(3, await CountAsync(changed, "FormerName(\"id\")"));
        Assert.Equal(3, await CountAsync(changed, " Find([ArgNaming.FormerName(\"id\")] string key)"));
    }

    [Fact]
    public async Task Fix_All_records_the_former_name_once_on_each_member()
    {
        var shimmed = await (await RenamedAsync(Library(Store) + Attributes.Source)).ShimAllAsync();

        Assert.Equal(3, await CountAsync(shimmed, " Find([ArgNaming.FormerName(\"id\")] string key)"));
    }

    [Fact]
    public async Task A_caller_is_migrated_from_the_shim_of_an_interface()
    {
        var library = await ShimmedAsync(Store);
        var user = WithUser(library, "string Use(IStore a, Depot b) => a.Find(id: \"\") + b.Find(id: \"\");");

        var migrated = await user.Solution.Projects.Last().FixAllAsync("ARG203");

        Assert.Equal(2, await CountAsync(migrated, "Find(key: "));
    }

    private static async Task<int> CountAsync(Project project, string text) =>
        (await project.SourceAsync()).Split(text).Length - 1;

    /// <summary>The library, in a solution with a project that uses it.</summary>
    private static Project WithUser(Project library, string members) => library.Solution
        .AddProject("User", "User", LanguageNames.CSharp)
        .WithParseOptions(library.ParseOptions!)
        .WithCompilationOptions(library.CompilationOptions!)
        .AddMetadataReferences(Framework.References)
        .AddProjectReference(new ProjectReference(library.Id))
        .AddDocument("User.cs", $"using System; using Shop; class User {{ {members} }}", filePath: "/user/User.cs")
        .Project.Solution.GetProject(library.Id)!;
}
