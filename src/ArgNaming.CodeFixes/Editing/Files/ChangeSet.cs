namespace ArgNaming.CodeFixes.Editing.Files;

/// <summary>Merges the edits of many findings in one file, and refuses those that collide.</summary>
internal sealed class ChangeSet
{
    /// <summary>Changes that overlap count as equal, so a search for one finds the other.</summary>
    private static readonly Comparer<TextChange> BySpan = Comparer<TextChange>.Create((left, right) =>
        left.Span.Start < right.Span.End && right.Span.Start < left.Span.End ? 0 : left.Span.CompareTo(right.Span));

    private readonly List<TextChange> _sorted = [];

    public IReadOnlyList<TextChange> Changes => _sorted;

    /// <summary>Adds all of the changes or none. A change that is already there is no collision.</summary>
    public bool TryAdd(IReadOnlyCollection<TextChange> changes)
    {
        if (changes.Any(Collides))
        {
            return false;
        }

        foreach (var change in changes)
        {
            var index = _sorted.BinarySearch(change, BySpan);
            if (index < 0)
            {
                _sorted.Insert(~index, change);
            }
        }

        return true;
    }

    private bool Collides(TextChange change) =>
        _sorted.BinarySearch(change, BySpan) is >= 0 and var index && _sorted[index] != change;
}
