using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Scoring;
using ArgNaming.Analyzers.Calls.Templates;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Calls.Proposals;

/// <summary>The edit that carries a proposal out. It still has to be bound.</summary>
/// <param name="Title">What it does.</param>
/// <param name="Changes">In the order of the text.</param>
/// <param name="KeepsMember">False where the point is to reach another overload.</param>
internal sealed record Correction(string Title, ImmutableArray<TextChange> Changes, bool KeepsMember)
{
    /// <summary>Null where only the author knows what to write.</summary>
    public static Correction? For(Proposal proposal)
    {
        var (value, target) = (proposal.Values[0].Syntax, proposal.Places[^1]);
        return (proposal.Kind, target.Kind) switch
        {
            (ProposalKind.Reorder, _) => Keeping("Reorder", Rotation(proposal)),
            (ProposalKind.Replace, _) => Keeping(
                $"Pass '{Display.Code(Counterparts.Of(proposal))}' as '{proposal.Places[0].Name}'",
                [new(proposal.Replacement.Old.Span, Display.Identifier(proposal.Replacement.New))]),
            (ProposalKind.Clash, _) => target.TakesParameterName
                ? Rebinding("Pass it as 'message'", [Insert(value.SpanStart, $"{target.Name}: null, message: ")])
                : null,
            (_, PlaceKind.OfOverload) => ToOverload(proposal),
            (_, PlaceKind.UnfilledHole) => Rebinding(
                "Format the message with it",
                [Insert(proposal.Table.Values[^2].Syntax.SpanStart, "string.Format("), Insert(value.Span.End, ")")]),
            (_, PlaceKind.MissingTemplate) => Rebinding(
                $"Pass it as '{target.Name}'",
                [new(TextSpan.FromBounds(proposal.Values[1].Syntax.SpanStart, value.SpanStart), "")]),

            // `ThrowIfNull(nameof(path))` checks the name in place of the path.
            _ when proposal.EndsInEmptyPlace && NameOf.Operand(value) is { } named && target.TakesParameterName =>
                Rebinding($"Pass '{Display.Code(named)}' itself", [new(value.Span, named.ToString())]),
            _ => Keeping($"Pass it as '{proposal.Places[1].Name}'", Shift(proposal)),
        };
    }

    private static Correction Keeping(string title, IEnumerable<TextChange> changes) =>
        new(title, changes.OrderBy(change => change.Span).ToImmutableArray(), KeepsMember: true);

    private static Correction Rebinding(string title, IEnumerable<TextChange> changes) =>
        Keeping(title, changes) with { KeepsMember = false };

    private static TextChange Insert(int position, string text) => new(new TextSpan(position, length: 0), text);

    private static IEnumerable<TextChange> Rotation(Proposal proposal) => proposal.Values.Select((value, step) =>
        new TextChange(proposal.Table.Values[proposal.Target(step)].Syntax.Span, value.Syntax.ToString()));

    /// <summary>Passes each value to its new parameter, by name where its position no longer does.</summary>
    private static IEnumerable<TextChange> Shift(Proposal proposal)
    {
        var call = proposal.Table.Call!;
        CallArgument Moved(CallArgument argument) => Array.IndexOf(proposal.Path, argument.Index) is >= 0 and var step
            ? argument with { Parameter = proposal.Table.Places[proposal.Target(step)].Parameter! }
            : argument;
        string Spell(CallArgument argument, int index)
        {
            var isInPosition = argument.IsParamsElement || call.IsInPosition(argument with { Index = index });
            var name = argument.IsNamed || isInPosition ? "" : Display.Identifier(argument.Parameter.Name) + ": ";
            return name + argument.Syntax.Node;
        }

        return Overwrite(call, call.Arguments.Select(Moved).OrderBy(moved => moved.Parameter.Ordinal).Select(Spell));
    }

    /// <summary>Overloads take such a value first, beside the template, or after an array of the others.</summary>
    private static Correction? ToOverload(Proposal proposal)
    {
        var (call, index) = (proposal.Table.Call!, proposal.Path[0]);
        var texts = call.Arguments.Select(argument => argument.Syntax.Node.ToString()).ToImmutableArray();
        var template = FormatCall.Of(call)?.Template.Index ?? 0;
        var trials = new[] { template, 0, template + 1 }
            .Where(spot => spot != index && spot < texts.Length)
            .Select(spot => (Spot: spot, Changes: Overwrite(call, texts.RemoveAt(index).Insert(spot, texts[index]))));
        if (call.Arguments.FirstOrDefault(argument => argument.IsParamsElement) is { } first && first.Index < index)
        {
            var end = call.Arguments[index - 1].Expression.Span.End;
            TextChange[] array = [Insert(first.Expression.SpanStart, "new object[] { "), Insert(end, " }")];
            trials = trials.Append((first.Index + 1, array));
        }

        foreach (var (spot, changes) in trials)
        {
            var overload = Speculation.Resolve(call.Model, call.Syntax, changes, proposal.Table.CancellationToken);
            var place = overload?.Parameters().ElementAtOrDefault(spot);
            if (TypeScore.PurposeOf(place?.OriginalDefinition.Type) == TypeScore.PurposeOf(proposal.Places[^1].Type))
            {
                return Rebinding($"Pass it as '{place!.Name}'", changes);
            }
        }

        return null;
    }

    /// <summary>Writes new arguments over the old ones, which leaves commas, comments and line breaks alone.</summary>
    private static IEnumerable<TextChange> Overwrite(Call call, IEnumerable<string> arguments) => call.Arguments
        .Zip(arguments, (old, text) => (Old: old.Syntax.Node, Text: text))
        .Where(spot => spot.Old.ToString() != spot.Text)
        .Select(spot => new TextChange(spot.Old.Span, spot.Text));
}
