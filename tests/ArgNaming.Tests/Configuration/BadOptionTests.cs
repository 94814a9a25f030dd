using Microsoft.CodeAnalysis.Testing;
using Test = ArgNaming.Tests.Support.RuleTest<ArgNaming.Analyzers.Configuration.BadOptionAnalyzer, Microsoft.CodeAnalysis.Testing.EmptyCodeFixProvider>;

namespace ArgNaming.Tests.Configuration;

public sealed class BadOptionTests
{
    [Theory]
    [InlineData("argnaming_literal_kinds = Bool ,STRING,  char")]
    [InlineData("argnaming_literal_kinds = None")]
    [InlineData("argnaming_literal_kinds = bool,")]
    [InlineData("argnaming_literal_kinds = unset")]
    [InlineData("argnaming_name_every_literal = TRUE")]
    [InlineData("argnaming_excluded_symbols = Shop.Canvas.* , *.Add*|Shop.Grid.this")]
    [InlineData("argnaming_excluded_symbols =")]
    public Task A_good_value_is_silent_whatever_its_case_and_spaces(string line) => new Test("class A { }") { Options = line }.RunAsync();

    [Theory]
    [InlineData("argnaming_literal_kinds", "bol", "bool, number, null, string and char, or none")]
    [InlineData("argnaming_literal_kinds", "bool, 4", "bool, number, null, string and char, or none")]
    [InlineData("argnaming_literal_kinds", "none, bool", "bool, number, null, string and char, or none")]
    [InlineData("argnaming_literal_kinds", "{0}", "bool, number, null, string and char, or none")]
    [InlineData("argnaming_name_every_literal", "yes", "true or false")]
    [InlineData("argnaming_excluded_symbols", "M:Shop.Canvas.Fill(System.String)", "qualified names")]
    [InlineData("argnaming_required_symbols", "Shop..Fill", "qualified names")]
    public async Task A_bad_value_is_reported_with_its_key_and_the_choices(string key, string value, string choices)
    {
        var finding = Assert.Single(await Sandbox.Create("class A { }").WithOptions($"{key} = {value}").FindingsAsync());

        Assert.Equal(("ARG901", Location.None), (finding.Id, finding.Location));
        Assert.All([$"'{key}'", $"'{value}'", choices], part => Assert.Contains(part, finding.GetMessage(formatProvider: null), StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("argnaming_literal_kind", "argnaming_literal_kinds")]
    [InlineData("ArgNaming_exclude_symbols", "argnaming_excluded_symbols")]
    [InlineData("argnaming_max_positional", "argnaming_max_positional_arguments")]
    [InlineData("arg_naming_razor", "argnaming_razor")]
    public async Task A_misspelt_key_is_reported_with_the_nearest(string key, string nearest)
    {
        var project = Sandbox.Create("class A { }").WithOptions($"{key} = 1\nargument_style = named");

        Assert.Equal(
            $"Option '{key.ToLowerInvariant()}' does not exist, so it is ignored; the nearest is '{nearest}'",
            Assert.Single(await project.FindingsAsync()).GetMessage(formatProvider: null));
    }

    [Theory]
    [InlineData("argnaming_literal_kinds = bool; string", "ARG101 ARG101")]
    [InlineData("argnaming_literal_kinds = bool ;string; # both", "ARG101 ARG101")]
    [InlineData("argnaming_literal_kinds = bool ; no string here", "ARG101")]
    [InlineData("argnaming_literal_kinds = bool; string\n[*.cs]\nargnaming_literal_kinds = bool", "ARG101")]
    [InlineData("argnaming_literal_kinds = bool; string\nargnaming_razr = true", "ARG101 ARG101 ARG901")]
    [InlineData("argnaming_literal_kinds = bool; strng", "ARG101 ARG901")]
    [InlineData("argnaming_excluded_symbols = Subject.Greet;Subject.Load", "")]
    public async Task A_list_with_semicolons_is_read_whole(string lines, string expected)
    {
        var source = Snippet.Statements(
            """Load(true); Greet("Ann");""", "void Load(bool all) { } void Greet(string friend) { }");
        var project = Sandbox.Create(source).WithOptions(lines);
        var config = Assert.Single(project.AnalyzerConfigDocuments);

        project = project.AddAdditionalDocument(config.Name, await config.GetTextAsync(), filePath: config.FilePath).Project;

        Assert.Equal(expected, string.Join(' ', (await project.FindingsAsync()).Select(finding => finding.Id).Order()));
    }

    [Fact]
    public Task A_bad_value_that_covers_many_files_is_reported_once() => new Test("class A { }")
    {
        TestState = { Sources = { "class B { }", "class C { }" } },
        Options = "argnaming_literal_kinds = bol",
        ExpectedDiagnostics = { DiagnosticResult.CompilerWarning("ARG901") },
    }.RunAsync();
}
