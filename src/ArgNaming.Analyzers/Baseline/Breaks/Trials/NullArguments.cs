using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Baseline.Breaks.Trials;

/// <summary>Decides where a caller would have passed <c>null</c> for a reference type.</summary>
internal static class NullArguments
{
    /// <param name="subject">The line and its present member.</param>
    /// <param name="argument">The argument.</param>
    /// <param name="type">The type that the line has for it.</param>
    /// <param name="rival">The type that another overload has for it, if one is being tried.</param>
    public static bool IsNatural(Succession subject, OldArgument argument, ITypeSymbol type, ITypeSymbol? rival)
    {
        var shipped = subject.Line.Parameters[argument.Slot];
        var isWholeList = shipped.Has(ParameterTraits.Params) && !argument.IsElement;
        var isUnknownKind = TypeSource.HasPlaceholder(TypeSource.Of(type));
        if (isWholeList || isUnknownKind || shipped.Has(ParameterTraits.NotNull | ParameterTraits.Receiver))
        {
            return false;
        }

        // Only PublicAPI files record the shipped annotation, so the present one stands for it.
        var name = subject.PresentName(argument.Slot);
        var present = subject.Symbol?.Parameters().FirstOrDefault(parameter => parameter.Name == name);
        var annotated = argument.IsElement && present?.Type is IArrayTypeSymbol list ? list.ElementType : present?.Type;
        return annotated switch
        {
            { NullableAnnotation: NullableAnnotation.Annotated } => true,
            { NullableAnnotation: NullableAnnotation.NotAnnotated, IsReferenceType: true } =>
                present!.HasAttribute("System.Diagnostics.CodeAnalysis.AllowNullAttribute"),
            _ => shipped.CanBeOmitted || !AreCallbacks(type, rival),
        };
    }

    /// <summary>Overloads that differ in a required callback are told apart by the lambda.</summary>
    private static bool AreCallbacks(ITypeSymbol type, ITypeSymbol? rival) =>
        type.TypeKind == TypeKind.Delegate && rival is null or { TypeKind: TypeKind.Delegate };
}
