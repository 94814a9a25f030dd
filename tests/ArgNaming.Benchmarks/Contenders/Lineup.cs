namespace ArgNaming.Benchmarks.Contenders;

/// <summary>The contenders that can be left out.</summary>
internal enum Extra
{
    Control,
    Floor,
    MA0003,
    Sonar,
    Peers,
    PublicApi,
}

/// <summary>The contenders of one run.</summary>
/// <param name="Builds">This build of ArgNaming, then the others.</param>
/// <param name="All">Every contender, in the order of the report.</param>
internal sealed record Lineup(ImmutableArray<Contender> Builds, ImmutableArray<Contender> All)
{
    private static readonly AnalyzerFiles MeziantouFiles = AnalyzerFiles.OfPackage("Meziantou");
    private static readonly AnalyzerFiles SonarFiles = AnalyzerFiles.OfPackage("Sonar");

    public static Extra[] Usual => [Extra.Control, Extra.Floor, Extra.MA0003, Extra.Peers];

    /// <summary>What the compiler and the analyzer driver cost by themselves.</summary>
    public static Contender Nothing { get; } = new("No rules");

    public static Contender Ours { get; } = Build("ArgNaming", AppContext.BaseDirectory);

    public static Contender Meziantou { get; } = new("MA0003", MeziantouFiles) { Only = ["MA0003"] };

    /// <summary>Their costs do not add up, since they share what the compiler builds for them.</summary>
    public static Contender Peers { get; } =
        new("The four peers", MeziantouFiles, SonarFiles) { Only = ["MA0003", "S2234", "S927", "S3427"] };

    /// <param name="chosen">What to measure too.</param>
    /// <param name="otherBuilds">Each as <c>NAME=FOLDER</c>.</param>
    public static Lineup Of(IEnumerable<Extra> chosen, IEnumerable<string> otherBuilds)
    {
        var others = otherBuilds.Select(Parse).ToList();
        var subsets = others.Select(WithRulesOf).Where(subset => subset.Without.Length > 0);
        Contender[] all = [Nothing, Ours, .. subsets, .. others, .. chosen.Distinct().Select(Create)];
        return all.CountBy(contender => contender.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice
            ? throw new InvalidOperationException($"Two contenders are called '{twice}'.")
            : new Lineup([Ours, .. others], [.. all]);
    }

    /// <summary>What ratios refer to: a peer if it runs, and otherwise the last build.</summary>
    public Contender Yardstick(Contender preferred) => All.Contains(preferred) ? preferred : Builds[^1];

    private static Contender Build(string name, string folder) =>
        new(name, AnalyzerFiles.OfArgNaming(folder)) { Baseline = BaselineKind.ArgNaming };

    private static Contender Parse(string build) => build.Split('=', count: 2) is [[_, ..] name, var folder]
        ? Build(name, folder)
        : throw new InvalidOperationException($"'{build}' is not of the form NAME=FOLDER.");

    /// <summary>This build without the rules that another lacks, so that like is compared with like.</summary>
    private static Contender WithRulesOf(Contender other) => Ours with
    {
        Name = $"ArgNaming, rules of {other.Name}",
        Without = [.. Ours.Rules.Select(rule => rule.Id).Except(other.Rules.Select(rule => rule.Id))],
    };

    private static Contender Create(Extra choice) => choice switch
    {
        Extra.Control => Nothing with { Name = "Control" },
        Extra.Floor => Ours with { Name = "Floor", IsFloor = true },
        Extra.MA0003 => Meziantou,
        Extra.Sonar => new("Sonar's three", SonarFiles) { Only = ["S2234", "S927", "S3427"] },
        Extra.Peers => Peers,
        _ => new("PublicApiAnalyzers", AnalyzerFiles.OfPackage("PublicApi"))
        {
            Only = ["RS0016", "RS0017"],
            Baseline = BaselineKind.PublicApi,
        },
    };
}
