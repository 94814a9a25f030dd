using ArgNaming.Analyzers;

namespace ArgNaming.CodeFixes.Editing.Renames;

/// <summary>
/// The parameters to rename, known by where they are declared. That place is the same in every target framework and referencing project,
/// and a positional record's property, an accessor's parameter and an extension's static form all share it.
/// </summary>
internal sealed class RenameTargets
{
    private readonly Dictionary<(string Path, TextSpan Span), string> _newNames = [];

    public HashSet<string> OldNames { get; } = new(StringComparer.Ordinal);

    public IEnumerable<string> NewNames => _newNames.Values;

    public void Add(SyntaxToken declaration, string newName)
    {
        _newNames[(declaration.SyntaxTree!.FilePath, declaration.Span)] = newName;
        OldNames.Add(declaration.ValueText);
    }

    public string? NewName(SyntaxToken declaration) => _newNames.TryGetValue((declaration.SyntaxTree!.FilePath, declaration.Span), out var name) ? name : null;

    public string? NewName(ISymbol? symbol) => symbol switch
    {
        IParameterSymbol { ContainingSymbol: { Name: "Deconstruct", IsImplicitlyDeclared: true, ContainingType: { IsRecord: true } type } } =>
            type.InstanceConstructors.SelectMany(constructor => constructor.Parameters).Where(parameter => parameter.Name == symbol.Name)
                .Where(parameter => parameter.DeclaringSyntaxReferences.Any(syntax => syntax.GetSyntax().Parent?.Parent is RecordDeclarationSyntax)).Select(NewName).FirstOrDefault(),
        IParameterSymbol or IPropertySymbol when symbol.OriginalDefinition.Locations is [{ SourceTree: { } tree } place, ..] =>
            _newNames.TryGetValue((tree.FilePath, place.SourceSpan), out var name) ? name : null,
        _ => null,
    };

    /// <summary>The changes for a name that refers to a target, or none.</summary>
    public IEnumerable<TextChange> Follow(IdentifierNameSyntax name, SemanticModel model, CancellationToken cancellationToken)
    {
        if (NewName(Bind(name, model, cancellationToken)) is not { } newName)
        {
            yield break;
        }

        yield return new TextChange(name.Span, name.Parent is XmlNameAttributeSyntax ? newName : Display.Identifier(newName));

        // A name that was inferred from this one has to stay what it was.
        var value = name.Parent switch
        {
            MemberAccessExpressionSyntax access when access.Name == name => access,
            MemberBindingExpressionSyntax { Parent: ConditionalAccessExpressionSyntax access } => access,
            _ => (ExpressionSyntax)name,
        };
        if (value.Parent is AnonymousObjectMemberDeclaratorSyntax { NameEquals: null })
        {
            yield return new TextChange(new TextSpan(value.SpanStart, 0), name.Identifier.Text + " = ");
        }
        else if (value.Parent is ArgumentSyntax { NameColon: null, Parent: TupleExpressionSyntax tuple } && IsElementNameUsed(tuple, name, model, cancellationToken))
        {
            yield return new TextChange(new TextSpan(value.SpanStart, 0), name.Identifier.Text + ": ");
        }
    }

    public static ISymbol? Bind(SyntaxNode name, SemanticModel model, CancellationToken cancellationToken) =>
        model.GetSymbolInfo(name, cancellationToken) is var info && info.Symbol is null ? info.CandidateSymbols.FirstOrDefault() : info.Symbol;

    private static bool IsElementNameUsed(TupleExpressionSyntax tuple, IdentifierNameSyntax name, SemanticModel model, CancellationToken cancellationToken) =>
        (tuple.Parent as AssignmentExpressionSyntax)?.Left != tuple
        && (tuple.FirstAncestorOrSelf<MemberDeclarationSyntax>(member => member is not GlobalStatementSyntax) ?? tuple.SyntaxTree.GetRoot(cancellationToken))
            .DescendantNodes().OfType<IdentifierNameSyntax>()
            .Any(use => use.Identifier.ValueText == name.Identifier.ValueText && Bind(use, model, cancellationToken) is IFieldSymbol { ContainingType.IsTupleType: true });
}
