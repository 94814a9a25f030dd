using ArgNaming.Analyzers.Binding;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Calls.Slips;

/// <summary>An edit inside an argument list. It still has to be bound.</summary>
/// <param name="Title">What it does.</param>
/// <param name="Changes">In the order of the text.</param>
/// <param name="KeepsMember">False where the point is to reach another overload.</param>
internal sealed record Remedy(string Title, ImmutableArray<TextChange> Changes, bool KeepsMember)
{
    /// <summary>Writes new arguments over the old ones, which leaves commas, comments and line breaks alone.</summary>
    public static ImmutableArray<TextChange> Overwrite(Call call, IEnumerable<string> arguments) => call.Arguments
        .Zip(arguments, (old, text) => (Old: old.Syntax.Node, Text: text))
        .Where(spot => spot.Old.ToString() != spot.Text)
        .Select(spot => new TextChange(spot.Old.Span, spot.Text))
        .ToImmutableArray();
}
