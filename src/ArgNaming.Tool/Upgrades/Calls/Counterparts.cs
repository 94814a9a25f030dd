using ArgNaming.Analyzers.Baseline.Breaks;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Tool.Upgrades.Calls;

/// <summary>Pairs the parameters of a member in the old version with those of a member in the new one.</summary>
internal sealed class Counterparts
{
    /// <summary>A type that has moved to another namespace is still the type.</summary>
    private static readonly SymbolDisplayFormat TypeName = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypes,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.ExpandValueTuple);

    private readonly List<(IParameterSymbol Old, IParameterSymbol Now)> _pairs = [];

    public Counterparts(ImmutableArray<IParameterSymbol> old, ImmutableArray<IParameterSymbol> now)
    {
        (Old, Now) = (old, now);
        if (old.SequenceEqual(now, (one, other) => one.Name == other.Name))
        {
            _pairs.AddRange(old.Zip(now));
            return;
        }

        // The surest sign comes first.
        var isSameMember = HaveSameTypes;
        Pair((one, other) => one.Name == other.Name && HaveSameType(one, other));
        Pair((one, other) => Words.AreSameName(one.Name, other.Name) && HaveSameType(one, other));
        Pair((one, other) => isSameMember && IsInSamePlace(one, other) && !IsRepurposed(one, other));
        Pair((one, other) => Words.AreSameName(one.Name, other.Name));
        Pair((one, other) => !isSameMember && IsInSamePlace(one, other) && HaveSameRole(one, other));
        Pair((one, other) => !isSameMember && AreAloneOfTheirType(one, other) && HaveSameRole(one, other));
    }

    public ImmutableArray<IParameterSymbol> Old { get; }

    public ImmutableArray<IParameterSymbol> Now { get; }

    /// <summary>Then compiled callers of the one reach the other, and a new name is a rename.</summary>
    public bool HaveSameTypes => Old.SequenceEqual(Now, HaveSameType);

    public static bool HaveSameType(IParameterSymbol one, IParameterSymbol other) =>
        one.RefKind == other.RefKind && TypeOf(one) == TypeOf(other);

    /// <summary>For parameters of two overloads. One that the compiler fills is not for a caller's value.</summary>
    public static bool HaveSameRole(IParameterSymbol old, IParameterSymbol now) =>
        DefaultArgument.CallerInfo(old) == DefaultArgument.CallerInfo(now)
        && !IsRepurposed(old, now)
        && !RoleChange.Between(old, now);

    /// <summary>Null if the new member has no place for the parameter's value.</summary>
    public IParameterSymbol? Of(IParameterSymbol old) => _pairs.Find(pair => pair.Old.Ordinal == old.Ordinal).Now;

    /// <summary>Null for a parameter that is new.</summary>
    public IParameterSymbol? Origin(IParameterSymbol now) => _pairs.Find(pair => pair.Now.Ordinal == now.Ordinal).Old;

    /// <summary>The index of the argument that would fill a new parameter by position.</summary>
    public int PlaceOf(IParameterSymbol now) => now.Ordinal - Now[0].Ordinal;

    /// <summary>
    /// <c>seconds</c> to <c>milliseconds</c> is no rename. Nor is <c>ignoreErrors = false</c> to
    /// <c>throwOnError = true</c>: a flag that changes both its name and its default has most likely been negated.
    /// </summary>
    private static bool IsRepurposed(IParameterSymbol old, IParameterSymbol now)
    {
        var flips = old is { HasExplicitDefaultValue: true, ExplicitDefaultValue: bool was }
            && now is { HasExplicitDefaultValue: true, ExplicitDefaultValue: bool @is }
            && was != @is;
        var (former, name) = (Phrase.Of(old.Name), Phrase.Of(now.Name));
        return !Words.AreSameName(old.Name, now.Name) && (flips || (former.Excludes(name) && !IsViewpoint(former)));
    }

    /// <summary><c>subset</c> or <c>superset</c> depends on the operand one speaks of, so they get mixed up.</summary>
    private static bool IsViewpoint(Phrase name) =>
        Array.Exists(name.Terms, term => term.Has(Sense.Converse) && !term.Has(Sense.Relative));

    private static string TypeOf(IParameterSymbol parameter) =>
        parameter.OriginalDefinition.Type.ToDisplayString(TypeName);

    private bool IsInSamePlace(IParameterSymbol old, IParameterSymbol now) =>
        old.Ordinal - Old[0].Ordinal == PlaceOf(now);

    private bool AreAloneOfTheirType(IParameterSymbol old, IParameterSymbol now) =>
        HaveSameType(old, now) && Old.Concat(Now).Count(other => HaveSameType(old, other)) == 2;

    private void Pair(Func<IParameterSymbol, IParameterSymbol, bool> belongTogether)
    {
        foreach (var old in Old.Where(old => Of(old) is null))
        {
            if (Now.FirstOrDefault(now => Origin(now) is null && belongTogether(old, now)) is { } found)
            {
                _pairs.Add((old, found));
            }
        }
    }
}
