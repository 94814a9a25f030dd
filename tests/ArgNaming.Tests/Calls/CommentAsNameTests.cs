using Rule = ArgNaming.Tests.Support.RuleTest<ArgNaming.Tests.Support.Alone<ArgNaming.Analyzers.Calls.CommentAsNameCheck>, ArgNaming.CodeFixes.Calls.CommentAsNameFix>;

namespace ArgNaming.Tests.Calls;

public sealed class CommentAsNameTests
{
    private const string Members = "int n, days; void Wait(int weeks, int days) { } void Keep(int maxSize) { } void Row(params int[] cells) { } void Tick(bool @checked) { }";

    [Theory]
    [InlineData("Wait(/* weeks */ [|0|], 3);", "Wait(weeks: 0, 3);")]
    [InlineData("Wait([|0|] /* weeks */, 3 /* days */);", "Wait(weeks: 0, days: 3);")]
    [InlineData("Wait(/*weeks:*/[|0|], /* days= */ n);", "Wait(weeks: 0, days: n);")]
    [InlineData("Keep(/* Max size */ [|1|]);", "Keep(maxSize: 1);")]
    [InlineData("Tick(/* checked */ [|true|]);", "Tick(@checked: true);")]
    [InlineData("Wait(\n  [|0|], // weeks\n  3); // days", "Wait(\n  weeks: 0,\n  days: 3);")]
    [InlineData("Wait(\r\n  // weeks\r\n  [|0|],\r\n  3);", "Wait(\r\n  weeks: 0,\r\n  3);")]
    [InlineData("Wait(\n  0,\n  [|3|]) ; // days", "Wait(\n  0,\n  days: 3) ;")]
    [InlineData("Wait(\n  0,\n#if !OTHER\n  // days\n  [|3|]\n#endif\n  );", "Wait(\n  0,\n#if !OTHER\n  days: 3\n#endif\n  );")]
    [InlineData("Wait(/* weeks */ [|0|] /* for now */, 3);", "Wait(weeks: 0 /* for now */, 3);")]
    public Task The_comment_becomes_the_name(string before, string after) => Rule.Fix(Snippet.Statements(before, Members), Snippet.Statements(after, Members));

    [Theory]
    [InlineData("Wait(/* weeks, roughly */ 0, 3);")]
    [InlineData("Wait(/* days */ 0, 3);")]
    [InlineData("Wait(0, /* days */ days);")]
    [InlineData("Wait(/* weeks */ weeks: 0, 3);")]
    [InlineData("Row(/* cells */ 1, 2);")]
    [InlineData("Wait(0, 3); // days")]
    public Task Other_comments_stay(string call) => Rule.Check(Snippet.Statements(call, Members));

    [Fact]
    public Task A_comment_before_an_attributes_assignments_counts() => Rule.Check("""
        [Retry(
            [|3|], // times
            Quiet = true)]
        class RetryAttribute : System.Attribute
        {
            public RetryAttribute(int times) { }
            public bool Quiet { get; set; }
        }
        """);

    [Fact]
    public Task Before_CSharp_7_2_the_following_arguments_are_named_too() =>
        new Rule(Snippet.Statements("Wait(/* weeks */ [|0|], n);", Members))
        {
            FixedCode = Snippet.Statements("Wait(weeks: 0, days: n);", Members),
            Version = LanguageVersion.CSharp7,
        }.RunAsync();
}
