using System.Text.Encodings.Web;
using System.Text.Json;

namespace ArgNaming.Tool.Reports;

/// <summary><c>--format json</c>.</summary>
internal static class JsonFormat
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,

        // It still escapes control codes. The default also escapes the quotes and brackets in every message.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Write(Report report) =>
        Serialize(new Dictionary<string, object>(report.Fields) { ["findings"] = report.Findings.Select(Fields) });

    public static string Serialize(object value) => JsonSerializer.Serialize(value, Readable) + "\n";

    private static object Fields(ReportedFinding finding) => new
    {
        Rule = finding.Rule.Id,
        Severity = finding.SeverityName,
        finding.Path,
        Line = finding.Place?.Start.Line + 1,
        Column = finding.Place?.Start.Character + 1,
        EndLine = finding.Place?.End.Line + 1,
        EndColumn = finding.Place?.End.Character + 1,
        finding.Message,
        finding.Details,
        finding.Project,
        Suppressed = finding.IsSuppressed,
    };
}
