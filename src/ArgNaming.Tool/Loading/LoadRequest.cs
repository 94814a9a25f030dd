using System.Text.RegularExpressions;

namespace ArgNaming.Tool.Loading;

/// <summary>What to load.</summary>
/// <param name="Path">A solution, a project or a folder, as the user wrote it.</param>
internal sealed partial record LoadRequest(string Path)
{
    public string? Level { get; init; }

    public string? Configuration { get; init; }

    /// <summary>More global MSBuild properties, escaped as MSBuild wants them. The restore gets them too.</summary>
    public ImmutableDictionary<string, string> Properties { get; init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>A command line for the same code. The command is all that stands before the path.</summary>
    public string Command(string command, params string[] options)
    {
        string[] words =
        [
            .. Path == "." ? [] : new[] { Path },
            .. Level is { } level ? new[] { "--level", level } : [],
            .. Configuration is { } configuration ? new[] { "-c", configuration } : [],
            .. options,
        ];
        return string.Join(' ', words.Select(Quoted).Prepend($"argnaming {command}"));
    }

    /// <summary>Double quotes serve every shell, but only single ones keep <c>$</c> from a Unix shell.</summary>
    private static string Quoted(string word) =>
        PlainWord().IsMatch(word) ? word
        : word.AsSpan().ContainsAny("$`!\"") ? $"'{word.Replace("'", @"'\''")}'"
        : $"\"{word}\"";

    [GeneratedRegex(@"^[\w./:-]+$")]
    private static partial Regex PlainWord();
}
