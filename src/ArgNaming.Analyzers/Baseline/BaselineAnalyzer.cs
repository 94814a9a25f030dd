using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.Analyzers.Baseline;

/// <summary>ARG301 to ARG305, from one reading of each public type.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class BaselineAnalyzer() : RuleAnalyzer(
    BaselineRules.Renamed,
    BaselineRules.ChangedPlaces,
    BaselineRules.NotInBaseline,
    BaselineRules.NoLongerCompiles,
    BaselineRules.ChangedMeaning)
{
    // Callers cannot tell who wrote a member, and a generator's update can rename a parameter.
    protected override GeneratedCodeAnalysisFlags GeneratedCode =>
        GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics;

    protected override void Register(AnalysisContext context) => context.RegisterCompilationStartAction(Start);

    private static void Start(CompilationStartAnalysisContext context)
    {
        if (SourceCheck.For(context.Compilation, context.Options, context.CancellationToken) is { } check)
        {
            context.RegisterSymbolAction(context => Analyze(check, context), SymbolKind.NamedType);
        }
    }

    private static void Analyze(SourceCheck check, SymbolAnalysisContext context)
    {
        var members = check.Members((INamedTypeSymbol)context.Symbol);

        // The members of an extension block share its receiver, whose change is one cause. What a type has lost
        // shares the type's name, and each is a cause of its own.
        HashSet<(string Rule, Location Place)>? reported = null;
        bool IsFirst(DiagnosticDescriptor rule, Location place, ApiMember member) =>
            member.IsUncovered || (reported ??= []).Add((rule.Id, place));

        foreach (var finding in check.Check(members, context.CancellationToken))
        {
            if (SourceCheck.RenameLocation(finding) is { } parameter
                && IsFirst(finding.Rule, parameter, finding.Member))
            {
                var properties = RenameProperties.Of(finding).ToDictionary();
                var arguments = finding.MessageArguments(Name(finding));
                context.ReportIfOn(Diagnostic.Create(finding.Rule, parameter, properties, arguments));
            }

            if (SourceCheck.UnlistedLocation(finding) is { } member)
            {
                var place = RazorOutput.Is(member.SourceTree!) ? member : HandWritten.PlaceFor(member, context);
                context.ReportIfOn(Diagnostic.Create(BaselineRules.NotInBaseline, place, Name(finding)));
            }
        }

        foreach (var found in check.Breaks(members, context.CancellationToken))
        {
            if (SourceCheck.BreakLocation(found) is { } place && IsFirst(found.Rule, place, found.Member))
            {
                var partner = ShippedAmbiguities.PartnerOf(found, context.Compilation);
                context.ReportIfOn(Diagnostic.Create(found.Rule, place, partner, found.Call, found.Effect));
            }
        }
    }

    private static string Name(Finding finding) => Display.Member(finding.Member.Symbol!);
}
