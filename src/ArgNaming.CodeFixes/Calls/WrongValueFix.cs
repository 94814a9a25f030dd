using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls;
using ArgNaming.Analyzers.Calls.Proposals;
using ArgNaming.Analyzers.Calls.Scoring;
using ArgNaming.CodeFixes.Calls.Commenting;
using ArgNaming.CodeFixes.Editing;

namespace ArgNaming.CodeFixes.Calls;

/// <summary>ARG106 and ARG107. Only the author knows whether the value is wrong, so there is no Fix All.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(WrongValueFix)), Shared]
internal sealed class WrongValueFix() : TextFix(bulkKey: null, CallRules.Misplaced.Id, CallRules.Repeated.Id)
{
    public override IEnumerable<FixResult> Propose(FixSite site)
    {
        var calls = site.FindCalls();
        if (!calls.IsEmpty && CorrectionOf(site, calls[0]) is { } edit && calls.All(call => Binds(site, call, edit)))
        {
            var key = site.Diagnostic.Id == CallRules.Repeated.Id ? ActionKeys.Replace : ActionKeys.Move;
            yield return new Edit(edit.Title, key, edit.Changes, Risk.Behaviour);
        }

        var marker = ImmutableArray.Create(DeliberateMarker.At(site.Diagnostic.Location.SourceSpan.End));
        yield return new Edit("Keep it and mark it as deliberate", ActionKeys.Deliberate, marker);
    }

    private static Correction? CorrectionOf(FixSite site, Call call) =>
        WrongArgumentCheck.Judge(CallTable.Of(call, site.CancellationToken)) is { } best ? Correction.For(best) : null;

    private static bool Binds(FixSite site, Call call, Correction edit) => edit.KeepsMember
        ? Speculation.KeepsMember(call, edit.Changes, site.CancellationToken)
        : Speculation.Resolve(call.Model, call.Syntax, edit.Changes, site.CancellationToken) is not null;
}
