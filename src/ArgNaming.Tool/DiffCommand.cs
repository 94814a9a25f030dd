using System.CommandLine;
using System.Globalization;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Breaks;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Tool.Inputs;

namespace ArgNaming.Tool;

/// <summary><c>argnaming diff</c>: the analyzer's comparison, with OLD as the baseline. New members are fine.</summary>
internal static class DiffCommand
{
    private const string Forms = "a dll, a nupkg, Name@Version from your NuGet sources, or a baseline file";

    public static Command Create(TextWriter output, TextWriter errors)
    {
        const string Description = "Lists changes to parameters that break callers. "
            + "Exits with 0 for none, 1 for findings and 2 for unusable input.";
        var old = new Argument<string>("OLD") { Description = $"What was shipped: {Forms}." };
        var @new = new Argument<string>("NEW") { Description = $"What is about to ship: {Forms}." };
        var underscores = new Option<bool>("--check-underscores")
        {
            Description = "Also report renames of names that start with an underscore.",
        };
        var command = new Command("diff", Description) { old, @new, underscores };
        command.SetAction(parsed =>
        {
            var findings = Run(
                OpenSide(parsed.GetRequiredValue(old), errors),
                OpenSide(parsed.GetRequiredValue(@new), errors),
                underscoreIsPositional: !parsed.GetValue(underscores));
            findings.ForEach(output.WriteLine);
            return findings.Count > 0 ? ExitCode.Findings : ExitCode.Clean;
        });
        return command;
    }

    private static InputFile OpenSide(string path, TextWriter errors)
    {
        var input = InputFile.Open(path);
        Facades.Check(input.Assemblies() ?? [], errors);
        return input;
    }

    /// <summary>The lines to print, in MSBuild's format.</summary>
    public static List<string> Run(InputFile old, InputFile @new, bool underscoreIsPositional)
    {
        var release = new ShippedRelease(old);
        if (@new.Assemblies() is { } images)
        {
            var findings = Compare(release, images, underscoreIsPositional).Select(report => report.At(@new.Path));
            return [.. Problems(release.Whole), .. findings.Order(StringComparer.Ordinal)];
        }

        var listed = BaselineInput.Read(@new);
        var api = new ListedApi(listed, underscoreIsPositional);
        var types = api.Members.GroupBy(member => member.Container).Select(type => type.ToList());
        var lines = Compare(release.Whole, api, types)
            .Select(report => (Report: report, Line: report.Member.Line!))
            .OrderBy(found => found.Line.Path, StringComparer.Ordinal)
            .ThenBy(found => found.Line.Number)
            .Select(found => found.Report.At($"{found.Line.Path}({found.Line.Number + 1})"));
        return [.. Problems(release.Whole).Union(Problems(listed)), .. lines];
    }

    /// <summary>Each target framework is compared on its own, as it is compiled on its own.</summary>
    private static IEnumerable<Report> Compare(ShippedRelease release, List<AssemblyImage> images, bool isPositional)
    {
        var settings = isPositional ? FixedSettings.Default : FixedSettings.WithoutUnderscoreRule;
        var everywhere = new Lazy<ILookup<int, ApiMember>>(() => images
            .SelectMany(image => image.Read(HostFramework.References, (_, assembly) => Members(assembly)))
            .ToLookup(member => member.SignatureHash()));
        bool IsBuiltElsewhere(ApiMember line) => everywhere.Value[line.SignatureHash()].Any(line.HasSignatureOf);

        List<Report> CompareOne(Compilation compilation, IAssemblySymbol assembly)
        {
            var target = TargetName.Of(assembly);
            var isKnown = release.Served(target);
            var api = new SymbolApi(compilation, _ => settings, line => !isKnown && IsBuiltElsewhere(line));
            var types = PublicSurface.Types(assembly).Select(api.Reader.ReadAll);
            return Compare(release.For(target), api, types);
        }

        return images
            .SelectMany(image => image.Read(HostFramework.References, CompareOne))
            .DistinctBy(report => (report.Rule, report.Subject, report.Cause));
    }

    private static List<ApiMember> Members(IAssemblySymbol assembly) =>
        [.. PublicSurface.Types(assembly).SelectMany(new MemberReader().ReadAll)];

    private static List<Report> Compare(ShippedApi shipped, ICurrentApi api, IEnumerable<List<ApiMember>> types)
    {
        var (names, calls) = (new ApiComparer(shipped, api), new CallComparer(shipped, api));
        var reports = new List<Report>();
        foreach (var type in types)
        {
            reports.AddRange(Renames(names, type).Select(Report.Of));
            reports.AddRange(calls.Compare(type, CancellationToken.None).Select(Report.Of));
        }

        return reports;
    }

    /// <summary>
    /// PublicAPI files and older compilers do not show that a record's <c>Deconstruct</c> only repeats its constructor.
    /// </summary>
    private static IEnumerable<Finding> Renames(ApiComparer comparer, List<ApiMember> type)
    {
        var findings = comparer.Compare(type, CancellationToken.None).Where(one => one.Renames.Count > 0).ToList();
        bool RepeatsConstructor(Finding finding) => findings
            .Where(other => other.Member.IsConstructor && other.Member.HasNamesOf(finding.Member))
            .Any(constructor => constructor.DescribeNames() == finding.DescribeNames());
        return findings.Where(finding => finding.Member.Name != "Deconstruct" || !RepeatsConstructor(finding));
    }

    private static IEnumerable<string> Problems(ShippedApi api) =>
        from file in api.Files
        from problem in file.Problems
        let origin = $"{file.Path}({problem.Place.Start.Line + 1},{problem.Place.Start.Character + 1})"
        select Line(origin, BaselineRules.Unreadable, Message(BaselineRules.Unreadable, problem.Cause));

    private static string Message(DiagnosticDescriptor rule, params object[] arguments) =>
        Diagnostic.Create(rule, Location.None, arguments).GetMessage(CultureInfo.InvariantCulture);

    private static string Line(string origin, DiagnosticDescriptor rule, string message) =>
        $"{origin}: warning {rule.Id}: {message}";

    /// <param name="Member">The member at fault.</param>
    /// <param name="Rule">The rule.</param>
    /// <param name="Subject">The member in full, since there is no source to point at.</param>
    /// <param name="Cause">Equal for the findings that several targets give for one change.</param>
    /// <param name="Text">The message.</param>
    private sealed record Report(ApiMember Member, DiagnosticDescriptor Rule, string Subject, string Cause, string Text)
    {
        public static Report Of(Finding finding)
        {
            var (subject, names) = (Name(finding.Member), finding.DescribeNames());
            return new Report(finding.Member, finding.Rule, subject, names, Message(finding.Rule, subject, names));
        }

        public static Report Of(CallBreak found)
        {
            var subject = Name(found.Member);
            var text = $"{Message(found.Rule, found.Call, found.Effect)} [{subject}]";
            return new Report(found.Member, found.Rule, subject, $"{found.Cause} {found.Index}", text);
        }

        public string At(string origin) => Line(origin, Rule, Text);

        private static string Name(ApiMember member) => member.Symbol is null
            ? $"{member.Container}.{member.Name}"
            : LineWriter.Write(member) ?? member.Name;
    }
}
