using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Calls.Scoring;
using ArgNaming.Analyzers.Calls.Templates;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Calls.Commenting;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Calls;

/// <summary>Only the author knows which of the two actions is right, so there is no Fix All.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(SwappedFix)), Shared]
internal sealed class SwappedFix() : TextFix(bulkKey: null, CallRules.Swapped.Id)
{
    public override IEnumerable<FixResult> Propose(FixSite site)
    {
        TextSpan[] cycle = [.. site.Diagnostic.AdditionalLocations.Select(value => value.SourceSpan)];
        return cycle.Length == 0 ? ForComments(site) : ForValues(site, cycle);
    }

    private static Edit Reorder(ImmutableArray<TextChange> changes) =>
        new("Reorder", ActionKeys.Reorder, changes, Risk.Behaviour);

    private static IEnumerable<Edit> ForValues(FixSite site, TextSpan[] cycle)
    {
        // The argument around a swapped tuple is not what was reported.
        var calls = site.FindCalls();
        var written = calls.Take(1).SelectMany(call => call.Arguments);
        var arguments = cycle
            .SelectMany(value => written.Where(argument => argument.Expression.Span == value))
            .ToList();
        calls = arguments.Count == cycle.Length ? calls : calls.Clear();

        // Names alone would not do: `width: height, height: width` is reported too.
        var fillsHoles = !calls.IsEmpty && arguments[0].Index >= FormatCall.Of(calls[0])?.FirstValue;
        var names = fillsHoles ? ImmutableArray<TextChange>.Empty : InsertNames(site, calls, arguments);
        var marker = DeliberateMarker.At(cycle.Max(value => value.End));
        yield return new Edit("Keep the order and mark it as deliberate", ActionKeys.Deliberate, names.Add(marker));

        var moves = cycle
            .Select((value, i) => new TextChange(cycle[(i + 1) % cycle.Length], site.File.Text.ToString(value)))
            .ToImmutableArray();
        var tidied = calls.IsEmpty ? moves : moves.AddRange(RepeatedNames(site, calls[0], arguments));
        if (KeepsMember(site, calls, tidied))
        {
            yield return Reorder(tidied);
        }
        else if (KeepsMember(site, calls, moves))
        {
            yield return Reorder(moves);
        }
    }

    private static IEnumerable<Edit> ForComments(FixSite site)
    {
        if (site.FindCalls() is not [var call, ..] calls || Mislabelled.In(call) is not [_, ..] found)
        {
            yield break;
        }

        var removals = found.Select(each => Comments.Remove(each.Comment.Trivia, site.File.Text)).ToImmutableArray();
        var keep = removals.AddRange(InsertNames(site, calls, found.Select(each => each.Argument)));
        if (WrongArgumentCheck.Judge(CallTable.Of(call, site.CancellationToken)) is not null)
        {
            keep = keep.Add(DeliberateMarker.At(found[^1].Argument.Expression.Span.End));
        }

        yield return new Edit("Keep the order and drop the wrong comment", ActionKeys.Deliberate, keep);

        var moves = CommentedOrder.Follow(call, found, site.File);
        if (!moves.IsEmpty && KeepsMember(site, calls, moves))
        {
            yield return Reorder(removals.AddRange(moves));
        }
    }

    /// <summary>Reordering <c>width: height</c> gives <c>width: width</c>, which ARG105 would report next.</summary>
    private static IEnumerable<TextChange> RepeatedNames(FixSite site, Call call, List<CallArgument> cycle)
    {
        if (!RedundantNames.AreReported(call, site.CancellationToken))
        {
            return [];
        }

        var order = call.Arguments.ToList();
        for (var i = 0; i < cycle.Count; i++)
        {
            var (moved, target) = (cycle[i], cycle[(i + 1) % cycle.Count]);
            order[target.Index] = target.IsNamed && moved.IsNamed ? target with { Syntax = moved.Syntax } : target;
        }

        return RedundantNames.Find(call, order, site.File.Settings)
            .Select(argument => NameEdits.Remove(call.Arguments[argument.Index].Syntax, site.File.Text));
    }

    private static ImmutableArray<TextChange> InsertNames(
        FixSite site, ImmutableArray<Call> calls, IEnumerable<CallArgument> arguments)
    {
        bool MayName(CallArgument argument) => !NamingContract.IsPositionalOnly(argument.Parameter, site.File.Settings);

        return NameEdits.Insert(site, calls, arguments.Where(MayName));
    }

    /// <summary>Type arguments may change: a generic logging method infers them from its values.</summary>
    private static bool KeepsMember(FixSite site, ImmutableArray<Call> calls, ImmutableArray<TextChange> changes)
    {
        var ordered = changes.OrderBy(change => change.Span);
        return calls.All(call => Speculation.IsSame(
            call.Member.Definition(),
            Speculation.Resolve(call.Model, call.Syntax, ordered, site.CancellationToken)?.Definition()));
    }
}
