using System.Collections.Immutable;
using System.Globalization;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tests.Baseline;

/// <summary>Projects with a baseline.</summary>
internal static class Baselines
{
    public const string Own = "ArgNaming.Baseline.txt";
    public const string Shipped = "PublicAPI.Shipped.txt";
    public const string Unshipped = "PublicAPI.Unshipped.txt";

    private const string Usings = "using System; using System.Collections.Generic; using System.IO; using System.Threading;\n";

    public static Project With(string baseline, string source, string file = Own) => Sandbox.Create(source).WithFile(file, baseline);

    /// <summary>The second version of a library, with the baseline that was written for the first.</summary>
    public static async Task<Project> AfterAsync(string first, string second)
    {
        var (before, after) = (Sandbox.Create(Usings + first), Sandbox.Create(Usings + second));
        Assert.Empty(await before.ErrorsAsync());
        Assert.Empty(await after.ErrorsAsync());
        return after.WithFile(Own, BaselineWriter.Write((await before.GetCompilationAsync())!));
    }

    /// <summary>Expects the marked findings of ARG301 to ARG303 and no others.</summary>
    public static Task CheckAsync(string baseline, string source, string file = Own, string options = "") =>
        new RuleTest<BaselineAnalyzer, EmptyCodeFixProvider>(source) { TestState = { AdditionalFiles = { (file, baseline) } }, Options = options }.RunAsync();

    public static BaselineFile Read(string text) => BaselineReader.Read(Own, BaselineKind.Own, SourceText.From(text), CancellationToken.None);

    /// <summary>What the baseline rules report, in source order.</summary>
    public static async Task<List<Diagnostic>> BaselineFindingsAsync(this Project project)
    {
        ImmutableArray<DiagnosticAnalyzer> analyzers = [new BaselineAnalyzer(), new UnreadableBaselineAnalyzer()];
        var findings = await (await project.GetCompilationAsync())!.WithAnalyzers(analyzers, project.AnalyzerOptions).GetAnalyzerDiagnosticsAsync();
        Assert.Empty(findings.Where(finding => finding.Id == "AD0001").Select(finding => finding.Descriptor.Description.ToString(formatProvider: null)));
        return [.. findings.OrderBy(finding => finding.Location.SourceSpan.Start)];
    }

    /// <summary>Each ARG301 as <c>old>new</c> and each ARG302 as <c>swap</c>, separated by spaces.</summary>
    public static async Task<string> BreaksAsync(this Project project) => string.Join(' ',
        from finding in await project.BaselineFindingsAsync()
        where finding.Id is not ("ARG303" or "ARG304" or "ARG305")
        let message = finding.GetMessage(CultureInfo.InvariantCulture)
        select finding.Id switch
        {
            "ARG301" => message.Split(" renames ")[1].Split(", which")[0].Replace("' to '", ">").Replace("'", "").Replace(", ", ",").Replace(" and ", ","),
            "ARG302" => "swap",
            _ => message,
        });

    /// <summary>The first finding's action whose title starts so, if it is offered.</summary>
    public static async Task<CodeAction?> ActionAsync(this Project project, string title)
    {
        var finding = (await project.BaselineFindingsAsync()).First(finding => (finding.Id == "ARG303") == (title == "Add to") && finding.Id != "ARG902");
        return (await project.ActionsAsync(finding)).SingleOrDefault(action => action.Title.StartsWith(title, StringComparison.Ordinal));
    }

    public static async Task<Project> PickAsync(this Project project, string title) =>
        await project.ApplyAsync(Assert.IsAssignableFrom<CodeAction>(await project.ActionAsync(title)));

    public static async Task<string> FileAsync(this Project project, string name = Own) =>
        (await project.AdditionalDocuments.Single(document => document.Name == name).GetTextAsync()).ToString();
}
