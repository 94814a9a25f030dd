using System.Globalization;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Scoring;

/// <summary>The evidence of roles that values have towards each other, whatever they are called.</summary>
internal static class RoleScore
{
    private const int Suits = 40, Clashes = -50;

    private const Sense Age = Sense.Old | Sense.New, Bound = Sense.Lower | Sense.Upper;

    private static readonly Term[] Limits = [Lexicon.Of("minimum"), Lexicon.Of("maximum")];

    public static int Of(ScoreTable table, Value value, Place place) => table.Callee switch
    {
        { Subject: { } subject } when HoldsLeastNumber(table, subject) => AmongBounds(table, value, place, subject),
        { Comparand: { } comparand } => InUpdate(table, value, place, comparand),
        _ => 0,
    };

    /// <summary>
    /// The parameter before the bounds, in a method that checks or limits it. A guard that also takes the subject's
    /// name, such as <c>AtLeast(value, other, name)</c>, may have its bound in its own name.
    /// </summary>
    public static Place? SubjectOf(ISymbol member, Place[] places)
    {
        for (var i = 1; i < places.Length && member is IMethodSymbol { MethodKind: not MethodKind.Constructor }; i++)
        {
            var (action, isBound) = (Phrase.Of(member.Name), IsBound(places[i].Written));
            var isGuard = i + 1 < places.Length && places[i + 1] is { TakesParameterName: true } or { Name: "name" };
            var checks = isGuard ? isBound || action.Has(Sense.Converse) : isBound && action.Has(Sense.Check);
            if (checks && places[i - 1].MayShareValues(places[i]))
            {
                return places[i - 1].Written.Has(Bound | Sense.Position) ? null : places[i - 1];
            }
        }

        return null;
    }

    /// <summary>The value that a compare-and-swap expects to find, beside the one that it stores.</summary>
    public static Place? ComparandOf(Place[] places) => Array.Find(places, static place =>
        place.Name is "comparand" or "comparisonValue" or "expected" or "expectedValue"
        && place.Alternatives.Any(other => place.Name[0] == 'c' || other.Phrase.Has(Sense.New)));

    /// <summary>Beside <c>oldPath</c> a plain <c>path</c> is the new one, and beside <c>newPath</c> the old.</summary>
    public static Phrase WithAge(Phrase name, Phrase[] neighbours)
    {
        var ages = Sense.None;
        foreach (var other in neighbours)
        {
            if (other.Has(Age) && other.Without(name).Length == 1 && name.Without(other).Length == 0)
            {
                ages |= other.Senses & Age;
            }
        }

        var isImplied = ages is Sense.Old or Sense.New && name.Terms.Length > 0 && !name.Has(Age);
        return isImplied ? Phrase.Of((ages == Sense.Old ? "new_" : "old_") + name.Text) : name;
    }

    /// <summary>A <c>minimum</c> or a <c>low</c> limits a value. An <c>endLine</c> only follows one.</summary>
    private static bool IsBound(Phrase name) =>
        name.Has(Bound) && Array.Exists(Limits, name.Terms[0].IsLike);

    /// <summary>A constant may be a preferred size within bounds, but not if another constant is below it.</summary>
    private static bool HoldsLeastNumber(ScoreTable table, Place subject) =>
        table.Values.ElementAtOrDefault(Array.IndexOf(table.Places, subject)) is { } value
        && NumberOf(value) is { } number
        && number == table.Values.Min(NumberOf);

    /// <summary>A variable is the subject, the least constant the first bound, and another one the next.</summary>
    private static int AmongBounds(ScoreTable table, Value value, Place place, Place subject)
    {
        var distance = place.Parameter?.Ordinal - subject.Parameter!.Ordinal;
        if (NumberOf(value) is not { } number)
        {
            var isBound = value.Phrase.Has(Bound | Sense.Edge);
            return distance != 0 ? 0 : isBound ? Clashes : value.Name is null ? 0 : Suits;
        }

        var isLeast = number == table.Values.Min(NumberOf);
        return distance == 0 ? Clashes : distance == (isLeast ? 1 : 2) ? Suits : 0;
    }

    private static double? NumberOf(Value value)
    {
        if (value.Syntax is not ExpressionSyntax expression || Literal.KindOf(expression) != LiteralKinds.Number)
        {
            return null;
        }

        var size = Convert.ToDouble(Literal.Unwrap(expression).GetFirstToken().Value, CultureInfo.InvariantCulture);
        return expression.IsKind(SyntaxKind.UnaryMinusExpression) ? -size : size;
    }

    /// <summary>Of <c>count</c> and <c>count - 1</c>, the one worked out from the other is the new one.</summary>
    private static int InUpdate(ScoreTable table, Value value, Place place, Place comparand)
    {
        static bool IsMadeFrom(Value made, Value source) =>
            made.Name is null or { IsResult: true }
            && made.Syntax is not PrefixUnaryExpressionSyntax
            && source.Name is not null
            && made.Syntax.DescendantNodes().Any(part => Value.AreSame(part, source.Syntax));

        if (!value.Phrase.Has(Sense.New) && !Array.Exists(table.Values, other => IsMadeFrom(value, other)))
        {
            var isOld = value.Phrase.Has(Sense.Old) || Array.Exists(table.Values, other => IsMadeFrom(other, value));
            return place == comparand && isOld ? Suits : 0;
        }

        return place == comparand ? Clashes : place.Name == "value" || place.Phrase.Has(Sense.New) ? Suits : 0;
    }
}
