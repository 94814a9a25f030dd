using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Baseline.Model;

[Flags]
internal enum ParameterTraits
{
    None = 0,

    /// <summary><c>ref</c>, <c>out</c> or <c>in</c>: overloads cannot differ in which.</summary>
    ByReference = 1,

    /// <summary>An <c>in</c> parameter, which also takes a plain value.</summary>
    In = 2,
    Optional = 4,
    Params = 8,
    Receiver = 16,

    /// <summary>The line records that the parameter had <c>[PositionalOnly]</c> when it shipped.</summary>
    PositionalOnly = 32,
}

/// <param name="Name">The name, without <c>@</c>.</param>
/// <param name="Type">The type in the spelling of <see cref="CanonicalType"/>.</param>
/// <param name="Traits">Its modifiers.</param>
/// <param name="NameSpan">Where a baseline file has the name.</param>
internal readonly record struct ApiParameter(string Name, string Type, ParameterTraits Traits, TextSpan NameSpan = default)
{
    public bool CanBeOmitted => Has(ParameterTraits.Optional | ParameterTraits.Params);

    public bool Has(ParameterTraits any) => (Traits & any) != 0;

    public bool HasTypeOf(ApiParameter other) =>
        Has(ParameterTraits.ByReference) == other.Has(ParameterTraits.ByReference) && CanonicalType.AreSame(Type, other.Type);
}
