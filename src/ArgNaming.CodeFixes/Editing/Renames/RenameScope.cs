using System.Text.RegularExpressions;
using ArgNaming.Analyzers;

namespace ArgNaming.CodeFixes.Editing.Renames;

/// <summary>Renames parameters within the declaration that owns them, and keeps every other name there meaning what it did.</summary>
/// <param name="scope">A member, a delegate, an extension block, or one part of a type with a primary constructor.</param>
/// <param name="model">The model of its file.</param>
/// <param name="targets">The parameters, which may exchange names.</param>
/// <param name="cancellationToken">Cancels the search.</param>
internal sealed class RenameScope(SyntaxNode scope, SemanticModel model, RenameTargets targets, CancellationToken cancellationToken)
{
    // The compiler only parses documentation comments when it is asked to.
    private static readonly Regex DocumentedName = new("""(?<=<param(ref)?\s+name\s*=\s*["'])@?(?<name>\w+)(?=["'])""", RegexOptions.CultureInvariant);

    private static readonly string[] AttributesThatQuoteNames = ["NotNullIfNotNull", "CallerArgumentExpression", "InterpolatedStringHandlerArgument"];

    private readonly List<TextChange> _changes = [];
    private readonly HashSet<string> _newNames = new(targets.NewNames, StringComparer.Ordinal);

    private bool IsPrimaryConstructor => scope is ClassDeclarationSyntax or StructDeclarationSyntax or RecordDeclarationSyntax;

    /// <summary>Null where a new name is taken.</summary>
    public List<TextChange>? Changes()
    {
        foreach (var token in scope.DescendantTokens(descendIntoTrivia: true))
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (token.IsKind(SyntaxKind.IdentifierToken) && (targets.OldNames.Contains(token.ValueText) || _newNames.Contains(token.ValueText)) && !TryVisit(token))
            {
                return null;
            }
        }

        FollowQuotedNames();
        return _newNames.Contains("value") && scope is IndexerDeclarationSyntax { AccessorList.Accessors: var accessors } && accessors.Any(accessor => !accessor.IsKind(SyntaxKind.GetAccessorDeclaration))
            ? null
            : _changes;
    }

    private static bool IsLocal(ISymbol? symbol) =>
        symbol is ILocalSymbol or IParameterSymbol or IRangeVariableSymbol or ITypeParameterSymbol or IMethodSymbol { MethodKind: MethodKind.LocalFunction };

    /// <summary>Whether the name is looked up among the variables in scope, and not in a type or a parameter list.</summary>
    private static bool StandsAlone(SimpleNameSyntax name) => !name.IsPartOfStructuredTrivia() && !SyntaxFacts.IsInTypeOnlyContext(name) && name.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Expression == name && access.Parent is not ExpressionColonSyntax,
        AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax initializer } assignment =>
            assignment.Left != name || initializer.Kind() is not (SyntaxKind.ObjectInitializerExpression or SyntaxKind.WithInitializerExpression),
        MemberBindingExpressionSyntax or BaseExpressionColonSyntax or NameEqualsSyntax or QualifiedNameSyntax or AliasQualifiedNameSyntax or GotoStatementSyntax => false,
        _ => true,
    };

    /// <summary>A primary constructor's parameters hide members in initializers, and are hidden by them everywhere else.</summary>
    private static bool IsInInitializer(SyntaxNode node) => node.Ancestors().Any(outer =>
        outer is BaseListSyntax or BaseFieldDeclarationSyntax or EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax });

    private bool TryVisit(SyntaxToken token)
    {
        if (targets.NewName(token) is { } newName)
        {
            _changes.Add(new TextChange(token.Span, Display.Identifier(newName)));
            return true;
        }

        if (token.Parent is not SimpleNameSyntax name)
        {
            return IsPrimaryConstructor || !_newNames.Contains(token.ValueText) || !IsLocal(model.GetDeclaredSymbol(token.Parent!, cancellationToken));
        }

        var symbol = RenameTargets.Bind(name, model, cancellationToken);
        if (targets.NewName(symbol) is { } renamed && name is IdentifierNameSyntax reference)
        {
            _changes.AddRange(targets.Follow(reference, model, cancellationToken));
            return !IsPrimaryConstructor || !StandsAlone(name) || !WouldBeHidden(name, renamed);
        }

        var wouldBeCaptured = _newNames.Contains(token.ValueText) && symbol is not null && StandsAlone(name)
            && (!IsPrimaryConstructor || (!IsLocal(symbol) && (IsInInitializer(name) || !IsOwnMember(symbol))));
        return !wouldBeCaptured || TryQualify(name, symbol!);
    }

    private bool IsOwnMember(ISymbol symbol) =>
        symbol.ContainingType is { } owner && model.GetDeclaredSymbol(scope, cancellationToken) is ITypeSymbol type && model.Compilation.HasImplicitConversion(type, owner);

    private bool WouldBeHidden(SimpleNameSyntax reference, string newName) => model.LookupSymbols(reference.SpanStart, name: newName)
        .Any(other => targets.NewName(other) is null && (IsLocal(other) || (IsOwnMember(other) && !IsInInitializer(reference))));

    private bool TryQualify(SimpleNameSyntax name, ISymbol symbol)
    {
        if (IsLocal(symbol) || symbol is not (IFieldSymbol or IPropertySymbol or IEventSymbol or IMethodSymbol))
        {
            return false;
        }

        // nameof can mention an instance member where there is no instance.
        var hasInstance = !symbol.IsStatic && model.GetEnclosingSymbol(name.SpanStart, cancellationToken) is IMethodSymbol { IsStatic: false };
        _changes.Add(new TextChange(new TextSpan(name.SpanStart, 0), (hasInstance ? "this" : symbol.ContainingType.ToMinimalDisplayString(model, name.SpanStart)) + "."));
        return true;
    }

    private void FollowQuotedNames()
    {
        var lists = scope.ChildNodes().OfType<BaseParameterListSyntax>().SelectMany(list => list.Parameters).ToList();
        var renamed = lists.Select(parameter => (Old: parameter.Identifier.ValueText, New: targets.NewName(parameter.Identifier))).Where(pair => pair.New is not null).ToLookup(pair => pair.Old, pair => pair.New!);
        foreach (Match match in DocumentedName.Matches(scope.GetLeadingTrivia().ToFullString()))
        {
            _changes.AddRange(renamed[match.Groups["name"].Value].Select(name => new TextChange(new TextSpan(scope.FullSpan.Start + match.Index, match.Length), name)));
        }

        var literals = lists.Append(scope).SelectMany(owner => owner.ChildNodes().OfType<AttributeListSyntax>()).SelectMany(list => list.Attributes)
            .Where(attribute => AttributesThatQuoteNames.Any(known => attribute.Name.GetLastToken().ValueText.StartsWith(known, StringComparison.Ordinal)))
            .SelectMany(attribute => attribute.DescendantTokens()).Where(token => token.IsKind(SyntaxKind.StringLiteralToken));
        _changes.AddRange(literals.SelectMany(literal => renamed[literal.ValueText].Select(name => new TextChange(literal.Span, $"\"{name}\""))));
    }
}
