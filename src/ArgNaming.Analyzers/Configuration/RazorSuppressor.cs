using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Configuration;

/// <summary>
/// Lets an <c>.editorconfig</c> turn a rule off in Razor files. The compiler applies a rule's severity there only if a
/// global config sets it, so a team that has turned a rule off for <c>[*.cs]</c> would still get it in every page.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class RazorSuppressor : DiagnosticSuppressor
{
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = ImmutableArray.Create(
        For("ARG101"), For("ARG102"), For("ARG103"), For("ARG104"), For("ARG105"), For("ARG106"), For("ARG107"),
        For("ARG108"), For("ARG201"), For("ARG202"), For("ARG203"), For("ARG403"));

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
        var neighbours = NearestFiles.To(finding.Location.GetMappedLineSpan().Path, context.Compilation);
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
}
