using System.Runtime.CompilerServices;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Templates;

namespace ArgNaming.Analyzers.Calls.Scoring;

/// <summary>All that scoring needs of a member, worked out once for all its calls.</summary>
internal sealed class Callee
{
    private static readonly ConditionalWeakTable<ISymbol, Callee> Known = new();

    private readonly ISymbol _member;

    private Callee(ISymbol member)
    {
        _member = member;
        var parameters = member.Parameters();
        Places = new Place[parameters.Length];
        for (var i = 0; i < Places.Length; i++)
        {
            Places[i] = PlaceOf(parameters[i]);
            TakesList |= Places[i].Kind == PlaceKind.Element;
        }

        Place.Relate(Places);
        Subject = RoleScore.SubjectOf(member, Places);
        Comparand = RoleScore.ComparandOf(Places);
    }

    /// <summary>One for each parameter.</summary>
    public Place[] Places { get; }

    /// <summary>Whether it takes any values as <c>params</c>, or one by one as <c>arg0</c>.</summary>
    public bool TakesList { get; }

    /// <summary>The value that it holds against bounds, as <c>Clamp</c> does.</summary>
    public Place? Subject { get; }

    /// <summary>The value that it expects to find, as <c>CompareExchange</c> does.</summary>
    public Place? Comparand { get; }

    /// <summary>What overloads have for an exception, a culture or a token, where this has no parameter.</summary>
    public Place[] OfOverloads => field ??= TakesList ? FindInOverloads() : [];

    public static Callee Of(ISymbol member) => Known.GetValue(member.OriginalDefinition, static each => new(each));

    private static Place PlaceOf(IParameterSymbol parameter)
    {
        if (FormatCall.TakesValues(parameter) || (FormatCall.TakesOneValue(parameter) && FollowsTemplate(parameter)))
        {
            return new Place(name: "", type: null, PlaceKind.Element, parameter);
        }

        // A generic collection cannot know what its keys mean, and is often filled the other way round.
        var isGeneric = parameter is { Type: ITypeParameterSymbol, Name: "key" or "value" };
        var name = isGeneric && parameter.ContainingSymbol.Parameters().IndexOfName("key") >= 0 ? "" : parameter.Name;
        return new Place(name, parameter.Type, parameter: parameter);
    }

    private static bool FollowsTemplate(IParameterSymbol parameter) =>
        parameter.ContainingSymbol.Parameters().Take(parameter.Ordinal).Any(FormatCall.TakesTemplate);

    private Place[] FindInOverloads()
    {
        var taken = Places.Select(place => TypeScore.PurposeOf(place.Type)).Append(Purpose.None).ToList();
        return
        [
            .. from type in Ancestry.SelfAndBases(_member.ContainingType)
               from overload in type.GetMembers(_member.Name)
               from parameter in overload.Parameters()
               where !taken.Contains(TypeScore.PurposeOf(parameter.Type))
               group parameter by TypeScore.PurposeOf(parameter.Type) into alike
               select new Place(alike.First().Name, alike.First().Type, PlaceKind.OfOverload),
        ];
    }
}
