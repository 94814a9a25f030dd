using System.Text;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Safety;

namespace ArgNaming.CodeFixes.Calls;

[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(OutOfOrderFix)), Shared]
internal sealed class OutOfOrderFix() : TextFix(Key, CallRules.OutOfOrder.Id)
{
    private const string Key = "ArgNaming.PutInDeclaredOrder";

    public override IEnumerable<Edit> Propose(FixSite site)
    {
        if (site.FindCalls() is not [var call, ..] calls
            || !calls.All(each => CanReorder(each, site.CancellationToken)))
        {
            yield break;
        }

        // Back in position, `x: x` would be ARG105's next finding.
        var order = OutOfOrderCheck.InDeclaredOrder(call);
        var dropsRepeats = RedundantNames.AreReported(call, site.CancellationToken);
        List<CallArgument>[] choices = dropsRepeats ? [RedundantNames.Find(call, order, site.File.Settings), []] : [[]];
        var changes = choices
            .Select(unnamed => Rewrite(call, order, unnamed, site.File.Text))
            .FirstOrDefault(changes => site.KeepsMember(calls, changes));
        if (!changes.IsDefault)
        {
            yield return new Edit("Put the arguments in declared order", Key, changes);
        }
    }

    /// <summary>Nobody can tell which argument a comment or directive belongs to, so those stop the fix too.</summary>
    private static bool CanReorder(Call call, CancellationToken cancellationToken)
    {
        var moved = OutOfOrderCheck.InDeclaredOrder(call)
            .Where((argument, index) => argument.Index != index)
            .Select(argument => argument.Index)
            .ToList();
        if (moved.Count == 0 || call.Syntax.List.ContainsDirectives)
        {
            return false;
        }

        var crossed = call.Arguments.Take(moved.Max() + 1).Skip(moved.Min()).ToList();
        var trivia = crossed.SelectMany(argument => NameComment.TriviaOf(call.Syntax, argument.Index));
        var values = crossed.Select(argument => argument.Expression);
        return !trivia.Any(NameComment.IsComment)
            && EvaluationOrder.CannotMatter(call.Model, values, cancellationToken);
    }

    /// <summary>
    /// Rewrites the text on both sides of the argument that has named arguments of its own, and leaves that one
    /// alone, so that Fix All can reorder the nested call in the same pass.
    /// </summary>
    private static ImmutableArray<TextChange> Rewrite(
        Call call, List<CallArgument> order, List<CallArgument> unnamed, SourceText text)
    {
        var written = call.Arguments;
        var anchor = written.OrderByDescending(HasNestedNames).First();
        var positional = new HashSet<int>(unnamed.Select(argument => argument.Index));
        var (before, after) = (new StringBuilder(), new StringBuilder());
        var current = before;
        for (var i = 0; i < order.Count; i++)
        {
            var argument = order[i];
            var (syntax, isAnchor) = (argument.Syntax, argument.Index == anchor.Index);
            var start = positional.Contains(argument.Index) ? syntax.ValueStart : syntax.Node.SpanStart;
            var end = isAnchor ? argument.Expression.SpanStart : argument.Expression.Span.End;
            current.Append(text.ToString(TextSpan.FromBounds(start, end)));
            current = isAnchor ? after : current;
            if (i + 1 < order.Count)
            {
                var (previous, next) = (written[i].Syntax.Node, written[i + 1].Syntax.Node);
                current.Append(text.ToString(TextSpan.FromBounds(previous.Span.End, next.SpanStart)));
            }
        }

        var head = TextSpan.FromBounds(written[0].Syntax.Node.SpanStart, anchor.Expression.SpanStart);
        var tail = TextSpan.FromBounds(anchor.Expression.Span.End, written[^1].Syntax.Node.Span.End);
        return ImmutableArray.Create(new TextChange(head, before.ToString()), new TextChange(tail, after.ToString()));
    }

    private static bool HasNestedNames(CallArgument argument) =>
        argument.Expression.DescendantNodes().OfType<NameColonSyntax>().Any();
}
