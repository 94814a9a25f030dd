using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Editing.Renames;

/// <summary>
/// The plan to give a member's parameters new names, all at once so that they can change places. It holds the changes
/// to the declaration, its body and its documentation; <see cref="SolutionRename"/> adds those to callers.
/// Roslyn's renamer takes one name at a time and one pass over the solution for each.
/// </summary>
internal sealed class ParameterRename
{
    public const string NameIsTaken = "the name is taken where the parameter is used, or the code is generated";

    private ParameterRename(ISymbol member, List<(SyntaxToken, string)> parameters) =>
        (Member, Parameters) = (member, parameters);

    public ISymbol Member { get; }

    public List<(SyntaxToken Declaration, string NewName)> Parameters { get; }

    public List<(SyntaxTree Tree, TextChange Change)> Changes { get; } = [];

    /// <summary>Whether an overload has one of the new names, and so could come to compete for a call.</summary>
    public bool SharesNameWithOverload => Member.ContainingType.GetMembers(Member.Name)
        .Where(other => !SymbolEqualityComparer.Default.Equals(other, Member))
        .Any(other => Parameters.Exists(parameter => other.Parameters().IndexOfName(parameter.NewName) >= 0));

    /// <summary>Whether one parameter is to get the name that another has now.</summary>
    public static bool Crosses(ISymbol member, IReadOnlyList<string> names) =>
        names.Where((name, ordinal) => member.Parameters().IndexOfName(name) is >= 0 and var at && at != ordinal).Any();

    /// <summary>Looks at the declaration only, so it is cheap enough to decide whether to offer a fix.</summary>
    /// <param name="solution">The solution that declares the member.</param>
    /// <param name="member">A method, constructor or indexer.</param>
    /// <param name="names">A name for each parameter, without <c>@</c>: the present one where it is to stay.</param>
    /// <param name="cancellationToken">Cancels the search.</param>
    /// <returns>Null where nothing would change, a name is taken, or the member is not in editable source.</returns>
    public static async Task<ParameterRename?> PlanAsync(
        Solution solution, ISymbol member, IReadOnlyList<string> names, CancellationToken cancellationToken)
    {
        var isOneEach = names.Count == member.Parameters().Length && names.Distinct().Count() == names.Count;
        if (!isOneEach || FindDeclarations(solution, member, names) is not [_, ..] parameters)
        {
            return null;
        }

        var plan = new ParameterRename(member, parameters);
        var targets = new RenameTargets(parameters);
        var firstOfEachList = parameters
            .GroupBy(parameter => parameter.Declaration.Parent!.Parent)
            .Select(list => list.First().Declaration);
        foreach (var declaration in firstOfEachList)
        {
            var document = solution.GetDocument(declaration.SyntaxTree)!;
            var file = await SourceFile.LoadAsync(document, cancellationToken).ConfigureAwait(false);
            if (!file.Models.All(model => plan.TryVisit(model, declaration.Span, targets, cancellationToken)))
            {
                return null;
            }
        }

        return plan;
    }

    private static List<(SyntaxToken Declaration, string NewName)>? FindDeclarations(
        Solution solution, ISymbol member, IReadOnlyList<string> names)
    {
        var parts = PartialMember.Parts(member).ToList();
        var found = new List<(SyntaxToken, string)>();
        foreach (var parameter in member.Parameters().Where(parameter => parameter.Name != names[parameter.Ordinal]))
        {
            // A generator's implementing half follows the defining one by itself.
            var declarations = parts.ConvertAll(part =>
                DeclaredMember.EditableSyntax(solution, part.Parameters()[parameter.Ordinal])?.Identifier);
            if (declarations[0] is null)
            {
                return null;
            }

            found.AddRange(declarations.OfType<SyntaxToken>().Select(token => (token, names[parameter.Ordinal])));
        }

        return found;
    }

    /// <summary>A record's parameter is a property too, so its name has to be free among the members.</summary>
    private static bool IsTakenInRecord(ITypeSymbol type, string name, RenameTargets targets) =>
        name == type.Name || type.GetMembers(name).Any(taken => targets.NewName(taken) is null);

    private bool TryVisit(
        SemanticModel model, TextSpan parameter, RenameTargets targets, CancellationToken cancellationToken)
    {
        // In this target framework the member may be switched off.
        var token = model.SyntaxTree.GetRoot(cancellationToken).FindToken(parameter.Start);
        if (token.Span != parameter || token.Parent is not ParameterSyntax { Parent.Parent: { } owner })
        {
            return true;
        }

        var type = RenameScope.IsTypeWithPrimaryConstructor(owner)
            ? (ITypeSymbol?)model.GetDeclaredSymbol(owner, cancellationToken)
            : null;
        if (type is { IsRecord: true } && targets.NewNames.Any(name => IsTakenInRecord(type, name, targets)))
        {
            return false;
        }

        var scopes = type?.DeclaringSyntaxReferences.Select(part => part.GetSyntax(cancellationToken)) ?? [owner];
        foreach (var scope in scopes)
        {
            var tree = scope.SyntaxTree;
            var scopeModel = tree == model.SyntaxTree ? model : model.Compilation.GetSemanticModel(tree);
            if (new RenameScope(scope, scopeModel, targets, cancellationToken).Changes() is not { } changes)
            {
                return false;
            }

            var quoted = new QuotedNames(scope, scopeModel, targets, cancellationToken).Changes();
            Changes.AddRange(changes.Concat(quoted).Select(change => (tree, change)));
        }

        return true;
    }
}
