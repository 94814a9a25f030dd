using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Overloads;
using ArgNaming.Analyzers.Overloads.Rivals;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Overloads.Removal;

namespace ArgNaming.CodeFixes.Overloads;

/// <summary>Fixes ARG402. No call uses the default, so none can break.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(HiddenDefaultFix)), Shared]
internal sealed class HiddenDefaultFix() : TextFix(Key, OverloadRules.HiddenDefault.Id)
{
    private const string Key = "ArgNaming.RemoveHiddenDefault";

    public override IEnumerable<Edit> Propose(FixSite site)
    {
        // Another target may lack the shorter overload.
        var targets = site.File.Models.Where(model => site.FindNode(model) is not null).Select(model => Removable(site, model)).ToList();
        var parameters = targets.OrderBy(removable => removable.Count).FirstOrDefault() ?? [];
        var removals = parameters.ConvertAll(parameter => Defaults.Remove(parameter, site.CancellationToken));
        if (removals.Count > 0 && !removals.Contains(null))
        {
            yield return new Edit(
                $"Remove the default for {Display.Names(parameters.Select(parameter => parameter.Name))}", Key, removals.Select(removal => removal!.Value.Change).ToImmutableArray());
        }
    }

    /// <summary>Only leading defaults can go, since an optional parameter cannot precede a required one.</summary>
    private static List<IParameterSymbol> Removable(FixSite site, SemanticModel model)
    {
        if (ReportedMember.At(site.FindNode(model), model, site.CancellationToken) is not { ContainingType: { } type } member)
        {
            return [];
        }

        var set = OverloadSets.Declared(OverloadSets.Owner(type), member.Name);
        return set.Find(overload => overload.IsDeclaredAs(member)) is { } longer
            ? [.. HiddenDefaults.Of(longer, set, model.Compilation, site.File.Settings).Select(hidden => hidden.Parameter).TakeWhile((parameter, i) => parameter.Ordinal == longer.Required + i)]
            : [];
    }
}
