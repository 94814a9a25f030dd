using System.Text.RegularExpressions;

namespace ArgNaming.CodeFixes.Editing;

/// <summary>The action to take on some findings, and the risk that whoever chose it has accepted.</summary>
internal sealed record Choice(string Key, Risk? Accepted = null)
{
    public string EquivalenceKey => Accepted is null ? Key : $"{Key} ({Accepted.Text})";

    /// <summary>Null for no key, and for the key that Roslyn makes up for a group of actions.</summary>
    public static Choice? Parse(string? equivalenceKey)
    {
        var match = Regex.Match(equivalenceKey ?? "", @"^(?<key>[a-z-]+)( \((?<risk>.+)\))?$");
        var risk = match.Groups["risk"] is { Success: true, Value: var text } ? new Risk(text) : null;
        return match.Success ? new Choice(match.Groups["key"].Value, risk) : null;
    }

    public bool Accepts(Risk? risk) => risk is null || risk == Accepted || Accepted == Risk.Any;
}
