using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Overloads;
using ArgNaming.Analyzers.Overloads.Collisions;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Overloads.Removal;

namespace ArgNaming.CodeFixes.Overloads;

/// <summary>Fixes ARG401 by removing defaults that only ambiguous calls would use, from either overload.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AmbiguousOverloadFix)), Shared]
internal sealed class AmbiguousOverloadFix() : SolutionFix("ArgNaming.RemoveCollidingDefault", OverloadRules.Ambiguous.Id)
{
    protected override async Task<(string Title, Solution Solution)?> FixAsync(
        Solution solution, List<(Document Document, Diagnostic Diagnostic)> findings, CancellationToken cancellationToken)
    {
        var changes = new SolutionEdit(solution);
        string? title = null;
        foreach (var (document, diagnostic) in findings)
        {
            if (diagnostic.AdditionalLocations is not [var earlier])
            {
                continue;
            }

            // Another target may have only one of the two, and need its defaults.
            var site = new FixSite(await SourceFile.LoadAsync(document, cancellationToken).ConfigureAwait(false), diagnostic, cancellationToken);
            var targets = site.File.Models.Select(model => Choices(site, model, earlier)).ToList();
            foreach (var parameters in targets[0].Where(choice => targets.TrueForAll(target => target.Exists(other => IsSamePlace(other[^1].Locations[0], choice[^1].Locations[0])))))
            {
                var removals = parameters.ConvertAll(parameter => Defaults.Remove(parameter, cancellationToken));
                if (removals.TrueForAll(removal => removal is { } found && solution.GetDocument(found.Tree) is not (null or SourceGeneratedDocument)))
                {
                    removals.ForEach(removal => changes.Add(removal!.Value.Tree, removal.Value.Change));
                    title ??= $"Remove the default for {Display.Names(parameters.Select(parameter => parameter.Name))} from '{Signature.Of(parameters[0].ContainingSymbol)}'";
                    break;
                }
            }
        }

        return title is null ? null : (title, await changes.ApplyAsync(cancellationToken).ConfigureAwait(false));
    }

    private static List<List<IParameterSymbol>> Choices(FixSite site, SemanticModel model, Location partner)
    {
        if (ReportedMember.At(site.FindNode(model), model, site.CancellationToken) is not { ContainingType: { } type } member)
        {
            return [];
        }

        var set = new OverloadSets(model.Compilation).Named(OverloadSets.Owner(type), member.Name);
        return set.Find(overload => overload.IsDeclaredAs(member)) is { } later
            && set.Find(overload => overload != later && overload.Symbol.Locations.Any(location => IsSamePlace(location, partner))) is { } earlier
            ? [.. new CollidingDefaults(set, model.Compilation, site.File.Settings, site.CancellationToken).Choices(new OverloadPair(later, earlier))]
            : [];
    }

    private static bool IsSamePlace(Location one, Location other) => one.SourceSpan == other.SourceSpan && one.SourceTree?.FilePath == other.SourceTree?.FilePath;
}
