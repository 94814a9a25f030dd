using ArgNaming.Analyzers.Calls;
using ArgNaming.CodeFixes.Calls.Commenting;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Calls;

[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(CommentAsNameFix)), Shared]
internal sealed class CommentAsNameFix() : TextFix(ActionKeys.Name, CallRules.CommentAsName.Id)
{
    public override IEnumerable<FixResult> Propose(FixSite site)
    {
        if (site.FindCalls() is not [var call, ..] calls)
        {
            yield break;
        }

        var found = CommentAsNameCheck.Find(call, site.File.Settings);
        if (NameEdits.Insert(site, calls, found.Select(each => each.Argument)) is { IsEmpty: false } names)
        {
            var changes = names.AddRange(found.Select(each => Comments.Remove(each.Comment, site.File.Text)));
            yield return new Edit("Turn the comment into the argument's name", ActionKeys.Name, changes);
        }
    }
}
