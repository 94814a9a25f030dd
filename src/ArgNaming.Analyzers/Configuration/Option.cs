namespace ArgNaming.Analyzers.Configuration;

/// <summary>An <c>.editorconfig</c> key.</summary>
/// <param name="Key">The key as users type it.</param>
/// <param name="DefaultText">The default, as users would type it.</param>
/// <param name="Choices">What a valid value looks like, for ARG901.</param>
internal abstract record Option(string Key, string DefaultText, string Choices);

internal sealed record Option<T>(string Key, string DefaultText, string Choices, Option<T>.Parser TryParse)
    : Option(Key, DefaultText, Choices)
{
    public delegate bool Parser(string text, out T value);

    /// <summary>The configured value. A bad one goes to <paramref name="problems"/>, and the default applies.</summary>
    public T Read(AnalyzerConfigOptions source, ICollection<(Option Option, string Value)> problems)
    {
        // "unset" is EditorConfig's own word for going back to the default.
        if (source.TryGetValue(Key, out var text) && !text.Trim().Equals("unset", StringComparison.OrdinalIgnoreCase))
        {
            if (TryParse(text.Trim(), out var value))
            {
                return value;
            }

            problems.Add((this, text.Trim()));
        }

        TryParse(DefaultText, out var fallback);
        return fallback;
    }
}
