using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls;
using ArgNaming.Analyzers.Calls.Slips;
using ArgNaming.Analyzers.Calls.Templates;
using ArgNaming.Analyzers.Calls.Values;
using ArgNaming.CodeFixes.Calls.Commenting;
using ArgNaming.CodeFixes.Editing;

namespace ArgNaming.CodeFixes.Calls;

/// <summary>ARG106 and ARG107. Only the author knows whether the value is wrong, so there is no Fix All.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(SlipFix)), Shared]
internal sealed class SlipFix() : TextFix(bulkKey: null, CallRules.Misplaced.Id, CallRules.Repeated.Id)
{
    public override IEnumerable<FixResult> Propose(FixSite site)
    {
        var calls = site.FindCalls();
        if (!calls.IsEmpty && RemedyFor(site, calls[0]) is { } remedy && calls.All(call => Binds(site, call, remedy)))
        {
            var key = site.Diagnostic.Id == CallRules.Repeated.Id ? ActionKeys.Replace : ActionKeys.Move;
            yield return new Edit(remedy.Title, key, remedy.Changes, Risk.Behaviour);
        }

        var marker = ImmutableArray.Create(DeliberateMarker.At(site.Diagnostic.Location.SourceSpan.End));
        yield return new Edit("Keep it and mark it as deliberate", ActionKeys.Deliberate, marker);
    }

    private static Remedy? RemedyFor(FixSite site, Call call)
    {
        var values = CallValues.Of(call);
        var slip = site.Diagnostic.Id == CallRules.Repeated.Id
            ? RepeatedValue.Find(values, site.CancellationToken)
            : MisplacedValue.Find(values, FormatCall.Of(call), site.CancellationToken);
        return slip?.Remedy;
    }

    private static bool Binds(FixSite site, Call call, Remedy remedy) => remedy.KeepsMember
        ? Speculation.KeepsMember(call, remedy.Changes, site.CancellationToken)
        : Speculation.Resolve(call.Model, call.Syntax, remedy.Changes, site.CancellationToken) is not null;
}
