namespace ArgNaming.Benchmarks;

internal enum Part
{
    Warm,
    Cold,
    Build,
    Edit,
    FixAll,
    Scaling,
}

/// <summary>Runs the measurements and prints them as Markdown tables. Contenders take turns, so that a drift in the machine's speed hits all alike.</summary>
internal sealed class Report(Subject subject, int runs)
{
    private const int WarmUps = 3;
    private const int SlowRuns = 3;

    private readonly Dictionary<Contender, Project> _projects = Contender.All.ToDictionary(contender => contender, subject.Open);

    public async Task PrintAsync(IEnumerable<Part> parts)
    {
        var trees = (await _projects[Contender.Nothing].GetCompilationAsync())!.SyntaxTrees.ToList();
        Console.WriteLine($"{trees.Count} files, {trees.Sum(tree => tree.GetText().Lines.Count)} lines; {Environment.ProcessorCount} cores, .NET {Environment.Version}; medians of {runs} runs");
        foreach (var part in parts)
        {
            await (part switch
            {
                Part.Warm => WarmAsync(),
                Part.Cold => ColdAsync(),
                Part.Build => BuildAsync(),
                Part.Edit => EditAsync(),
                Part.FixAll => FixAllAsync(),
                _ => ScalingAsync(),
            });
        }
    }

    private static double Median<T>(IEnumerable<T> samples, Func<T, double> value) => samples.Select(value).Order().ToList() is var all ? all[all.Count / 2] : 0;

    private static void Table(params string[] columns) => Console.WriteLine($"\n| {string.Join(" | ", columns)} |\n|{string.Concat(columns.Select(_ => "---|"))}");

    private static async Task<ILookup<TKey, T>> SampleAsync<TKey, T>(IReadOnlyList<TKey> keys, int warmUps, int count, Func<TKey, Task<T>> measure)
    {
        var samples = new List<(TKey Key, T Value)>();
        for (var round = -warmUps; round < count; round++)
        {
            // Nobody always runs after the same rival.
            foreach (var key in round % 2 == 0 ? keys : keys.Reverse())
            {
                var value = await measure(key);
                samples.AddRange(round < 0 ? [] : [(key, value)]);
            }
        }

        return samples.ToLookup(sample => sample.Key, sample => sample.Value);
    }

    private static void PrintPasses(string title, ILookup<Contender, Pass> passes)
    {
        Table(title, "Findings", "Analyzer time, ms", "Whole analysis, ms", "Allocated beyond no rules, MB");
        foreach (var samples in passes)
        {
            var extra = Median(samples, pass => pass.Megabytes) - Median(passes[Contender.Nothing], pass => pass.Megabytes);
            Console.WriteLine($"| {samples.Key.Name} | {samples.First().Findings.Length} | {Median(samples, pass => pass.AnalyzerTime):F1} | {Median(samples, pass => pass.Elapsed):F0} | {extra:F1} |");
        }
    }

    private async Task WarmAsync() => PrintPasses("Warm", await SampleAsync(Contender.All, WarmUps, runs, contender => Pass.RunAsync(_projects[contender], contender)));

    private async Task ColdAsync()
    {
        Table("Cold", "Analyzer time, ms");
        foreach (var samples in await SampleAsync(Contender.All.Remove(Contender.Nothing), warmUps: 0, Math.Min(runs, SlowRuns), contender => ColdStart.MeasureAsync(subject, contender)))
        {
            Console.WriteLine($"| {samples.Key.Name} | {Median(samples, time => time):F0} |");
        }
    }

    private async Task BuildAsync()
    {
        var builds = Contender.All.ToDictionary(contender => contender, contender => new Build(subject, contender));
        var times = await SampleAsync(Contender.All, WarmUps, runs, contender => builds[contender].RunAsync());
        Table("Default build", "Compiler, ms", "Added", "Middle half of the runs");
        foreach (var samples in times)
        {
            var added = samples.Zip(times[Contender.Nothing], (with, without) => (with / without) - 1).Order().ToList();
            Console.WriteLine($"| {samples.Key.Name} | {Median(samples, time => time):F0} | {added[added.Count / 2]:P1} | {added[added.Count / 4]:P1} to {added[added.Count * 3 / 4]:P1} |");
        }
    }

    private async Task EditAsync()
    {
        var largest = _projects[Contender.Nothing].Documents.Select(document => new FileInfo(document.FilePath!)).MaxBy(file => file.Length)!;
        PrintPasses($"After an edit in {largest.Name}", await SampleAsync(Contender.All, WarmUps, runs, contender =>
            Pass.AfterEditAsync(_projects[contender].Documents.First(document => new FileInfo(document.FilePath!).FullName == largest.FullName), contender)));
    }

    private async Task FixAllAsync()
    {
        Table("Fix All", "Findings", "Time, ms");
        (Contender Contender, string Id)[] fixes = [(Contender.Ours, "ARG101"), (Contender.Meziantou, "MA0003")];
        foreach (var samples in await SampleAsync(fixes, warmUps: 0, Math.Min(runs, SlowRuns), fix => FixAll.MeasureAsync(subject.Open(fix.Contender), fix.Contender, fix.Id)))
        {
            Console.WriteLine($"| {samples.Key.Id} | {samples.First().Findings} | {Median(samples, run => run.Elapsed):F0} |");
        }
    }

    private async Task ScalingAsync()
    {
        Table("Ten times the", "Sizes", "Analyzer time, ms", "Allocated beyond no rules, MB");
        var references = _projects[Contender.Nothing].MetadataReferences;
        foreach (var input in Scaling.All)
        {
            var (small, large) = (input.Size, input.Size * 10);
            (int Size, Contender Contender)[] keys = [(small, Contender.Ours), (small, Contender.Nothing), (large, Contender.Ours), (large, Contender.Nothing)];
            var passes = await SampleAsync(keys, warmUps: 2, Math.Min(runs, SlowRuns), key => Pass.RunAsync(input.Create(key.Size, references), key.Contender));
            double Time(int size) => Median(passes[(size, Contender.Ours)], pass => pass.AnalyzerTime);
            double Memory(int size) => Median(passes[(size, Contender.Ours)], pass => pass.Megabytes) - Median(passes[(size, Contender.Nothing)], pass => pass.Megabytes);
            Console.WriteLine($"| {input.Name} | {small}, {large} | {Time(small):F1}, {Time(large):F1} | {Memory(small):F1}, {Memory(large):F1} |");
        }
    }
}
