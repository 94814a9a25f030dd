namespace ArgNaming.Analyzers.Resolution;

/// <summary>An overload that takes a call whose arguments are variables, and the slot that each fills.</summary>
internal sealed record Fit(Overload Overload, bool IsExpanded, Slot[] Slots)
{
    /// <summary>The parameters in play, with defaults and <c>params</c> elements, as the compiler counts.</summary>
    public int Used { get; } =
        !IsExpanded ? Overload.Slots.Length
        : Slots.Length >= Overload.Slots.Length ? Slots.Length
        : Array.IndexOf(Slots, Overload.Element) >= 0 ? Overload.Slots.Length
        : Overload.Fixed;

    /// <summary>
    /// How the overload takes the call without converting any argument, or null.
    /// Only such an overload can tie with an exact match.
    /// </summary>
    public static Fit? Exact(Overload overload, TrialCall call, Compilation compilation) =>
        Find(overload, call, compilation, mayConvert: false);

    public static bool IsApplicable(Overload overload, TrialCall call, Compilation compilation) =>
        Find(overload, call, compilation, mayConvert: true) is not null;

    public bool IsElement(Slot slot) => slot == Overload.Element;

    private static Fit? Find(Overload overload, TrialCall call, Compilation compilation, bool mayConvert)
    {
        if (!call.TypeArguments.IsEmpty && call.TypeArguments.Length != overload.TypeParameters.Length)
        {
            return null;
        }

        Fit? InForm(bool isExpanded) =>
            Place(overload, call, isExpanded) is { } slots && TypesFit(overload, call, slots, compilation, mayConvert)
                ? new Fit(overload, isExpanded, slots)
                : null;
        return InForm(isExpanded: false) ?? (overload.Element is null ? null : InForm(isExpanded: true));
    }

    private static Slot[]? Place(Overload overload, TrialCall call, bool isExpanded)
    {
        if (overload.Parameters.Match(call.Names, isExpanded) is not { } ordinals)
        {
            return null;
        }

        var slots = new Slot[ordinals.Length];
        for (var i = 0; i < slots.Length; i++)
        {
            slots[i] = overload.SlotAt(ordinals[i], isExpanded)!;
            if (!slots[i].Accepts(call.Arguments[i].Modifier) && !call.IsReceiver(i))
            {
                return null;
            }
        }

        return slots;
    }

    private static bool TypesFit(
        Overload overload, TrialCall call, Slot[] slots, Compilation compilation, bool mayConvert)
    {
        var typeArguments = overload.TypeParameters.IsEmpty ? [] : new ITypeSymbol[overload.TypeParameters.Length];
        call.TypeArguments.CopyTo(typeArguments);
        for (var i = 0; i < slots.Length; i++)
        {
            var (modifier, type) = (call.Arguments[i].Modifier, call.Arguments[i].Value.Type!);
            var isExact = slots[i].IsOpen
                ? TypeShape.Match(slots[i].Type, type, typeArguments)
                : TypeShape.AreSame(slots[i].Type, type);
            if (isExact)
            {
                continue;
            }

            var isConvertible = mayConvert && modifier == RefKind.None;
            if (!isConvertible || !Converts(type, slots[i].Type, call.IsReceiver(i), compilation))
            {
                return false;
            }
        }

        if (typeArguments.Length == 0)
        {
            return true;
        }

        var areAllInferred = Array.TrueForAll(typeArguments, type => type is not null);
        return areAllInferred && Constraints.AreMet(overload.TypeParameters, typeArguments, compilation);
    }

    /// <summary>An extension method's receiver takes no numeric, nullable or user-defined conversion.</summary>
    private static bool Converts(ITypeSymbol from, ITypeSymbol to, bool isReceiver, Compilation compilation)
    {
        var conversion = compilation.ClassifyConversion(from, to);
        var makesNewValue = conversion.IsNumeric || conversion.IsNullable || conversion.IsUserDefined;
        return conversion.IsImplicit && !(isReceiver && makesNewValue);
    }
}
