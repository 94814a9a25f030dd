using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Baseline.Model;

/// <summary>A member, read from a baseline line or from a symbol, so that either can be compared with either.</summary>
/// <param name="container">The declaring type, with arities for type parameters: <c>Shop.Cart`1.Line</c>.</param>
/// <param name="name">The method's name, the type's for a constructor, or <see cref="IndexerName"/>.</param>
/// <param name="typeParameterCount">The number of type parameters in scope, the containing types' included.</param>
/// <param name="parameters">Its parameters.</param>
internal sealed class ApiMember(
    string container,
    string name,
    int typeParameterCount,
    ImmutableArray<ApiParameter> parameters)
{
    public const string IndexerName = "this[]";

    private ParameterList? _list;
    private int _hash;

    public string Container { get; } = container;

    public string Name { get; } = name;

    public int TypeParameterCount { get; } = typeParameterCount;

    public ImmutableArray<ApiParameter> Parameters { get; } = parameters;

    /// <summary>The parameters, for matching arguments to them.</summary>
    public ParameterList List => _list ??= new([.. Parameters.Select(parameter => parameter.Outline)]);

    /// <summary>The return type as a line spells it, if it holds a tuple. <see cref="TupleNames"/> reads it.</summary>
    public string? Returns { get; init; }

    public BaselineLine? Line { get; init; }

    public ISymbol? Symbol { get; init; }

    /// <summary>For a stand-in (see <see cref="ShimSignature"/>), the member as it is declared.</summary>
    public ApiMember? Declared { get; init; }

    /// <summary>For a member that its container has lost to another class, the member as that class has it.</summary>
    public ApiMember? Origin { get; init; }

    /// <summary>For a member with an <see cref="Origin"/> in a base class, the type that inherits it.</summary>
    public INamedTypeSymbol? InheritedBy { get; init; }

    /// <summary>Whether the <see cref="Origin"/> is not new: the type has lost what overrode or hid it.</summary>
    public bool IsUncovered { get; init; }

    /// <summary>For a new override, the line of the member that its callers reached before.</summary>
    public ApiMember? InheritedLine { get; set; }

    /// <summary>Its lines in the baseline that was asked last. Each comparison asks for them.</summary>
    public FoundLines? Found { get; set; }

    /// <summary>What overloads have in common.</summary>
    public (string Container, string Name) Group => (Container, Name);

    public IEnumerable<string> Names => Parameters.Select(parameter => parameter.Name);

    /// <summary>The declaring type's own name.</summary>
    public string TypeName => CanonicalType.SimpleName(Container);

    public bool IsConstructor => Name == TypeName;

    public bool IsExtension => Parameters is [var first, ..] && first.Has(ParameterTraits.Receiver);

    /// <summary>Equal for members that have the same signature, whatever their files say about nullability.</summary>
    public int SignatureHash()
    {
        if (_hash != 0)
        {
            return _hash;
        }

        var hash = (StringComparer.Ordinal.GetHashCode(Container) * 31) + StringComparer.Ordinal.GetHashCode(Name);
        foreach (var parameter in Parameters)
        {
            hash = CanonicalType.Hash(parameter.Type, hash);
        }

        return _hash = hash;
    }

    public bool HasSignatureOf(ApiMember other) =>
        IsOverloadOf(other) && AllPairs(other, static (left, right) => left.HasTypeOf(right));

    /// <summary>Also true where a line without annotations leaves open whether <c>T?</c> is another type.</summary>
    public bool MayHaveSignatureOf(ApiMember other) =>
        IsOverloadOf(other) && AllPairs(other, static (left, right) =>
            left.Has(ParameterTraits.ByReference) == right.Has(ParameterTraits.ByReference)
            && CanonicalType.MayBeSame(left.Type, right.Type));

    public bool HasNamesOf(ApiMember other) => AllPairs(other, static (left, right) => left.Name == right.Name);

    public bool HasShapeOf(ApiMember other) => AllPairs(other, static (left, right) => left.HasShapeOf(right));

    /// <summary>Equal for members that a caller cannot tell apart.</summary>
    public string Fingerprint()
    {
        var parameters = Parameters.Select(one => (one.Type, one.Name, (int)one.Traits, one.Default, one.Gives));
        return (Container, Name, TypeParameterCount, string.Concat(parameters), Returns).ToString();
    }

    /// <summary>The place of the parameter with this name, or -1.</summary>
    public int IndexOf(string parameterName) => List.OrdinalOf(parameterName);

    private bool IsOverloadOf(ApiMember other) =>
        Group == other.Group && TypeParameterCount == other.TypeParameterCount;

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

internal sealed record FoundLines(object In, List<ApiMember> Lines);
