using ArgNaming.Analyzers.Binding;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Baseline.Model;

[Flags]
internal enum ParameterTraits
{
    None = 0,

    /// <summary><c>ref</c>, <c>out</c> or <c>in</c>: overloads cannot differ in which.</summary>
    ByReference = 1,

    /// <summary>An <c>in</c> or <c>ref readonly</c> parameter, which also takes a plain value.</summary>
    In = 2,
    Optional = 4,
    Params = 8,
    Receiver = 16,

    /// <summary>The line records that the parameter had <c>[PositionalOnly]</c> when it shipped.</summary>
    PositionalOnly = 32,

    /// <summary><c>ref</c> or <c>ref readonly</c>.</summary>
    Ref = 64,
    Out = 128,

    /// <summary>Its annotation tells callers not to pass <c>null</c>.</summary>
    NotNull = 256,

    /// <summary>What decides how a call may be written.</summary>
    CallShape = ByReference | In | Ref | Out | Optional | Params | Receiver,
}

/// <param name="Name">The name, without <c>@</c>.</param>
/// <param name="Type">The type in the spelling of <see cref="CanonicalType"/>.</param>
/// <param name="Traits">Its modifiers.</param>
/// <param name="NameSpan">Where a baseline file has the name.</param>
internal readonly record struct ApiParameter(
    string Name,
    string Type,
    ParameterTraits Traits,
    TextSpan NameSpan = default)
{
    /// <summary>What follows the <c>=</c> in a line. <see cref="DefaultValue"/> reads it.</summary>
    public string? Default { get; init; }

    /// <summary>The type of an <c>out</c> parameter as a line spells it, if it holds a tuple.</summary>
    public string? Gives { get; init; }

    public bool CanBeOmitted => Has(ParameterTraits.Optional | ParameterTraits.Params);

    /// <summary>Whether it is <c>params</c> and no array, which needs C# 13.</summary>
    public bool IsParamsCollection => Has(ParameterTraits.Params) && CanonicalType.WithoutMark(Type) is not [.., ']'];

    public ParameterOutline Outline => new(Name, Has(ParameterTraits.Optional), Has(ParameterTraits.Params));

    public RefKind RefKind => (Traits & (ParameterTraits.In | ParameterTraits.Ref | ParameterTraits.Out)) switch
    {
        ParameterTraits.Out => RefKind.Out,
        ParameterTraits.Ref => RefKind.Ref,
        ParameterTraits.In => RefKind.In,
        ParameterTraits.In | ParameterTraits.Ref => RefKind.RefReadOnlyParameter,
        _ => RefKind.None,
    };

    public bool Has(ParameterTraits any) => (Traits & any) != 0;

    public bool HasTypeOf(ApiParameter other) =>
        Has(ParameterTraits.ByReference) == other.Has(ParameterTraits.ByReference)
        && CanonicalType.AreSame(Type, other.Type);

    public bool IsPassedLike(ApiParameter other) =>
        HasTypeOf(other) && RefKind == other.RefKind
        && Has(ParameterTraits.Params) == other.Has(ParameterTraits.Params);

    public bool HasShapeOf(ApiParameter other) => ((Traits ^ other.Traits) & ParameterTraits.CallShape) == 0;
}
