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
            || !calls.All(other => other.Arguments.Select(argument => argument.Parameter.Ordinal).SequenceEqual(call.Arguments.Select(argument => argument.Parameter.Ordinal))))
        {
            return [];
        }

        // Back in position, `x: x` would be ARG105's next finding.
        bool[] choices = RedundantNames.AreReported(call, site.CancellationToken) ? [true, false] : [false];
        return choices.Select(dropsRepeats => PassByPosition(site, call, calls.All(Language.AllowsPositionalAfterNamed), dropsRepeats))
            .Where(changes => !changes.IsEmpty && calls.All(each => Speculation.KeepsMember(each, changes, site.CancellationToken)))
            .Select(changes => new Edit("Pass by position", Key, changes)).Take(1);
    }

    private static ImmutableArray<TextChange> PassByPosition(FixSite site, Call call, bool mayKeepEarlierNames, bool dropsRepeats)
    {
        var settings = site.File.Settings;
        var forbidden = new HashSet<int>(MustNotBeNamedAnalyzer.Named(call, settings).Select(argument => argument.Parameter.Ordinal));
        var last = forbidden.DefaultIfEmpty(-1).Max();

        // Every argument up to the last positional one has to stand in its parameter's place. The others keep their order.
        var ordered = call.Arguments.OrderBy(argument => Math.Min(argument.Parameter.Ordinal, last + 1)).ToList();
        var unmoved = ordered.TakeWhile((argument, index) => argument.Index == index).Count();
        if (SkipsAParameter(call, ordered, last) || (unmoved < ordered.Count && !CanMove(call, unmoved, site.CancellationToken)))
        {
            return ImmutableArray<TextChange>.Empty;
        }

        bool MustLoseName(CallArgument argument) => forbidden.Contains(argument.Parameter.Ordinal) || (!mayKeepEarlierNames && argument.Parameter.Ordinal < last);
        var repeats = dropsRepeats ? RedundantNames.Find(call, ordered, settings, MustLoseName) : [];
        var changes = ImmutableArray.CreateBuilder<TextChange>();
        for (var index = 0; index < ordered.Count; index++)
        {
            var argument = ordered[index];
            var losesName = argument.IsNamed && (MustLoseName(argument) || repeats.Contains(argument));
            if (losesName && NamingContract.RequiresName(argument.Parameter, settings))
            {
                return ImmutableArray<TextChange>.Empty;
            }

            if (argument.Index != index)
            {
                var span = argument.Syntax.Node.Span;
                changes.Add(new TextChange(call.Syntax[index].Node.Span, site.File.Text.ToString(losesName ? TextSpan.FromBounds(argument.Syntax.ValueStart, span.End) : span)));
            }
            else if (losesName)
            {
                changes.Add(NameEdits.Remove(argument.Syntax, site.File.Text));
            }
        }

        return changes.ToImmutable();
    }

    private static bool SkipsAParameter(Call call, List<CallArgument> ordered, int last) =>
        ordered.Where((argument, index) => argument is { IsParamsElement: false } or { IsNamed: true }
            && argument.Parameter.Ordinal <= last && argument.Parameter.Ordinal != index + call.FirstWritten).Any();

    /// <summary>Arguments run in written order, and a comment would stay behind with the wrong one.</summary>
    private static bool CanMove(Call call, int firstMoved, CancellationToken cancellationToken)
    {
        var list = call.Syntax.List;
        return EvaluationOrder.CannotMatter(call.Model, call.Arguments.Skip(firstMoved).Select(argument => argument.Expression), cancellationToken)
            && list.DescendantTrivia().All(trivia => trivia.Kind() is SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia || !list.Span.Contains(trivia.Span));
    }
}
