namespace ArgNaming.Analyzers.Resolution;

/// <summary>
/// A place for one argument: a parameter, or an element of a <c>params</c> parameter.
/// Hashes make a mismatch cheap to see.
/// </summary>
internal sealed class Slot(IParameterSymbol parameter, ITypeSymbol type)
{
    private readonly bool _isVariable = TypeShape.AsVariable(type) is not null;
    private readonly int _head = TypeShape.HeadHash(type);

    public IParameterSymbol Parameter => parameter;

    public ITypeSymbol Type => type;

    public string Name { get; } = parameter.Name;

    public RefKind RefKind { get; } = parameter.RefKind;

    public bool IsOpen { get; } = TypeShape.IsOpen(type);

    public int TypeHash { get; } = TypeShape.Hash(type);

    private bool IsReadOnlyReference => RefKind is RefKind.In or RefKind.RefReadOnlyParameter;

    /// <summary>False only if one is missing, or no argument has exactly the type of both.</summary>
    public static bool MayShareType(Slot? one, Slot? other)
    {
        if (one is null || other is null)
        {
            return false;
        }

        if (one._isVariable || other._isVariable)
        {
            return true;
        }

        return one.IsOpen || other.IsOpen ? one._head == other._head : one.TypeHash == other.TypeHash;
    }

    /// <summary>Whether both take the same arguments, where type parameters correspond by position.</summary>
    public bool Mirrors(Slot other) =>
        TypeHash == other.TypeHash && RefKind == other.RefKind && TypeShape.Correspond(Type, other.Type);

    public bool Accepts(RefKind modifier) => modifier == RefKind || (IsReadOnlyReference && modifier != RefKind.Out);
}
