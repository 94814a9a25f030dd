using static ArgNaming.Tests.Baseline.Release;

namespace ArgNaming.Tests.Baseline;

/// <summary>ARG304 where the caller's version of C#, or an interpolated string, decides.</summary>
public sealed class CallerVersionTests
{
    private const string Handler = """
        [InterpolatedStringHandler]
        public struct Note
        {
            public Note(int literalLength, int formattedCount) { }
            public void AppendLiteral(string text) { }
            public void AppendFormatted<T>(T item) { }
        }
        """;

    [CSharp14Fact]
    public async Task CSharp_12_ignores_a_priority()
    {
        static string With(string access, string attribute, string added) =>
            $"public delegate void Step(); public class C {{ {attribute} {access} void M(Step a) {{ }} {added} }}";

        foreach (var access in new[] { "public", "protected" })
        {
            await AssertFindingAsync(
                With(access, attribute: "", added: ""),
                With(access, "[OverloadResolutionPriority(-1)]", $"{access} void M(Action a) {{ }}"),
                "c.M(() => { })",
                "in C# 12, it is ambiguous between 'M(Step)' and 'M(Action)'");
        }
    }

    [CSharp14Fact]
    public Task CSharp_12_has_no_params_spans() => AssertFindingAsync(
        Class("void M(params int[] a)"),
        Class("void M(params ReadOnlySpan<int> a)"),
        "c.M(1)",
        "in C# 12, 'params' takes only arrays, and 'a' has become 'ReadOnlySpan<int> a'");

    [CSharp14Fact]
    public Task CSharp_12_cannot_choose_between_a_sequence_and_a_span_for_an_array() => AssertFindingAsync(
        Class("void M(IEnumerable<int> a)"),
        "#nullable enable\n" + Class("void M(IEnumerable<int> a); void M(ReadOnlySpan<int> a)"),
        "c.M(default(int[]))",
        "in C# 12, it is ambiguous between 'M(IEnumerable<int>)' and 'M(ReadOnlySpan<int>)'");

    [CSharp14Fact]
    public Task CSharp_14_gives_an_array_to_a_span_extension() => AssertFindingAsync(
        Class("static int M<T>(this IEnumerable<T> a)"),
        Class("static int M<T>(this IEnumerable<T> a); static void M<T>(this Span<T> a)"),
        "var result = default(T[]).M()",
        "in C# 14 and later, it goes to 'M<T>(Span<T>)', which returns nothing");

    [CSharp14Fact]
    public Task A_break_in_every_version_names_none() => AssertFindingAsync(
        Class("void M(Span<int> a, int b = 0)"),
        Class("void M(Span<int> a, int b)"),
        "c.M(a)",
        "'b' has lost its default");

    [CSharp14Fact]
    public async Task A_params_span_beside_the_array_is_silent() => Assert.Equal("", await CompareAsync(
        Class("void M(params int[] a)"),
        Class("void M(params int[] a); void M(params ReadOnlySpan<int> a)")));

    [Theory]
    [InlineData("void M(Action a, string b); void M(Func<object> a, string b)", "void M(Action a, ref Note b)")]
    [InlineData("void M(Action a, string b); void M(Action a, ref Note b)", "void M(Func<object> a, string b)")]
    public async Task An_interpolated_string_is_an_argument_too(string old, string added) => Assert.Equal(
        "ARG304 c.M(() => new object(), $\"b {1}\")",
        await CompareAsync(Handler + Class(old), Handler + Class($"{old}; {added}")));

    [Fact]
    public async Task A_handler_beside_a_string_is_silent() => Assert.Equal("", await CompareAsync(
        Class("void M(string message)"),
        Handler + Class("void M(string message); void M(ref Note handler)")));

    private static async Task AssertFindingAsync(string first, string second, string call, string effect) =>
        Assert.StartsWith(
            $"'{call}' compiled against the baseline and no longer does: {effect};",
            Assert.Single(await FindingsAsync(first, second)).Message(),
            StringComparison.Ordinal);
}
