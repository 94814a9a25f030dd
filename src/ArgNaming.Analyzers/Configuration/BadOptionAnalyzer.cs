namespace ArgNaming.Analyzers.Configuration;

/// <summary>ARG901. Analyzers are not told where an option was written, so it has no location.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class BadOptionAnalyzer() : RuleAnalyzer(ConfigurationRules.BadValue)
{
    protected override void Register(AnalysisContext context) => context.RegisterCompilationAction(Analyze);

    private static void Analyze(CompilationAnalysisContext context)
    {
        var problems = context.Compilation.SyntaxTrees
            .SelectMany(tree => Settings.For(context.Options, tree).Problems)
            .Distinct();
        foreach (var (option, value) in problems)
        {
            context.ReportDiagnostic(
                Diagnostic.Create(ConfigurationRules.BadValue, Location.None, option.Key, value, option.Choices));
        }
    }
}
