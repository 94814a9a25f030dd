using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Collisions;

/// <summary>Turns an outline into calls, by choosing modifiers and type arguments that suit both overloads.</summary>
internal static class TrialCalls
{
    /// <summary>Together these meet the usual mixes of constraints that neither method's type parameters do.</summary>
    private static readonly SpecialType[] SampleTypes =
        [SpecialType.System_Object, SpecialType.System_Int32, SpecialType.System_String];

    public static IEnumerable<TrialCall> For(OverloadPair pair, CallOutline outline, Compilation compilation)
    {
        var mayWriteIn = outline.Passed.Any(slot => slot.BothAre(RefKind.In));
        foreach (var (typeArguments, types) in Typings(pair, outline, compilation))
        {
            foreach (var writesIn in mayWriteIn ? [false, true] : new[] { false })
            {
                var arguments = outline.Passed
                    .Select((slot, i) => Argument(slot, types[i], writesIn))
                    .ToImmutableArray();
                if (pair.AreExtensions)
                {
                    var receiver = arguments[0] with { Modifier = RefKind.None };
                    var onReceiver = arguments.SetItem(index: 0, receiver);
                    yield return new TrialCall(onReceiver) { HasReceiver = true, TypeArguments = typeArguments };
                }

                if (pair.HasOneOwner)
                {
                    yield return new TrialCall(arguments) { TypeArguments = typeArguments };
                }
            }
        }
    }

    private static TrialArgument Argument(SharedSlot slot, ITypeSymbol type, bool writesIn)
    {
        var modifier = slot.EitherIs(RefKind.None) ? RefKind.None
            : slot.EitherIs(RefKind.Out) ? RefKind.Out
            : slot.EitherIs(RefKind.Ref) ? RefKind.Ref
            : writesIn || slot.EitherIs(RefKind.RefReadOnlyParameter) ? RefKind.In
            : RefKind.None;
        var name = slot.IsNamed ? slot.Later.Name : null;
        return new(slot.Later.Parameter.Ordinal, name) { Modifier = modifier, Value = TrialValue.Variable(type) };
    }

    /// <summary>The calls that leave type arguments to inference come before those that write them.</summary>
    private static IEnumerable<Typing> Typings(OverloadPair pair, CallOutline outline, Compilation compilation)
    {
        var later = ImmutableArray.CreateRange(outline.Passed, slot => slot.Later.Type);
        if (!pair.IsGeneric)
        {
            yield return Typing.Inferred(later);
            yield break;
        }

        var earlier = ImmutableArray.CreateRange(outline.Passed, slot => slot.Earlier.Type);
        if (CanInfer(pair.Later, later) && CanInfer(pair.Earlier, earlier))
        {
            foreach (var types in Instances(later, earlier, compilation))
            {
                yield return Typing.Inferred(types);
            }
        }

        if (pair.Later.TypeParameters.Length == pair.Earlier.TypeParameters.Length)
        {
            var laterInFull = later.AddRange(pair.Later.TypeParameters);
            var earlierInFull = earlier.AddRange(pair.Earlier.TypeParameters);
            foreach (var types in Instances(laterInFull, earlierInFull, compilation))
            {
                yield return Typing.Written(types, outline.Passed.Length);
            }
        }
    }

    private static bool CanInfer(Overload overload, ImmutableArray<ITypeSymbol> passed) =>
        overload.TypeParameters.All(variable => passed.Any(type => TypeShape.Mentions(type, variable)));

    /// <summary>
    /// Lists of types that are instances of both lists. What stays free is first left as either method's type
    /// parameter, then filled in.
    /// </summary>
    private static IEnumerable<ImmutableArray<ITypeSymbol>> Instances(
        ImmutableArray<ITypeSymbol> later, ImmutableArray<ITypeSymbol> earlier, Compilation compilation)
    {
        if (Unify(later, earlier, compilation) is not { } general)
        {
            yield break;
        }

        yield return general;
        if (general.Any(TypeShape.IsOpen))
        {
            yield return Unify(earlier, later, compilation) ?? general;
            foreach (var special in SampleTypes)
            {
                var sample = compilation.GetSpecialType(special);
                ITypeSymbol FillIn(ITypeSymbol type) => TypeShape.Substitute(type, _ => sample, compilation);
                yield return ImmutableArray.CreateRange(general, FillIn);
            }
        }
    }

    private static ImmutableArray<ITypeSymbol>? Unify(
        ImmutableArray<ITypeSymbol> kept, ImmutableArray<ITypeSymbol> other, Compilation compilation)
    {
        var unifier = new Unifier(compilation);
        for (var i = 0; i < kept.Length; i++)
        {
            if (!unifier.Unify(kept[i], other[i]))
            {
                return null;
            }
        }

        return ImmutableArray.CreateRange(kept, unifier.Resolve);
    }

    /// <summary>The type arguments that a call writes, and the types of its arguments.</summary>
    private sealed record Typing(ImmutableArray<ITypeSymbol> TypeArguments, ImmutableArray<ITypeSymbol> Types)
    {
        public static Typing Inferred(ImmutableArray<ITypeSymbol> types) =>
            new(ImmutableArray<ITypeSymbol>.Empty, types);

        /// <summary>Splits a list that has the types of the arguments, and then the type arguments.</summary>
        public static Typing Written(ImmutableArray<ITypeSymbol> both, int arguments) =>
            new(both.RemoveRange(index: 0, arguments), both.RemoveRange(arguments, both.Length - arguments));
    }
}
