namespace ArgNaming.Analyzers.Resolution;

/// <summary>A place for one argument: a parameter, or an element of a <c>params</c> parameter. Hashes make a mismatch cheap to see.</summary>
internal sealed class Slot(IParameterSymbol parameter, ITypeSymbol type)
{
    private readonly bool _isVariable = TypeShape.AsVariable(type) is not null;
    private readonly int _head = TypeShape.HeadHash(type);
    private readonly int _hash = TypeShape.Hash(type);

    public IParameterSymbol Parameter => parameter;

    public ITypeSymbol Type => type;

    public string Name { get; } = parameter.Name;

    public RefKind RefKind { get; } = parameter.RefKind;

    public bool IsOpen { get; } = TypeShape.IsOpen(type);

    /// <summary>False only if no argument has exactly the type of both.</summary>
    public bool MayShareType(Slot other) =>
        IsOpen || other.IsOpen ? _isVariable || other._isVariable || _head == other._head : _hash == other._hash;

    /// <summary>Whether both take the same arguments, where the type parameters of their methods correspond by position.</summary>
    public bool Mirrors(Slot other) => _hash == other._hash && RefKind == other.RefKind && TypeShape.Correspond(Type, other.Type);

    public bool Accepts(RefKind modifier) => modifier == RefKind || (RefKind is RefKind.In or RefKind.RefReadOnlyParameter && modifier != RefKind.Out);
}
