using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace ArgNaming.Tool.Reports;

/// <summary><c>--format sarif</c>: SARIF 2.1.0, with one run for all projects.</summary>
internal static class SarifFormat
{
    private const string Schema =
        "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    public static string Write(Report report)
    {
        var rules = report.Findings.Select(finding => finding.Rule).DistinctBy(rule => rule.Id);
        var copies = new Dictionary<string, int>();
        var driver = new JsonObject
        {
            ["name"] = "ArgNaming",
            ["version"] = typeof(SarifFormat).Assembly.GetName().Version!.ToString(fieldCount: 3),
            ["rules"] = new JsonArray([.. rules.Select(Rule)]),
        };
        var run = new JsonObject
        {
            ["tool"] = new JsonObject { ["driver"] = driver },
            ["columnKind"] = "utf16CodeUnits",
            ["results"] = new JsonArray([.. report.Findings.Select(finding => Result(finding, copies))]),
        };
        return JsonFormat.Serialize(
            new JsonObject { ["$schema"] = Schema, ["version"] = "2.1.0", ["runs"] = new JsonArray(run) });
    }

    private static JsonObject Rule(DiagnosticDescriptor rule)
    {
        var page = Page(rule) ?? $"{rule.Title}";
        var described = new JsonObject
        {
            ["id"] = rule.Id,
            ["shortDescription"] = Text($"{rule.Title}"),
            ["fullDescription"] = Text($"{rule.Title}."),
            ["help"] = new JsonObject { ["text"] = page, ["markdown"] = page },
            ["defaultConfiguration"] = new JsonObject { ["level"] = Level(rule.DefaultSeverity) },
        };
        if (rule.HelpLinkUri.Length > 0)
        {
            described["helpUri"] = rule.HelpLinkUri;
        }

        return described;
    }

    private static string? Page(DiagnosticDescriptor rule)
    {
        using var page = typeof(SarifFormat).Assembly.GetManifestResourceStream($"{rule.Id}.md");
        return page is null ? null : new StreamReader(page).ReadToEnd();
    }

    private static JsonObject Result(ReportedFinding finding, Dictionary<string, int> copies)
    {
        var result = new JsonObject
        {
            ["ruleId"] = finding.Rule.Id,
            ["level"] = Level(finding.Severity),
            ["message"] = Text(string.Join('\n', value: [finding.Message, .. finding.Details])),
            ["locations"] = new JsonArray(new JsonObject { ["physicalLocation"] = Location(finding) }),
            ["partialFingerprints"] = new JsonObject { ["argNaming/v1"] = Fingerprint(finding, copies) },
        };
        if (finding.IsSuppressed)
        {
            result["suppressions"] = new JsonArray(new JsonObject { ["kind"] = "external" });
        }

        return result;
    }

    private static JsonObject Location(ReportedFinding finding)
    {
        var uri = string.Join('/', finding.Path.Split('/').Select(Uri.EscapeDataString));

        // GitHub refuses a result without a region.
        var place = finding.Place ?? default;
        var region = new JsonObject
        {
            ["startLine"] = place.Start.Line + 1,
            ["startColumn"] = place.Start.Character + 1,
            ["endLine"] = place.End.Line + 1,
            ["endColumn"] = place.End.Character + 1,
        };
        return new JsonObject { ["artifactLocation"] = new JsonObject { ["uri"] = uri }, ["region"] = region };
    }

    /// <summary>It holds no line number, and is different for each result.</summary>
    private static string Fingerprint(ReportedFinding finding, Dictionary<string, int> copies)
    {
        var identity = $"{finding.Rule.Id}\n{finding.Project}\n{finding.Identity ?? finding.Path + finding.Message}";
        var copy = copies[identity] = copies.GetValueOrDefault(identity) + 1;
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{identity}\n{copy}")))[..32];
    }

    private static JsonObject Text(string text) => new() { ["text"] = text };

    private static string Level(DiagnosticSeverity severity) => severity switch
    {
        DiagnosticSeverity.Error => "error",
        DiagnosticSeverity.Warning => "warning",
        _ => "note",
    };
}
