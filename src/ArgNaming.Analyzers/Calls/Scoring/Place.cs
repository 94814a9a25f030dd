using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Scoring;

/// <summary>Where a value stands or could stand. The places of a member's parameters are shared by its calls.</summary>
internal sealed class Place(
    string name, ITypeSymbol? type, PlaceKind kind = PlaceKind.Parameter, IParameterSymbol? parameter = null)
{
    private readonly SpecialType _special = type?.WithoutNullable().SpecialType ?? SpecialType.System_Object;
    private Place[] _group = [];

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
    public Place[] Alternatives => field ??= Array.FindAll(_group, MayShareValues);

    /// <summary>The words of its name.</summary>
    public Phrase Written => field ??= Phrase.Of(Name);

    /// <summary>The same as they are meant: beside <c>previousState</c>, a plain <c>state</c> is the new one.</summary>
    public Phrase Phrase => field ??= RoleScore.WithAge(Written, Array.ConvertAll(_group, other => other.Written));

    /// <summary>How much each of those words tells it from the other places.</summary>
    public double[] Weights => field ??= NameScore.Weigh(this, _group);

    /// <summary>The form of text that its name asks for.</summary>
    public Form Wants => _special == SpecialType.System_String ? Forms.Announced(Written) : Form.Unknown;

    public bool TakesParameterName { get; } = IsForName(parameter);

    public bool TakesAnything => _special == SpecialType.System_Object || Type is ITypeParameterSymbol;

    public static bool IsForName(IParameterSymbol? parameter) =>
        parameter?.Name is "paramName" or "parameterName" or "argumentName" or "argName"
        || (parameter is { Name: "name", IsOptional: true }
            && parameter.HasAttribute("System.Runtime.CompilerServices.CallerArgumentExpressionAttribute"));

    /// <summary>Tells the places of one member, tuple or template of each other.</summary>
    public static void Relate(Place[] group) => Array.ForEach(group, place => place._group = group);

    /// <summary><c>width</c> and <c>maxWidth</c>, which often take the same value.</summary>
    public bool IsVariantOf(Place other) =>
        Written.Without(other.Written).Length == 0 || other.Written.Without(Written).Length == 0;

    /// <summary>A quick guess that errs towards yes. The compiler has the last word on a proposal.</summary>
    public bool MayShareValues(Place other)
    {
        if (other == this || Kind != other.Kind || Parameter?.RefKind != other.Parameter?.RefKind)
        {
            return false;
        }

        if (TakesAnything || other.TakesAnything)
        {
            return true;
        }

        return IsPrimitive(_special) || IsPrimitive(other._special)
            ? _special == other._special || (IsNumber(_special) && IsNumber(other._special))
            : IsA(Type!, other.Type!) || IsA(other.Type!, Type!);
    }

    private static bool IsPrimitive(SpecialType type) =>
        type is >= SpecialType.System_Boolean and <= SpecialType.System_String;

    private static bool IsNumber(SpecialType type) =>
        type is >= SpecialType.System_SByte and <= SpecialType.System_Double;

    private static bool IsA(ITypeSymbol type, ITypeSymbol kind)
    {
        var comparer = SymbolEqualityComparer.Default;
        return comparer.Equals(type.WithoutNullable().OriginalDefinition, kind.WithoutNullable().OriginalDefinition)
            || (kind.TypeKind == TypeKind.Interface && type.AllInterfaces.Contains(kind, comparer))
            || (kind.TypeKind == TypeKind.Class && Ancestry.SelfAndBases(type).Contains(kind, comparer));
    }
}
