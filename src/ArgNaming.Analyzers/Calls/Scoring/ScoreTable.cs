using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Scoring;

/// <summary>
/// The values of one list, the places that they could take, and how well each value fits each place.
/// Value <c>i</c> stands in place <c>i</c>. The places after the last value are empty.
/// </summary>
internal sealed class ScoreTable
{
    /// <summary>A longer list is data, in which trying every pair would cost too much.</summary>
    public const int MostPlaces = 64;

    /// <summary>The score of a value that has its place's very name. No evidence is 0, and a clash is below.</summary>
    public const int Certain = 100;

    /// <summary>What a value must score in another place if no other value speaks for its move.</summary>
    public const int Alone = 90;

    public ScoreTable(
        SemanticModel model, SyntaxNode list, Place[] places, Value[] values, CancellationToken cancellationToken)
    {
        (Model, List, Places, Values, CancellationToken) = (model, list, places, values, cancellationToken);
        if (Array.Exists(values, static value => value.Phrase.Has(Sense.Old | Sense.New)))
        {
            var names = Array.ConvertAll(values, value => value.Phrase);
            Array.ForEach(values, value => value.Phrase = RoleScore.WithAge(value.Phrase, names));
        }
    }

    public SemanticModel Model { get; }

    /// <summary>The brackets that hold the values.</summary>
    public SyntaxNode List { get; }

    public Place[] Places { get; }

    public Value[] Values { get; }

    public CancellationToken CancellationToken { get; }

    /// <summary>Null for a tuple.</summary>
    public Call? Call { get; init; }

    public Callee? Callee { get; init; }

    public bool HasCharacterAsNumber { get; init; }

    /// <summary>Whether the entries receive the values of a deconstruction, instead of giving them.</summary>
    public bool HoldsVariables { get; init; }

    /// <summary>Whether the types may let the value stand in that other place.</summary>
    public bool Allows(int value, int place) => Places[place].Kind switch
    {
        PlaceKind.OfOverload => Places[value].Kind is PlaceKind.Hole or PlaceKind.Element or PlaceKind.Surplus,
        PlaceKind.UnfilledHole or PlaceKind.EmptyList => value == Values.Length - 1,
        PlaceKind.MissingTemplate => value == place + 1,
        _ => Array.IndexOf(Places[value].Alternatives, Places[place]) >= 0,
    };

    public int Score(int value, int place) => Score(Values[value], place);

    /// <summary>The sum of all evidence, from minus <see cref="Certain"/> to plus.</summary>
    public int Score(Value value, int place)
    {
        var sum = NameScore.Of(this, value, Places[place])
            + FormScore.Of(value, Places[place])
            + RoleScore.Of(this, value, Places[place])
            + TypeScore.Of(this, value, Places[place]);
        return Math.Max(-Certain, Math.Min(Certain, sum));
    }

    public ISymbol? SymbolOf(SyntaxNode code) => Model.GetSymbolInfo(code, CancellationToken).Symbol;

    public ITypeSymbol? TypeOf(SyntaxNode code) => Model.GetTypeInfo(code, CancellationToken).Type;
}
