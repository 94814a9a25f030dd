using ArgNaming.Analyzers;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Renames;

/// <summary>
/// Renames parameters within their declaration, and keeps every other name there meaning what it did.
/// </summary>
/// <param name="scope">
/// A member, a delegate, an extension block, or a part of a type with a primary constructor.
/// </param>
/// <param name="model">The model of its file.</param>
/// <param name="targets">The parameters, which may exchange names.</param>
/// <param name="cancellationToken">Cancels the search.</param>
internal sealed class RenameScope(
    SyntaxNode scope, SemanticModel model, RenameTargets targets, CancellationToken cancellationToken)
{
    private readonly List<TextChange> _changes = [];
    private readonly HashSet<string> _newNames = new(targets.NewNames, StringComparer.Ordinal);

    private bool IsPrimaryConstructor => IsTypeWithPrimaryConstructor(scope);

    private bool HasSetter => scope is IndexerDeclarationSyntax { AccessorList.Accessors: var accessors }
        && accessors.Any(accessor => !accessor.IsKind(SyntaxKind.GetAccessorDeclaration));

    /// <summary>An extension block has a parameter list too, and is no such type.</summary>
    public static bool IsTypeWithPrimaryConstructor(SyntaxNode owner) =>
        owner is ClassDeclarationSyntax or StructDeclarationSyntax or RecordDeclarationSyntax;

    /// <summary>Null where a new name is taken.</summary>
    public List<TextChange>? Changes()
    {
        foreach (var token in scope.DescendantTokens(descendIntoTrivia: true).Where(IsConcerned))
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (!TryVisit(token))
            {
                return null;
            }
        }

        return _newNames.Contains("value") && HasSetter ? null : _changes;
    }

    private static bool IsLocal(ISymbol? symbol) => symbol
        is ILocalSymbol or IParameterSymbol or IRangeVariableSymbol or ITypeParameterSymbol
        or IMethodSymbol { MethodKind: MethodKind.LocalFunction };

    /// <summary>
    /// Whether the name is looked up among the variables in scope, not in a type or a parameter list.
    /// </summary>
    private static bool StandsAlone(SimpleNameSyntax name) => name.Parent switch
    {
        _ when name.IsPartOfStructuredTrivia() || SyntaxFacts.IsInTypeOnlyContext(name) => false,
        MemberAccessExpressionSyntax access => access.Expression == name && access.Parent is not ExpressionColonSyntax,
        AssignmentExpressionSyntax assignment => assignment.Left != name || !SetsMembers(assignment.Parent),
        MemberBindingExpressionSyntax or BaseExpressionColonSyntax or NameEqualsSyntax => false,
        QualifiedNameSyntax or AliasQualifiedNameSyntax or GotoStatementSyntax => false,
        _ => true,
    };

    private static bool SetsMembers(SyntaxNode? initializer) =>
        initializer?.Kind() is SyntaxKind.ObjectInitializerExpression or SyntaxKind.WithInitializerExpression;

    /// <summary>
    /// A primary constructor's parameters hide members in initializers, and are hidden by them elsewhere.
    /// </summary>
    private static bool IsInInitializer(SyntaxNode node) => node.Ancestors().Any(outer => outer
        is BaseListSyntax or BaseFieldDeclarationSyntax
        or EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax });

    private bool IsConcerned(SyntaxToken token) =>
        token.IsKind(SyntaxKind.IdentifierToken)
        && (targets.OldNames.Contains(token.ValueText) || _newNames.Contains(token.ValueText));

    private bool TryVisit(SyntaxToken token)
    {
        if (targets.NewName(token) is { } newName)
        {
            _changes.Add(new TextChange(token.Span, Display.Identifier(newName)));
            return true;
        }

        if (token.Parent is not SimpleNameSyntax name)
        {
            return IsPrimaryConstructor || !DeclaresNewName(token);
        }

        var symbol = Mention.Bind(model, name).FirstOrDefault();
        if (targets.NewName(symbol) is { } renamed && name is IdentifierNameSyntax reference)
        {
            _changes.AddRange(targets.Follow(reference, model));
            return !WouldBeHidden(name, renamed);
        }

        return symbol is null || !WouldBeCaptured(name, symbol) || TryQualify(name, symbol);
    }

    private bool DeclaresNewName(SyntaxToken token) =>
        _newNames.Contains(token.ValueText) && IsLocal(model.GetDeclaredSymbol(token.Parent!, cancellationToken));

    private bool WouldBeCaptured(SimpleNameSyntax name, ISymbol symbol) =>
        _newNames.Contains(name.Identifier.ValueText)
        && StandsAlone(name)
        && !(IsPrimaryConstructor && HidesPrimaryParameter(symbol, name));

    private bool WouldBeHidden(SimpleNameSyntax reference, string newName) =>
        IsPrimaryConstructor
        && StandsAlone(reference)
        && model.LookupSymbols(reference.SpanStart, name: newName)
            .Any(other => targets.NewName(other) is null && HidesPrimaryParameter(other, reference));

    private bool HidesPrimaryParameter(ISymbol symbol, SyntaxNode place) =>
        IsLocal(symbol) || (IsOwnMember(symbol) && !IsInInitializer(place));

    private bool IsOwnMember(ISymbol symbol) =>
        symbol.ContainingType is { } owner
        && model.GetDeclaredSymbol(scope, cancellationToken) is ITypeSymbol type
        && model.Compilation.HasImplicitConversion(type, owner);

    private bool TryQualify(SimpleNameSyntax name, ISymbol symbol)
    {
        if (IsLocal(symbol) || symbol is not (IFieldSymbol or IPropertySymbol or IEventSymbol or IMethodSymbol))
        {
            return false;
        }

        // nameof can mention an instance member where there is no instance.
        var enclosing = model.GetEnclosingSymbol(name.SpanStart, cancellationToken);
        var qualifier = enclosing is IMethodSymbol { IsStatic: false } && !symbol.IsStatic
            ? "this"
            : symbol.ContainingType.ToMinimalDisplayString(model, name.SpanStart);
        _changes.Add(new TextChange(new TextSpan(name.SpanStart, length: 0), qualifier + "."));
        return true;
    }
}
