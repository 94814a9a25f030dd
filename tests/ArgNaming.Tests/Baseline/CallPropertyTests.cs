using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Breaks;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Tests.Baseline.Generated;
using Xunit.Abstractions;

namespace ArgNaming.Tests.Baseline;

/// <summary>Generated APIs change at random, and the compiler judges what ARG304 and ARG305 say and miss.</summary>
public sealed class CallPropertyTests(ITestOutputHelper output)
{
    private const int ApisPerSeed = 100;
    private const int CallsPerMember = 12;

    private static readonly int FirstLine = Release.Usings.Count(letter => letter == '\n');

    [Fact]
    public async Task Every_call_shown_is_confirmed_and_under_one_percent_of_natural_breaks_are_missed()
    {
        var (changes, shown, broken, missed) = (0, 0, new List<VisibleBreak>(), new List<VisibleBreak>());
        foreach (var seed in Fuzz.Seeds(usual: 2))
        {
            var generator = new ApiGenerator(new Random(seed));
            var pairs = await PairsAsync(generator);
            var old = await CompileAsync(pairs.Select(pair => pair.Old));
            var project = Library(pairs.Select(pair => pair.New)).WithFile(Baselines.Own, BaselineWriter.Write(old));
            var now = (await project.GetCompilationAsync())!;

            var check = SourceCheck.For(now, project.AnalyzerOptions, CancellationToken.None)!;
            var types = pairs.ConvertAll(pair => now.GetTypeByMetadataName(pair.New.Name)!);
            var breaks = types.SelectMany(type => check.Breaks(type, CancellationToken.None)).ToList();
            Confirm(breaks, old, now);

            var reported = types
                .SelectMany(type => check.Check(type, CancellationToken.None))
                .Where(finding => finding.Renames.Count > 0)
                .Select(finding => finding.Member)
                .Concat(breaks.Select(found => found.Member))
                .ToLookup(member => member.Container);
            var visible = VisibleBreaks(generator, pairs, old, now);
            missed.AddRange(visible.Where(one => !reported.Contains(one.Name)));
            broken.AddRange(visible);
            (changes, shown) = (changes + pairs.Count, shown + breaks.Count);
        }

        var (natural, missedNatural) = (broken.Count(one => one.IsNatural), missed.FindAll(one => one.IsNatural));
        output.WriteLine($"{changes} changes, {shown} calls confirmed, {missed.Count} of {broken.Count} breaks missed");
        output.WriteLine($"{missedNatural.Count} of {natural} natural breaks missed");
        Assert.NotEqual(0, shown);
        Assert.InRange(natural, changes / 4, changes);
        Assert.True(missedNatural.Count * 100 < natural, string.Join("\n\n", missedNatural.Select(one => one.Story)));
    }

    private static Project Library(IEnumerable<GeneratedApi> apis) => Release.Library(string.Join('\n', apis));

    private static async Task<Compilation> CompileAsync(IEnumerable<GeneratedApi> apis) =>
        (await Library(apis).GetCompilationAsync())!;

    private static async Task<List<(GeneratedApi Old, GeneratedApi New)>> PairsAsync(ApiGenerator generator)
    {
        var pairs = Enumerable.Range(0, ApisPerSeed)
            .Select(number => generator.Create($"Api{number}"))
            .Select(api => (Old: api, New: generator.Change(api)))
            .Where(pair => pair.Old.ToString() != pair.New.ToString())
            .ToList();
        var errors = (await Library(pairs.Select(pair => pair.Old)).ErrorsAsync())
            .Concat(await Library(pairs.Select(pair => pair.New)).ErrorsAsync())
            .Select(error => error.Location.GetLineSpan().StartLinePosition.Line - FirstLine)
            .ToHashSet();
        return [.. pairs.Where((_, line) => !errors.Contains(line))];
    }

    /// <summary>Compiles each call as the message shows it, with the shipped parameters as its variables.</summary>
    private static void Confirm(List<CallBreak> breaks, Compilation old, Compilation now)
    {
        var calls = breaks.ConvertAll(found => (Variables(found, old), found.Call));
        foreach (var (found, before, after) in breaks.Zip(Witness.Judge(old, calls), Witness.Judge(now, calls)))
        {
            var holds = before is not null
                && (found.Rule.Id == "ARG304" ? after is null : after?.DiffersFrom(before) == true);
            var versions = new[] { old, now }.Select(release => Source(release, found.Shipped.Container));
            Assert.True(holds, $"{found.Rule.Id} {found.Call}: {found.Effect}\n{string.Join('\n', versions)}");
        }
    }

    private static string Source(Compilation release, string type) =>
        release.GetTypeByMetadataName(type)!.DeclaringSyntaxReferences[0].GetSyntax().ToString();

    private static string Variables(CallBreak found, Compilation old)
    {
        var type = old.GetTypeByMetadataName(found.Shipped.Container)!;
        var member = new MemberReader().ReadAll(type).Single(found.Shipped.HasSignatureOf).Symbol!;
        var variables = member.Parameters().Select(parameter => $"{parameter.Type} {parameter.Name}");
        return string.Join(", ", type.IsStatic ? variables : variables.Append($"{type.Name} a{type.Name[1..]}"));
    }

    /// <summary>The changes for which a random call compiled before, and now fails or means something else.</summary>
    private static List<VisibleBreak> VisibleBreaks(
        ApiGenerator generator,
        List<(GeneratedApi Old, GeneratedApi New)> pairs,
        Compilation old,
        Compilation now)
    {
        var uses = (
            from pair in pairs
            from member in pair.Old.Members
            from call in Enumerable.Range(0, CallsPerMember).Select(_ => generator.Call(pair.Old, member)).Distinct()
            select (pair.Old, pair.New, Call: call)).ToList();
        var calls = uses.ConvertAll(use => (GeneratedType.Variables, use.Call));
        return [.. uses.Zip(Witness.Judge(old, calls), Witness.Judge(now, calls))
            .Where(use => use.Second is { } before && use.Third?.DiffersFrom(before) != false)
            .Select(use => new VisibleBreak(
                use.First.Old.Name,
                !use.Second!.HasOddNull && use.Third?.OnlyRenames(use.Second) != true,
                $"{use.First.Call}\n{use.First.Old}\n{use.First.New}"))
            .OrderByDescending(one => one.IsNatural)
            .DistinctBy(one => one.Name)];
    }

    private sealed record VisibleBreak(string Name, bool IsNatural, string Story);
}
