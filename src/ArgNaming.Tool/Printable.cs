using System.Text.RegularExpressions;

namespace ArgNaming.Tool;

/// <summary>Keeps text from a user's files from steering a terminal or a log.</summary>
internal static partial class Printable
{
    /// <summary>The text on one line, with control codes written as C# escapes.</summary>
    public static string Of(string text) => Codes().Replace(text, code => code.Value switch
    {
        "\t" => " ",
        "\n" => @"\n",
        "\r" => @"\r",
        var other => $@"\u{(int)other[0]:x4}",
    });

    /// <summary>
    /// Controls, line separators and the marks that turn the direction of writing. Also the second character of what
    /// a CI runner would take for a command: <c>::</c> at the start, <c>##[</c> and <c>##vso[</c>.
    /// </summary>
    [GeneratedRegex(@"[\p{Cc}\u2028-\u202E\u2066-\u2069]|(?<=^\s*:):|(?<=#)#(?=(vso)?\[)")]
    private static partial Regex Codes();
}
