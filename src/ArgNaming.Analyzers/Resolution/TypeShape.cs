namespace ArgNaming.Analyzers.Resolution;

/// <summary>
/// Compares types as overload resolution does: nullability, tuple names and <c>dynamic</c> make no difference.
/// The methods recurse, so types from user code pass <see cref="IsSound(ITypeSymbol)"/> first.
/// </summary>
internal static class TypeShape
{
    private const int MostParts = 200;

    /// <summary>Whether the type is fully bound and of a sane size.</summary>
    public static bool IsSound(ITypeSymbol type)
    {
        var budget = MostParts;
        return IsSound(type, ref budget);
    }

    public static ITypeParameterSymbol? AsVariable(ITypeSymbol type) =>
        type is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method } variable ? variable : null;

    /// <summary>Whether the type mentions a method's type parameter.</summary>
    public static bool IsOpen(ITypeSymbol type) => AsVariable(type) is not null || Parts(type).Any(IsOpen);

    public static bool Mentions(ITypeSymbol type, ITypeParameterSymbol variable) =>
        SymbolEqualityComparer.Default.Equals(type, variable) || Parts(type).Any(part => Mentions(part, variable));

    public static bool AreSame(ITypeSymbol left, ITypeSymbol right) =>
        ReferenceEquals(left, right) || Zip(left, right, AreSame);

    /// <summary>Like <see cref="AreSame"/> across two methods, whose type parameters correspond by position.</summary>
    public static bool Correspond(ITypeSymbol left, ITypeSymbol right) =>
        AsVariable(left) is { } variable
            ? variable.Ordinal == AsVariable(right)?.Ordinal
            : Zip(left, right, Correspond);

    /// <summary>
    /// Whether <paramref name="pattern"/> is <paramref name="type"/> for some type arguments, which are filled in on
    /// the way.
    /// </summary>
    public static bool Match(ITypeSymbol pattern, ITypeSymbol type, ITypeSymbol?[] typeArguments) =>
        AsVariable(pattern) is { } variable && variable.Ordinal < typeArguments.Length
            ? AreSame(typeArguments[variable.Ordinal] ??= type, type)
            : Zip(pattern, type, (left, right) => Match(left, right, typeArguments));

    /// <summary>Whether both are built alike at the top, and each pair of their parts passes.</summary>
    public static bool Zip(ITypeSymbol left, ITypeSymbol right, Func<ITypeSymbol, ITypeSymbol, bool> test)
    {
        if (!HaveSameHead(left, right))
        {
            return false;
        }

        ImmutableArray<ITypeSymbol> lefts = Parts(left), rights = Parts(right);
        for (var i = 0; i < lefts.Length; i++)
        {
            if (!test(lefts[i], rights[i]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Equal for types that differ only in their parts.</summary>
    public static int HeadHash(ITypeSymbol type) =>
        Special(type) is not SpecialType.None and var special ? (int)special
        : type is INamedTypeSymbol ? SymbolEqualityComparer.Default.GetHashCode(type.OriginalDefinition)
        : -(int)type.TypeKind;

    public static int Hash(ITypeSymbol type)
    {
        var hash = HeadHash(type);
        foreach (var part in Parts(type))
        {
            hash = unchecked((hash * 31) + Hash(part));
        }

        return hash;
    }

    public static ITypeSymbol Substitute(
        ITypeSymbol type, Func<ITypeParameterSymbol, ITypeSymbol> valueOf, Compilation compilation)
    {
        ITypeSymbol In(ITypeSymbol part) => Substitute(part, valueOf, compilation);
        return type switch
        {
            _ when !IsOpen(type) => type,
            ITypeParameterSymbol variable => valueOf(variable),
            IArrayTypeSymbol array => compilation.CreateArrayTypeSymbol(In(array.ElementType), array.Rank),
            IPointerTypeSymbol pointer => compilation.CreatePointerTypeSymbol(In(pointer.PointedAtType)),
            _ => Rebuild((INamedTypeSymbol)type, In),
        };
    }

    /// <summary>The types inside a type: an element, or its type arguments and those of enclosing types.</summary>
    public static ImmutableArray<ITypeSymbol> Parts(ITypeSymbol type) => type switch
    {
        INamedTypeSymbol { IsGenericType: false } => ImmutableArray<ITypeSymbol>.Empty,
        INamedTypeSymbol { ContainingType: { IsGenericType: true } outer } named => named.TypeArguments.Add(outer),
        INamedTypeSymbol named => named.TypeArguments,
        IArrayTypeSymbol array => ImmutableArray.Create(array.ElementType),
        IPointerTypeSymbol pointer => ImmutableArray.Create(pointer.PointedAtType),
        _ => ImmutableArray<ITypeSymbol>.Empty,
    };

    private static INamedTypeSymbol Rebuild(INamedTypeSymbol type, Func<ITypeSymbol, ITypeSymbol> substitute)
    {
        var definition = type.ContainingType is { } outer && IsOpen(outer)
            ? Rebuild(outer, substitute).GetTypeMembers(type.Name, type.Arity)[0]
            : type.ConstructedFrom;
        return type.Arity == 0 ? definition : definition.Construct([.. type.TypeArguments.Select(substitute)]);
    }

    private static bool IsSound(ITypeSymbol type, ref int budget)
    {
        if (--budget < 0 || type.TypeKind == TypeKind.Error)
        {
            return false;
        }

        foreach (var part in Parts(type))
        {
            if (!IsSound(part, ref budget))
            {
                return false;
            }
        }

        return true;
    }

    private static bool HaveSameHead(ITypeSymbol left, ITypeSymbol right) => (left, right) switch
    {
        _ when Special(left) != SpecialType.None => Special(left) == Special(right),
        (IArrayTypeSymbol one, IArrayTypeSymbol other) => one.Rank == other.Rank,
        (IPointerTypeSymbol, IPointerTypeSymbol) => true,
        _ => SymbolEqualityComparer.Default.Equals(left.OriginalDefinition, right.OriginalDefinition),
    };

    private static SpecialType Special(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Dynamic ? SpecialType.System_Object : type.OriginalDefinition.SpecialType;
}
