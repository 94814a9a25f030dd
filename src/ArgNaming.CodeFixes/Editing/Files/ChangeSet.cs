namespace ArgNaming.CodeFixes.Editing.Files;

/// <summary>Merges the edits of many findings in one file, and refuses those that collide.</summary>
internal sealed class ChangeSet
{
    private static readonly Comparer<TextChange> BySpan =
        Comparer<TextChange>.Create((left, right) => left.Span.CompareTo(right.Span));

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

    private bool Collides(TextChange change)
    {
        var index = _sorted.BinarySearch(change, BySpan);
        if (index >= 0)
        {
            return _sorted[index].NewText != change.NewText;
        }

        var next = ~index;
        var overlapsPrevious = next > 0 && _sorted[next - 1].Span.End > change.Span.Start;
        var overlapsNext = next < _sorted.Count && _sorted[next].Span.Start < change.Span.End;
        return overlapsPrevious || overlapsNext;
    }
}
