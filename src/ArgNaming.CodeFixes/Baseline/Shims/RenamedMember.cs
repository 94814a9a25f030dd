using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>A member whose parameters once had other names, as one compilation sees it.</summary>
/// <param name="Model">The model of the file that declares it.</param>
/// <param name="List">Its parameter list.</param>
/// <param name="Symbol">The method, constructor or indexer.</param>
/// <param name="FormerNames">A name for each parameter: the one it had, or the current one if that is no different.</param>
internal sealed record RenamedMember(SemanticModel Model, BaseParameterListSyntax List, ISymbol Symbol, ImmutableArray<string> FormerNames)
{
    /// <summary>The member's declaration, which for a primary constructor is that of its type.</summary>
    public MemberDeclarationSyntax Declaration => (MemberDeclarationSyntax)List.Parent!;

    public TypeDeclarationSyntax TypeDeclaration => Declaration as TypeDeclarationSyntax ?? (TypeDeclarationSyntax)Declaration.Parent!;

    public TypeDeclarationSyntax OutermostDeclaration => TypeDeclaration.AncestorsAndSelf().OfType<TypeDeclarationSyntax>().Last();

    public INamedTypeSymbol Type => Symbol.ContainingType;

    /// <summary>The types around the member, outermost first.</summary>
    public List<INamedTypeSymbol> Types
    {
        get
        {
            var types = new List<INamedTypeSymbol>();
            for (var type = Type; type is not null; type = type.ContainingType)
            {
                types.Insert(index: 0, type);
            }

            return types;
        }
    }

    public ImmutableArray<IParameterSymbol> Parameters => Symbol.Parameters();

    public IEnumerable<IParameterSymbol> Renamed => Parameters.Where(parameter => parameter.Name != FormerNames[parameter.Ordinal]);

    public bool IsConstructor => Symbol is IMethodSymbol { MethodKind: MethodKind.Constructor };

    public bool IsAttributeConstructor =>
        IsConstructor && Model.Compilation.GetTypeByMetadataName("System.Attribute") is { } attribute && Model.Compilation.ClassifyConversion(Type, attribute) is { IsImplicit: true, IsReference: true };

    /// <summary>The receiver of the C# 14 extension block that declares the member, if one does.</summary>
    public IParameterSymbol? BlockReceiver =>
        TypeDeclaration is { Keyword.Text: "extension", ParameterList.Parameters: [var receiver] } ? Model.GetDeclaredSymbol(receiver) : null;

    /// <summary>The member whose parameter list covers <paramref name="position"/>. Null for a delegate, which can have no overload.</summary>
    public static RenamedMember? Find(SemanticModel model, int position, ImmutableArray<string> formerNames, CancellationToken cancellationToken)
    {
        var list = FindList(model.SyntaxTree.GetRoot(cancellationToken), position);
        if (list is not { Parameters: [var first, ..], Parent: TypeDeclarationSyntax or MemberDeclarationSyntax { Parent: TypeDeclarationSyntax } }
            || model.GetDeclaredSymbol(first, cancellationToken)?.ContainingSymbol is not { } symbol
            || symbol is not (IPropertySymbol or IMethodSymbol { MethodKind: MethodKind.Ordinary or MethodKind.Constructor })
            || symbol.Parameters() is var parameters && (parameters.Length != list.Parameters.Count || parameters.Length > formerNames.Length))
        {
            return null;
        }

        // The baseline lists a member of an extension block with the receiver before its own parameters.
        return new RenamedMember(model, list, symbol, formerNames.RemoveRange(index: 0, formerNames.Length - parameters.Length));
    }

    /// <summary>Null where the position is in code that <c>#if</c> switches off.</summary>
    public static BaseParameterListSyntax? FindList(SyntaxNode root, int position) =>
        root.FullSpan.Contains(position) && root.FindToken(position).Parent?.FirstAncestorOrSelf<BaseParameterListSyntax>() is { } list && list.Span.Contains(position)
            ? list
            : null;

    /// <summary>What competes for a call on <paramref name="receiver"/>, the member included. Extension methods come reduced.</summary>
    public ImmutableArray<ISymbol> Overloads(ITypeSymbol receiver) => IsConstructor
        ? Type.InstanceConstructors.CastArray<ISymbol>()
        : Model.LookupSymbols(List.SpanStart, receiver, Symbol.Name, includeReducedExtensionMethods: true).RemoveAll(other => other.Kind != Symbol.Kind);

    /// <summary>The shims of earlier renames.</summary>
    public IEnumerable<ISymbol> EarlierShims => Overloads(BlockReceiver?.Type ?? Type).Where(IsTargetOf);

    public bool IsTargetOf(ISymbol shim) => Shim.Target(shim) is { } target && Outcome.Identify(target) == Outcome.Identify(Symbol);

    /// <summary>A parameter name that the shim does not use yet.</summary>
    public string FreeName(string stem, Func<string, string> next)
    {
        while (FormerNames.Contains(stem) || Parameters.IndexOfName(stem) >= 0)
        {
            stem = next(stem);
        }

        return stem;
    }
}
