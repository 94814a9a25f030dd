using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Collisions;

/// <summary>Turns an outline into calls, by choosing modifiers and type arguments that suit both overloads.</summary>
internal static class TrialCalls
{
    /// <summary>Between them these meet the usual mixes of constraints that neither method's own type parameters do.</summary>
    private static readonly SpecialType[] StandIns = [SpecialType.System_Object, SpecialType.System_Int32, SpecialType.System_String];

    public static IEnumerable<TrialCall> For(OverloadPair pair, CallOutline outline, Compilation compilation)
    {
        var hasIn = outline.Passed.Any(slot => slot.Later.RefKind == RefKind.In && slot.Earlier.RefKind == RefKind.In);
        foreach (var (typeArguments, types) in Types(pair, outline, compilation))
        {
            foreach (var writesIn in hasIn ? [false, true] : new[] { false })
            {
                var arguments = outline.Passed.Select((slot, i) => new TrialArgument(slot.IsNamed ? slot.Later.Name : null, Modifier(slot, writesIn), types[i])).ToImmutableArray();
                if (pair.AreExtensions)
                {
                    yield return new TrialCall(HasReceiver: true, typeArguments, arguments.SetItem(index: 0, arguments[0] with { Modifier = RefKind.None }));
                }

                if (pair.Later.SharesOwnerWith(pair.Earlier))
                {
                    yield return new TrialCall(HasReceiver: false, typeArguments, arguments);
                }
            }
        }
    }

    private static RefKind Modifier(SharedSlot slot, bool writesIn)
    {
        bool Either(RefKind kind) => slot.Later.RefKind == kind || slot.Earlier.RefKind == kind;
        return Either(RefKind.None) ? RefKind.None
            : Either(RefKind.Out) ? RefKind.Out
            : Either(RefKind.Ref) ? RefKind.Ref
            : writesIn || Either(RefKind.RefReadOnlyParameter) ? RefKind.In
            : RefKind.None;
    }

    private static IEnumerable<(ImmutableArray<ITypeSymbol> TypeArguments, ImmutableArray<ITypeSymbol> Types)> Types(
        OverloadPair pair, CallOutline outline, Compilation compilation)
    {
        var none = ImmutableArray<ITypeSymbol>.Empty;
        var (laterTypes, earlierTypes) = (ImmutableArray.CreateRange(outline.Passed, slot => slot.Later.Type), ImmutableArray.CreateRange(outline.Passed, slot => slot.Earlier.Type));
        if (!pair.IsGeneric)
        {
            return [(none, laterTypes)];
        }

        var (later, earlier) = (pair.Later.TypeParameters, pair.Earlier.TypeParameters);
        var canInfer = later.All(variable => laterTypes.Any(type => TypeShape.Mentions(type, variable)))
            && earlier.All(variable => earlierTypes.Any(type => TypeShape.Mentions(type, variable)));
        var inferred = canInfer ? Instances(laterTypes, earlierTypes, compilation) : [];
        var written = later.Length == earlier.Length ? Instances(laterTypes.AddRange(later), earlierTypes.AddRange(earlier), compilation) : [];
        return inferred.Select(types => (none, types))
            .Concat(written.Select(types => (types.RemoveRange(index: 0, laterTypes.Length), types.RemoveRange(laterTypes.Length, later.Length))));
    }

    /// <summary>Lists of types that are instances of both lists. What stays free is first left as either method's type parameter, then filled in.</summary>
    private static IEnumerable<ImmutableArray<ITypeSymbol>> Instances(ImmutableArray<ITypeSymbol> later, ImmutableArray<ITypeSymbol> earlier, Compilation compilation)
    {
        if (Unify(later, earlier, compilation) is not { } general)
        {
            yield break;
        }

        yield return general;
        if (general.Any(TypeShape.IsOpen))
        {
            yield return Unify(earlier, later, compilation) ?? general;
            foreach (var standIn in StandIns.Select(compilation.GetSpecialType))
            {
                yield return ImmutableArray.CreateRange(general, type => TypeShape.Substitute(type, _ => standIn, compilation));
            }
        }
    }

    private static ImmutableArray<ITypeSymbol>? Unify(ImmutableArray<ITypeSymbol> kept, ImmutableArray<ITypeSymbol> other, Compilation compilation)
    {
        var unifier = new Unifier(compilation);
        return kept.Zip(other, unifier.Unify).All(isUnified => isUnified) ? ImmutableArray.CreateRange(kept, unifier.Resolve) : null;
    }
}
