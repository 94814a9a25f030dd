namespace ArgNaming.Tests.Design;

/// <summary>When the fix is offered, and when it is left to a person.</summary>
public sealed class OptionsOfferTests
{
    private const string List = "(int id, int low, int high = 1)";
    private const string Contract = $"interface IA {{ void Run{List}; }}";
    private const string Virtual = $"public virtual void Run{List} {{ }}";

    [Fact]
    public async Task The_title_names_the_type() => Assert.Equal(
        ["Introduce options type 'SendOptions'"],
        await OptionsFix.TitlesAsync(OptionsFix.Create($"class A {{ void TrySendAsync{List} {{ }} }}")));

    [Theory]
    [InlineData($"public class A {{ {Virtual} }}")]
    [InlineData($"public interface IA {{ void Run{List}; }}")]
    [InlineData($"{Contract} public class A : IA {{ public void Run{List} {{ }} }}")]
    [InlineData($"{Contract} class A : IA {{ public void Run(int id, int low, int high = 2) {{ }} }}")]
    [InlineData($"{Contract} interface IB {{ void Run{List}; }} class A : IA, IB {{ public void Run{List} {{ }} }}")]
    [InlineData($"class A {{ {Virtual} System.Action<int, int, int> Later => Run; }}")]
    [InlineData($"class A {{ {Virtual} }}\n#if NEVER\nclass B : A {{ public override void Run{List} {{ }} }}\n#endif")]
    public async Task A_hierarchy_that_cannot_change_as_a_whole_has_no_fix(string source) =>
        Assert.Empty(await OptionsFix.TitlesAsync(OptionsFix.Create(source)));

    [Theory]
    [InlineData($"partial class A {{ partial void Run{List}; }}")]
    [InlineData($"class A{List} {{ int Next() => id + low++ + high; }}")]
    [InlineData("class A { void Run(int id, int low,\n#if NEVER\nint step,\n#endif\nint high) { } }")]
    [InlineData($"class A {{ A(System.Func<int> read) {{ }} A{List} : this(() => low) {{ low++; }} }}")]
    public async Task A_declaration_that_cannot_be_rewritten_has_no_fix(string source) =>
        Assert.Empty(await OptionsFix.TitlesAsync(OptionsFix.Create(source)));

    [Theory]
    [InlineData("var run = Run;", "the method is used as a delegate")]
    [InlineData("typeof(A).GetMethod(\"Run\");", "the method may be looked up by name")]
    [InlineData("typeof(A).GetMethod(nameof(Run));", "the method may be looked up by name")]
    public Task A_use_that_an_overload_would_harm_leaves_the_fix_to_a_person(string use, string risk) =>
        AssertForPersonAsync($"class A {{ public void Run{List} {{ }} void Use() {{ {use} }} }}", risk);

    [Theory]
    [InlineData("System.Text.Json.JsonSerializer.Deserialize<A>(\"{}\");")]
    [InlineData("System.Activator.CreateInstance(typeof(A), 1, 2, 3);")]
    public Task A_constructor_that_reflection_may_call_is_left_to_a_person(string use) => AssertForPersonAsync(
        $"class A {{ public A{List} {{ }} void Use() {{ {use} }} }}", "reflection may read the member");

    [Theory]
    [InlineData("record B(A[] Items); class C { B Use() => System.Text.Json.JsonSerializer.Deserialize<B>(\"\"); }")]
    [InlineData("class B { public A Item; } class C { public B Part { get; } object Use() => typeof(C); }")]
    [InlineData("class B { void Map(System.Delegate handler) => Map((A body) => 1); }")]
    [InlineData("class Post : System.Attribute { } class B { [Post] public void Save(A body) { } }")]
    public Task So_is_one_that_a_serializer_may_reach_through_another_type(string types) => AssertForPersonAsync(
        $"class A {{ public A{List} {{ }} }} {types}", "serializers and containers read a constructor's parameters");

    [Theory]
    [InlineData($"class A {{ public void Run{List} {{ }} object Use() => new A(); }}")]
    [InlineData($"class A {{ public void Run{List} {{ }} object Use() => typeof(A); }}")]
    [InlineData($"class A {{ public A{List} {{ }} object Use() => System.Activator.CreateInstance(GetType()); }}")]
    [InlineData($"{Contract} class A : IA {{ public void Run{List} {{ }} object Use() => typeof(A); }}")]
    public Task A_signature_that_would_go_from_a_type_that_is_handed_over_is_left_to_a_person(string source) =>
        AssertForPersonAsync(source, "reflection may read the member");

    [Theory]
    [InlineData($"class A {{ void Run{List} {{ }} object Use() => new A(); }}")]
    [InlineData($"public class A {{ public void Run{List} {{ }} object Use() => new A(); }}")]
    public Task One_that_is_private_or_that_stays_is_not(string source) =>
        OptionsFix.ApplyAsync(OptionsFix.Create(source));

    [Fact]
    public Task A_type_that_is_only_held_is_fixed_in_bulk() => OptionsFix.ApplyAsync(
        OptionsFix.Create($"class A {{ public A{List} {{ }} public A Next {{ get; }} }} record B(A Item);"));

    private static async Task AssertForPersonAsync(string source, string risk)
    {
        var project = OptionsFix.Create(source);

        Assert.EndsWith($"({risk})", Assert.Single(await OptionsFix.TitlesAsync(project)), StringComparison.Ordinal);
        Assert.Equal(source, await (await project.FixAllAsync("ARG501")).SourceAsync());

        var action = Assert.Single(await project.ActionsAsync((await project.FindingsAsync("ARG501"))[0]));
        var after = await project.ApplyAsync(action);
        Assert.Contains("Options options)", await after.SourceAsync(), StringComparison.Ordinal);
    }
}
