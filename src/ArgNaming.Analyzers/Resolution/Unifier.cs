namespace ArgNaming.Analyzers.Resolution;

/// <summary>Finds type arguments for two generic methods under which their parameter types are the same.</summary>
internal sealed class Unifier(Compilation compilation)
{
    /// <summary>No value mentions a key, so one substitution resolves a type.</summary>
    private readonly Dictionary<ITypeParameterSymbol, ITypeSymbol> _values = new(SymbolEqualityComparer.Default);

    /// <summary>Where two type parameters meet, the one in <paramref name="kept"/> stands for both.</summary>
    public bool Unify(ITypeSymbol kept, ITypeSymbol other)
    {
        (kept, other) = (Resolve(kept), Resolve(other));
        if (TypeShape.AreSame(kept, other))
        {
            return true;
        }

        if (TypeShape.AsVariable(other) is { } second)
        {
            return Bind(second, kept);
        }

        return TypeShape.AsVariable(kept) is { } first ? Bind(first, other) : TypeShape.Zip(kept, other, Unify);
    }

    public ITypeSymbol Resolve(ITypeSymbol type) =>
        _values.Count == 0 ? type : TypeShape.Substitute(type, ValueOf, compilation);

    private static bool CanBeTypeArgument(ITypeSymbol type) =>
        TypeShape.IsSound(type) && type.SpecialType != SpecialType.System_Void;

    private ITypeSymbol ValueOf(ITypeParameterSymbol variable) =>
        _values.TryGetValue(variable, out var value) ? value : variable;

    private bool Bind(ITypeParameterSymbol variable, ITypeSymbol value)
    {
        if (TypeShape.Mentions(value, variable) || !CanBeTypeArgument(value))
        {
            return false;
        }

        _values[variable] = value;
        foreach (var known in _values.Keys.ToList())
        {
            _values[known] = Resolve(_values[known]);
        }

        return _values.Values.All(TypeShape.IsSound);
    }
}
