using ArgNaming.Analyzers.Overloads;
using ArgNaming.Analyzers.Overloads.Alternatives;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Overloads.Removal;

namespace ArgNaming.CodeFixes.Overloads;

/// <summary>Fixes ARG402. No C# call uses the default, but it is metadata too.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(HiddenDefaultFix)), Shared]
internal sealed class HiddenDefaultFix() : DefaultRemovalFix(ActionKeys.Remove, OverloadRules.HiddenDefault.Id)
{
    /// <summary>Another target may lack the shorter overload.</summary>
    protected override IEnumerable<List<IParameterSymbol>> Removable(FixSite site) =>
        site.FindMembers().Select(Removable).OrderBy(removable => removable.Count).Take(1);

    /// <summary>Only leading defaults can go, since an optional parameter cannot precede a required one.</summary>
    private static List<IParameterSymbol> Removable(DeclaredMember member)
    {
        var set = OverloadSets.Declared(OverloadSets.Owner(member.Type), member.Symbol.Name);
        if (set.Find(overload => overload.IsDeclaredAs(member.Symbol)) is not { } longer)
        {
            return [];
        }

        var hidden = HiddenDefaults.Of(longer, set, member.Model.Compilation, member.File.Settings)
            .Select(each => each.Parameter)
            .TakeWhile((parameter, i) => parameter.Ordinal == longer.Required + i);
        return [.. hidden];
    }
}
