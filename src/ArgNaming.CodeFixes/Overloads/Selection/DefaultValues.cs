using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Overloads.Selection;

/// <summary>Spells what the compiler passes for an omitted argument.</summary>
internal static class DefaultValues
{
    /// <summary>Null where the value depends on the call, or cannot be written.</summary>
    public static string? Spell(IParameterSymbol parameter, bool statesType, SemanticModel model, int position)
    {
        string Name(ITypeSymbol type) => TypeEdits.Spell(type, model, position, type.NullableAnnotation);
        if (parameter is { IsParams: true, Type: IArrayTypeSymbol array })
        {
            var owner = model.Compilation.GetSpecialType(SpecialType.System_Array);
            return owner.GetMembers("Empty").IsEmpty ? null : $"{Name(owner)}.Empty<{Name(array.ElementType)}>()";
        }

        if (!parameter.HasExplicitDefaultValue || DeclaredMember.CallerInformation(parameter).Any())
        {
            return null;
        }

        var constant = new Spelling(model, position).Constant(parameter.Type, parameter.ExplicitDefaultValue);
        if (!statesType)
        {
            return constant;
        }

        var type = Name(parameter.Type);
        return parameter.ExplicitDefaultValue is null ? $"default({type})" : $"({type})({constant})";
    }
}
