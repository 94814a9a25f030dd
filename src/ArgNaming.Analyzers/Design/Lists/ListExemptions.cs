using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Design.Lists;

/// <summary>The long lists that read well as they are, or that are not their author's to change.</summary>
internal static class ListExemptions
{
    public static bool Cover(IMethodSymbol member, List<IParameterSymbol> gathered, CancellationToken cancellationToken)
    {
        var isPlainConstructor = member.MethodKind == MethodKind.Constructor && IsPlainConstructor(member);
        if (isPlainConstructor || HasFixedSignature(member) || gathered.TrueForAll(Coordinates.Include))
        {
            return true;
        }

        return IsBoundByFramework(member) || IsKeptForOldCallers(member, cancellationToken);
    }

    /// <summary>A base class that finds members by convention finds the public ones.</summary>
    public static bool IsBoundByFramework(IMethodSymbol member)
    {
        var isPublic = member.DeclaredAccessibility == Accessibility.Public;
        return Markers.Find(member) is not null || (isPublic && Markers.LibraryBase(member.ContainingType) is not null);
    }

    private static bool HasFixedSignature(IMethodSymbol member) =>
        member is { IsExtern: true } or { IsVararg: true } || Ancestry.InheritsNames(member);

    private static bool IsPlainConstructor(IMethodSymbol constructor) =>
        IsData(constructor.ContainingType)
        || IsAttribute(constructor.ContainingType)
        || constructor.Parameters.All(parameter => IsService(parameter.Type));

    /// <summary>A record or an options type is already the type that the rule would ask for.</summary>
    private static bool IsData(INamedTypeSymbol type) => type.IsRecord || ParameterRoles.IsOptionsName(type.Name);

    /// <summary>An attribute's arguments are constants, which no object is.</summary>
    private static bool IsAttribute(INamedTypeSymbol type) =>
        Ancestry.SelfAndBases(type).Any(each => each.HasFullName("System.Attribute"));

    /// <summary>What a container supplies: an object with behaviour, a factory, or all of a kind.</summary>
    private static bool IsService(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => IsService(array.ElementType),
        INamedTypeSymbol { TypeArguments: [var element] } when IsCollection(type) => IsService(element),
        { TypeKind: TypeKind.Interface or TypeKind.Delegate } => true,
        { TypeKind: TypeKind.Class } => !IsFrameworkValue(type),
        _ => type.IsReferenceType,
    };

    private static bool IsCollection(ITypeSymbol type) =>
        type.AllInterfaces.Any(contract => contract.SpecialType == SpecialType.System_Collections_IEnumerable);

    /// <summary>Such as <c>string</c>, <c>Uri</c> and <c>Version</c>, but not <c>Lazy&lt;T&gt;</c>.</summary>
    private static bool IsFrameworkValue(ITypeSymbol type) =>
        type is INamedTypeSymbol { IsAbstract: false, Arity: 0 } && type.ContainingNamespace.HasFullName("System");

    private static bool IsKeptForOldCallers(IMethodSymbol member, CancellationToken cancellationToken) =>
        member.IsObsolete()
        || member.DeclaringSyntaxReferences.Any(reference => ForwardsOptions(reference.GetSyntax(cancellationToken)));

    /// <summary>Whether the member only packs its parameters for an overload, as the fix leaves it.</summary>
    private static bool ForwardsOptions(SyntaxNode declaration)
    {
        var arguments = declaration switch
        {
            ConstructorDeclarationSyntax { Initializer: { } initializer }
                when initializer.IsKind(SyntaxKind.ThisConstructorInitializer) => initializer.ArgumentList,
            MethodDeclarationSyntax method => CallToOverload(method)?.ArgumentList,
            _ => null,
        };
        return arguments is not null && arguments.Arguments.Any(CreatesOptions);
    }

    private static InvocationExpressionSyntax? CallToOverload(MethodDeclarationSyntax method)
    {
        var only = method.Body?.Statements switch
        {
            [ReturnStatementSyntax result] => result.Expression,
            [ExpressionStatementSyntax statement] => statement.Expression,
            _ => method.ExpressionBody?.Expression,
        };
        var call = ((only as RefExpressionSyntax)?.Expression ?? only) as InvocationExpressionSyntax;
        return LastName(call?.Expression) == method.Identifier.ValueText ? call : null;
    }

    private static bool CreatesOptions(ArgumentSyntax argument) => argument.Expression switch
    {
        ObjectCreationExpressionSyntax creation => ParameterRoles.IsOptionsName(LastName(creation.Type)),
        ImplicitObjectCreationExpressionSyntax creation => creation.Initializer is not null,
        _ => false,
    };

    private static string LastName(ExpressionSyntax? name) => name switch
    {
        SimpleNameSyntax simple => simple.Identifier.ValueText,
        QualifiedNameSyntax qualified => LastName(qualified.Right),
        AliasQualifiedNameSyntax qualified => LastName(qualified.Name),
        MemberAccessExpressionSyntax access => LastName(access.Name),
        _ => "",
    };
}
