using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks.OldCalls;

/// <summary>Decides where a caller would have passed <c>null</c> for a reference type.</summary>
internal static class NullArguments
{
    /// <param name="match">The line and its present member.</param>
    /// <param name="argument">The argument.</param>
    /// <param name="type">The type that the line has for it.</param>
    public static bool IsNatural(LineMatch match, TrialArgument argument, ITypeSymbol type)
    {
        var shipped = match.Line.Parameters[argument.Ordinal];
        var isWholeList = shipped.Has(ParameterTraits.Params) && !argument.IsElement;
        var isUnknownKind = TypeSource.HasPlaceholder(TrialText.FullName(type));
        if (isWholeList || isUnknownKind || shipped.Has(ParameterTraits.NotNull | ParameterTraits.Receiver))
        {
            return false;
        }

        // Only PublicAPI files record the shipped annotation, so the present one stands for it.
        var name = match.PresentName(argument.Ordinal);
        var present = match.Symbol?.Parameters().FirstOrDefault(parameter => parameter.Name == name);
        var annotated = argument.IsElement && present?.Type is IArrayTypeSymbol list ? list.ElementType : present?.Type;
        return annotated switch
        {
            { NullableAnnotation: NullableAnnotation.Annotated } => true,
            { NullableAnnotation: NullableAnnotation.NotAnnotated, IsReferenceType: true } =>
                present!.HasAttribute("System.Diagnostics.CodeAnalysis.AllowNullAttribute"),
            _ => shipped.CanBeOmitted || IsLoneValue(match.Line, type),
        };
    }

    /// <summary>
    /// A required parameter is hardly ever given <c>null</c>, except to say "none", as in <c>SetTitle(null)</c>.
    /// </summary>
    private static bool IsLoneValue(ApiMember line, ITypeSymbol type) =>
        type.TypeKind == TypeKind.Class
        && line.Parameters.Count(parameter => !parameter.CanBeOmitted) == (line.IsExtension ? 2 : 1);
}
