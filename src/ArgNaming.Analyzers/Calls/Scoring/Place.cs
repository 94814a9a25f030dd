using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Scoring;

/// <summary>Where a value stands or could stand. The places of a member's parameters are shared by its calls.</summary>
internal sealed class Place(
    string name, ITypeSymbol? type, PlaceKind kind = PlaceKind.Parameter, IParameterSymbol? parameter = null)
{
    private Place[] _group = [];

    /// <summary>Threads share a place, and a nullable is not written at once.</summary>
    private int _wants = -1;

    /// <summary>Empty if it has none.</summary>
    public string Name { get; } = name;

    /// <summary>Null if it takes anything.</summary>
    public ITypeSymbol? Type { get; } = type;

    public PlaceKind Kind => kind;

    /// <summary>How a message shows it.</summary>
    public string Label { get; init; } = parameter?.Name ?? name;

    /// <summary>The parameter as declared, if it is one.</summary>
    public IParameterSymbol? Parameter { get; } = parameter;

    /// <summary>The places of the same member or template that could take a value from here, by their types.</summary>
    public Place[] Alternatives { get; private set; } = [];

    /// <summary>The words of its name. Beside <c>previousState</c>, a plain <c>state</c> is the new one.</summary>
    public Phrase Phrase => field ??= RoleScore.WithAge(Phrase.Of(Name), _group.Select(other => other.Name));

    /// <summary>How much each of those words tells it from the other places.</summary>
    public double[] Weights => field ??= NameScore.Weigh(this, _group);

    /// <summary>The form of text that its name asks for.</summary>
    public Form Wants =>
        Type?.SpecialType != SpecialType.System_String ? Form.Unknown
        : (Form)(_wants < 0 ? _wants = (int)Forms.Announced(Name) : _wants);

    public bool TakesParameterName { get; } = IsForName(parameter);

    public bool TakesAnything => Type is null or ITypeParameterSymbol or { SpecialType: SpecialType.System_Object };

    public static bool IsForName(IParameterSymbol? parameter) =>
        parameter?.Name is "paramName" or "parameterName" or "argumentName" or "argName"
        || (parameter is { Name: "name", IsOptional: true }
            && parameter.HasAttribute("System.Runtime.CompilerServices.CallerArgumentExpressionAttribute"));

    /// <summary>Tells the places of one member, tuple or template of each other.</summary>
    public static void Relate(Place[] group)
    {
        foreach (var place in group)
        {
            place._group = group;
            place.Alternatives = Array.FindAll(group, place.MayShareValues);
        }
    }

    /// <summary><c>width</c> and <c>maxWidth</c>, which often take the same value.</summary>
    public bool IsVariantOf(Place other)
    {
        var (own, others) = (Phrase.Of(Name), Phrase.Of(other.Name));
        return own.Without(others).Length == 0 || others.Without(own).Length == 0;
    }

    /// <summary>A quick guess that errs towards yes. The compiler has the last word on a proposal.</summary>
    private bool MayShareValues(Place other)
    {
        if (other == this || Kind != other.Kind || Parameter?.RefKind != other.Parameter?.RefKind)
        {
            return false;
        }

        return TakesAnything || other.TakesAnything
            || AreRelated(Type!.WithoutNullable(), other.Type!.WithoutNullable());
    }

    private static bool AreRelated(ITypeSymbol one, ITypeSymbol other)
    {
        static bool IsNumber(SpecialType type) => type is >= SpecialType.System_SByte and <= SpecialType.System_Double;
        static bool IsA(ITypeSymbol type, ITypeSymbol kind) => kind.TypeKind switch
        {
            TypeKind.Interface => type.AllInterfaces.Contains(kind, SymbolEqualityComparer.Default),
            TypeKind.Class => Ancestry.SelfAndBases(type).Contains(kind, SymbolEqualityComparer.Default),
            _ => false,
        };

        if (one.SpecialType != SpecialType.None && other.SpecialType != SpecialType.None)
        {
            return one.SpecialType == other.SpecialType || (IsNumber(one.SpecialType) && IsNumber(other.SpecialType));
        }

        return SymbolEqualityComparer.Default.Equals(one.OriginalDefinition, other.OriginalDefinition)
            || IsA(one, other)
            || IsA(other, one);
    }
}
