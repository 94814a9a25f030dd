using System.Reflection;
using ArgNaming.Analyzers;
using ArgNaming.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeFixes;

namespace ArgNaming.Benchmarks;

/// <summary>A set of rules that is measured as one.</summary>
/// <param name="name">Its row in the report.</param>
/// <param name="assemblies">Where its analyzers and fixes are.</param>
/// <param name="ids">The rules to turn on, or none for all of them at their defaults.</param>
/// <param name="files">The baseline files that it reads.</param>
internal sealed class Contender(string name, string[] assemblies, string[] ids, params string[] files)
{
    /// <summary>What the compiler and the analyzer driver cost by themselves.</summary>
    public static Contender Nothing { get; } = new("No rules", [], []);

    public static Contender Ours { get; } = new("ArgNaming", [typeof(RuleAnalyzer).Assembly.Location, typeof(TextFix).Assembly.Location], [], "ArgNaming.Baseline.txt");

    public static Contender Meziantou { get; } = new("MA0003", In("Meziantou"), ["MA0003"]);

    public static Contender Sonar { get; } = new("S2234, S927, S3427", In("Sonar"), ["S2234", "S927", "S3427"]);

    /// <summary>Their allocations do not add up, since they share what the compiler builds for them.</summary>
    public static Contender Peers { get; } = new("Those four together", [.. Meziantou.Assemblies, .. Sonar.Assemblies], [.. Meziantou.Ids, .. Sonar.Ids]);

    public static Contender PublicApi { get; } = new("PublicApiAnalyzers", In("PublicApi"), ["RS0016", "RS0017"], "PublicAPI.Shipped.txt", "PublicAPI.Unshipped.txt");

    public static ImmutableArray<Contender> All { get; } = [Nothing, Ours, Meziantou, Sonar, Peers, PublicApi];

    public string Name => name;

    public string[] Assemblies => assemblies;

    public string[] Ids => ids;

    public string[] Files => files;

    public ImmutableArray<DiagnosticAnalyzer> Analyzers => field.IsDefault
        ? field = Assemblies is [] ? [new IdleAnalyzer()] : [.. EveryAnalyzer().Where(analyzer => analyzer.SupportedDiagnostics.Any(IsOn))]
        : field;

    /// <summary>Lines for a global config.</summary>
    public IEnumerable<string> Severities => Ids is [] ? [] : EveryAnalyzer().SelectMany(analyzer => analyzer.SupportedDiagnostics).DistinctBy(rule => rule.Id)
        .Select(rule => $"dotnet_diagnostic.{rule.Id}.severity = {(IsOn(rule) ? "warning" : "none")}");

    public CodeFixProvider FixFor(string id) => Instances<CodeFixProvider, ExportCodeFixProviderAttribute>(export => export.Languages).First(fix => fix.FixableDiagnosticIds.Contains(id));

    private static string[] In(string package) => Directory.GetFiles(Path.GetFullPath(Repository.BuildSetting(package)), "*.dll");

    private bool IsOn(DiagnosticDescriptor rule) => Ids is [] ? rule.IsEnabledByDefault : Ids.Contains(rule.Id);

    private IEnumerable<DiagnosticAnalyzer> EveryAnalyzer() => Instances<DiagnosticAnalyzer, DiagnosticAnalyzerAttribute>(export => export.Languages);

    private IEnumerable<T> Instances<T, TExport>(Func<TExport, string[]> languages)
        where TExport : Attribute =>
        from type in Assemblies.Select(Assembly.LoadFrom).SelectMany(assembly => assembly.GetTypes())
        where type.GetCustomAttribute<TExport>() is { } export && languages(export).Contains(LanguageNames.CSharp) && !type.IsAbstract
        select (T)Activator.CreateInstance(type, nonPublic: true)!;
}
