using System.Text;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Safety;

namespace ArgNaming.CodeFixes.Editing.Writing;

/// <summary>Writes a call's arguments in another order.</summary>
/// <param name="call">The call.</param>
/// <param name="order">For each place, the index of the argument that is to stand there.</param>
internal sealed class ArgumentOrder(CallSyntax call, List<int> order)
{
    /// <summary>The places from the first argument that moves to the last.</summary>
    private readonly List<int> _crossed =
    [
        .. Enumerable.Range(start: 0, order.Count)
            .SkipWhile(place => order[place] == place)
            .Reverse()
            .SkipWhile(place => order[place] == place)
            .Reverse(),
    ];

    /// <summary>The action with the first choice of names to drop under which the call binds as it does now.</summary>
    public static IEnumerable<FixResult> Propose(
        FixSite site,
        ImmutableArray<Call> calls,
        Offer action,
        List<CallArgument> arguments,
        IEnumerable<List<CallArgument>> losingNames)
    {
        var order = arguments.ConvertAll(argument => argument.Index);
        var obstacles = calls.Select(each => new ArgumentOrder(each.Syntax, order).Obstacle(each.Model));
        if (obstacles.FirstOrDefault(obstacle => obstacle is not null) is { } reason)
        {
            return [new Refusal(action.Key, reason)];
        }

        var writer = new ArgumentOrder(calls[0].Syntax, order);
        return losingNames
            .Select(unnamed => writer.Changes([.. unnamed.Select(each => each.Index)], site.File.Text))
            .Where(changes => !changes.IsEmpty && site.KeepsMember(calls, changes))
            .Select(changes => new Edit(action.Title, action.Key, changes))
            .Take(1);
    }

    /// <summary>Why the arguments cannot move, or null if they can.</summary>
    public string? Obstacle(SemanticModel model)
    {
        if (_crossed.Count > 0 && (call.List.ContainsDirectives || _crossed.Exists(HasComment)))
        {
            return "nothing tells which argument a comment or directive in the list belongs to";
        }

        var values = _crossed.Select(place => call[place].Expression);
        return EvaluationOrder.CannotMatter(model, values, CancellationToken.None)
            ? null
            : "arguments run in written order, and another order could show";
    }

    /// <summary>
    /// Rewrites the text on both sides of the argument that has named arguments of its own, and leaves that one
    /// alone, so that Fix All can reorder the nested call in the same pass.
    /// </summary>
    public ImmutableArray<TextChange> Changes(List<int> losingNames, SourceText text)
    {
        var inPlace = losingNames.Except(_crossed).Select(index => NameEdits.Remove(call[index], text));
        if (_crossed is not [var first, .., var last])
        {
            return inPlace.ToImmutableArray();
        }

        string Between(int start, int end) => text.ToString(TextSpan.FromBounds(start, end));
        var kept = call[_crossed.OrderByDescending(HasNestedNames).First()].Expression;
        var (before, after) = (new StringBuilder(), new StringBuilder());
        var current = before;
        foreach (var place in _crossed)
        {
            var argument = call[order[place]];
            var start = losingNames.Contains(order[place]) ? argument.ValueStart : argument.Node.SpanStart;
            current.Append(Between(start, argument.Expression == kept ? kept.SpanStart : argument.Node.Span.End));
            current = argument.Expression == kept ? after : current;
            current.Append(place == last ? "" : Between(call[place].Node.Span.End, call[place + 1].Node.SpanStart));
        }

        var head = new TextChange(TextSpan.FromBounds(call[first].Node.SpanStart, kept.SpanStart), before.ToString());
        var tail = new TextChange(TextSpan.FromBounds(kept.Span.End, call[last].Node.Span.End), after.ToString());
        return inPlace.Append(head).Append(tail).OrderBy(change => change.Span).ToImmutableArray();
    }

    private bool HasNestedNames(int index) => call[index].Expression.DescendantNodes().OfType<NameColonSyntax>().Any();

    private bool HasComment(int index)
    {
        var (node, value) = (call[index].Node, call[index].Expression.Span);
        var (previous, next) = (node.GetFirstToken().GetPreviousToken(), node.GetLastToken().GetNextToken());
        var afterComma = next.IsKind(SyntaxKind.CommaToken) ? next.TrailingTrivia : default;
        return previous.TrailingTrivia.Concat(node.DescendantTrivia()).Concat(next.LeadingTrivia).Concat(afterComma)
            .Any(trivia => !value.Contains(trivia.Span) && !string.IsNullOrWhiteSpace(trivia.ToString()));
    }
}
