namespace ArgNaming.Benchmarks.Parts;

internal enum Part
{
    Warm,
    Edit,
    Cold,
    Build,
    FixAll,
    LightBulb,
    Scaling,
    Check,
    CheckScaling,
    Fix,
    Diff,
    Upgrade,
}

/// <summary>One run of the benchmark.</summary>
/// <param name="Subject">The code.</param>
/// <param name="Lineup">The contenders.</param>
/// <param name="Runs">The rounds that each figure is the median of.</param>
internal sealed record Session(Subject Subject, Lineup Lineup, int Runs)
{
    /// <summary>What the tool's commands are timed on. Null for generated solutions.</summary>
    public string? Solution { get; init; }

    public async Task RunAsync(IEnumerable<Part> parts)
    {
        var trees = (await Subject.Open(Lineup.Nothing).GetCompilationAsync())!.SyntaxTrees.ToList();
        var lines = trees.Sum(tree => tree.GetText().Lines.Count);
        Console.WriteLine(
            $"{trees.Count} files, {lines} lines; {Environment.ProcessorCount} cores, .NET {Environment.Version}; "
            + $"medians of {Runs} rounds, with 95% intervals");
        foreach (var part in parts)
        {
            await (part switch
            {
                Part.Warm => AnalysisPart.WholeProjectAsync(this),
                Part.Edit => AnalysisPart.AfterEditAsync(this),
                Part.Cold => CompilerPart.ColdAsync(this),
                Part.Build => CompilerPart.WarmAsync(this),
                Part.FixAll => FixAllPart.RunAsync(this),
                Part.LightBulb => LightBulbPart.RunAsync(this),
                Part.Check => CheckPart.BesideRoslynatorAsync(this),
                Part.CheckScaling => CheckPart.ScalingAsync(this),
                Part.Diff => DiffPart.RunAsync(this),
                Part.Fix => FixPart.BesideDotnetFormatAsync(this),
                Part.Upgrade => UpgradePart.RunAsync(this),
                _ => ScalingPart.RunAsync(this),
            });
        }
    }
}
