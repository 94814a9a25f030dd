namespace ArgNaming.Benchmarks.Measuring;

/// <summary>
/// A median with the sign test's 95% interval, which assumes nothing about the noise. With fewer than six values
/// the interval is their whole range, and less sure.
/// </summary>
internal readonly record struct Estimate(double Median, double Low, double High)
{
    private const double Tail = 0.025;

    public static Estimate Of(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        var median = (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
        var outside = Outside(sorted.Count);
        return new Estimate(median, sorted[outside], sorted[^(outside + 1)]);
    }

    public string AsShare() => $"{Median:0%} ({Low:0%} to {High:0%})";

    public string AsFineShare() => $"{Median:0.0%} ({Low:0.0%} to {High:0.0%})";

    public string AsTimes() => $"{Median:0.0#} ({Low:0.0#} to {High:0.0#})";

    public string AsAdded() => $"{Median - 1:0.0%} ({Low - 1:0.0%} to {High - 1:0.0%})";

    /// <summary>How many values may be left out at each end, by the tail of the binomial distribution.</summary>
    private static int Outside(int count)
    {
        var (below, chance, total) = (0, Math.Pow(0.5, count), 0.0);
        while ((total += chance) <= Tail && below < count / 2)
        {
            chance *= (double)(count - below) / ++below;
        }

        return Math.Max(below - 1, 0);
    }
}
