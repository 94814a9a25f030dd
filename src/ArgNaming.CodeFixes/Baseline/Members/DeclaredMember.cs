using ArgNaming.Analyzers.Binding;

namespace ArgNaming.CodeFixes.Baseline.Members;

/// <summary>A member that could have an overload, as one compilation sees it.</summary>
/// <param name="Model">The model of the file that declares it.</param>
/// <param name="List">Its parameter list.</param>
/// <param name="Symbol">The method, constructor or indexer.</param>
internal record DeclaredMember(SemanticModel Model, BaseParameterListSyntax List, ISymbol Symbol)
{
    /// <summary>The member's declaration, which for a primary constructor is that of its type.</summary>
    public MemberDeclarationSyntax Declaration => (MemberDeclarationSyntax)List.Parent!;

    public TypeDeclarationSyntax TypeDeclaration =>
        Declaration as TypeDeclarationSyntax ?? (TypeDeclarationSyntax)Declaration.Parent!;

    public TypeDeclarationSyntax OutermostDeclaration =>
        TypeDeclaration.AncestorsAndSelf().OfType<TypeDeclarationSyntax>().Last();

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

    public ITypeSymbol ReturnType => (Symbol as IMethodSymbol)?.ReturnType ?? ((IPropertySymbol)Symbol).Type;

    public RefKind ReturnKind => (Symbol as IMethodSymbol)?.RefKind ?? ((IPropertySymbol)Symbol).RefKind;

    public bool IsConstructor => Symbol is IMethodSymbol { MethodKind: MethodKind.Constructor };

    public bool IsAttributeConstructor =>
        IsConstructor
        && Model.Compilation.GetTypeByMetadataName("System.Attribute") is { } attribute
        && Model.Compilation.ClassifyConversion(Type, attribute) is { IsImplicit: true, IsReference: true };

    /// <summary>The library's symbols, not the caller's, would decide whether a forwarded call is made.</summary>
    public bool IsConditional => Symbol.Introducer().HasAttribute("System.Diagnostics.ConditionalAttribute");

    /// <summary>A struct can implement such a member, and is boxed to run any other member of the interface.</summary>
    public bool CanBeImplementedByStruct =>
        Type.TypeKind == TypeKind.Interface && !Symbol.IsStatic && (Symbol.IsAbstract || Symbol.IsVirtual);

    /// <summary>The receiver of the C# 14 extension block that declares the member, if one does.</summary>
    public IParameterSymbol? BlockReceiver =>
        TypeDeclaration is { Keyword.Text: "extension", ParameterList.Parameters: [var receiver] }
            ? Model.GetDeclaredSymbol(receiver)
            : null;

    /// <summary>The type that stands before the dot in a call.</summary>
    public ITypeSymbol Receiver => BlockReceiver?.Type ?? Type;

    /// <summary>The member whose parameter list covers <paramref name="position"/>. Null for a delegate.</summary>
    public static DeclaredMember? Find(SemanticModel model, int position, CancellationToken cancellationToken)
    {
        var list = FindList(model.SyntaxTree.GetRoot(cancellationToken), position);
        if (list?.Parent is not (TypeDeclarationSyntax or MemberDeclarationSyntax { Parent: TypeDeclarationSyntax }))
        {
            return null;
        }

        var symbol = list.Parameters is [var first, ..]
            ? model.GetDeclaredSymbol(first, cancellationToken)?.ContainingSymbol
            : model.GetDeclaredSymbol(list.Parent, cancellationToken);
        return symbol is IPropertySymbol or IMethodSymbol { MethodKind: MethodKind.Ordinary or MethodKind.Constructor }
            && symbol.Parameters().Length == list.Parameters.Count
                ? new DeclaredMember(model, list, symbol)
                : null;
    }

    /// <summary>The member that has its own name, or a parameter's, at <paramref name="name"/>.</summary>
    public static DeclaredMember? FindNamed(SemanticModel model, TextSpan name, CancellationToken cancellationToken)
    {
        var owner = model.SyntaxTree.GetRoot(cancellationToken).FindToken(name.Start).Parent;
        var list = (owner as ParameterSyntax)?.Parent
            ?? owner?.ChildNodes().OfType<BaseParameterListSyntax>().FirstOrDefault();
        return list is null ? null : Find(model, list.SpanStart, cancellationToken);
    }

    /// <summary>Null where the position is in code that <c>#if</c> switches off.</summary>
    public static BaseParameterListSyntax? FindList(SyntaxNode root, int position)
    {
        var node = root.FullSpan.Contains(position) ? root.FindToken(position).Parent : null;
        var list = node?.FirstAncestorOrSelf<BaseParameterListSyntax>();
        return list is not null && list.Span.Contains(position) ? list : null;
    }

    /// <summary>What competes for a call on a receiver, the member included. Extension methods come reduced.</summary>
    public ImmutableArray<ISymbol> Overloads(ITypeSymbol receiver) => IsConstructor
        ? Type.InstanceConstructors.CastArray<ISymbol>()
        : Model.LookupSymbols(List.SpanStart, receiver, Symbol.Name, includeReducedExtensionMethods: true)
            .RemoveAll(other => other.Kind != Symbol.Kind);

    /// <summary>The parameter in the half of a partial method that has the defaults.</summary>
    public static IParameterSymbol AsDefined(IParameterSymbol parameter) =>
        (parameter.ContainingSymbol as IMethodSymbol)?.PartialDefinitionPart?.Parameters[parameter.Ordinal]
        ?? parameter;

    public static object? DefaultOf(IParameterSymbol parameter) =>
        AsDefined(parameter) is { HasExplicitDefaultValue: true } defined ? defined.ExplicitDefaultValue : null;
}
