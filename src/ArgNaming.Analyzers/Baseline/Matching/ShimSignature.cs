using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Matching;

/// <summary>
/// Recognises shims in signatures alone, because a baseline line has no attributes.
/// A shim's stand-in is the member that its callers believe they are calling: it has no marker and no receiver.
/// </summary>
internal static class ShimSignature
{
    public static IEnumerable<ApiMember> StandIns(ApiMember member, IEnumerable<ApiMember> overloads) => (MarkerStandIn(member) ?? InStandIn(member, overloads), ExtensionStandIn(member)) switch
    {
        (null, null) => Array.Empty<ApiMember>(),
        var (overload, extension) => new[] { overload, extension }.OfType<ApiMember>(),
    };

    public static ApiMember? MarkerStandIn(ApiMember member) =>
        WithoutMarkers(member.Parameters) is { IsEmpty: false } parameters && parameters.Length < member.Parameters.Length
            ? new ApiMember(member.Container, member.Name, member.TypeParameterCount, parameters) { Declared = member }
            : null;

    /// <summary>Where no marker will do, a shim differs from one of its overloads by other names and an <c>in</c>.</summary>
    public static ApiMember? InStandIn(ApiMember member, IEnumerable<ApiMember> overloads) =>
        member.Parameters.Any(parameter => parameter.Has(ParameterTraits.In))
        && overloads.Any(other => other.Parameters.Length == member.Parameters.Length && !other.HasSignatureOf(member) && !other.HasNamesOf(member)
            && member.Parameters.Zip(other.Parameters, (own, its) => own.HasTypeOf(its) || AddsIn(own, its)).All(fits => fits))
            ? new ApiMember(member.Container, member.Name, member.TypeParameterCount, member.Parameters) { Declared = member }
            : null;

    public static bool AddsIn(ApiParameter shim, ApiParameter target) =>
        shim.Has(ParameterTraits.In) && !target.Has(ParameterTraits.ByReference) && CanonicalType.AreSame(shim.Type, target.Type);

    /// <summary>Drops a trailing <c>params Marker[] _</c> and the optional markers before it.</summary>
    public static ImmutableArray<ApiParameter> WithoutMarkers(ImmutableArray<ApiParameter> parameters)
    {
        if (parameters is not [.., { Type: [.., '[', ']', _] } last] || !last.Has(ParameterTraits.Params) || !IsDiscard(last))
        {
            return parameters;
        }

        var count = parameters.Length - 1;
        while (count > 0 && parameters[count - 1] is { CanBeOmitted: true } before && IsDiscard(before) && CanonicalType.MayBeSame(before.Type, last.Type[..^3]))
        {
            count--;
        }

        return ImmutableArray.Create(parameters, start: 0, count);
    }

    /// <summary>Only an extension in its receiver's namespace, or the global one, is sure to be in scope for callers.</summary>
    public static ApiMember? ExtensionStandIn(ApiMember member)
    {
        if (member.Parameters is not [var receiver, _, ..] || !receiver.Has(ParameterTraits.Receiver))
        {
            return null;
        }

        var type = CanonicalType.Definition(receiver.Type);
        return type.StartsWith(member.Container[..(member.Container.LastIndexOf('.') + 1)], StringComparison.Ordinal) && WithoutMarkers(member.Parameters) is [_, _, ..] parameters
            ? new ApiMember(type, member.Name, member.TypeParameterCount, parameters.RemoveAt(0)) { Declared = member }
            : null;
    }

    private static bool IsDiscard(ApiParameter parameter) => parameter.Name.All(letter => letter == '_');
}
