using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Contracts;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Safety;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Contracts;

/// <summary>Fixes ARG202.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MustNotBeNamedFix)), Shared]
internal sealed class MustNotBeNamedFix() : TextFix(Key, ContractRules.MustNotBeNamed.Id)
{
    private const string Key = "ArgNaming.PassByPosition";

    public override IEnumerable<Edit> Propose(FixSite site)
    {
        if (site.FindCalls() is not [var call, ..] calls
            || !calls.All(each => Places(each).SequenceEqual(Places(call))))
        {
            return [];
        }

        // Back in position, `x: x` would be ARG105's next finding.
        bool[] choices = RedundantNames.AreReported(call, site.CancellationToken) ? [true, false] : [false];
        return choices
            .Select(dropsRepeats => PassByPosition(site, calls, dropsRepeats))
            .Where(changes => !changes.IsEmpty && site.KeepsMember(calls, changes))
            .Select(changes => new Edit("Pass by position", Key, changes))
            .Take(1);
    }

    private static IEnumerable<int> Places(Call call) => call.Arguments.Select(argument => argument.Parameter.Ordinal);

    private static ImmutableArray<TextChange> PassByPosition(
        FixSite site, ImmutableArray<Call> calls, bool dropsRepeats)
    {
        var (call, settings) = (calls[0], site.File.Settings);
        var forbidden = MustNotBeNamedCheck.Named(call, settings).Select(each => each.Parameter.Ordinal).ToList();
        var last = forbidden.DefaultIfEmpty(-1).Max();

        // Each argument up to the last positional one has to stand in its parameter's place. The rest keep their order.
        var ordered = call.Arguments.OrderBy(argument => Math.Min(argument.Parameter.Ordinal, last + 1)).ToList();
        var unmoved = ordered.TakeWhile((argument, index) => argument.Index == index).Count();
        var canMove = unmoved == ordered.Count || calls.All(each => CanMove(each, unmoved, site.CancellationToken));
        if (SkipsAParameter(call, ordered, last) || !canMove)
        {
            return ImmutableArray<TextChange>.Empty;
        }

        var keepsEarlierNames = calls.All(Language.AllowsPositionalAfterNamed);
        bool MustLoseName(CallArgument argument) =>
            forbidden.Contains(argument.Parameter.Ordinal) || (!keepsEarlierNames && argument.Parameter.Ordinal < last);
        var repeats = dropsRepeats ? RedundantNames.Find(call, ordered, settings, MustLoseName) : [];
        var unnamed = ordered.FindAll(each => each.IsNamed && (MustLoseName(each) || repeats.Contains(each)));
        return unnamed.Exists(argument => NamingContract.RequiresName(argument.Parameter, settings))
            ? ImmutableArray<TextChange>.Empty
            : Rewrite(call, ordered, unnamed, site.File.Text).ToImmutableArray();
    }

    private static IEnumerable<TextChange> Rewrite(
        Call call, List<CallArgument> ordered, List<CallArgument> unnamed, SourceText text)
    {
        for (var index = 0; index < ordered.Count; index++)
        {
            var argument = ordered[index];
            var losesName = unnamed.Contains(argument);
            if (argument.Index != index)
            {
                var whole = argument.Syntax.Node.Span;
                var kept = losesName ? TextSpan.FromBounds(argument.Syntax.ValueStart, whole.End) : whole;
                yield return new TextChange(call.Syntax[index].Node.Span, text.ToString(kept));
            }
            else if (losesName)
            {
                yield return NameEdits.Remove(argument.Syntax, text);
            }
        }
    }

    private static bool SkipsAParameter(Call call, List<CallArgument> ordered, int last)
    {
        bool NeedsItsPlace(CallArgument argument) =>
            argument.Parameter.Ordinal <= last && (argument.IsNamed || !argument.IsParamsElement);
        return ordered
            .Where((each, index) => NeedsItsPlace(each) && each.Parameter.Ordinal != index + call.FirstWritten)
            .Any();
    }

    /// <summary>Arguments run in written order, and a comment would stay behind with the wrong one.</summary>
    private static bool CanMove(Call call, int firstMoved, CancellationToken cancellationToken)
    {
        var list = call.Syntax.List;
        var isPlain = list.DescendantTrivia()
            .Where(trivia => list.Span.Contains(trivia.Span))
            .All(trivia => trivia.Kind() is SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia);
        var moved = call.Arguments.Skip(firstMoved).Select(argument => argument.Expression);
        return isPlain && EvaluationOrder.CannotMatter(call.Model, moved, cancellationToken);
    }
}
