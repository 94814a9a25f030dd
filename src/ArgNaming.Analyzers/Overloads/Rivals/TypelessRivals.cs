using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Rivals;

/// <summary>An overload that a call would reach if its typeless <paramref name="Arguments"/> had other types.</summary>
internal sealed record TypelessRival(ISymbol Member, List<CallArgument> Arguments);

/// <summary>Finds the overloads that differ from the chosen one only where the call passes something typeless. It reads symbols, and rebinds no call.</summary>
internal static class TypelessRivals
{
    public static IEnumerable<TypelessRival> Of(Call call)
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
                if (MayCompete(member, chosen, call) && Compare(call, member, chosen) is { } rival && IsOpenTo(call, member, chosen))
                {
                    yield return rival;
                }
            }
        }
    }

    /// <summary><c>object</c> is left out: <c>Equals(null)</c> means the same whichever overload answers.</summary>
    private static IEnumerable<INamedTypeSymbol> DeclaringTypes(ISymbol chosen)
    {
        var type = chosen.ContainingType;
        yield return type;
        if (chosen is not IMethodSymbol { MethodKind: MethodKind.Constructor })
        {
            for (var parent = type.BaseType; parent is { SpecialType: SpecialType.None }; parent = parent.BaseType)
            {
                yield return parent;
            }

            foreach (var parent in type.TypeKind == TypeKind.Interface ? type.AllInterfaces : ImmutableArray<INamedTypeSymbol>.Empty)
            {
                yield return parent;
            }
        }
    }

    private static bool MayCompete(ISymbol member, ISymbol chosen, Call call) =>
        member.Kind == chosen.Kind && member.IsStatic == chosen.IsStatic && !member.IsOverride
        && (call.FirstWritten == 0 || member is IMethodSymbol { IsExtensionMethod: true })
        && !SymbolEqualityComparer.Default.Equals(member.OriginalDefinition, chosen.OriginalDefinition);

    /// <summary>A priority or a shim is the author's own word on which overload is meant.</summary>
    private static bool IsOpenTo(Call call, ISymbol member, ISymbol chosen) =>
        call.Model.IsAccessible(call.Syntax.List.SpanStart, member)
        && Overload.PriorityOf(member) >= Overload.PriorityOf(chosen) && !Shim.IsShim(member) && !Shim.IsShim(chosen);

    private static TypelessRival? Compare(Call call, ISymbol member, ISymbol chosen)
    {
        foreach (var placement in Placement.Of(call.Syntax, member.Parameters(), call.FirstWritten))
        {
            if (Instantiate(call, member, placement) is not { } rival || (call.FirstWritten == 1 && !AreSame(call.Parameters[0].Type, rival.Parameters()[0].Type)))
            {
                continue;
            }

            ITypeSymbol RivalType(CallArgument argument) => Placement.TypeOf(rival.Parameters()[placement.Parameters[argument.Index].Ordinal], placement.IsElement(argument.Index));
            var differing = call.Arguments.Where(argument => !AreSame(TypeOf(argument), RivalType(argument))).ToList();

            // Where a typed argument meets different parameters, the reader can see what decides.
            if (differing.TrueForAll(argument => Typeless.Find(argument.Expression) is not null)
                && call.Arguments.All(argument => IsPassedAlike(argument.Parameter, placement.Parameters[argument.Index]))
                && differing.TrueForAll(argument => Typeless.Fits(Typeless.Find(argument.Expression)!, RivalType(argument), call.Model)))
            {
                // A base type's overload gets only what the derived type's cannot take.
                var isShadowed = !SymbolEqualityComparer.Default.Equals(member.ContainingType, chosen.ContainingType)
                    && differing.TrueForAll(argument => call.Model.Compilation.HasImplicitConversion(RivalType(argument), TypeOf(argument)));
                differing.RemoveAll(argument => AreFormsOfSameElements(TypeOf(argument), RivalType(argument)));
                return differing.Count == 0 || isShadowed ? null : new TypelessRival(rival, differing);
            }
        }

        return null;
    }

    /// <summary>A generic rival with the type arguments that the call writes or that its typed arguments imply, or null if there are none.</summary>
    private static ISymbol? Instantiate(Call call, ISymbol member, Placement placement)
    {
        var written = WritesTypeArguments(call) && call.Member is IMethodSymbol method ? method.TypeArguments : ImmutableArray<ITypeSymbol>.Empty;
        if (member is not IMethodSymbol { Arity: > 0 } generic)
        {
            return written.IsEmpty ? member : null;
        }

        var typeArguments = written.IsEmpty ? new ITypeSymbol[generic.Arity] : [.. written];
        bool Infer(ITypeSymbol pattern, ITypeSymbol type) => TypeShape.IsSound(pattern) && TypeShape.IsSound(type) && TypeShape.Match(pattern, type, typeArguments);
        var isInferred = !written.IsEmpty
            || ((call.FirstWritten == 0 || Infer(generic.Parameters[0].Type, call.Parameters[0].Type))
                && call.Arguments.All(argument => Typeless.Find(argument.Expression) is not null || Infer(placement.TypeAt(argument.Index), TypeOf(argument))));
        return isInferred && typeArguments.Length == generic.Arity && Array.TrueForAll(typeArguments, type => type is not null)
            && Constraints.AreMet(generic.TypeParameters, typeArguments, call.Model.Compilation)
            ? generic.Construct(typeArguments)
            : null;
    }

    private static bool WritesTypeArguments(Call call) => (call.Syntax.Node as InvocationExpressionSyntax)?.Expression
        is GenericNameSyntax or MemberAccessExpressionSyntax { Name: GenericNameSyntax } or MemberBindingExpressionSyntax { Name: GenericNameSyntax };

    private static ITypeSymbol TypeOf(CallArgument argument) => Placement.TypeOf(argument.Parameter, argument.IsParamsElement);

    private static bool AreSame(ITypeSymbol left, ITypeSymbol right) => !TypeShape.IsSound(left) || !TypeShape.IsSound(right) || TypeShape.AreSame(left, right);

    private static bool IsPassedAlike(IParameterSymbol chosen, IParameterSymbol rival) =>
        chosen.RefKind == rival.RefKind || (chosen.RefKind, rival.RefKind) is (RefKind.None or RefKind.In, RefKind.None or RefKind.In);

    /// <summary>Such overloads exist for speed and convenience, and do the same.</summary>
    private static bool AreFormsOfSameElements(ITypeSymbol left, ITypeSymbol right) => (Sequences.ElementOf(left), Sequences.ElementOf(right)) switch
    {
        ({ } one, { } other) => AreSame(one, other) && (Sequences.IsPlainForm(left) || Sequences.IsPlainForm(right)),
        ({ }, null) => Sequences.IsUntypedInterface(right) && left.SpecialType != SpecialType.System_String,
        (null, { }) => Sequences.IsUntypedInterface(left) && right.SpecialType != SpecialType.System_String,
        _ => false,
    };
}
