using ArgNaming.Analyzers.Baseline;
using Microsoft.CodeAnalysis.CodeActions;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>Lists the fixes for ARG301 and ARG302.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
internal sealed class RenamedParameterFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(BaselineRules.Renamed.Id, BaselineRules.ChangedPlaces.Id);

    public override FixAllProvider GetFixAllProvider() => new BaselineFixAll(key => key switch
    {
        RestoreNames.Key => RestoreNames.ApplyAsync,
        AcceptBreak.Key => AcceptBreak.ApplyAsync,
        _ => null,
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

            var decisions = ImmutableArray.CreateBuilder<CodeAction>();
            if (await RestoreNames.IsPossibleAsync(site, context.CancellationToken).ConfigureAwait(false))
            {
                var title = site.Finding.Renames[0].Changes is [var only] ? $"Restore the name '{only.Old}'" : "Restore the shipped names";
                decisions.Add(CodeAction.Create(title, token => RestoreNames.ApplyAsync(solution, sites, token), RestoreNames.Key));
            }

            if (AcceptBreak.IsPossible(site))
            {
                decisions.Add(CodeAction.Create("Accept the break and update the baseline", token => AcceptBreak.ApplyAsync(solution, sites, token), AcceptBreak.Key));
            }

            // dotnet format runs Fix All with the key of the first action. These two are a person's decision,
            // so they stand in a group, whose key is neither of theirs. An editor shows them as usual.
            if (decisions.Count > 0)
            {
                context.RegisterCodeFix(CodeAction.Create("Restore or accept", decisions.ToImmutable(), isInlinable: true), diagnostic);
            }
        }
    }
}
