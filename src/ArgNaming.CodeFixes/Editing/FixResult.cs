namespace ArgNaming.CodeFixes.Editing;

/// <summary>What one action makes of one finding: an offer, with or without a risk, or a refusal.</summary>
/// <param name="Key">One of <see cref="ActionKeys"/>.</param>
internal abstract record FixResult(string Key);

/// <summary>An entry in the light bulb. One with a risk is for a person, and never runs unattended.</summary>
internal record Offer(string Title, string Key, Risk? Risk = null) : FixResult(Key)
{
    public string FullTitle => Risk is null ? Title : $"{Title} ({Risk.Text})";
}

/// <summary>An offer to make all of these changes to the finding's own file, or none.</summary>
internal sealed record Edit(string Title, string Key, ImmutableArray<TextChange> Changes, Risk? Risk = null)
    : Offer(Title, Key, Risk);

/// <summary>Why the action cannot be taken, as a clause that can follow "because".</summary>
internal sealed record Refusal(string Key, string Reason) : FixResult(Key)
{
    public static Refusal OfGeneratedCode(string key) => new(key, "a tool writes this code, and would undo the edit");
}
