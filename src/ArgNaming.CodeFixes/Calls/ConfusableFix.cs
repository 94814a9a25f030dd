using ArgNaming.Analyzers.Calls;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Calls;

[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ConfusableFix)), Shared]
internal sealed class ConfusableFix() : TextFix("name", CallRules.Confusable.Id)
{
    public override IEnumerable<Edit> Propose(FixSite site)
    {
        if (site.FindCalls() is [var call, ..] calls)
        {
            var arguments = ConfusableCheck.Find(call, site.File.Settings, site.CancellationToken);
            if (NameEdits.Insert(site, calls, arguments) is [_, ..] names)
            {
                yield return new Edit("Name the arguments", "name", names);
            }
        }
    }
}
