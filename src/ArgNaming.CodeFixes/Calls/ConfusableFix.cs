using ArgNaming.Analyzers.Calls;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Calls;

[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ConfusableFix)), Shared]
internal sealed class ConfusableFix() : TextFix(ActionKeys.Name, CallRules.Confusable.Id)
{
    public override IEnumerable<FixResult> Propose(FixSite site)
    {
        if (site.FindCalls() is [var call, ..] calls)
        {
            var arguments = ConfusableCheck.Find(call, site.File.Settings, site.CancellationToken);
            if (NameEdits.Insert(site, calls, arguments) is [_, ..] names)
            {
                yield return new Edit("Name the arguments", ActionKeys.Name, names);
            }
        }
    }
}
