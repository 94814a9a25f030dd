using Xunit.Abstractions;

namespace ArgNaming.Tool.Tests.Upgrades;

public sealed class UpgradePropertyTests(ITestOutputHelper log)
{
    public static TheoryData<int> Seeds => Fuzz.Seeds(usual: 2);

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Callers_print_the_same_after_the_edits_or_are_left_and_no_other_is_reported(int seed)
    {
        var generated = new GeneratedUpgrade(seed, seed % 2 == 0 ? LanguageVersion.CSharp7 : LanguageVersion.Latest);
        var (target, calls) = (generated.Target, generated.Calls);
        var code = GeneratedUpgrade.Program(calls);
        var expected = Upgraded.Output(target.Old, code, target).Split('\n');

        var upgraded = await Upgraded.RunAsync(code, target);

        var (mended, left) = (CallsOf(upgraded.Report.Mended), CallsOf(upgraded.Report.Left));
        var edited = upgraded.Code.Split('\n')[GeneratedUpgrade.FirstCallLine..];
        var afterEdits = Print(target, [.. edited.Take(calls.Count)], skipped: left);
        var rejected = Rejected(target, code);
        var withoutEdits = Print(target, calls, skipped: rejected);
        Assert.All(calls.Index(), call =>
        {
            var (index, isReported) = (call.Index, mended.Contains(call.Index) || left.Contains(call.Index));
            Assert.Equal(rejected.Contains(index) || withoutEdits[index] != expected[index], isReported);
            Assert.Equal(left.Contains(index) ? "" : expected[index], afterEdits[index]);
            Assert.Equal(mended.Contains(index), edited[index] != call.Item);
        });

        // Leaving every call would pass the rest.
        Assert.InRange(mended.Count, calls.Count / 10, calls.Count);
        log.WriteLine($"{calls.Count} calls, {rejected.Count} rejected, {mended.Count} mended, {left.Count} left");
    }

    private static HashSet<int> CallsOf(IEnumerable<Reports.ReportedFinding> findings) =>
        [.. findings.Select(finding => finding.Place!.Value.Start.Line - GeneratedUpgrade.FirstCallLine)];

    private static HashSet<int> Rejected(Target target, string code) =>
    [
        .. from error in Upgraded.Compile("App", code, target, Framework.Library(target.New)).GetDiagnostics()
           where error.Severity == DiagnosticSeverity.Error
           select error.Location.GetLineSpan().StartLinePosition.Line - GeneratedUpgrade.FirstCallLine,
    ];

    /// <summary>What each call prints with the new version. A skipped one prints nothing.</summary>
    private static string[] Print(Target target, List<string> calls, HashSet<int> skipped)
    {
        var made = calls.Select((call, index) => skipped.Contains(index) ? "Print(null);" : call);
        return Upgraded.Output(target.New, GeneratedUpgrade.Program(made), target).Split('\n');
    }
}
