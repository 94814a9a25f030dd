using System.Runtime.CompilerServices;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Configuration;

/// <summary>
/// Lets an <c>.editorconfig</c> turn a rule off in Razor files. The compiler applies a rule's severity there only if a
/// global config sets it, so a team that has turned a rule off for <c>[*.cs]</c> would still get it in every page.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class RazorSuppressor : DiagnosticSuppressor
{
    private static readonly ConditionalWeakTable<Compilation, ILookup<string?, SyntaxTree>> FilesByFolder = new();

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = ImmutableArray.Create(
        For("ARG101"), For("ARG102"), For("ARG103"), For("ARG104"), For("ARG105"), For("ARG106"), For("ARG107"),
        For("ARG201"), For("ARG202"), For("ARG203"), For("ARG403"));

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var finding in context.ReportedDiagnostics)
        {
            if (finding.Location.SourceTree is { } tree && RazorOutput.Is(tree) && IsOff(finding, tree, context))
            {
                var suppression = SupportedSuppressions.First(known => known.SuppressedDiagnosticId == finding.Id);
                context.ReportSuppression(Suppression.Create(suppression, finding));
            }
        }
    }

    private static SuppressionDescriptor For(string rule) =>
        new("ARGS002", rule, "argnaming_razor is false, or the rule is off for the C# files beside this Razor file.");

    private static bool IsOff(Diagnostic finding, SyntaxTree output, SuppressionAnalysisContext context)
    {
        if (!Settings.For(context.Options, output).Razor)
        {
            return true;
        }

        // Asking all of them keeps a section for one file from speaking for its folder.
        var neighbours = NearestFiles(context.Compilation, finding.Location.GetMappedLineSpan().Path);
        return neighbours.All(neighbour =>
            Hides(RuleSeverity.Of(finding.Id, context.Compilation, neighbour, context.CancellationToken), finding));
    }

    /// <summary>A suppressor cannot lower a severity, so a warning that should be a suggestion goes too.</summary>
    private static bool Hides(ReportDiagnostic severity, Diagnostic finding) => severity switch
    {
        ReportDiagnostic.Suppress => true,
        ReportDiagnostic.Hidden or ReportDiagnostic.Info => finding.Severity >= DiagnosticSeverity.Warning,
        _ => false,
    };

    /// <summary>The C# files of the nearest folder that has any, going up, or else the project's first.</summary>
    private static IEnumerable<SyntaxTree> NearestFiles(Compilation compilation, string path)
    {
        var files = FilesByFolder.GetValue(compilation, Group);
        for (var folder = Parent(path); folder is not null; folder = Parent(folder))
        {
            if (files.Contains(folder))
            {
                return files[folder];
            }
        }

        return compilation.SyntaxTrees.Take(1);
    }

    private static ILookup<string?, SyntaxTree> Group(Compilation compilation) => compilation.SyntaxTrees
        .Where(tree => !RazorOutput.Is(tree))
        .ToLookup(tree => Parent(tree.FilePath));

    /// <summary>Unlike <see cref="Path"/> on .NET Framework, this throws on no text that a directive holds.</summary>
    private static string? Parent(string path) =>
        path.LastIndexOfAny(['/', '\\']) is >= 0 and var end ? path[..end].Replace('\\', '/') : null;
}
