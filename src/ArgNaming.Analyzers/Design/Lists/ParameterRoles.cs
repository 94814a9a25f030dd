using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Design.Lists;

/// <summary>Decides which parameters become properties of an options type, and which stay.</summary>
internal static class ParameterRoles
{
    public const string TypeSuffix = "Options";

    private const string CompilerServices = "System.Runtime.CompilerServices.";

    private static readonly string[] CallerInformation =
    [
        CompilerServices + "CallerMemberNameAttribute",
        CompilerServices + "CallerFilePathAttribute",
        CompilerServices + "CallerLineNumberAttribute",
        CompilerServices + "CallerArgumentExpressionAttribute",
    ];

    /// <summary>The parameters that stand between a call's brackets.</summary>
    public static int CountWritten(IMethodSymbol member)
    {
        var count = 0;
        foreach (var parameter in member.Parameters)
        {
            count += parameter.IsReceiver() || IsCallerInformation(parameter) ? 0 : 1;
        }

        return count;
    }

    public static List<IParameterSymbol> Gathered(IMethodSymbol member)
    {
        var quoted = NamesInAttributes(member);
        return [.. member.Parameters.Where(parameter => CanMove(parameter, quoted) && !IsSubject(parameter, member))];
    }

    /// <summary>Whether a property can do all that the parameter does. An attribute would not work on one.</summary>
    public static bool CanMove(IParameterSymbol parameter) =>
        CanMove(parameter, NamesInAttributes((IMethodSymbol)parameter.ContainingSymbol));

    public static bool IsCancellationToken(ITypeSymbol type) => type.HasFullName("System.Threading.CancellationToken");

    /// <summary><c>OpenOptions</c>, or <c>OpenOptions2</c> where that name was taken.</summary>
    public static bool IsOptionsName(string name) =>
        name.TrimEnd('0', '1', '2', '3', '4', '5', '6', '7', '8', '9').EndsWith(TypeSuffix, StringComparison.Ordinal);

    private static bool CanMove(IParameterSymbol parameter, HashSet<string> quoted)
    {
        if (parameter.IsReceiver() || parameter is not { RefKind: RefKind.None, IsParams: false })
        {
            return false;
        }

        return CanBeOption(parameter.Type) && parameter.GetAttributes().IsEmpty && !quoted.Contains(parameter.Name);
    }

    private static bool IsCallerInformation(IParameterSymbol parameter) =>
        parameter.IsOptional && Array.Exists(CallerInformation, parameter.HasAttribute);

    /// <summary>The first value that a call must give says what the call is about. A flag never does.</summary>
    private static bool IsSubject(IParameterSymbol parameter, IMethodSymbol member) =>
        parameter.Ordinal == (member.IsExtensionMethod ? 1 : 0)
        && parameter is { IsOptional: false, Type.SpecialType: not SpecialType.System_Boolean };

    private static bool CanBeOption(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => CanBeOption(array.ElementType) || IsCancellationToken(array.ElementType),
        IPointerTypeSymbol or IFunctionPointerTypeSymbol or { IsRefLikeType: true } => false,
        ITypeParameterSymbol parameter => !AllowsRefStruct(parameter),
        _ => !IsCancellationToken(type) && !type.HasAttribute(CompilerServices + "InterpolatedStringHandlerAttribute"),
    };

    // Roslyn 4.8 has no property for this constraint of C# 13.
    private static bool AllowsRefStruct(ITypeParameterSymbol parameter) => parameter.DeclaringSyntaxReferences
        .SelectMany(reference => reference.GetSyntax().Parent?.Parent?.ChildNodes() ?? [])
        .OfType<TypeParameterConstraintClauseSyntax>()
        .Where(clause => clause.Name.Identifier.ValueText == parameter.Name)
        .Any(clause => clause.Constraints.Any(constraint => constraint.GetFirstToken().Text == "allows"));

    /// <summary>As in <c>[CallerArgumentExpression]</c> and <c>[NotNullIfNotNull]</c>.</summary>
    private static HashSet<string> NamesInAttributes(IMethodSymbol member) =>
    [
        .. member.Parameters
            .SelectMany(parameter => parameter.GetAttributes())
            .Concat(member.GetReturnTypeAttributes())
            .SelectMany(attribute => attribute.ConstructorArguments)
            .SelectMany(Strings),
    ];

    private static IEnumerable<string> Strings(TypedConstant constant) => constant switch
    {
        { IsNull: true } => [],
        { Kind: TypedConstantKind.Array } => constant.Values.SelectMany(Strings),
        { Value: string text } => [text],
        _ => [],
    };
}
