using ArgNaming.Analyzers.Baseline.Matching;

namespace ArgNaming.Analyzers.Baseline;

/// <summary>ARG301, ARG302 and ARG303, from one comparison of each public type with the baseline.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class BaselineAnalyzer() : RuleAnalyzer(BaselineRules.Renamed, BaselineRules.ChangedPlaces, BaselineRules.NotInBaseline)
{
    // Callers cannot tell who wrote a member, and a generator's update can rename a parameter.
    protected override GeneratedCodeAnalysisFlags GeneratedCode => GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics;

    protected override void Register(AnalysisContext context) => context.RegisterCompilationStartAction(static context =>
    {
        if (SourceCheck.For(context.Compilation, context.Options, context.CancellationToken) is { } check)
        {
            context.RegisterSymbolAction(context => Analyze(check, context), SymbolKind.NamedType);
        }
    });

    private static void Analyze(SourceCheck check, SymbolAnalysisContext context)
    {
        // The members of an extension block share its receiver, whose rename is one cause.
        HashSet<Location>? reported = null;
        foreach (var finding in check.Check((INamedTypeSymbol)context.Symbol, context.CancellationToken))
        {
            if (SourceCheck.RenameLocation(finding) is { } parameter && (reported ??= []).Add(parameter))
            {
                context.ReportDiagnostic(Diagnostic.Create(finding.Rule, parameter, RenameProperties.Of(finding).ToDictionary(), Name(finding), finding.DescribeNames()));
            }

            if (SourceCheck.UnlistedLocation(finding) is { } member)
            {
                context.ReportDiagnostic(Diagnostic.Create(BaselineRules.NotInBaseline, member, Name(finding)));
            }
        }
    }

    private static string Name(Finding finding) => Display.Member(finding.Member.Symbol!);
}
