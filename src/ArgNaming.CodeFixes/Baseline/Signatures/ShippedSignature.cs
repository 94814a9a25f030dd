using ArgNaming.Analyzers.Baseline.Breaks;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Baseline.Signatures;

/// <summary>Reads the parameters of a baseline line in terms of the member that it has become.</summary>
internal static class ShippedSignature
{
    /// <summary>Null where a type is not to be had, or where the receiver of an extension block has changed.</summary>
    public static List<ShippedParameter>? Read(DeclaredMember member, CallBreak found)
    {
        // The baseline lists a member of an extension block with the receiver before its own parameters.
        var receivers = found.Successor.Parameters.Length - member.Parameters.Length;
        if (!found.Map.Take(receivers).SequenceEqual(Enumerable.Range(start: 0, receivers)))
        {
            return null;
        }

        var types = new TypeResolver(member.Model.Compilation, found.Successor.Symbol!);
        var parameters = new List<ShippedParameter>();
        for (var slot = receivers; slot < found.Shipped.Parameters.Length; slot++)
        {
            var (line, index) = (found.Shipped.Parameters[slot], found.Map[slot]);
            var present = index < receivers ? null : member.Parameters[index - receivers];
            var keepsType = present is not null
                && CanonicalType.AreSame(line.Type, found.Successor.Parameters[index].Type);
            if ((keepsType ? present!.Type : Annotate(types.Resolve(line.Type), line, member)) is not { } type)
            {
                return null;
            }

            // One that shares only its place with a present parameter has nothing to do with it.
            var isSame = keepsType || present?.Name == line.Name;
            parameters.Add(new ShippedParameter(line, type, isSame ? present : null, found.Shipped));
        }

        return parameters;
    }

    /// <summary>The project's own baseline has no annotations, but a default of null implies one.</summary>
    private static ITypeSymbol? Annotate(ITypeSymbol? type, ApiParameter line, DeclaredMember member)
    {
        var takesNull = line.Type is [.., CanonicalType.Nullable]
            || DefaultValue.Of(line).Kind is DefaultKind.Null or DefaultKind.Zero;
        var isAnnotated = takesNull && member.Model.GetNullableContext(member.List.SpanStart).AnnotationsEnabled();
        return isAnnotated && type is { IsValueType: false }
            ? type.WithNullableAnnotation(NullableAnnotation.Annotated)
            : type;
    }
}
