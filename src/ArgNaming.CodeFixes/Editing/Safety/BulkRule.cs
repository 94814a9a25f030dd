using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>
/// The rule of docs/fixes.md for what runs in bulk. Each method gives null for a change that does, and otherwise the
/// risk that leaves it to a person. <see cref="MemberNameUses"/> has the rule for a new overload.
/// </summary>
internal static class BulkRule
{
    /// <summary>Editing a call's arguments, once the fix has shown that it binds as before in every target.</summary>
    public static async Task<Risk?> OfCallEditAsync(FixSite site, ImmutableArray<TextChange> changes)
    {
        var (model, token) = (site.File.Model, site.CancellationToken);
        if (site.File.Models.Select(each => OfQuoting(site, each, changes)).FirstRisk() is { } quoted)
        {
            return quoted;
        }

        if (!CallSyntax.TryCreate(site.FindCallNode(model), out var call))
        {
            return null;
        }

        var branches = new ConditionalCode(model, call, token);
        if (branches.DeclaresWhatTheCallUses())
        {
            return Risk.OtherConfiguration;
        }

        if (branches.Callee is not { DeclaringSyntaxReferences.IsEmpty: false, ContainingType: not null } callee)
        {
            return null;
        }

        var search = await SolutionSearch.OfAsync(site.Solution, [callee], token).ConfigureAwait(false);
        return InactiveOverloads.MayNotice(call, callee, changes, search) ? Risk.OtherConfiguration : null;
    }

    /// <summary>Giving the parameters these names, one for each.</summary>
    public static async Task<Risk?> OfRenameAsync(
        Solution solution, ISymbol member, IReadOnlyList<string> names, CancellationToken cancellationToken)
    {
        if (await OfSignatureChangeAsync(solution, member, cancellationToken).ConfigureAwait(false) is { } risk)
        {
            return risk;
        }

        var search = await SolutionSearch.OfAsync(solution, [member], cancellationToken).ConfigureAwait(false);
        var uses = new ParameterNameUses(search, member);
        return member.Parameters()
            .Where(parameter => parameter.Name != names[parameter.Ordinal])
            .Select(parameter => uses.OfRename(parameter.Name, names[parameter.Ordinal]))
            .FirstRisk();
    }

    /// <summary>
    /// Changing what the member's metadata says of its parameters. Every use of a private method stands in its type's
    /// one declaration, so no other project, configuration or generator can have one.
    /// </summary>
    public static async Task<Risk?> OfSignatureChangeAsync(
        Solution solution, ISymbol member, CancellationToken cancellationToken)
    {
        if (OfDeclaration(member, cancellationToken) is { } declared)
        {
            return declared;
        }

        var search = await SolutionSearch.OfAsync(solution, [member], cancellationToken).ConfigureAwait(false);
        var uses = new MemberNameUses(search, member);
        return uses.OtherThanCalls() ?? uses.LateBoundCalls();
    }

    public static Risk? FirstRisk(this IEnumerable<Risk?> risks) => risks.FirstOrDefault(risk => risk is not null);

    private static Risk? OfQuoting(FixSite site, SemanticModel model, ImmutableArray<TextChange> changes)
    {
        var token = site.CancellationToken;
        return site.FindCallNode(model) switch
        {
            null => null,
            var call when changes.Any(change => CapturedText.Includes(model, call, change, token)) => Risk.CodeAsText,
            _ when changes.Any(change => CapturedText.MovesLineNumber(model, change, token)) => Risk.LineNumber,

            // A tree records types, order and the member, and no names.
            _ when changes.All(CapturedText.OnlyNames) => null,
            var call => CapturedText.IsInExpressionTree(model, call, token) ? Risk.ExpressionTree : null,
        };
    }

    private static Risk? OfDeclaration(ISymbol member, CancellationToken cancellationToken)
    {
        // A call to an indexer has no name to search for, and an explicit implementation is called from anywhere.
        if (member is not IMethodSymbol { MethodKind: MethodKind.Ordinary } method)
        {
            return member is IMethodSymbol { MethodKind: MethodKind.Constructor } ? Risk.Constructor : Risk.NotPrivate;
        }

        if (method.DeclaredAccessibility != Accessibility.Private)
        {
            return Risk.NotPrivate;
        }

        // An extension block's members are private to the class around it.
        var type = method.ContainingType is { Name: "" } block ? block.ContainingType : method.ContainingType;
        var declaration = type.DeclaringSyntaxReferences[0].GetSyntax(cancellationToken);
        if (declaration is not TypeDeclarationSyntax whole || whole.Modifiers.Any(SyntaxKind.PartialKeyword))
        {
            return Risk.Partial;
        }

        ISymbol[] declared = [method, .. method.Parameters, type];
        var attributes = declared.SelectMany(symbol => symbol.GetAttributes()).Concat(method.GetReturnTypeAttributes());
        return attributes.FirstOrDefault() is { AttributeClass: { } attribute } ? Risk.Marked(attribute)
            : whole.DescendantTrivia().Any(ConditionalCode.IsBranch) ? Risk.OtherConfiguration
            : null;
    }
}
