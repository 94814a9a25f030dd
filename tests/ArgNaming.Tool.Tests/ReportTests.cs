using System.Text.Json.Nodes;
using ArgNaming.Analyzers.Calls;
using ArgNaming.Tool.Reports;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Tests;

public sealed class ReportTests : Workbench
{
    private const string Hostile = "50% a|b `c` <i> [red]\r\n::error::x \u001b[2J";

    [Fact]
    public void Piped_text_is_one_line_in_the_format_of_MSBuild() => Assert.Equal(
        @"src/a, b.cs(2,11): warning ARG101: 50% a|b `c` <i> [red]\r\n::error::x \u001b[2J" + "\n",
        Write("text", Literal(Hostile)));

    [Fact]
    public void Nothing_in_piped_text_reads_as_a_command_to_a_CI_runner() => Assert.Equal(
        [@"    :\u003aerror::x", @"    a::b #\u0023vso[task.complete]", ""],
        Write("text", Literal("a") with { Details = ["::error::x", "a::b ##vso[task.complete]"] }).Split('\n')[1..]);

    [Fact]
    public void An_annotation_is_one_workflow_command() => Assert.Equal(
        "::warning file=src/a%2C b.cs,line=2,col=11,endColumn=15,title=ARG101::"
            + @"ARG101: 50%25 a|b `c` <i> [red]%0D%0A::error::x \u001b[2J" + "\n",
        Write("github", Literal(Hostile)));

    [Fact]
    public void A_markdown_row_keeps_its_three_cells() => Assert.Contains(
        @"| src/a, b.cs(2,11) | ARG101 | 50% a\|b \`c\` &lt;i&gt; \[red\]\\r\\n::error::x \\u001b\[2J |",
        Write("markdown", Literal(Hostile)).Split('\n'));

    [Fact]
    public void Json_has_the_documented_fields_and_the_exact_message()
    {
        var text = Write("json", Literal(Hostile));
        var finding = JsonNode.Parse(text)!["findings"]![0]!;

        string[] fields = ["rule", "severity", "path", "line", "column", "message"];
        Assert.Equal(["ARG101", "warning", "src/a, b.cs", "2", "11", Hostile], fields.Select(key => $"{finding[key]}"));
        Assert.DoesNotContain('\u001b', text);
    }

    [Fact]
    public void Sarif_has_relative_addresses_and_the_page_of_each_rule()
    {
        var run = Assert.Single(JsonNode.Parse(Write("sarif", Literal("a"), Literal("b")))!["runs"]!.AsArray())!;

        var rule = Assert.Single(run["tool"]!["driver"]!["rules"]!.AsArray())!;
        var place = run["results"]![0]!["locations"]![0]!["physicalLocation"]!;
        Assert.Equal(Repository.Read("docs/rules/ARG101.md"), $"{rule["help"]!["markdown"]}");
        Assert.Equal("src/a%2C%20b.cs", $"{place["artifactLocation"]!["uri"]}");
        Assert.Equal((2, 11), ((int)place["region"]!["startLine"]!, (int)place["region"]!["startColumn"]!));
    }

    [Fact]
    public void Fingerprints_differ_between_findings_and_stay_when_code_moves()
    {
        IEnumerable<string> Fingerprints(params ReportedFinding[] findings) =>
            JsonNode.Parse(Write("sarif", findings))!["runs"]![0]!["results"]!.AsArray()
                .Select(result => $"{result!["partialFingerprints"]}");
        var finding = Literal("a") with { Identity = "C.M(): Load(true)" };
        var moved = finding with { Path = PathOf("Other.cs"), Place = default(LinePositionSpan) };

        Assert.Equal(Fingerprints(finding), Fingerprints(moved));
        Assert.Distinct(Fingerprints(finding, finding, finding with { Identity = "C.M(): Load(false)" }));
    }

    [Fact]
    public void A_terminal_gets_the_marked_code_with_likely_bugs_first_and_ends_with_a_command()
    {
        var text = WriteToTerminal(allowsColor: false);

        Assert.Equal(
            [
                "src/a, b.cs(2,11): warning ARG102: swapped [bold]",
                @"     2 | Load(""\u001b"", true);",
                "       |                ^^^^",
            ],
            text[..3]);
        Assert.Equal(["ARG102", "ARG101"], text.Where(line => line.StartsWith('A')).Select(line => line[..6]));
        Assert.Contains(text, line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is ["Shop", "2", "1"]);
        Assert.Equal("  argnaming suppress", text[^1]);
        Assert.DoesNotContain('\u001b', string.Concat(text));
        Assert.Contains('\u001b', string.Concat(WriteToTerminal(allowsColor: true)));
    }

    [Fact]
    public void A_file_gets_the_results_in_place_of_standard_output()
    {
        using var output = new StringWriter();
        var terminal = new Terminal(output, TextWriter.Null) { Folder = Folder, OutputIsTerminal = true };

        new ReportWriter("text", "out.txt", terminal).Write(new Report([Literal("a")]));

        Assert.Equal(("", Write("text", Literal("a"))), (output.ToString(), File.ReadAllText(PathOf("out.txt"))));
    }

    private ReportedFinding Literal(string message) =>
        new(CallRules.AmbiguousLiteral, DiagnosticSeverity.Warning, PathOf("src/a, b.cs"), message)
        {
            Place = new(new LinePosition(line: 1, character: 10), new LinePosition(line: 1, character: 14)),
            Project = "Shop",
        };

    private string Write(string format, params ReportedFinding[] findings)
    {
        using var output = new StringWriter();
        var terminal = new Terminal(output, TextWriter.Null) { Folder = Folder };
        new ReportWriter(format, file: null, terminal).Write(new Report(findings));
        return output.ToString();
    }

    private string[] WriteToTerminal(bool allowsColor)
    {
        Directory.CreateDirectory(PathOf("src"));
        Save("src/a, b.cs", "\nLoad(\"\u001b\", true);");
        var swap = Analysis.Suite.Analyzers
            .SelectMany(analyzer => analyzer.SupportedDiagnostics)
            .First(rule => rule.Id == "ARG102");
        var report = new Report([Literal("literal"), Literal("swapped [bold]") with { Rule = swap }])
        {
            NextSteps = [("argnaming suppress", "Record them")],
        };
        using var output = new StringWriter();
        var terminal = new Terminal(output, TextWriter.Null) { Folder = Folder, OutputIsTerminal = true };
        new ReportWriter("text", file: null, terminal with { AllowsColor = allowsColor }).Write(report);
        return new Result(ExitCode: 0, output.ToString(), Errors: "").Lines;
    }
}
