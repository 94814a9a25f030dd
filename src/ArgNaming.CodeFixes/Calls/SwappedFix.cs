using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Calls.Swaps;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Calls.Commenting;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Calls;

/// <summary>Only the author knows which of the two actions is right, so there is no Fix All.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(SwappedFix)), Shared]
internal sealed class SwappedFix() : TextFix(bulkKey: null, CallRules.Swapped.Id)
{
    private const string Keep = "ArgNaming.KeepOrder";
    private const string Reorder = "ArgNaming.Reorder";
    private const string ReorderTitle = "Reorder (changes behaviour)";

    public override IEnumerable<Edit> Propose(FixSite site) =>
        site.Diagnostic.AdditionalLocations.Count == 0 ? ForComments(site) : ForNames(site, [.. site.Diagnostic.AdditionalLocations.Select(value => value.SourceSpan)]);

    private static IEnumerable<Edit> ForNames(FixSite site, TextSpan[] cycle)
    {
        // The argument around a swapped tuple is not what was reported.
        var calls = site.FindCalls();
        var arguments = calls.IsEmpty ? [] : cycle.SelectMany(value => calls[0].Arguments.Where(argument => argument.Expression.Span == value)).ToList();
        calls = arguments.Count == cycle.Length ? calls : calls.Clear();

        // Names alone would not do: `width: height, height: width` is reported too.
        var names = NameEdits.Insert(site, calls, arguments.Where(argument => MayName(site, argument)));
        yield return new Edit("Keep the order and mark it as deliberate", Keep, names.Add(Marker(cycle.Max(value => value.End))));

        var moves = cycle.Select((value, i) => new TextChange(cycle[(i + 1) % cycle.Length], site.File.Text.ToString(value))).ToImmutableArray();
        ImmutableArray<TextChange>[] choices = calls.IsEmpty ? [moves] : [moves.AddRange(RepeatedNames(site, calls[0], arguments)), moves];
        foreach (var changes in choices.Where(changes => KeepsMember(site, calls, changes)).Take(1))
        {
            yield return new Edit(ReorderTitle, Reorder, changes);
        }
    }

    private static IEnumerable<Edit> ForComments(FixSite site)
    {
        if (site.FindCalls() is not [var call, ..] calls || SwappedAnalyzer.Mislabelled(call) is not [_, ..] found)
        {
            yield break;
        }

        var text = site.File.Text;
        var removals = found.Select(each => Comments.Remove(each.Comment.Trivia, text)).ToImmutableArray();
        var keep = removals.AddRange(NameEdits.Insert(site, calls, found.Select(each => each.Argument).Where(argument => MayName(site, argument))));
        var looksSwapped = SwappedAnalyzer.Misordered(call, site.CancellationToken) is not null;
        yield return new Edit("Keep the order and drop the wrong comment", Keep, looksSwapped ? keep.Add(Marker(found[^1].Argument.Expression.Span.End)) : keep);

        if (CommentedOrder.Follow(call, found, site.File) is { IsEmpty: false } moves && KeepsMember(site, calls, moves))
        {
            yield return new Edit(ReorderTitle, Reorder, removals.AddRange(moves));
        }
    }

    /// <summary>Reordering <c>width: height</c> gives <c>width: width</c>, which would be ARG105's next finding.</summary>
    private static IEnumerable<TextChange> RepeatedNames(FixSite site, Call call, List<CallArgument> cycle)
    {
        var order = call.Arguments.ToList();
        for (var i = 0; i < cycle.Count; i++)
        {
            var target = cycle[(i + 1) % cycle.Count];
            order[target.Index] = target.IsNamed && cycle[i].IsNamed ? target with { Syntax = cycle[i].Syntax } : target;
        }

        return RedundantNames.AreReported(call, site.CancellationToken)
            ? RedundantNames.Find(call, order, site.File.Settings).Select(argument => NameEdits.Remove(call.Arguments[argument.Index].Syntax, site.File.Text))
            : [];
    }

    private static bool MayName(FixSite site, CallArgument argument) => !NamingContract.IsPositionalOnly(argument.Parameter, site.File.Settings);

    private static bool KeepsMember(FixSite site, ImmutableArray<Call> calls, ImmutableArray<TextChange> changes) =>
        calls.All(call => Speculation.KeepsMember(call, changes.OrderBy(change => change.Span), site.CancellationToken));

    private static TextChange Marker(int position) => new(new TextSpan(position, length: 0), " " + DeliberateOrder.Marker);
}
