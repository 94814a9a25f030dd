using ArgNaming.CodeFixes.Editing;

namespace ArgNaming.Tests.Design;

/// <summary>When the fix is offered, and when it is left to a person.</summary>
public sealed class OptionsOfferTests
{
    private const string List = "(int id, int low, int high = 1)";
    private const string Contract = $"interface IA {{ void Run{List}; }}";
    private const string Conditional = "[System.Diagnostics.Conditional(\"TRACE\")]";
    private const string Virtual = $"public virtual void Run{List} {{ }}";

    [Fact]
    public async Task The_title_names_the_type() => Assert.Equal(
        ["Introduce options type 'SendOptions'"],
        await OptionsFix.TitlesAsync(
            OptionsFix.Create($"class A {{ void TrySendAsync{List} {{ }} void Use() => TrySendAsync(1, 2); }}")));

    [Theory]
    [InlineData($"public class A {{ {Virtual} }}")]
    [InlineData($"public interface IA {{ void Run{List}; }}")]
    [InlineData($"{Contract} public class A : IA {{ public void Run{List} {{ }} }}")]
    [InlineData($"{Contract} class A : IA {{ public void Run(int id, int low, int high = 2) {{ }} }}")]
    [InlineData($"{Contract} interface IB {{ void Run{List}; }} class A : IA, IB {{ public void Run{List} {{ }} }}")]
    [InlineData($"class A {{ {Virtual} System.Action<int, int, int> Later => Run; }}")]
    [InlineData($"class A {{ {Virtual} }}\n#if NEVER\nclass B : A {{ public override void Run{List} {{ }} }}\n#endif")]
    [InlineData($"public class A {{ {Conditional} public void Run{List} {{ }} void Use() => Run(1, 2); }}")]
    public Task A_member_that_can_neither_forward_nor_change_everywhere_has_no_fix(string source) =>
        AssertRefusedAsync(source);

    [Theory]
    [InlineData($"partial class A {{ partial void Run{List}; }}")]
    [InlineData($"class A{List} {{ int Next() => id + low++ + high; }}")]
    [InlineData("class A { void Run(int id, int low,\n#if NEVER\nint step,\n#endif\nint high) { } }")]
    [InlineData($"class A {{ A(System.Func<int> read) {{ }} A{List} : this(() => low) {{ low++; }} }}")]
    public Task A_declaration_that_cannot_be_rewritten_has_no_fix(string source) => AssertRefusedAsync(source);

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
    [InlineData("object Use() => typeof(A);")]
    [InlineData("object Use() => System.Text.Json.JsonSerializer.Deserialize<A>(\"\");")]
    public Task So_is_a_method_whose_type_is_given_to_a_framework(string use) => AssertForPersonAsync(
        $"class A {{ public void Run{List} {{ }} void Test() => Run(1, 2); {use} }}", "reflection may read the member");

    [Theory]
    [InlineData($"public class A {{ public void Configure{List} {{ }} }}")]
    [InlineData($"class A {{ void Run{List} => Run(id, low); }}")]
    public Task So_is_a_member_that_the_solution_never_calls(string source) =>
        AssertForPersonAsync(source, "nothing in the solution calls it, so a framework may");

    [Fact]
    public Task So_is_the_primary_constructor_of_a_struct() => AssertForPersonAsync(
        $"struct A{List} {{ int Sum => id + low + high; static A Use() => new A(1, 2); }}",
        "it can change what the struct's Equals and 'default' do");

    [Theory]
    [InlineData($"class A {{ {Virtual} void Use() => Run(1, 2); }}", "code elsewhere may depend on it")]
    [InlineData($"class A {{ {Conditional} void Run{List} {{ }} void Use() => Run(1, 2); }}", "'ConditionalAttribute'")]
    public async Task A_member_that_cannot_forward_loses_its_signature_only_by_hand(string source, string risk)
    {
        await AssertForPersonAsync(source, risk);

        var after = await OptionsFix.ApplyAsync(OptionsFix.Create(source));
        Assert.DoesNotContain("int low", await after.SourceAsync(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData($"class A {{ void Run{List} {{ }} object Use() {{ Run(1, 2); return typeof(A); }} }}", false)]
    [InlineData($"partial class A {{ void Run{List} {{ }} void Use() => Run(1, 2); }}", true)]
    [InlineData($"class A {{ internal void Run{List} {{ }} void Use() => Run(1, 2); }}", true)]
    [InlineData($"class A {{ public A{List} {{ }} static A Use() => new A(1, 2); }}", true)]
    public async Task In_bulk_only_a_private_method_loses_its_old_signature(string source, bool keepsIt)
    {
        var after = await (await OptionsFix.Create(source).FixAllAsync("ARG501")).SourceAsync();

        Assert.Contains("Options options)", after, StringComparison.Ordinal);
        Assert.Equal(keepsIt, after.Contains(List, StringComparison.Ordinal));
    }

    private static async Task AssertRefusedAsync(string source)
    {
        var project = OptionsFix.Create(source);

        Assert.Empty(await OptionsFix.TitlesAsync(project));
        Assert.IsType<Refusal>(Assert.Single(await project.ResultsAsync((await project.FindingsAsync("ARG501"))[0])));
    }

    private static async Task AssertForPersonAsync(string source, string risk)
    {
        var project = OptionsFix.Create(source);

        Assert.EndsWith($"{risk})", Assert.Single(await OptionsFix.TitlesAsync(project)), StringComparison.Ordinal);
        Assert.Equal(source, await (await project.FixAllAsync("ARG501")).SourceAsync());

        var action = Assert.Single(await project.ActionsAsync((await project.FindingsAsync("ARG501"))[0]));
        var after = await project.ApplyAsync(action);
        Assert.Contains("Options options)", await after.SourceAsync(), StringComparison.Ordinal);
    }
}
