using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Resolution;

/// <summary>What overload resolution reads from a method, constructor or indexer.</summary>
internal sealed class Overload
{
    private const string PriorityAttribute = "System.Runtime.CompilerServices.OverloadResolutionPriorityAttribute";

    private int? _priority;

    private Overload(ISymbol symbol, Slot[] slots, Slot? element, int required)
    {
        Symbol = symbol;
        Slots = slots;
        Element = element;
        Required = required;
        Owner = symbol.ContainingType;
        IsStatic = symbol.IsStatic;
        IsExtension = symbol is IMethodSymbol { IsExtensionMethod: true };
        TypeParameters = (symbol as IMethodSymbol)?.TypeParameters ?? ImmutableArray<ITypeParameterSymbol>.Empty;
        Domain = AccessibilityDomains.Of(symbol);
        Parameters = new ParameterList([.. slots.Select(Outline)]);
    }

    public ISymbol Symbol { get; }

    public INamedTypeSymbol Owner { get; }

    public bool IsStatic { get; }

    public bool IsExtension { get; }

    public AccessibilityDomain Domain { get; }

    public ImmutableArray<ITypeParameterSymbol> TypeParameters { get; }

    public Slot[] Slots { get; }

    public ParameterList Parameters { get; }

    /// <summary>One element of the <c>params</c> parameter, if there is one.</summary>
    public Slot? Element { get; }

    /// <summary>The number of leading parameters that every call passes.</summary>
    public int Required { get; }

    /// <summary>The number of parameters before the <c>params</c> one.</summary>
    public int Fixed => Element is null ? Slots.Length : Slots.Length - 1;

    public int Priority => _priority ??= PriorityOf(Symbol);

    /// <summary>Whether C# 12 sees it differently than later versions do.</summary>
    public bool DependsOnVersion => Priority != 0 || HasParamsCollection;

    /// <summary>The method behind a C# 14 extension member is implicit, but stands for what is written.</summary>
    public bool IsWritten => IsExtension || !Symbol.IsImplicitlyDeclared;

    private bool HasParamsCollection => Element is not null && Slots[^1].Type is not IArrayTypeSymbol;

    public static int PriorityOf(ISymbol member) =>
        member.FindAttribute(PriorityAttribute) is { ConstructorArguments: [{ Value: int value }] } ? value : 0;

    /// <summary>Null for a member whose signature is half typed or beyond the model.</summary>
    public static Overload? Create(ISymbol member)
    {
        var parameters = member.Parameters();
        var slots = new Slot[parameters.Length];
        var required = 0;
        for (var i = 0; i < slots.Length; i++)
        {
            var parameter = parameters[i];
            if (parameter.Name.Length == 0 || !TypeShape.IsSound(parameter.Type))
            {
                return null;
            }

            slots[i] = new Slot(parameter, parameter.Type);
            var mayBeLeftOut = parameter.IsOptional || (parameter.IsParams && i == slots.Length - 1);
            required = mayBeLeftOut ? required : i + 1;
        }

        if (parameters is not [.., { IsParams: true } last])
        {
            return member is IMethodSymbol { IsVararg: true }
                ? null
                : new Overload(member, slots, element: null, required);
        }

        return Sequences.ElementOf(last.Type) is { } element && TypeShape.IsSound(element)
            ? new Overload(member, slots, new Slot(last, element), required)
            : null;
    }

    /// <summary>The overload as if its first <paramref name="count"/> parameters had no defaults.</summary>
    public Overload Requiring(int count) => new(Symbol, Slots, Element, count);

    /// <summary>The overload as C# 12 sees it: without a priority, and with <c>params</c> only on an array.</summary>
    public Overload InOldestVersion() => HasParamsCollection
        ? new(Symbol, Slots, element: null, required: Slots.Length) { _priority = 0 }
        : new(Symbol, Slots, Element, Required) { _priority = 0 };

    /// <summary>What the argument at a position fills, in the normal form or with <c>params</c> expanded.</summary>
    public Slot? SlotAt(int position, bool isExpanded)
    {
        if (isExpanded && position >= Fixed)
        {
            return Element;
        }

        return position < Slots.Length ? Slots[position] : null;
    }

    public bool Needs(int ordinal, bool isExpanded)
    {
        var isParams = ordinal >= Fixed;
        return isParams ? !isExpanded : ordinal < Required && !IsMarkedOptional(ordinal);
    }

    public int OrdinalOf(string name) => Parameters.OrdinalOf(name);

    /// <summary>By location, which a C# 14 extension member shares with its implementation.</summary>
    public bool IsDeclaredAs(ISymbol member)
    {
        var definition = (member as IMethodSymbol)?.PartialDefinitionPart ?? member;
        return IsWritten && Symbol.Locations.FirstOrDefault() == definition.Locations.FirstOrDefault();
    }

    public bool SharesOwnerWith(Overload other) => SymbolEqualityComparer.Default.Equals(Owner, other.Owner);

    private ParameterOutline Outline(Slot slot, int ordinal) =>
        new(slot.Name, IsOptional: !Needs(ordinal, isExpanded: false), IsParams: ordinal >= Fixed);

    /// <summary><c>[Optional]</c>, unlike a default, may come before a required parameter.</summary>
    private bool IsMarkedOptional(int ordinal) =>
        Slots[ordinal].Parameter.IsOptional && !Slots[Required - 1].Parameter.IsOptional;
}
