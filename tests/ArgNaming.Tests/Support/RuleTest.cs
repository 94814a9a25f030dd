using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;

namespace ArgNaming.Tests.Support;

/// <summary>
/// Runs one analyzer, and optionally its fix, on code whose findings are marked <c>[|so|]</c>, or <c>{|ARG101:so|}</c> where it has several rules.
/// Compiler errors fail the test unless they are marked too.
/// </summary>
internal sealed class RuleTest<TAnalyzer, TFix> : CSharpCodeFixTest<TAnalyzer, TFix, DefaultVerifier>
    where TAnalyzer : DiagnosticAnalyzer, new()
    where TFix : CodeFixProvider, new()
{
    public RuleTest(string source)
    {
        TestCode = source;
        ReferenceAssemblies = new ReferenceAssemblies("net10.0");
        TestState.AdditionalReferences.AddRange(Framework.References);
        MarkupOptions = MarkupOptions.UseFirstDescriptor;
    }

    public LanguageVersion Version { get; init; } = LanguageVersion.Latest;

    /// <summary>Lines of an <c>.editorconfig</c> section that covers every file.</summary>
    public string Options
    {
        init => TestState.AnalyzerConfigFiles.Add(("/.editorconfig", $"root = true\n[*]\n{value}\n"));
    }

    /// <summary>Expects the marked findings and no others.</summary>
    public static Task Check(string source) => new RuleTest<TAnalyzer, TFix>(source).RunAsync();

    /// <summary>Expects the fix, one by one and as Fix All, to give <paramref name="after"/>. Passing the same text twice expects no fix.</summary>
    public static Task Fix(string before, string after, int action = 0) =>
        new RuleTest<TAnalyzer, TFix>(before) { FixedCode = after, CodeActionIndex = action }.RunAsync();

    /// <summary>Expects the fix to give <paramref name="after"/>, and <c>dotnet format</c> to leave it to a person.</summary>
    public static async Task FixByHand(string before, string after)
    {
        const CodeFixTestBehaviors OneByOne = CodeFixTestBehaviors.SkipFixAllCheck;
        await new RuleTest<TAnalyzer, TFix>(before) { FixedCode = after, CodeFixTestBehaviors = OneByOne }.RunAsync();

        TestFileMarkupParser.GetPositionsAndSpans(before, out var source, out _, out _);
        foreach (var id in new TFix().FixableDiagnosticIds)
        {
            Assert.Equal(source, await (await Sandbox.Create(source).FixAllAsync(id)).SourceAsync());
        }
    }

    /// <summary>All workspaces share Roslyn's default services, which the base class would compose for each.</summary>
    protected override Task<Workspace> CreateWorkspaceImplAsync() => Task.FromResult<Workspace>(new AdhocWorkspace());

    protected override ParseOptions CreateParseOptions() => new CSharpParseOptions(Version, DocumentationMode.Diagnose);
}
