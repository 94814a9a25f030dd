using ArgNaming.CodeFixes.Editing.Safety;

namespace ArgNaming.CodeFixes.Editing;

/// <summary>One entry in the light bulb. Text changes leave comments, line ends and encoding as they are.</summary>
/// <param name="Title">What the user reads.</param>
/// <param name="Key">Groups the edits that one Fix All applies together.</param>
/// <param name="Changes">Changes to the diagnostic's file, applied all or none.</param>
/// <param name="Risk">A doubt of the fix's own. The gate is asked about any edit that has none.</param>
internal sealed record Edit(string Title, string Key, ImmutableArray<TextChange> Changes, Risk? Risk = null);
