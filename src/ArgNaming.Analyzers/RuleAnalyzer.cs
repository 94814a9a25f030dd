namespace ArgNaming.Analyzers;

/// <summary>The set-up that every analyzer shares.</summary>
internal abstract class RuleAnalyzer(params DiagnosticDescriptor[] rules) : DiagnosticAnalyzer
{
    /// <summary>
    /// For a rule whose findings lie in the member that it was called for. Generated code is not analysed, so no
    /// finding can land there. Having the driver check each finding anyway makes it walk every token of the file,
    /// which costs more than the rule.
    /// </summary>
    protected const GeneratedCodeAnalysisFlags ReportsWhereItLooks = GeneratedCodeAnalysisFlags.ReportDiagnostics;

    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(rules);

    protected virtual GeneratedCodeAnalysisFlags GeneratedCode => GeneratedCodeAnalysisFlags.None;

    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCode);
        Register(context);
    }

    /// <summary>Registers the rule's actions. A compilation's state lives in their closures, not in fields.</summary>
    protected abstract void Register(AnalysisContext context);
}
