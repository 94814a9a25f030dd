using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Calls;

[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(OutOfOrderFix)), Shared]
internal sealed class OutOfOrderFix() : TextFix(ActionKeys.Reorder, CallRules.OutOfOrder.Id)
{
    public override IEnumerable<FixResult> Propose(FixSite site)
    {
        if (site.FindCalls() is not [var call, ..] calls)
        {
            return [];
        }

        // Back in position, `x: x` would be ARG105's next finding.
        var order = OutOfOrderCheck.InDeclaredOrder(call);
        var dropsRepeats = RedundantNames.AreReported(call, site.CancellationToken);
        List<CallArgument>[] choices = dropsRepeats ? [RedundantNames.Find(call, order, site.File.Settings), []] : [[]];
        var action = new Offer("Put the arguments in declared order", ActionKeys.Reorder);
        return ArgumentOrder.Propose(site, calls, action, order, choices);
    }
}
