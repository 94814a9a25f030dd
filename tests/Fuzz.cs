namespace ArgNaming.Testing;

/// <summary>
/// The seeds of the property tests, so that a failure repeats. Set ARGNAMING_FUZZ_SEEDS to run more of them.
/// </summary>
internal static class Fuzz
{
    public static TheoryData<int> Seeds(int usual)
    {
        var asked = Environment.GetEnvironmentVariable("ARGNAMING_FUZZ_SEEDS");
        return [.. Enumerable.Range(1, int.TryParse(asked, out var count) ? count : usual)];
    }
}
