namespace ArgNaming.Analyzers.Calls.Values;

/// <summary>What a value shows itself to be, whatever it is passed as.</summary>
internal enum Form
{
    Unknown,

    /// <summary>A variable called <c>title</c> or <c>text</c>, which may hold anything.</summary>
    Text,

    Sentence,
    NameOf,
    Url,

    /// <summary>A few capitals, such as <c>"EUR"</c>.</summary>
    Code,

    /// <summary>One word with a capital, such as <c>"Euro"</c>.</summary>
    Word,
}
