namespace ArgNaming.Analyzers.Resolution;

/// <summary>An argument of a <see cref="TrialCall"/>: a variable of exactly this type.</summary>
internal readonly record struct TrialArgument(string? Name, RefKind Modifier, ITypeSymbol Type)
{
    public bool Equals(TrialArgument other) => Name == other.Name && Modifier == other.Modifier && TypeShape.AreSame(Type, other.Type);

    public override int GetHashCode() => TypeShape.HeadHash(Type) ^ (Name is null ? 0 : StringComparer.Ordinal.GetHashCode(Name));
}

/// <summary>A call that nobody has written yet. Positional arguments come first.</summary>
/// <param name="HasReceiver">Whether the first argument stands before the dot, as an extension method's receiver.</param>
/// <param name="TypeArguments">Empty where they are left to inference.</param>
/// <param name="Arguments">The arguments.</param>
internal sealed record TrialCall(bool HasReceiver, ImmutableArray<ITypeSymbol> TypeArguments, ImmutableArray<TrialArgument> Arguments)
{
    public bool Equals(TrialCall? other) =>
        other is not null && HasReceiver == other.HasReceiver
        && Arguments.SequenceEqual(other.Arguments) && TypeArguments.SequenceEqual(other.TypeArguments, TypeShape.AreSame);

    public override int GetHashCode() => Arguments.Aggregate(TypeArguments.Length, static (hash, argument) => unchecked((hash * 31) + argument.GetHashCode()));

    public bool Mentions(ITypeParameterSymbol variable) =>
        TypeArguments.Concat(Arguments.Select(argument => argument.Type)).Any(type => TypeShape.Mentions(type, variable));
}
