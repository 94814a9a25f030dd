namespace ArgNaming.Analyzers.Baseline;

internal enum BaselineKind
{
    /// <summary><c>ArgNaming.Baseline.txt</c>.</summary>
    Own,

    /// <summary><c>PublicAPI.Shipped*.txt</c>.</summary>
    Shipped,

    /// <summary><c>PublicAPI.Unshipped*.txt</c>, whose names are still free to change.</summary>
    Unshipped,
}
