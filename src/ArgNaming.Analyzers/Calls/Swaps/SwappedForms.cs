using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Swaps;

/// <summary>Finds two strings whose forms show that they changed places: a sentence, a <c>nameof</c>, a URL.</summary>
internal static class SwappedForms
{
    private const int Clashes = -1, Unknown = 0, Suits = 1;

    public static Suspect? Find(CallValues values)
    {
        var arguments = values.Call.Arguments;
        foreach (var one in arguments)
        {
            // A message takes nearly any text, so each pair has a stricter place.
            if (TextPlaces.Wanted(one.Parameter) is not (TextForm.NameOf or TextForm.Url))
            {
                continue;
            }

            foreach (var other in arguments)
            {
                if (TextPlaces.Wanted(other.Parameter) == TextForm.Sentence && BelongExchanged(one, other))
                {
                    int[] pair = [Math.Min(one.Index, other.Index), Math.Max(one.Index, other.Index)];
                    return Suspect.Among(values.Call.Syntax.List, values.Slots, pair);
                }
            }
        }

        return null;
    }

    private static bool BelongExchanged(CallArgument strict, CallArgument prose)
    {
        var (strictMoved, proseMoved) = (Fit(strict, prose.Parameter), Fit(prose, strict.Parameter));
        var gain = strictMoved + proseMoved - Fit(strict, strict.Parameter) - Fit(prose, prose.Parameter);

        // A property's name or a link may be any text, so there both values have to speak for the exchange.
        var needed = TextPlaces.TakesParameterName(strict.Parameter) ? 2 : 3;
        return gain >= needed && strictMoved != Clashes && proseMoved != Clashes;
    }

    private static int Fit(CallArgument argument, IParameterSymbol place) =>
        (FormOf(argument.Expression), TextPlaces.Wanted(place)) switch
        {
            (TextForm.Unknown, _) => IsNamedFor(argument.Expression, place) ? Suits : Unknown,
            (TextForm.Words, TextForm.Sentence or TextForm.NameOf) => Suits,
            (TextForm.Url, TextForm.Sentence) => Unknown,
            var (form, wanted) => form == wanted ? Suits : Clashes,
        };

    private static TextForm FormOf(ExpressionSyntax value) => Texts.FormOf(value) switch
    {
        TextForm.Words when SpellsParameter(value) => TextForm.NameOf,
        TextForm.Unknown when ValueName.Of(value) is { } named => TextPlaces.Announced(named.Name),
        var form => form,
    };

    private static bool IsNamedFor(ExpressionSyntax value, IParameterSymbol place) =>
        ValueName.Of(value) is { } name && NameFit.MayFit(name, place.Name);

    /// <summary>Code from before <c>nameof</c> spells a parameter's name out.</summary>
    private static bool SpellsParameter(ExpressionSyntax literal) =>
        literal.FirstAncestorOrSelf<BaseMethodDeclarationSyntax>() is { } caller
        && caller.ParameterList.Parameters.Any(parameter => parameter.Identifier.ValueText == Texts.Written(literal));
}
