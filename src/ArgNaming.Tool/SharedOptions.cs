using System.CommandLine;
using System.CommandLine.Parsing;
using ArgNaming.Tool.Analysis;
using ArgNaming.Tool.Loading;
using ArgNaming.Tool.Reports;

namespace ArgNaming.Tool;

/// <summary>The arguments that several commands take. A command makes one set, and adds those that it has.</summary>
internal sealed class SharedOptions
{
    private static readonly Dictionary<string, DiagnosticSeverity> Severities = new(StringComparer.OrdinalIgnoreCase)
    {
        ["hidden"] = DiagnosticSeverity.Hidden,
        ["info"] = DiagnosticSeverity.Info,
        ["warning"] = DiagnosticSeverity.Warning,
        ["error"] = DiagnosticSeverity.Error,
    };

    /// <param name="moreRules">What <c>--rule</c> takes besides the package's own IDs.</param>
    public SharedOptions(params string[] moreRules)
    {
        Level.Validators.Add(result => Accept(result, Levels.All));
        Format.Validators.Add(result => Accept(result, ReportWriter.Formats));
        Rule.Validators.Add(result => Accept(result, Suite.RuleIds.Union(moreRules), Ids));
        Severity.Validators.Add(result => Accept(result, Severities.Keys));
    }

    public Argument<string> Path { get; } = new("PATH")
    {
        Description = "A .sln, .slnx, .slnf, project or folder. Default: the current folder.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public Option<string[]> Rule { get; } = new("--rule")
    {
        Description = "Only these rules, as in --rule ARG101 ARG102.",
        HelpName = "ID",
        AllowMultipleArgumentsPerToken = true,
        CustomParser = ParseRules,
    };

    public Option<string> Level { get; } = new("--level")
    {
        Description = "minimal, recommended or strict, in place of each project's ArgNamingLevel.",
        HelpName = "LEVEL",
    };

    public Option<string> Severity { get; } = new("--severity")
    {
        Description = "The lowest severity to take up and to fail on. Default: warning.",
        HelpName = string.Join('|', Severities.Keys),
    };

    public Option<string> Configuration { get; } = new("--configuration", "-c")
    {
        Description = "The build configuration, such as Release.",
        HelpName = "NAME",
    };

    public Option<string> Format { get; } = new("--format")
    {
        Description = "How to write the results. Default: text.",
        HelpName = string.Join('|', ReportWriter.Formats),
    };

    public Option<string> Output { get; } = new("--output", "-o")
    {
        Description = "The file to write the results to. Default: standard output.",
        HelpName = "FILE",
    };

    /// <summary>Refuses a word that is not among the choices, in any case.</summary>
    public static void Accept(OptionResult result, IEnumerable<string> choices, Func<string, string[]>? split = null)
    {
        var words = result.Tokens.SelectMany(token => split?.Invoke(token.Value) ?? [token.Value]);
        if (words.FirstOrDefault(word => !choices.Contains(word, StringComparer.OrdinalIgnoreCase)) is { } wrong)
        {
            result.AddError($"{result.Option.Name} has the bad value '{wrong}'; use {string.Join(", ", choices)}.");
        }
    }

    /// <summary>From PATH, <c>--level</c> and <c>-c</c>.</summary>
    public LoadRequest Request(ParseResult parsed) =>
        new(parsed.GetValue(Path) ?? PathAfterRules(parsed) ?? ".")
        {
            Level = parsed.GetValue(Level),
            Configuration = parsed.GetValue(Configuration),
        };

    /// <summary>From <c>--rule</c> and <c>--severity</c>.</summary>
    public Selection Selection(ParseResult parsed) => new()
    {
        Rules = [.. parsed.GetValue(Rule) ?? []],
        Severity = Severities[parsed.GetValue(Severity) ?? "warning"],
    };

    /// <summary>From <c>--format</c> and <c>-o</c>. Make it before the work, as it refuses a bad file.</summary>
    public ReportWriter Writer(ParseResult parsed, Terminal terminal) =>
        new(parsed.GetValue(Format) ?? "text", parsed.GetValue(Output), terminal);

    private static string[] ParseRules(ArgumentResult result) =>
        [.. result.Tokens.SelectMany(token => Ids(token.Value)).Select(id => id.ToUpperInvariant())];

    private static string[] Ids(string word) =>
        IsPath(word) ? [] : word.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries);

    private static bool IsPath(string word) => word.AsSpan().ContainsAny(@"./\") || Directory.Exists(word);

    /// <summary>In <c>--rule ARG101 Shop.sln</c>, the parser gives the path to the option.</summary>
    private string? PathAfterRules(ParseResult parsed) =>
        parsed.GetResult(Rule)?.Tokens.Select(token => token.Value).LastOrDefault(IsPath);
}
