namespace ArgNaming.Analyzers.Calls.Values;

/// <summary>What a string shows itself to be, whatever it is passed as.</summary>
internal enum TextForm
{
    Unknown,

    /// <summary>A word or two, which may be a name or a short message.</summary>
    Words,

    Sentence,

    NameOf,

    Url,
}
