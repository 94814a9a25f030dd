using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Alternatives;

/// <summary>An overload that a call would reach if its typeless <paramref name="Arguments"/> had a type.</summary>
internal sealed record TypelessAlternative(ISymbol Member, List<CallArgument> Arguments);

/// <summary>
/// Finds the overloads that differ from the chosen one only where the call passes something typeless.
/// It reads symbols, and rebinds no call.
/// </summary>
internal static class TypelessAlternatives
{
    public static IEnumerable<TypelessAlternative> Of(Call call)
    {
        if (call.Member is IMethodSymbol { MethodKind: not (MethodKind.Ordinary or MethodKind.Constructor) })
        {
            yield break;
        }

        var chosen = call.Member.Introducer();
        foreach (var type in DeclaringTypes(chosen))
        {
            foreach (var member in type.GetMembers(chosen.Name))
            {
                var other = MayCompete(member, chosen, call) ? Compare(call, member, chosen) : null;
                if (other is not null && IsOpenTo(call, member, chosen))
                {
                    yield return other;
                }
            }
        }
    }

    /// <summary><c>object</c> is left out: <c>Equals(null)</c> means the same whichever overload answers.</summary>
    private static IEnumerable<INamedTypeSymbol> DeclaringTypes(ISymbol chosen)
    {
        var type = chosen.ContainingType;
        yield return type;
        if (chosen is IMethodSymbol { MethodKind: MethodKind.Constructor })
        {
            yield break;
        }

        for (var parent = type.BaseType; parent is { SpecialType: SpecialType.None }; parent = parent.BaseType)
        {
            yield return parent;
        }

        if (type.TypeKind == TypeKind.Interface)
        {
            foreach (var parent in type.AllInterfaces)
            {
                yield return parent;
            }
        }
    }

    private static bool MayCompete(ISymbol member, ISymbol chosen, Call call)
    {
        var isOfSameSort = member.Kind == chosen.Kind && member.IsStatic == chosen.IsStatic;
        var takesReceiver = call.FirstWritten == 0 || member is IMethodSymbol { IsExtensionMethod: true };
        return isOfSameSort && takesReceiver && IsOtherOverload(member, chosen);
    }

    private static bool IsOtherOverload(ISymbol member, ISymbol chosen) =>
        !member.IsOverride
        && !SymbolEqualityComparer.Default.Equals(member.OriginalDefinition, chosen.OriginalDefinition);

    private static bool IsOpenTo(Call call, ISymbol member, ISymbol chosen) =>
        call.Model.IsAccessible(call.Syntax.List.SpanStart, member) && !IsSettledByAuthor(member, chosen);

    /// <summary>A priority or a shim is the author's own word on which overload is meant.</summary>
    private static bool IsSettledByAuthor(ISymbol member, ISymbol chosen) =>
        Overload.PriorityOf(member) < Overload.PriorityOf(chosen) || Shim.IsShim(member) || Shim.IsShim(chosen);

    private static TypelessAlternative? Compare(Call call, ISymbol member, ISymbol chosen)
    {
        foreach (var placement in Placement.Of(call.Syntax, member.Parameters(), call.FirstWritten))
        {
            if (TypeInference.Instantiate(call, member, placement) is not { } other || !HasSameReceiver(call, other))
            {
                continue;
            }

            if (TypelessDifferences(call, other, placement) is not { } differences)
            {
                continue;
            }

            // A base type's overload gets only what the derived type's cannot take.
            var isInherited = !SymbolEqualityComparer.Default.Equals(member.ContainingType, chosen.ContainingType);
            var isShadowed = isInherited && differences.TrueForAll(
                difference => call.Model.Compilation.HasImplicitConversion(difference.Other, difference.Chosen));
            var deciding = differences
                .Where(difference => !AreFormsOfSameElements(difference.Chosen, difference.Other))
                .Select(difference => difference.Argument)
                .ToList();
            return deciding.Count == 0 || isShadowed ? null : new TypelessAlternative(other, deciding);
        }

        return null;
    }

    /// <summary>Null if anything else tells the two apart: the reader can then see what decides.</summary>
    private static List<Difference>? TypelessDifferences(Call call, ISymbol other, Placement placement)
    {
        var differences = new List<Difference>();
        foreach (var argument in call.Arguments)
        {
            var parameter = other.Parameters()[placement.Parameters[argument.Index].Ordinal];
            if (!IsPassedAlike(argument.Parameter, parameter))
            {
                return null;
            }

            var chosenType = Placement.TypeOf(argument);
            var otherType = Placement.TypeOf(parameter, placement.IsElement(argument.Index));
            if (AreSame(chosenType, otherType))
            {
                continue;
            }

            if (Typeless.Find(argument.Expression) is null)
            {
                return null;
            }

            differences.Add(new Difference(argument, chosenType, otherType));
        }

        return differences.TrueForAll(difference => difference.FitsOther(call.Model)) ? differences : null;
    }

    private static bool HasSameReceiver(Call call, ISymbol other) =>
        call.FirstWritten == 0 || AreSame(call.Parameters[0].Type, other.Parameters()[0].Type);

    private static bool AreSame(ITypeSymbol left, ITypeSymbol right) =>
        !TypeShape.IsSound(left) || !TypeShape.IsSound(right) || TypeShape.AreSame(left, right);

    private static bool IsPassedAlike(IParameterSymbol chosen, IParameterSymbol other) =>
        chosen.RefKind == other.RefKind || (TakesPlainValue(chosen) && TakesPlainValue(other));

    private static bool TakesPlainValue(IParameterSymbol parameter) => parameter.RefKind is RefKind.None or RefKind.In;

    /// <summary>Such overloads exist for speed and convenience, and do the same.</summary>
    private static bool AreFormsOfSameElements(ITypeSymbol left, ITypeSymbol right)
    {
        var hasPlainForm = Sequences.IsPlainForm(left) || Sequences.IsPlainForm(right);
        return (Sequences.ElementOf(left), Sequences.ElementOf(right)) switch
        {
            ({ } one, { } other) => hasPlainForm && AreSame(one, other),
            ({ }, null) => Sequences.IsUntypedInterface(right) && left.SpecialType != SpecialType.System_String,
            (null, { }) => Sequences.IsUntypedInterface(left) && right.SpecialType != SpecialType.System_String,
            _ => false,
        };
    }

    /// <summary>A typeless argument for which the two overloads have different types.</summary>
    private sealed record Difference(CallArgument Argument, ITypeSymbol Chosen, ITypeSymbol Other)
    {
        public bool FitsOther(SemanticModel model) => Typeless.Fits(Typeless.Find(Argument.Expression)!, Other, model);
    }
}
