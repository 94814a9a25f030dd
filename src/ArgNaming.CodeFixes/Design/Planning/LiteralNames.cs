using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls;
using ArgNaming.Analyzers.Design;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Search;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Design.Planning;

/// <summary>
/// Names a literal that stayed an argument, where its old neighbours explained it and ARG101 would now report it.
/// </summary>
internal sealed class LiteralNames(Rewrite rewrite, CancellationToken cancellationToken)
{
    /// <summary>Takes the solution after the rewrite.</summary>
    public async Task<Solution> AddAsync(Solution solution)
    {
        var edit = new SolutionEdit(solution);
        foreach (var moved in rewrite.Moved.GroupBy(use => SourceFile.IdentityOf(use.File.Document)))
        {
            var document = solution.GetDocument(moved.First().File.Document.Id)!;
            var file = await SourceFile.LoadAsync(document, cancellationToken).ConfigureAwait(false);
            var reported = new HashSet<string>(moved.SelectMany(use => Unclear(use, file)).Select(Key));
            var found = await rewrite.UsesInAsync(solution, document.Id).ConfigureAwait(false);
            var changes = found.Where(rewrite.IsNew)
                .Select(use => Unclear(use, file).Where(literal => !reported.Contains(Key(literal))).ToList())
                .Where(literals => literals.Count > 0)
                .SelectMany(literals => Insert(literals, file));
            edit.Add(file.Model.SyntaxTree, [.. changes]);
        }

        return await edit.ApplyAsync(cancellationToken).ConfigureAwait(false);
    }

    private static string Key(CallArgument literal) => $"{literal.Parameter.Name}: {literal.Expression}";

    private IReadOnlyList<CallArgument> Unclear(Use use, SourceFile file) =>
        Call.Bind(use.Model, use.Node, cancellationToken) is { } call
        && !file.Settings.ExcludedSymbols.Matches(call.Member)
            ? AmbiguousLiteralCheck.Unclear(call, file.Settings)
            : [];

    private ImmutableArray<TextChange> Insert(List<CallArgument> literals, SourceFile file)
    {
        var place = Diagnostic.Create(DesignRules.LongParameterList, literals[0].Location);
        var site = new FixSite(file, place, cancellationToken);
        return NameEdits.Insert(site, site.FindCalls(), literals);
    }
}
