namespace ArgNaming.Analyzers.Resolution;

/// <summary>An argument of a <see cref="TrialCall"/>: a variable of exactly this type.</summary>
internal sealed record TrialArgument(string? Name, RefKind Modifier, ITypeSymbol Type)
{
    public bool Equals(TrialArgument? other) =>
        Modifier == other?.Modifier && Name == other.Name && TypeShape.AreSame(Type, other.Type);

    public override int GetHashCode() =>
        TypeShape.HeadHash(Type) ^ (Name is null ? 0 : StringComparer.Ordinal.GetHashCode(Name));
}

/// <summary>A call that nobody has written yet. Positional arguments come first.</summary>
/// <param name="HasReceiver">Whether the first argument stands before the dot, as for an extension method.</param>
/// <param name="TypeArguments">Empty where they are left to inference.</param>
/// <param name="Arguments">The arguments.</param>
internal sealed record TrialCall(
    bool HasReceiver,
    ImmutableArray<ITypeSymbol> TypeArguments,
    ImmutableArray<TrialArgument> Arguments)
{
    public bool Equals(TrialCall? other) =>
        HasReceiver == other?.HasReceiver
        && Arguments.SequenceEqual(other.Arguments)
        && TypeArguments.SequenceEqual(other.TypeArguments, TypeShape.AreSame);

    public override int GetHashCode()
    {
        var hash = TypeArguments.Length;
        foreach (var argument in Arguments)
        {
            hash = unchecked((hash * 31) + argument.GetHashCode());
        }

        return hash;
    }

    public bool IsReceiver(int argument) => argument == 0 && HasReceiver;

    public bool Mentions(ITypeParameterSymbol variable) =>
        TypeArguments.Any(type => TypeShape.Mentions(type, variable))
        || Arguments.Any(argument => TypeShape.Mentions(argument.Type, variable));
}
