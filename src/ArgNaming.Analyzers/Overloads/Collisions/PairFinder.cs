using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Collisions;

/// <summary>Finds the pairs of a set that may collide, without trying every pair of a large one.</summary>
internal sealed class PairFinder(List<Overload> set)
{
    /// <summary>Up to this size, trying every pair costs less than an index.</summary>
    private const int MostToScan = 24;

    private readonly TypeIndex? _index = set.Count > MostToScan ? new TypeIndex(set) : null;

    /// <summary>The overloads before the one at <paramref name="position"/> that may collide with it.</summary>
    public List<Overload> Before(int position)
    {
        var later = set[position];
        var candidates = _index?.Candidates(later);
        var partners = new List<Overload>();
        for (var i = 0; i < (candidates?.Count ?? position); i++)
        {
            var earlier = candidates?[i] ?? i;
            if (earlier < position && new OverloadPair(later, set[earlier]).MayCollide())
            {
                partners.Add(set[earlier]);
            }
        }

        return partners;
    }

    /// <summary>A partner has to take each required argument, so it has that very type, or a generic one.</summary>
    private sealed class TypeIndex
    {
        private readonly Dictionary<int, List<int>> _byType = [];
        private readonly List<int> _generic = [];

        public TypeIndex(List<Overload> set)
        {
            for (var position = 0; position < set.Count; position++)
            {
                foreach (var slot in set[position].Slots)
                {
                    Add(slot, position);
                }

                if (set[position].Element is { } element)
                {
                    Add(element, position);
                }
            }
        }

        /// <summary>Positions in order, by the rarest type that the overload requires. Null if it has none.</summary>
        public List<int>? Candidates(Overload overload)
        {
            List<int>? rarest = null;
            for (var i = 0; i < overload.Required; i++)
            {
                var slot = overload.Slots[i];
                if (!slot.IsOpen && overload.Needs(i, isExpanded: true))
                {
                    var sharers = _byType[slot.TypeHash];
                    rarest = rarest?.Count <= sharers.Count ? rarest : sharers;
                }
            }

            return rarest is null || _generic.Count == 0 ? rarest : [.. rarest.Union(_generic).OrderBy(at => at)];
        }

        private void Add(Slot slot, int position)
        {
            var positions = _generic;
            if (!slot.IsOpen && !_byType.TryGetValue(slot.TypeHash, out positions))
            {
                _byType[slot.TypeHash] = positions = [];
            }

            if (positions.Count == 0 || positions[^1] != position)
            {
                positions.Add(position);
            }
        }
    }
}
