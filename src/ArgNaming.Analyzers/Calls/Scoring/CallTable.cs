using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Templates;
using ArgNaming.Analyzers.Calls.Values;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.Analyzers.Calls.Scoring;

/// <summary>Lays out a call: the places that its arguments fill, and then those that it leaves empty.</summary>
internal static class CallTable
{
    public static ScoreTable Of(Call call, CancellationToken cancellationToken)
    {
        var callee = Callee.Of(call.Member);
        var values = new Value[call.Arguments.Length];
        var places = new List<Place>(callee.Places.Length);
        foreach (var argument in call.Arguments)
        {
            values[argument.Index] = new Value(argument.Expression);
            places.Add(callee.Places[argument.Parameter.Ordinal]);
        }

        for (var i = call.FirstWritten; i < callee.Places.Length; i++)
        {
            if (callee.Places[i].Kind == PlaceKind.Parameter && !places.Contains(callee.Places[i]))
            {
                places.Add(callee.Places[i]);
            }
        }

        if (callee.TakesList && EmptyList(call.Arguments[^1], call.Parameters[^1]) is { } list)
        {
            places.Add(list);
        }
        else if (callee.TakesList)
        {
            AddPlacesOfList(places, call, callee, cancellationToken);
        }
        else if (UnfilledHole(call, cancellationToken) is { } hole)
        {
            places.Add(hole);
        }

        return new ScoreTable(call.Model, call.Syntax.List, [.. places], values, cancellationToken)
        {
            Call = call,
            Callee = callee,
            HasCharacterAsNumber = TypeScore.HasCharacterAsNumber(Call.Parts(call.Operation).Arguments),
        };
    }

    public static bool HasHole(SyntaxNode value) =>
        value is LiteralExpressionSyntax { Token.Value: string text } && text.Contains("{0");

    /// <summary>An array that is passed on can land in the parameter before the list, if that takes any list.</summary>
    private static Place? EmptyList(CallArgument last, IParameterSymbol list) =>
        last.Parameter.Ordinal < list.Ordinal && ValueName.LastName(last.Expression) == list.Name
            ? new Place(list.Name, list.Type, PlaceKind.EmptyList, list)
            : null;

    private static void AddPlacesOfList(List<Place> places, Call call, Callee callee, CancellationToken token)
    {
        bool MayBeLost(IArgumentOperation argument) =>
            argument.Parameter is { } parameter && callee.Places[parameter.Ordinal].Kind == PlaceKind.Element
            && TypeScore.HasValueWithPurpose(argument);

        var mayLoseOne = Call.Parts(call.Operation).Arguments.Any(MayBeLost) && callee.OfOverloads.Length > 0;
        places.AddRange(mayLoseOne ? callee.OfOverloads : []);
        if (FormatCall.Of(call) is not { } format)
        {
            return;
        }

        var template = format.Template;
        if (template.Expression.IsKind(SyntaxKind.NullLiteralExpression) && !template.IsNamed)
        {
            places[template.Index] = new Place(template.Parameter.Name, type: null, PlaceKind.MissingTemplate);
        }
        else if ((mayLoseOne || format.ValueCount > 1) && format.ReadHoles(token) is { } holes)
        {
            var filled = new Place[format.ValueCount];
            for (var i = 0; i < filled.Length; i++)
            {
                filled[i] = places[format.FirstValue + i] = PlaceInTemplate(holes, i);
            }

            Place.Relate(filled);
        }
    }

    private static Place PlaceInTemplate(List<Hole> holes, int index)
    {
        var hole = holes.Find(each => each.Index == index && each.Name != "")
            ?? holes.Find(each => each.Index >= index);
        return hole is null
            ? new Place(name: "", type: null, PlaceKind.Surplus)
            : new Place(hole.Index == index ? hole.Name : "", type: null, PlaceKind.Hole) { Label = hole.Label };
    }

    /// <summary><c>Debug.WriteLine("Cannot find {0}", path)</c> takes the path as a category.</summary>
    private static Place? UnfilledHole(Call call, CancellationToken cancellationToken)
    {
        if (call.Arguments is not [.., { Parameter.Name: "message", IsNamed: false } message, var last]
            || !HasHole(message.Expression))
        {
            return null;
        }

        var holes = Holes.Of(Forms.Written(message.Expression) ?? "");
        var hasOneHole = holes.Count > 0 && holes.TrueForAll(hole => hole.Index == 0);
        var takesString = last.Parameter.Type.SpecialType == SpecialType.System_String;
        return hasOneHole && takesString && !MayFormat(call, last.Parameter, cancellationToken)
            ? new Place(name: "", type: null, PlaceKind.UnfilledHole) { Label = Display.Code(message.Expression) }
            : null;
    }

    /// <summary>
    /// The framework never formats a <c>message</c> with a string. Other code may, unless the compiler fills that
    /// parameter, or it has a purpose of its own and another overload formats.
    /// </summary>
    private static bool MayFormat(Call call, IParameterSymbol last, CancellationToken cancellationToken)
    {
        static bool IsFramework(INamespaceSymbol? space) =>
            space is not null && (space.HasFullName("System") || IsFramework(space.ContainingNamespace));
        static bool IsCallerInformation(AttributeData attribute) =>
            Words.Of(attribute.AttributeClass?.Name ?? "") is ["caller", ..];
        bool Formats(ISymbol overload) =>
            overload.Parameters() is var all && all.Length == call.Arguments.Length && FormatCall.TakesValues(all[^1]);

        if (IsFramework(call.Member.ContainingNamespace) || last.GetAttributes().Any(IsCallerInformation))
        {
            return false;
        }

        return last.Name.Length == 1
            || Phrase.Of(last.Name).Has(Sense.Placeholder)
            || !OverloadGroup.Of(call, cancellationToken).Any(Formats);
    }
}
