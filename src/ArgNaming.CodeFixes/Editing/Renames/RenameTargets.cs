using ArgNaming.Analyzers;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Renames;

/// <summary>
/// The parameters to rename, known by where they are declared. That place is the same in every target framework and
/// referencing project, and a record's property, an accessor's parameter and an extension's static form all share it.
/// </summary>
internal sealed class RenameTargets
{
    private readonly Dictionary<(string Path, TextSpan Span), string> _newNames = [];

    public RenameTargets(IEnumerable<(SyntaxToken Declaration, string NewName)> parameters)
    {
        foreach (var (declaration, newName) in parameters)
        {
            _newNames[(declaration.SyntaxTree!.FilePath, declaration.Span)] = newName;
            OldNames.Add(declaration.ValueText);
        }
    }

    public HashSet<string> OldNames { get; } = new(StringComparer.Ordinal);

    public IEnumerable<string> NewNames => _newNames.Values;

    public string? NewName(SyntaxToken declaration) => NewName(declaration.SyntaxTree!, declaration.Span);

    public string? NewName(ISymbol? symbol)
    {
        if (symbol is IParameterSymbol { ContainingSymbol: { Name: "Deconstruct", IsImplicitlyDeclared: true } } part)
        {
            return NewName(Positional(part.ContainingType, part.Name));
        }

        return symbol is IParameterSymbol or IPropertySymbol
            && symbol.OriginalDefinition.Locations is [{ SourceTree: { } tree } place, ..]
            ? NewName(tree, place.SourceSpan)
            : null;
    }

    /// <summary>The changes for a name that refers to a target, or none.</summary>
    public IEnumerable<TextChange> Follow(IdentifierNameSyntax name, SemanticModel model)
    {
        if (NewName(Mention.Bind(model, name).FirstOrDefault()) is not { } newName)
        {
            yield break;
        }

        var isInDocumentation = name.Parent is XmlNameAttributeSyntax;
        yield return new TextChange(name.Span, isInDocumentation ? newName : Display.Identifier(newName));

        // A name that was inferred from this one has to stay what it was.
        var value = name.Parent switch
        {
            MemberAccessExpressionSyntax access when access.Name == name => access,
            MemberBindingExpressionSyntax { Parent: ConditionalAccessExpressionSyntax access } => access,
            _ => (ExpressionSyntax)name,
        };
        var separator = value.Parent switch
        {
            AnonymousObjectMemberDeclaratorSyntax { NameEquals: null } => " = ",
            ArgumentSyntax { NameColon: null, Parent: TupleExpressionSyntax tuple }
                when IsElementNameUsed(tuple, name, model) => ": ",
            _ => null,
        };
        if (separator is not null)
        {
            yield return new TextChange(new TextSpan(value.SpanStart, length: 0), name.Identifier.Text + separator);
        }
    }

    private static IParameterSymbol? Positional(INamedTypeSymbol record, string name) => record.InstanceConstructors
        .Where(each => each.DeclaringSyntaxReferences.Any(at => at.GetSyntax() is RecordDeclarationSyntax))
        .SelectMany(constructor => constructor.Parameters)
        .FirstOrDefault(parameter => parameter.Name == name);

    private static bool IsElementNameUsed(TupleExpressionSyntax tuple, SimpleNameSyntax name, SemanticModel model)
    {
        var isDeconstruction = (tuple.Parent as AssignmentExpressionSyntax)?.Left == tuple;
        var scope = tuple.FirstAncestorOrSelf<MemberDeclarationSyntax>(member => member is not GlobalStatementSyntax)
            ?? tuple.SyntaxTree.GetRoot();
        return !isDeconstruction && scope.DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Where(use => use.Identifier.ValueText == name.Identifier.ValueText)
            .Any(use => Mention.Bind(model, use) is [IFieldSymbol { ContainingType.IsTupleType: true }]);
    }

    private string? NewName(SyntaxTree tree, TextSpan span) =>
        _newNames.TryGetValue((tree.FilePath, span), out var name) ? name : null;
}
