namespace ArgNaming.Analyzers.Configuration;

/// <summary>ARG901. Analyzers are not told where an option was written, so it has no location.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class BadOptionAnalyzer() : RuleAnalyzer(ConfigurationRules.BadValue)
{
    // An editor runs a plain compilation action after each keystroke too, and an end action only in a full analysis.
#pragma warning disable RS1013
    protected override void Register(AnalysisContext context) =>
        context.RegisterCompilationStartAction(start => start.RegisterCompilationEndAction(Analyze));
#pragma warning restore RS1013

    private static void Analyze(CompilationAnalysisContext context)
    {
        void Report(string key, string problem) =>
            context.ReportDiagnostic(Diagnostic.Create(ConfigurationRules.BadValue, Location.None, key, problem));

        var files = context.Compilation.SyntaxTrees.Select(tree => Settings.For(context.Options, tree)).ToList();
        foreach (var (option, value) in files.SelectMany(file => file.Problems).Distinct())
        {
            Report(option.Key, $"has the bad value '{value}', so its default applies; use {option.Choices}");
        }

        var known = Options.All.Select(option => option.Key).ToList();
        foreach (var key in files.SelectMany(file => file.Keys).Except(known, StringComparer.OrdinalIgnoreCase))
        {
            var nearest = known.OrderByDescending(option => Likeness(option, key)).First();
            Report(key, $"does not exist, so it is ignored; the nearest is '{nearest}'");
        }
    }

    /// <summary>The share of their pairs of neighbouring letters that the two have in common.</summary>
    private static double Likeness(string one, string other)
    {
        static IEnumerable<string> Pairs(string key) => key.Zip(key.Skip(1), (first, second) => $"{first}{second}");

        return (double)Pairs(one).Intersect(Pairs(other)).Count() / Pairs(one).Union(Pairs(other)).Count();
    }
}
