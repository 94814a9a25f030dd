using System.Globalization;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Tests.Shims;

namespace ArgNaming.Tests.Robustness;

/// <summary>What users write stays text, in messages and in generated code.</summary>
public sealed class UserTextTests
{
    private static readonly string[] Pieces =
        ["bool", "NULL", "none", "true", "unset", "1", "-1", ",", "|", " ", ".", "*", "**", "Subject", "Load", "{0}", "{", "}", "\"", "<", "&", "\\", "ı", "İ", "\uD800", "\u00A0", "@", "=", "`1"];

    public static TheoryData<int> Seeds => Fuzz.Seeds(usual: 2);

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Any_option_value_is_taken_or_quoted_back(int seed)
    {
        var random = new Random(seed);
        var source = Snippet.Members("void Load(bool cached, int _x) => Load(true, _x: 1);");
        for (var round = 0; round < 25; round++)
        {
            var values = typeof(Options).GetFields().Select(field => (Option)field.GetValue(obj: null)!)
                .ToDictionary(option => option.Key, _ => string.Concat(random.GetItems(Pieces, random.Next(5))).Trim());

            var findings = await Sandbox.Create(source).WithOptions(string.Join('\n', values.Select(pair => $"{pair.Key} = {pair.Value}"))).FindingsAsync("ARG901");

            Assert.NotEmpty(findings);
            Assert.All(findings.Select(Message), message => Assert.Contains($"the bad value '{values[message.Split('\'')[1]]}'", message, StringComparison.Ordinal));
        }
    }

    [Fact]
    public async Task Braces_in_code_and_in_a_baseline_reach_the_message_as_they_are()
    {
        var project = Sandbox.Create(Snippet.Members("""void Write(string format, string title) => Write(/* title */ "{0} {1", /* format */ "}");"""))
            .WithFile("ArgNaming.Baseline.txt", "Subject.Write({0} format)");

        var messages = (await project.FindingsAsync()).Select(Message).ToList();

        Assert.Contains(messages, message => message.Contains("""'"{0} {1"' is passed as 'format' but labelled 'title', and '"}"' is passed as 'title'""", StringComparison.Ordinal));
        Assert.Contains(messages, message => message.EndsWith("but found '{'", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("a\"b")]
    [InlineData("a<b>")]
    [InlineData("a&b")]
    [InlineData("{0}")]
    public async Task A_shipped_name_that_is_no_identifier_never_reaches_the_code(string name)
    {
        var project = Sandbox.Create("public class Cart { public void Add(int count) { } }").WithFile("ArgNaming.Baseline.txt", $"Cart.Add(int {name})");

        Assert.Equal(["ARG303", "ARG902"], (await project.FindingsAsync()).Select(finding => finding.Id).Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task A_shim_carries_keywords_quotes_and_markup_without_a_warning()
    {
        var history = Releases.Library("""
            /// <summary>See <see cref="Find"/>.</summary>
            public class Store<T> { /// <summary>Finds.</summary>
            public static string Find(List<T> @class→größe, string format = "<{0}> & \"\\", char quote = '"') => format + quote; }
            """);

        var shimmed = await (await Releases.RenamedAsync(history)).ShimAllAsync();

        await Releases.ExpectServedAsync(history, shimmed, "return Store<int>.Find(@class→größe: null);");
    }

    private static string Message(Diagnostic finding) => finding.GetMessage(CultureInfo.InvariantCulture);
}
