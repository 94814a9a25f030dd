using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Resolution;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>
/// Finds where an object gets out of sight: it is given to compiled code, or a type no longer tells that it is there.
/// </summary>
/// <param name="holders">The names of the types that can hold it, which are the same in every project.</param>
/// <param name="cancellationToken">Cancels the search.</param>
internal sealed class ObjectUses(HashSet<string> holders, CancellationToken cancellationToken)
{
    /// <summary>As in <c>GetType().Name</c> and <c>GetType() == other.GetType()</c>.</summary>
    public static bool OnlyNamesType(SyntaxNode? call) => call?.Parent
        is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Name" or "FullName" }
        or BinaryExpressionSyntax or InterpolationSyntax;

    public bool AnyEscapes(SyntaxNode code, SemanticModel model) =>
        model.GetOperation(code, cancellationToken).DescendantsAndSelf().Any(Escapes);

    /// <summary>A cast to a class or a struct keeps the object under a name that is searched by itself.</summary>
    private static bool TakesAnything(ITypeSymbol? type) => type
        is { SpecialType: SpecialType.System_Object }
        or { TypeKind: TypeKind.Dynamic or TypeKind.Interface or TypeKind.Array or TypeKind.TypeParameter };

    /// <summary>Comparing an object, or showing it as text, keeps no hold on it. Nor does sorting by it.</summary>
    private static bool IsUsedUp(IOperation? user) => user switch
    {
        IBinaryOperation or IInterpolatedStringContentOperation or ILockOperation or IForEachLoopOperation => true,
        IArgumentOperation { Parameter.OriginalDefinition: { } declared } =>
            Markers.IsPlain(declared.ContainingType)
            && (declared.ContainingSymbol.IsStatic || declared.Type.TypeKind == TypeKind.Interface),
        _ => false,
    };

    /// <summary>Source that takes the object under its own type is searched too.</summary>
    private static bool LosesSight(IParameterSymbol parameter)
    {
        var isGeneric = IsOrHas(parameter.OriginalDefinition.Type, type => type is ITypeParameterSymbol);
        return IsOfLibrary(parameter.ContainingSymbol) || (isGeneric && !Markers.IsPlain(parameter.ContainingType));
    }

    private static bool IsOfLibrary(ISymbol member) =>
        !member.Locations.Any(place => place.IsInSource) && !Markers.IsPlain(member.ContainingType);

    /// <summary>Whether the type passes, or one that it is made of.</summary>
    private static bool IsOrHas(ITypeSymbol? type, Func<ITypeSymbol, bool> test) =>
        type is not null && (test(type) || PartsOf(type).Any(part => IsOrHas(part, test)));

    private static IEnumerable<ITypeSymbol> PartsOf(ITypeSymbol type) => type.IsAnonymousType
        ? type.GetMembers().OfType<IPropertySymbol>().Select(property => property.Type)
        : TypeShape.Parts(type);

    private bool Escapes(IOperation operation) => operation switch
    {
        IInvocationOperation { TargetMethod.Name: nameof(GetType), Instance: { } instance } =>
            Holds(instance.Type) && !OnlyNamesType(operation.Syntax),
        IConversionOperation conversion =>
            TakesAnything(conversion.Type) && Forgets(conversion) && !IsUsedUp(conversion.Parent),
        IArgumentOperation { Parameter: { } parameter } argument => Gives(argument.Value) && LosesSight(parameter),
        ISimpleAssignmentOperation { Target: IMemberReferenceOperation target } assignment =>
            Gives(assignment.Value) && IsOfLibrary(target.Member),
        _ => false,
    };

    private bool Forgets(IConversionOperation conversion) => Holds(conversion.Operand.Type) && !Holds(conversion.Type);

    private bool Gives(IOperation value) =>
        value is IConversionOperation conversion ? Gives(conversion.Operand) : Holds(value.Type);

    private bool Holds(ITypeSymbol? type) => IsOrHas(type, each => holders.Contains(each.Name));
}
