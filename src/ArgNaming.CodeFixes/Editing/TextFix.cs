using ArgNaming.CodeFixes.Editing.Bulk;
using ArgNaming.CodeFixes.Editing.Files;
using Microsoft.CodeAnalysis.CodeActions;

namespace ArgNaming.CodeFixes.Editing;

/// <summary>A fix that edits the text of the diagnostic's own file.</summary>
/// <param name="bulkKey">The edit that <c>dotnet format</c> applies, or null if each finding needs a person and there is no Fix All.</param>
/// <param name="ids">The diagnostics to fix.</param>
internal abstract class TextFix(string? bulkKey, params string[] ids) : CodeFixProvider
{
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(ids);

    public sealed override FixAllProvider? GetFixAllProvider() => bulkKey is null ? null : new TextFixAllProvider(this, bulkKey);

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var file = await SourceFile.LoadAsync(context.Document, context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            foreach (var edit in Propose(new FixSite(file, diagnostic, context.CancellationToken)))
            {
                var action = CodeAction.Create(edit.Title, _ => Task.FromResult(file.Apply(context.Document.Project.Solution, edit.Changes)), edit.Key);
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    /// <summary>The edits that are safe here, best first. Yield them lazily: Fix All stops at the one it wants.</summary>
    public abstract IEnumerable<Edit> Propose(FixSite site);
}
