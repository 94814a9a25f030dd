using System.Globalization;
using ArgNaming.Tool.Loading;
using ArgNaming.Tool.Reports;

namespace ArgNaming.Tool.Analysis;

/// <summary>A finding in one target framework of one project.</summary>
internal sealed record ProjectFinding(Diagnostic Diagnostic, Project Project)
{
    /// <summary>Its line in a suppressions file. Null if it can have none.</summary>
    public string? Entry { get; init; }

    /// <summary>Whether the project's suppressions file lists it. One under a pragma is no finding at all.</summary>
    public bool IsSuppressed { get; init; }

    /// <summary>It lies where a build shows it: in the Razor file, not in the generated one.</summary>
    public ReportedFinding ToReported()
    {
        var place = Diagnostic.Location.GetMappedLineSpan();
        var message = Diagnostic.GetMessage(CultureInfo.InvariantCulture);
        return new ReportedFinding(Diagnostic.Descriptor, Diagnostic.Severity, PathOf(place), message)
        {
            Place = place.IsValid ? place.Span : null,
            Project = Project.FileName(),
            Identity = Entry,
            IsSuppressed = IsSuppressed,
        };
    }

    /// <summary>A <c>#line</c> directive may give its path from the file that holds it.</summary>
    private string PathOf(FileLinePositionSpan place) => place switch
    {
        { IsValid: false } => Project.FilePath!,
        { HasMappedPath: true } when Path.GetDirectoryName(Diagnostic.Location.SourceTree!.FilePath) is { } folder =>
            Path.Combine(folder, place.Path),
        _ => place.Path,
    };
}
