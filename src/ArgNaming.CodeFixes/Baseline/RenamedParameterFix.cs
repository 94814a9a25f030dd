using ArgNaming.Analyzers.Baseline;
using ArgNaming.CodeFixes.Baseline.Shims;
using ArgNaming.CodeFixes.Contracts;
using ArgNaming.CodeFixes.Editing.Files;
using Microsoft.CodeAnalysis.CodeActions;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>Lists the fixes for ARG301 and ARG302.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(RenamedParameterFix)), Shared]
internal sealed class RenamedParameterFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(BaselineRules.Renamed.Id, BaselineRules.ChangedPlaces.Id);

    public override FixAllProvider GetFixAllProvider() => new BaselineFixAll(key => key switch
    {
        RestoreNames.Key => RestoreNames.ApplyAsync,
        AcceptBreak.Key => AcceptAsync,

        // dotnet format passes no key, or the group's, when its first diagnostic has no safe shim.
        _ => ShimFix.ApplySafeAsync,
    });

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var solution = context.Document.Project.Solution;
        foreach (var diagnostic in context.Diagnostics)
        {
            if (await BaselineSite.FindAsync([(context.Document, diagnostic)], context.CancellationToken).ConfigureAwait(false) is not [var site, ..] sites)
            {
                continue;
            }

            if (await ShimFix.ProposeAsync(solution, site, context.CancellationToken).ConfigureAwait(false) is { } shim)
            {
                context.RegisterCodeFix(shim, diagnostic);
            }

            var decisions = ImmutableArray.CreateBuilder<CodeAction>();
            if (await RestoreNames.IsPossibleAsync(site, context.CancellationToken).ConfigureAwait(false))
            {
                var title = site.Finding.Renames[0].Changes is [var only] ? $"Restore the name '{only.Old}'" : "Restore the shipped names";
                decisions.Add(CodeAction.Create(title, token => RestoreNames.ApplyAsync(solution, sites, token), RestoreNames.Key));
            }

            if (AcceptBreak.IsPossible(site))
            {
                decisions.Add(CodeAction.Create("Accept the break and update the baseline", token => AcceptAsync(solution, sites, token), AcceptBreak.Key));
            }

            // dotnet format runs Fix All with the key of the first action. These two are a person's decision,
            // so they stand in a group, whose key is neither of theirs. An editor shows them as usual.
            if (decisions.Count > 0)
            {
                context.RegisterCodeFix(CodeAction.Create("Restore or accept", decisions.ToImmutable(), isInlinable: true), diagnostic);
            }
        }
    }

    private static async Task<Solution> AcceptAsync(Solution solution, IReadOnlyList<BaselineSite> sites, CancellationToken cancellationToken)
    {
        var changes = new SolutionEdit(solution);
        foreach (var place in RenamePlace.Of(solution, sites.Where(AcceptBreak.IsPossible)))
        {
            var file = await SourceFile.LoadAsync(solution.GetDocument(place.Document)!, cancellationToken).ConfigureAwait(false);
            if (RenamedMember.FindList(file.Model.SyntaxTree.GetRoot(cancellationToken), place.Position) is { } list)
            {
                changes.Add(list.SyntaxTree, FormerNameEdits.Record(file, list, place.FormerNames, cancellationToken));
            }
        }

        return await AcceptBreak.ApplyAsync(await changes.ApplyAsync(cancellationToken).ConfigureAwait(false), sites, cancellationToken).ConfigureAwait(false);
    }
}
