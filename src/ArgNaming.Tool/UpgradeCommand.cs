using System.CommandLine;
using ArgNaming.Tool.Inputs;
using ArgNaming.Tool.Loading;
using ArgNaming.Tool.Reports;
using ArgNaming.Tool.Upgrades;
using ArgNaming.Tool.Upgrades.Versions;
using ArgNaming.Tool.Writing;
using NuGet.Packaging.Core;
using NuGet.Versioning;

namespace ArgNaming.Tool;

/// <summary><c>argnaming upgrade</c>.</summary>
internal sealed class UpgradeCommand(
    PackageIdentity package,
    NuGetVersion? from,
    LoadRequest request,
    Terminal terminal)
{
    private const int MostPackagesToList = 10;

    public static Command Create(Terminal terminal)
    {
        const string Description = "Lists the calls that another version of a package breaks or changes. "
            + "Exits with 0 for none, 1 for findings and 2 if NuGet cannot give that version.";
        var shared = new SharedOptions();
        var target = new Argument<string>("Name@Version") { Description = "The package and its new version." };
        var from = new Option<string>("--from")
        {
            Description = "The version that the code was written for, if the projects no longer have it.",
            HelpName = "VERSION",
        };
        var apply = new Option<bool>("--apply")
        {
            Description = "Make the edits that the compiler confirms, set the version, and list what is left.",
        };
        var command = new Command("upgrade", Description)
        {
            target, shared.Path, from, apply, shared.Format, shared.Output, shared.Configuration,
        };
        command.SetAction(async parsed =>
        {
            var package = ParsePackage(parsed.GetRequiredValue(target));
            var old = parsed.GetValue(from) is { } text ? ParseVersion(text) : null;
            var writer = shared.Writer(parsed, terminal);
            var report = await new UpgradeCommand(package, old, shared.Request(parsed), terminal)
                .RunAsync(parsed.GetValue(apply));
            writer.Write(report);
            return report.Findings.Count > 0 ? ExitCode.Findings : ExitCode.Clean;
        });
        return command;
    }

    private static PackageIdentity ParsePackage(string text) => PackageSources.IsReference(text)
        ? new PackageIdentity(text.Split('@')[0], ParseVersion(text.Split('@')[1]))
        : throw new UnusableInputException(path: "", $"'{Printable.Of(text)}' is not Name@Version, as in Shop@2.0.0");

    private static NuGetVersion ParseVersion(string text) => NuGetVersion.TryParse(text, out var version)
        ? NuGetVersion.Parse(version.ToNormalizedString())
        : throw new UnusableInputException(path: "", $"'{Printable.Of(text)}' is not one version, such as 2.0.0");

    private async Task<Report> RunAsync(bool applies)
    {
        await using var loader = new VersionLoader(request, package.Id, terminal);
        var versions = await loader.LoadAsync(from, package.Version);
        if (ReferenceEquals(versions.Before, versions.After))
        {
            var advice = "To see what it has changed, give the old version with --from.";
            return new Report([]) { Notes = [$"The projects already have {package.Id} {package.Version}. {advice}"] };
        }

        var (before, after) = (versions.Before.Solution, versions.After.Solution);
        var upgrade = await terminal.ShowProgressAsync("Comparing the calls", _ =>
            SolutionUpgrade.RunAsync(before, after, versions.Touches, terminal.Cancellation));
        var found = new UpgradeReport(upgrade, applies);
        var report = applies
            ? Applied(found, await WriteAsync(upgrade, versions.Declarations), versions)
            : Listed(found);
        var packages = versions.ChangedPackages().ToList();
        return report with
        {
            Notes = [Describe(packages), .. versions.NewWarnings(), .. report.Notes, .. found.Gaps()],
            Fields = new Dictionary<string, object>(report.Fields)
            {
                ["packages"] = packages.Select(one => new { Name = one.Package, one.From, one.To }),
            },
        };
    }

    /// <summary>Returns the files in which the version was set.</summary>
    private async Task<List<FileChange>> WriteAsync(SolutionUpgrade upgrade, VersionDeclarations? declarations)
    {
        if (declarations?.Unfound is [var project, ..])
        {
            var cause = $"cannot find where it declares the version of {package.Id}; set it, and run again with --from";
            throw FileWriter.Refusal(project, cause, terminal);
        }

        var versions = declarations?.Set($"{package.Version}", terminal) ?? [];
        var edited = await upgrade.EditedAsync(terminal.Cancellation);
        FileWriter.Write([.. await FileChange.BetweenAsync(upgrade.Before, edited, terminal), .. versions], terminal);
        return versions;
    }

    private Report Listed(UpgradeReport found)
    {
        var findings = Report.Merge([.. found.Mended, .. found.Left]);
        var mends = findings.Count > 0 ? $"; --apply mends {found.Mended.Count:N0}" : "";
        return new Report(findings)
        {
            Notes = [$"{Report.Count(findings.Count, "finding")}{mends}."],
            NextSteps = [($"{CommandText(from)} --apply", "Set the version, and make the edits that are shown")],
        };
    }

    private Report Applied(UpgradeReport found, List<FileChange> declaring, VersionPair versions)
    {
        var mended = found.Mended.ConvertAll(finding => finding.From(terminal));
        static string Fix(ReportedFinding finding) => finding.Details[^1]["fix:".Length..].Trim();
        static object Fields(ReportedFinding one) =>
            new { Rule = one.Rule.Id, one.Path, Line = one.Place?.Start.Line + 1, one.Message, Fix = Fix(one) };

        var old = from ?? versions.Before.VersionsOf(package.Id).Min();
        var hasLock = versions.Before.Graphs.Exists(graph =>
            File.Exists(Path.Combine(Path.GetDirectoryName(graph.Project)!, "packages.lock.json")));
        return new Report(found.Left)
        {
            Notes =
            [
                .. mended.Select(finding => $"{finding.Origin}: wrote {Fix(finding)}, since {finding.Message}"),
                .. declaring.Select(file => $"{terminal.Relative(file.Path)}: set {package.Id} to {package.Version}"),
                $"Edited {Report.Count(mended.Count, "call")}; {Report.Count(found.Left.Count, "finding")} left.",
                .. hasLock ? ["To update the lock files, run: dotnet restore --force-evaluate"] : Array.Empty<string>(),
            ],
            Fields = new Dictionary<string, object> { ["fixed"] = mended.Select(Fields) },
            NextSteps = found.Left.Count > 0 ? [(CommandText(old), "Mend what is left, and look again")] : [],
        };
    }

    private string CommandText(NuGetVersion? old) =>
        request.Command($"upgrade {package.Id}@{package.Version}", old is null ? [] : ["--from", $"{old}"]);

    /// <summary>The named package, and then those that change along with it.</summary>
    private string Describe(List<(string Package, string From, string To)> packages)
    {
        var changes = packages
            .OrderByDescending(one => one.Package.Equals(package.Id, StringComparison.OrdinalIgnoreCase))
            .ThenBy(one => one.From.Length == 0 || one.To.Length == 0)
            .Select(one => one switch
            {
                { From: "" } => $"{one.Package} {one.To} added",
                { To: "" } => $"{one.Package} {one.From} removed",
                _ => $"{one.Package} {one.From} to {one.To}",
            });
        var rest = packages.Count > MostPackagesToList ? $", and {packages.Count - MostPackagesToList} more" : "";
        var listed = string.Join(", ", changes.Take(MostPackagesToList));
        return packages.Count == 0 ? "No package changes." : $"{listed}{rest}.";
    }
}
