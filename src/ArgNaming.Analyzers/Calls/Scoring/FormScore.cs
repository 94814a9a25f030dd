using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Scoring;

/// <summary>The evidence of a value's form: a sentence, a <c>nameof</c>, a URL, a code.</summary>
internal static class FormScore
{
    /// <summary>A property's name or a link's text may be anything, so there both values have to speak.</summary>
    private const int Likely = 40;

    private const int Certain = ScoreTable.Certain;

    public static int Of(Value value, Place place) => place switch
    {
        { Kind: PlaceKind.MissingTemplate } => value.Form == Form.Sentence ? Certain : 0,

        // A written name or category is meant as one: the message then only speaks of a hole.
        { Kind: PlaceKind.UnfilledHole } =>
            value.Syntax is LiteralExpressionSyntax || NameOf.Is(value.Syntax) ? 0 : Certain,
        { TakesParameterName: true } when value.Form is Form.NameOf or Form.Sentence =>
            value.Form == Form.NameOf ? Certain : -Certain,
        { Wants: Form.Code or Form.Word } => value.Form == place.Wants && IsCodeOrBesideOne(place) ? Likely : 0,
        { Wants: not Form.Unknown, Alternatives.Length: > 0 } => AsText(value.Form, place.Wants),
        _ => 0,
    };

    private static bool IsCodeOrBesideOne(Place place) =>
        place.Alternatives.Any(other => place.Wants == Form.Code || other.Wants == Form.Code);

    private static int AsText(Form form, Form wanted) => (form, wanted) switch
    {
        (Form.Unknown or Form.Code or Form.Word, _) or (Form.Url, Form.Sentence or Form.Text) => 0,
        (Form.Sentence or Form.Text, Form.Sentence or Form.Text) => Likely,
        _ => form == wanted ? Likely : -Likely,
    };
}
