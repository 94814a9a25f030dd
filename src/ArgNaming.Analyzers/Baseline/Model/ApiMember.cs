using ArgNaming.Analyzers.Baseline.Format;

namespace ArgNaming.Analyzers.Baseline.Model;

/// <summary>A member with parameters, read from a baseline line or from a symbol, so that either can be compared with either.</summary>
/// <param name="container">The declaring type, with arities in place of type parameters: <c>Shop.Cart`1.Line</c>.</param>
/// <param name="name">The method's name, the type's for a constructor, or <see cref="IndexerName"/>.</param>
/// <param name="typeParameterCount">The number of type parameters in scope, those of the containing types included.</param>
/// <param name="parameters">Its parameters.</param>
internal sealed class ApiMember(string container, string name, int typeParameterCount, ImmutableArray<ApiParameter> parameters)
{
    public const string IndexerName = "this[]";

    public string Container { get; } = container;

    public string Name { get; } = name;

    public int TypeParameterCount { get; } = typeParameterCount;

    public ImmutableArray<ApiParameter> Parameters { get; } = parameters;

    public BaselineLine? Line { get; init; }

    public ISymbol? Symbol { get; init; }

    /// <summary>For a shim's stand-in (see <see cref="Matching.ShimSignature"/>), the shim as it is declared.</summary>
    public ApiMember? Declared { get; init; }

    /// <summary>What overloads have in common.</summary>
    public (string Container, string Name) Group => (Container, Name);

    public IEnumerable<string> Names => Parameters.Select(parameter => parameter.Name);

    /// <summary>Equal for members that have the same signature, whatever their files say about nullability.</summary>
    public int SignatureHash()
    {
        var hash = (StringComparer.Ordinal.GetHashCode(Container) * 31) + StringComparer.Ordinal.GetHashCode(Name);
        foreach (var parameter in Parameters)
        {
            hash = CanonicalType.Hash(parameter.Type, hash);
        }

        return hash;
    }

    public bool HasSignatureOf(ApiMember other) =>
        Group == other.Group && TypeParameterCount == other.TypeParameterCount && AllPairs(other, static (left, right) => left.HasTypeOf(right));

    public bool HasNamesOf(ApiMember other) => AllPairs(other, static (left, right) => left.Name == right.Name);

    private bool AllPairs(ApiMember other, Func<ApiParameter, ApiParameter, bool> test)
    {
        var all = Parameters.Length == other.Parameters.Length;
        for (var i = 0; all && i < Parameters.Length; i++)
        {
            all = test(Parameters[i], other.Parameters[i]);
        }

        return all;
    }
}
