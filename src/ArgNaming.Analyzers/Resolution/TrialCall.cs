namespace ArgNaming.Analyzers.Resolution;

/// <summary>An argument of a <see cref="TrialCall"/>. Two are equal if they are written alike.</summary>
/// <param name="Ordinal">The parameter that it was written for.</param>
/// <param name="Name">The name before it, if any.</param>
/// <param name="IsElement">Whether it is one element for a <c>params</c> parameter.</param>
internal sealed record TrialArgument(int Ordinal, string? Name = null, bool IsElement = false)
{
    public RefKind Modifier { get; init; }

    public TrialValue Value { get; init; } = TrialValue.Default;

    /// <summary>The argument as a variable of its parameter's type, with the modifier that it needs.</summary>
    public TrialArgument AsVariable(IParameterSymbol parameter) => this with
    {
        Value = TrialValue.Variable(Placement.TypeOf(parameter, IsElement), parameter.Name),
        Modifier = parameter.RefKind switch
        {
            RefKind.In => RefKind.None,
            RefKind.RefReadOnlyParameter => RefKind.In,
            var kind => kind,
        },
    };

    public bool Equals(TrialArgument? other) =>
        Modifier == other?.Modifier && Name == other.Name && Value.IsSameAs(other.Value);

    public override int GetHashCode() =>
        (Value.IsVariable ? TypeShape.HeadHash(Value.Type!) : StringComparer.Ordinal.GetHashCode(Value.Code))
        ^ StringComparer.Ordinal.GetHashCode(Name ?? "");
}

/// <summary>A call that somebody might write, without the member that it calls.</summary>
/// <param name="Arguments">The arguments in written order, an extension method's receiver included.</param>
internal sealed record TrialCall(ImmutableArray<TrialArgument> Arguments)
{
    public ImmutableArray<TrialArgument> Arguments { get; } = Arguments;

    /// <summary>For each argument its name, or null.</summary>
    public string?[] Names { get; } = [.. Arguments.Select(argument => argument.Name)];

    /// <summary>Whether the first argument stands before the dot, as for an extension method.</summary>
    public bool HasReceiver { get; init; }

    /// <summary>Empty where they are left to inference.</summary>
    public ImmutableArray<ITypeSymbol> TypeArguments { get; init; } = ImmutableArray<ITypeSymbol>.Empty;

    public bool IsReceiver(int argument) => argument == 0 && HasReceiver;

    public bool Passes(int ordinal) => Arguments.Any(argument => argument.Ordinal == ordinal);

    public bool Mentions(ITypeParameterSymbol variable) =>
        TypeArguments.Any(type => TypeShape.Mentions(type, variable))
        || Arguments.Any(argument => argument.Value.Type is { } type && TypeShape.Mentions(type, variable));

    /// <summary>The call with each argument changed, given its place in the call.</summary>
    public TrialCall With(Func<TrialArgument, int, TrialArgument> change) =>
        new(Arguments.Select(change).ToImmutableArray()) { HasReceiver = HasReceiver, TypeArguments = TypeArguments };

    public TrialCall With(int index, TrialValue value) =>
        With((argument, i) => i == index ? argument with { Value = value } : argument);

    public bool Equals(TrialCall? other) =>
        HasReceiver == other?.HasReceiver
        && Arguments.SequenceEqual(other.Arguments)
        && TypeArguments.SequenceEqual(other.TypeArguments, TypeShape.AreSame);

    public override int GetHashCode() =>
        Arguments.Aggregate(TypeArguments.Length, (hash, argument) => unchecked((hash * 31) + argument.GetHashCode()));
}
