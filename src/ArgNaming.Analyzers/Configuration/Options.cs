using System.Globalization;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Configuration;

/// <summary>Every option, with its default and its syntax. A test keeps docs/options.md in step.</summary>
internal static class Options
{
    public static readonly Option<LiteralKinds> LiteralKinds = new(
        "argnaming_literal_kinds",
        "bool, number, null",
        "a comma-separated list of bool, number, null, string and char, or none",
        TryParseKinds);

    public static readonly Option<bool> NameEveryLiteral = Switch("argnaming_name_every_literal", "false");

    public static readonly Option<SymbolPatterns> ExcludedSymbols = Symbols("argnaming_excluded_symbols");

    public static readonly Option<SymbolPatterns> RequiredSymbols = Symbols("argnaming_required_symbols");

    public static readonly Option<bool> UnderscoreIsPositional = Switch("argnaming_underscore_is_positional", "true");

    public static readonly Option<bool> CheckWrappers = Switch("argnaming_check_wrappers", "false");

    public static readonly Option<int> MaxParameters =
        new("argnaming_max_parameters", "5", "a whole number of 1 or more", TryParseCount);

    public static readonly Option<int> MaxPositionalArguments =
        new("argnaming_max_positional_arguments", "none", "a whole number of 1 or more, or none", TryParseLimit);

    public static readonly Option<bool> Razor = Switch("argnaming_razor", "true");

    public static IEnumerable<Option> All =>
    [
        LiteralKinds, NameEveryLiteral, ExcludedSymbols, RequiredSymbols, UnderscoreIsPositional, CheckWrappers,
        MaxParameters, MaxPositionalArguments, Razor,
    ];

    private static Option<bool> Switch(string key, string defaultText) =>
        new(key, defaultText, "true or false", bool.TryParse);

    private static Option<SymbolPatterns> Symbols(string key) => new(
        key,
        DefaultText: "",
        "a comma-separated list of qualified names, in which * matches any text, such as Shop.Canvas.*",
        SymbolPatterns.TryParse);

    private static bool TryParseCount(string text, out int count) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out count) && count > 0;

    private static bool TryParseLimit(string text, out int limit)
    {
        limit = int.MaxValue;
        return text.Equals("none", StringComparison.OrdinalIgnoreCase) || TryParseCount(text, out limit);
    }

    private static bool TryParseKinds(string text, out LiteralKinds kinds)
    {
        kinds = Binding.LiteralKinds.None;
        var words = text.Split(',', ';')
            .Select(word => word.Trim())
            .Where(word => word.Length > 0)
            .ToList();
        foreach (var word in words)
        {
            // Enum.TryParse alone would also take numbers.
            if (!word.All(char.IsLetter) || !Enum.TryParse(word, ignoreCase: true, out LiteralKinds kind))
            {
                return false;
            }

            if (kind == Binding.LiteralKinds.None)
            {
                return words.Count == 1;
            }

            kinds |= kind;
        }

        return words.Count > 0;
    }
}
