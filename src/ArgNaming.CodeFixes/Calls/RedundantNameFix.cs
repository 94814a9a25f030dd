using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Calls;

[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(RedundantNameFix)), Shared]
internal sealed class RedundantNameFix() : TextFix(ActionKeys.Remove, CallRules.RedundantName.Id)
{
    public override IEnumerable<FixResult> Propose(FixSite site)
    {
        var targets = site.FindCalls().Select(call => Removals(site, call)).ToList();
        if (targets is [{ IsEmpty: false } removals, ..] && targets.TrueForAll(other => other.SequenceEqual(removals)))
        {
            yield return new Edit("Remove the redundant name", ActionKeys.Remove, removals);
        }
    }

    private static ImmutableArray<TextChange> Removals(FixSite site, Call call) => RedundantNameCheck
        .Find(call, site.File.Settings, site.CancellationToken)
        .Select(argument => NameEdits.Remove(argument.Syntax, site.File.Text))
        .ToImmutableArray();
}
