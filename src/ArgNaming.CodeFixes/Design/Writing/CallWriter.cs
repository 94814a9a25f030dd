using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Design.Text;
using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Design.Writing;

/// <summary>Rewrites a call's arguments, in the layout that they have.</summary>
internal static class CallWriter
{
    public static void Write(OptionsType type, CallPlan plan, Draft draft)
    {
        var (call, style) = (plan.Call, draft.Style);
        var list = (ArgumentListSyntax)call.Syntax.List;
        var writer = new ArgumentWriter(type, plan.TypeName, style, Language.VersionOf(list.SyntaxTree))
        {
            Skipped = call.FirstWritten,
            NamesOptions = NamingContract.RequiresName(call.Parameters[type.Options[0].Ordinal], draft.File.Settings),
        };
        var values = plan.Arguments.ConvertAll(argument => ValueOf(argument, call, draft));
        var indent = style.IndentAt(list.SpanStart);
        draft.Splices.Replace(list.Span, () =>
        {
            // Before C# 11, a hole in a string cannot span lines. It never reads well.
            var isInHole = list.Ancestors().OfType<InterpolationSyntax>().Any();
            if (isInHole && !ListLayout.HaveComments(values.Select(value => value.Item)))
            {
                return $"({ListLayout.Flat(writer.Arguments(values, isSpread: false), indent)})";
            }

            return ListLayout.StackedIndent(list.Arguments, style) is { } stacked
                ? ListLayout.Restacked(writer.Stacked(values, stacked), list.Arguments[0], stacked, style)
                : writer.List(values, style.Before(list.SpanStart), indent);
        });
    }

    private static Value ValueOf(CallArgument argument, Call call, Draft draft)
    {
        var node = argument.Syntax.Node;
        var span = TextSpan.FromBounds(argument.Syntax.ValueStart, node.Span.End);

        // The callee may be handed an argument's text, with its indentation.
        var mayBeCaptured = call.Parameters.Any(each => each.IsOptional && !each.GetAttributes().IsEmpty);
        var item = mayBeCaptured ? Item.Verbatim(span, draft.Splices) : Item.Of(node, span, draft.Splices, draft.Style);
        var aroundName = node.DescendantTrivia(TextSpan.FromBounds(node.SpanStart, span.Start))
            .Where(trivia => trivia.SpanStart >= node.SpanStart && trivia.Span.End <= span.Start);
        var ownName = argument.Expression switch
        {
            IdentifierNameSyntax name => name.Identifier.ValueText,
            MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
            _ => null,
        };
        item = item with { Comments = [.. Item.CommentsOf(node), .. Draft.CommentsIn(aroundName)] };
        return new Value(argument.Parameter, item, argument.IsNamed, ownName);
    }
}
