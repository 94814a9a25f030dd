using ArgNaming.Analyzers.Baseline.Matching;

namespace ArgNaming.Analyzers.Baseline;

/// <summary>What an ARG301 or ARG302 diagnostic tells its fixes.</summary>
/// <param name="OldNames">
/// The sets of names that no longer work, the member's own shipped names first; there are more where a shipped shim
/// was deleted. Each set has a name for every parameter of the listed member (see
/// <see cref="Symbols.PublicSurface.Listed"/>): the present one where nothing changed.
/// </param>
internal sealed record RenameProperties(ImmutableArray<ImmutableArray<string>> OldNames)
{
    private const string Key = "OldNames";

    public static RenameProperties Of(Finding finding)
    {
        // Where two overloads were merged into one, the longer one's names cover the shorter one's.
        var kept = new List<Rename>();
        var renames = finding.Renames
            .OrderBy(rename => rename.Shipped.Declared is not null)
            .ThenByDescending(rename => rename.Shipped.Parameters.Length);
        foreach (var rename in renames)
        {
            var count = rename.Shipped.Parameters.Length;
            var names = rename.OldNames(finding.Member).Take(count);
            if (!kept.Exists(other => other.OldNames(finding.Member).Take(count).SequenceEqual(names)))
            {
                kept.Add(rename);
            }
        }

        return new RenameProperties(kept.Select(rename => rename.OldNames(finding.Member)).ToImmutableArray());
    }

    public static RenameProperties Of(Diagnostic diagnostic) => new(
        diagnostic.Properties.TryGetValue(Key, out var text) && text is not null
            ? text.Split(';').Select(names => names.Split(',').ToImmutableArray()).ToImmutableArray()
            : ImmutableArray<ImmutableArray<string>>.Empty);

    public ImmutableDictionary<string, string?> ToDictionary() => ImmutableDictionary<string, string?>.Empty
        .Add(Key, string.Join(";", OldNames.Select(names => string.Join(",", names))));
}
