namespace ArgNaming.Benchmarks.Measuring;

/// <summary>Lets contenders take turns, so that a drift in the machine's speed hits all of a round alike.</summary>
internal static class Rounds
{
    /// <summary>For each key, one result from each round after the warm-ups.</summary>
    public static async Task<ILookup<TKey, T>> RunAsync<TKey, T>(
        IReadOnlyList<TKey> keys, int warmUps, int count, Func<TKey, Task<T>> measure)
    {
        var results = new T[keys.Count, count];
        for (var round = -warmUps; round < count; round++)
        {
            // Nobody always runs after the same contender.
            foreach (var (index, key) in round % 2 == 0 ? keys.Index() : keys.Index().Reverse())
            {
                results[index, Math.Max(round, 0)] = await measure(key);
            }
        }

        return keys
            .SelectMany((key, index) => Enumerable.Range(start: 0, count).Select(round => (key, index, round)))
            .ToLookup(cell => cell.key, cell => results[cell.index, cell.round]);
    }

    public static double Median<T>(this IEnumerable<T> samples, Func<T, double> value) =>
        Estimate.Of(samples.Select(value)).Median;

    /// <summary>The ratio of two contenders' values in the same round.</summary>
    public static Estimate Over<T>(this IEnumerable<T> samples, IEnumerable<T> others, Func<T, double> value) =>
        Estimate.Of(samples.Zip(others, (one, other) => value(one) / value(other)));
}
