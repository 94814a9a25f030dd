using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Editing.Declarations;

/// <summary>A method, constructor or indexer in source, as one compilation sees it.</summary>
/// <param name="File">The file that declares it.</param>
/// <param name="Model">That compilation's model of the file.</param>
/// <param name="List">Its parameter list.</param>
/// <param name="Symbol">The method, constructor or indexer.</param>
internal record DeclaredMember(SourceFile File, SemanticModel Model, BaseParameterListSyntax List, ISymbol Symbol)
{
    /// <summary>The member's declaration, which for a primary constructor is that of its type.</summary>
    public MemberDeclarationSyntax Declaration => (MemberDeclarationSyntax)List.Parent!;

    public TypeDeclarationSyntax TypeDeclaration =>
        Declaration as TypeDeclarationSyntax ?? (TypeDeclarationSyntax)Declaration.Parent!;

    public TypeDeclarationSyntax OutermostDeclaration =>
        TypeDeclaration.AncestorsAndSelf().OfType<TypeDeclarationSyntax>().Last();

    public Solution Solution => File.Document.Project.Solution;

    public IMethodSymbol Method => (IMethodSymbol)Symbol;

    /// <summary>The block or the arrow clause of a method or constructor.</summary>
    public SyntaxNode? Body =>
        Declaration is BaseMethodDeclarationSyntax method ? method.Body ?? (SyntaxNode?)method.ExpressionBody : null;

    /// <summary>The same member in each target framework that compiles it.</summary>
    public IEnumerable<DeclaredMember> Copies =>
        File.Models.Select(model => Find(File, model, List.SpanStart)).OfType<DeclaredMember>();

    public bool IsPrimaryConstructor => Declaration is TypeDeclarationSyntax;

    public bool IsOverridable => Symbol.IsVirtual || Symbol.IsAbstract;

    public INamedTypeSymbol Type => Symbol.ContainingType;

    /// <summary>The types around the member, outermost first.</summary>
    public List<INamedTypeSymbol> Types => [.. Around(Type)];

    public ImmutableArray<IParameterSymbol> Parameters => Symbol.Parameters();

    public ITypeSymbol ReturnType => (Symbol as IMethodSymbol)?.ReturnType ?? ((IPropertySymbol)Symbol).Type;

    public RefKind ReturnKind => (Symbol as IMethodSymbol)?.RefKind ?? ((IPropertySymbol)Symbol).RefKind;

    public bool IsConstructor => Symbol is IMethodSymbol { MethodKind: MethodKind.Constructor };

    public bool IsAttributeConstructor =>
        IsConstructor && Ancestry.SelfAndBases(Type).Any(type => type.HasFullName("System.Attribute"));

    /// <summary>The library's symbols, not the caller's, would decide whether a forwarded call is made.</summary>
    public bool IsConditional => Symbol.Introducer().HasAttribute("System.Diagnostics.ConditionalAttribute");

    /// <summary>A struct can implement such a member, and is boxed to run any other member of the interface.</summary>
    public bool CanBeImplementedByStruct => Type.TypeKind == TypeKind.Interface && !Symbol.IsStatic && IsOverridable;

    /// <summary>The receiver of the C# 14 extension block that declares the member, if one does.</summary>
    public IParameterSymbol? BlockReceiver =>
        TypeDeclaration is { Keyword.Text: "extension", ParameterList.Parameters: [var receiver] }
            ? Model.GetDeclaredSymbol(receiver)
            : null;

    /// <summary>The type that stands before the dot in a call.</summary>
    public ITypeSymbol Receiver => BlockReceiver?.Type ?? Type;

    /// <summary>The member whose parameter list covers <paramref name="position"/>. Null for a delegate.</summary>
    public static DeclaredMember? Find(SourceFile file, SemanticModel model, int position)
    {
        var list = FindList(model.SyntaxTree.GetRoot(), position);
        if (list?.Parent is not (TypeDeclarationSyntax or MemberDeclarationSyntax { Parent: TypeDeclarationSyntax }))
        {
            return null;
        }

        var symbol = list.Parameters is [var first, ..]
            ? model.GetDeclaredSymbol(first)?.ContainingSymbol
            : model.GetDeclaredSymbol(list.Parent);
        var isMember = symbol is IPropertySymbol or IMethodSymbol
        {
            MethodKind: MethodKind.Ordinary or MethodKind.Constructor or MethodKind.ExplicitInterfaceImplementation,
        };
        var isWhole = isMember && symbol!.Parameters().Length == list.Parameters.Count;
        return isWhole ? new DeclaredMember(file, model, list, symbol!) : null;
    }

    /// <summary>The member that has its own name there or a parameter's, or the indexer that has its body.</summary>
    public static DeclaredMember? FindNamed(SourceFile file, int name)
    {
        var owner = file.Model.SyntaxTree.GetRoot().FindToken(name).Parent;
        var list = (owner as ParameterSyntax)?.Parent
            ?? owner?.ChildNodes().OfType<BaseParameterListSyntax>().FirstOrDefault()
            ?? owner?.FirstAncestorOrSelf<IndexerDeclarationSyntax>()?.ParameterList;
        return list is null ? null : Find(file, file.Model, list.SpanStart);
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

    /// <summary>The attributes by which the compiler fills the parameter with a caller's details.</summary>
    public static IEnumerable<string> CallerInformation(IParameterSymbol parameter) =>
        from attribute in parameter.GetAttributes()
        where attribute.AttributeClass?.ContainingNamespace.HasFullName("System.Runtime.CompilerServices") == true
        where attribute.AttributeClass!.Name.StartsWith("Caller", StringComparison.Ordinal)
        select attribute.AttributeClass!.Name;

    /// <summary>Null for a parameter that is not written in a file that a fix may change.</summary>
    public static ParameterSyntax? EditableSyntax(Solution solution, IParameterSymbol parameter) =>
        parameter.Locations is [{ SourceTree: { } tree } place, ..] && SourceFile.Editable(solution, tree) is not null
            ? tree.GetRoot().FindToken(place.SourceSpan.Start).Parent as ParameterSyntax
            : null;

    private static IEnumerable<INamedTypeSymbol> Around(INamedTypeSymbol? type) =>
        type is null ? [] : Around(type.ContainingType).Append(type);
}
