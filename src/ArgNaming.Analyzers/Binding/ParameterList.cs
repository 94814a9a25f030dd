namespace ArgNaming.Analyzers.Binding;

/// <summary>What decides whether arguments can fill a parameter, types aside.</summary>
internal readonly record struct ParameterOutline(string Name, bool IsOptional, bool IsParams);

/// <summary>Matches arguments to parameters by position and by name, as C# does before it looks at types.</summary>
internal sealed class ParameterList(ParameterOutline[] parameters)
{
    private const int MostToSearch = 8;

    private Dictionary<string, int>? _ordinals;

    public int Count => parameters.Length;

    public bool HasParams => parameters is [.., { IsParams: true }];

    public ParameterOutline this[int ordinal] => parameters[ordinal];

    /// <param name="symbols">A member's parameters.</param>
    /// <param name="firstWritten">1 to leave out an extension method's receiver. Ordinals count from there.</param>
    public static ParameterList Of(ImmutableArray<IParameterSymbol> symbols, int firstWritten = 0)
    {
        var outlines = new ParameterOutline[Math.Max(symbols.Length - firstWritten, 0)];
        for (var i = 0; i < outlines.Length; i++)
        {
            var symbol = symbols[i + firstWritten];
            outlines[i] = new ParameterOutline(symbol.Name, symbol.IsOptional, symbol.IsParams);
        }

        return new ParameterList(outlines);
    }

    /// <summary>The same in whichever form fits: the normal one, or else the expanded one.</summary>
    public int[]? Match(IReadOnlyList<string?> names) =>
        Match(names, isExpanded: false) ?? Match(names, isExpanded: true);

    /// <summary>The ordinal of the parameter that each argument fills. Null where C# would refuse the call.</summary>
    /// <param name="names">For each argument its name, or null.</param>
    /// <param name="isExpanded">Whether the <c>params</c> parameter is passed element by element.</param>
    public int[]? Match(IReadOnlyList<string?> names, bool isExpanded)
    {
        if (isExpanded ? !HasParams : names.Count > Count)
        {
            return null;
        }

        var ordinals = new int[names.Count];
        var isFilled = new bool[Count];
        var isInOrder = true;
        for (var i = 0; i < ordinals.Length; i++)
        {
            var (name, position) = (names[i], Math.Min(i, Count - 1));
            var ordinal = name is null || name == parameters[position].Name ? position : OrdinalOf(name);
            var followsMovedName = name is null && !isInOrder;
            var isFurtherElement = i >= Count && name is null && names[Count - 1] is null;
            if (ordinal < 0 || followsMovedName || (isFilled[ordinal] && !isFurtherElement))
            {
                return null;
            }

            isInOrder &= ordinal == position;
            (ordinals[i], isFilled[ordinal]) = (ordinal, true);
        }

        return MayOmitRest(isFilled, isExpanded) ? ordinals : null;
    }

    /// <summary>The place of the first parameter with this name, or -1.</summary>
    public int OrdinalOf(string name)
    {
        if (Count > MostToSearch)
        {
            return (_ordinals ??= IndexByName()).TryGetValue(name, out var found) ? found : -1;
        }

        var ordinal = 0;
        while (ordinal < Count && parameters[ordinal].Name != name)
        {
            ordinal++;
        }

        return ordinal < Count ? ordinal : -1;
    }

    private bool MayOmitRest(bool[] isFilled, bool isExpanded)
    {
        for (var i = 0; i < Count; i++)
        {
            var mayBeOmitted = parameters[i].IsOptional || (isExpanded && parameters[i].IsParams);
            if (!isFilled[i] && !mayBeOmitted)
            {
                return false;
            }
        }

        return true;
    }

    private Dictionary<string, int> IndexByName()
    {
        var ordinals = new Dictionary<string, int>(Count, StringComparer.Ordinal);
        for (var i = Count - 1; i >= 0; i--)
        {
            ordinals[parameters[i].Name] = i;
        }

        return ordinals;
    }
}
