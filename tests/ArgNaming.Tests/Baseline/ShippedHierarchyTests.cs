using static ArgNaming.Tests.Baseline.Release;

namespace ArgNaming.Tests.Baseline;

/// <summary>Callers see a type, not a declaration: overrides, moved members, records and tuples.</summary>
public sealed class ShippedHierarchyTests
{
    /// <summary>A member, what becomes of it, and the finding.</summary>
    public static TheoryData<string, string, string> Changes { get; } = new()
    {
        { "int a = 3", "int a = 0", "ARG305 d.M()" },
        { "int a = 3", "int a", "ARG304 d.M()" },
        { "int a", "int b", "ARG301" },
        { "int a, int b", "int b, int a", "ARG302" },
        { "int a = 3", "int a = 3", "" },
    };

    [Theory]
    [MemberData(nameof(Changes))]
    public async Task A_new_override_gives_its_names_and_defaults_to_old_calls(string old, string now, string expected)
    {
        var parent = Class($"virtual void M({old})", "class B<T>") + Class("", "class Middle : B<int>");

        Assert.Equal(expected, await CompareAsync(
            parent + Class("", "class D : Middle"),
            parent + Class($"override void M({now})", "class D : Middle")));
    }

    [Theory]
    [MemberData(nameof(Changes))]
    public async Task A_removed_override_leaves_those_of_the_base_class(string old, string now, string expected)
    {
        var parent = Class($"virtual void M({now})", "class B");
        var first = parent + Class($"override void M({old})", "class D : B");
        var second = parent + Class("", "class D : B");

        Assert.Equal(expected, await CompareAsync(first, second));
        Assert.All(await FindingsAsync(first, second), finding => Assert.Equal("D", TextAt(finding)));
    }

    [Theory]
    [MemberData(nameof(Changes))]
    public async Task A_member_is_followed_to_a_base_class(string old, string now, string expected) =>
        Assert.Equal(expected, await CompareAsync(
            Class($"void M({old})", "class D"),
            Class($"void M({now.Replace("int a", "T a").Replace("T a =", "int a =")})", "class B<T>")
                + Class("", "class D : B<int>")));

    [Theory]
    [MemberData(nameof(Changes))]
    public async Task An_extension_method_is_followed_to_another_class(string old, string now, string expected) =>
        Assert.Equal(expected, await CompareAsync(
            "namespace N;" + Class($"static void M(this string d, {old})", "static class Old"),
            "namespace N;" + Class($"static void M(this string d, {now})", "static class New")));

    [Fact]
    public async Task A_member_that_moves_and_gains_a_parameter_is_reported_where_it_is_now()
    {
        var finding = Assert.Single(await FindingsAsync(
            Class("void M(int a)", "class D") + Class("void M(int a)", "class E"),
            Class("void M(int a, bool added)", "class B") + Class("", "class D : B") + Class("", "class E : B")));

        Assert.Equal(("ARG304", "added"), (finding.Id, TextAt(finding)));
    }

    [Fact]
    public async Task An_override_in_a_new_type_and_a_namesake_in_an_unrelated_one_are_silent()
    {
        var parent = Class("virtual void M(int a = 3)", "class B");

        Assert.Equal("", await CompareAsync(parent, parent + Class("override void M(int b)", "class D : B")));
        Assert.Equal("", await CompareAsync(parent, Class("", "class B") + Class("void M(int b)", "class Other")));
        Assert.Equal("", await CompareAsync(Class("override bool Equals(object other)"), Class("")));
    }

    [Theory]
    [InlineData("record P(int X, int Y, int Z = 0);", "ARG304 var (x, y) = theP")]
    [InlineData("record struct P(int X, int Y, int Z = 0);", "ARG304 var (x, y) = theP")]
    [InlineData(
        "record P(int X, int Y, int Z) { public P(int X, int Y) : this(X, Y, 0) { } }",
        "ARG304 var (x, y) = theP")]
    [InlineData("record P(int X, int Y, int Z);", "ARG304 new P(1, 1)")]
    [InlineData("record P(int X, int Y, int Z = 0) { public void Deconstruct(out int X, out int Y) => X = Y = 0; }",
        "")]
    [InlineData("record P(int X, int Y) { public int Z { get; init; } }", "")]
    [InlineData("record P(long X, int Y);", "")]
    [InlineData("class P(int X, int Y, int Z = 0);", "")]
    public async Task A_new_parameter_of_a_record_breaks_its_deconstruction(string now, string expected) =>
        Assert.Equal(expected, await CompareAsync("public record P(int X, int Y);", "public " + now));

    [Theory]
    [InlineData("Task<#> M()", "ARG304 (await c.M()).W")]
    [InlineData("ValueTask<#?> M()", "ARG304 (await c.M()).Value.W")]
    [InlineData("IReadOnlyList<#> M()", "ARG304 c.M().First().W")]
    [InlineData("(bool Ok, # Size)[] M()", "ARG304 c.M()[0].Item2.W")]
    [InlineData("bool M(out # size)", "ARG304 c.M(out var tuple); _ = tuple.W")]
    [InlineData("void M(# size)", "")]
    public async Task A_tuple_name_counts_wherever_a_caller_gets_the_tuple(string member, string expected) =>
        Assert.Equal(expected, await CompareAsync(
            Class(member.Replace("#", "(int W, int H)")),
            Class(member.Replace("#", "(int Width, int H)"))));

    [Fact]
    public async Task The_names_in_an_out_parameter_can_change_places() =>
        Assert.Equal("ARG305 c.M(out var tuple)", await CompareAsync(
            Class("void M(out (int W, int H) size)"),
            Class("void M(out (int H, int W) size)")));

    [Theory]
    [InlineData("class C<T>", "int index", "when T is int, 'M(int)' takes the value for 'item' as 'index'")]
    [InlineData("class C<K, T>", "int index", "when T2 is int, ")]
    [InlineData("class C<T>", "int item", null)]
    [InlineData("class C<T> where T : class", "int index", null)]
    public async Task A_new_overload_takes_the_calls_on_one_constructed_type(string type, string added, string? effect)
    {
        var second = Class($"void M(T item); void M({added})", type);

        var findings = await FindingsAsync(Class("void M(T item)", type), second);

        Assert.Equal(effect is null ? 0 : 1, findings.Count);
        Assert.All(findings, finding => Assert.Contains(effect!, finding.Message(), StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_shim_that_was_deleted_is_named_as_the_cause()
    {
        var member = Class("void M(int quantity)");
        var shim = "public static class S { [Obsolete] public static void M(this C c, int count) { } }";

        Assert.Contains(
            "'count' to 'quantity', which breaks callers that name it now that its shim is deleted; put the shim back",
            Assert.Single(await FindingsAsync(member + shim, member)).Message(),
            StringComparison.Ordinal);
    }

    private static string TextAt(Diagnostic finding) =>
        finding.Location.SourceTree!.GetText().ToString(finding.Location.SourceSpan);
}
