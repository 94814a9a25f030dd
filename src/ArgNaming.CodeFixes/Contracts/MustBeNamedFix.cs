using ArgNaming.Analyzers.Contracts;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Contracts;

/// <summary>Fixes ARG201.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MustBeNamedFix)), Shared]
internal sealed class MustBeNamedFix() : TextFix(ActionKeys.Name, ContractRules.MustBeNamed.Id)
{
    public override IEnumerable<FixResult> Propose(FixSite site)
    {
        if (site.FindCalls() is not [var call, ..] calls)
        {
            yield break;
        }

        var changes = NameEdits.Insert(site, calls, MustBeNamedCheck.Unnamed(call, site.File.Settings));
        if (!changes.IsEmpty)
        {
            yield return new Edit("Add the required names", ActionKeys.Name, changes);
        }
    }
}
