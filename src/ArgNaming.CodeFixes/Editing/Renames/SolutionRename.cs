using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Renames;

/// <summary>Carries out any number of renames in one pass over the C#, Razor and Visual Basic that can call.</summary>
internal sealed class SolutionRename(Solution solution, SolutionSearch search, List<ParameterRename> plans)
{
    public const string MovesACall = "a call with named arguments would go to another overload, or be ambiguous";

    private readonly SolutionEdit _edit = new(solution);
    private readonly RenameTargets _targets = new(plans.SelectMany(plan => plan.Parameters));

    private CancellationToken CancellationToken => search.CancellationToken;

    /// <summary>
    /// The plans have to be made on <paramref name="solution"/>. One that would send a call to another overload is
    /// left out, and its <see cref="SolutionSearch.WordOf"/> is among the refused.
    /// </summary>
    public static async Task<(Solution Changed, HashSet<string> Refused)> ApplyAsync(
        Solution solution, List<ParameterRename> plans, CancellationToken cancellationToken)
    {
        var refused = new HashSet<string>(StringComparer.Ordinal);
        var members = plans.Select(plan => plan.Member);
        var search = await SolutionSearch.OfAsync(solution, members, cancellationToken).ConfigureAwait(false);
        while (true)
        {
            var (changed, rebound) = await new SolutionRename(solution, search, plans).TryAsync().ConfigureAwait(false);
            refused.UnionWith(rebound);
            plans = [.. plans];
            if (plans.RemoveAll(plan => rebound.Contains(SolutionSearch.WordOf(plan.Member))) == 0)
            {
                return (changed, refused);
            }
        }
    }

    private async Task<(Solution Changed, HashSet<string> Rebound)> TryAsync()
    {
        foreach (var (tree, change) in plans.SelectMany(plan => plan.Changes))
        {
            _edit.Add(tree, change);
        }

        foreach (var mention in Mentions(_targets.OldNames))
        {
            _edit.Add(mention.Model.SyntaxTree, [.. Follow(mention)]);
        }

        var changed = await _edit.ApplyAsync(CancellationToken).ConfigureAwait(false);
        var rebound = new HashSet<string>(StringComparer.Ordinal);
        var named = Mentions(_targets.OldNames.Union(_targets.NewNames))
            .Where(mention => mention.File is { IsCSharp: true, IsGenerated: false });
        foreach (var mention in named)
        {
            // A call that went through a shim is meant to reach the member itself again.
            if (CalleeAt(mention.Model, mention.Span.Start) is { } was && !Shim.IsShim(was))
            {
                var document = changed.GetDocument(mention.File.Document.Id)!;
                var model = await document.GetSemanticModelAsync(CancellationToken).ConfigureAwait(false);
                var now = CalleeAt(model!, _edit.Track(document.Id, mention.Span.Start));
                var isSame = was.GetDocumentationCommentId() == now?.GetDocumentationCommentId();
                rebound.UnionWith(isSame ? [] : [SolutionSearch.WordOf(was)]);
            }
        }

        rebound.IntersectWith(plans.Select(plan => SolutionSearch.WordOf(plan.Member)));
        return (changed, rebound);
    }

    /// <summary>
    /// A call to a method has the method's name in its file. A record's parameter is a property too, which is used
    /// outside argument lists.
    /// </summary>
    private IEnumerable<Mention> Mentions(IEnumerable<string> names)
    {
        var areMethods = plans.TrueForAll(plan => plan.Member is IMethodSymbol { MethodKind: MethodKind.Ordinary });
        var hasProperties = plans.Exists(plan => plan.Member.ContainingType.IsRecord);
        return search.Files
            .Where(file => file.Model is not null)
            .Where(file => !areMethods || plans.Exists(plan => file.Has(SolutionSearch.WordOf(plan.Member))))
            .SelectMany(file => names.SelectMany(file.Find))
            .Where(mention => hasProperties || mention.Next == ':');
    }

    /// <summary>Visual Basic sees the member as metadata. Before <c>:=</c> even a keyword needs no brackets.</summary>
    private IEnumerable<TextChange> Follow(Mention mention) => mention switch
    {
        { Name: IdentifierNameSyntax name } => _targets.Follow(name, mention.Model),
        { Kind: MentionKind.Foreign } =>
            from parameter in mention.Bind().OfType<IParameterSymbol>()
            from plan in plans
            where SolutionSearch.AreSame(parameter.ContainingSymbol, plan.Member)
            from renamed in plan.Parameters
            where renamed.Declaration.ValueText == parameter.Name
            select new TextChange(mention.Span, renamed.NewName),
        _ => [],
    };

    private ISymbol? CalleeAt(SemanticModel model, int argumentName) =>
        model.SyntaxTree.GetRoot(CancellationToken).FindToken(argumentName).Parent?.Parent
            is NameColonSyntax { Parent: (ArgumentSyntax or AttributeArgumentSyntax) and { Parent.Parent: { } call } }
            ? model.GetSymbolInfo(call, CancellationToken).Symbol?.Definition()
            : null;
}
