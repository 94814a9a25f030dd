using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.Analyzers.Baseline.Model;

/// <summary>
/// Recognises shims in signatures alone, because a baseline line has no attributes.
/// A shim's stand-in is the member that its callers believe they are calling: it has no marker and no receiver.
/// </summary>
internal static class ShimSignature
{
    public static IEnumerable<ApiMember> StandIns(ApiMember member, IEnumerable<ApiMember> overloads) =>
        (OverloadStandIn(member, overloads), ExtensionStandIn(member)) switch
        {
            (null, null) => InterfaceStandIns(member),
            var (overload, extension) =>
                new[] { overload, extension }.OfType<ApiMember>().Concat(InterfaceStandIns(member)),
        };

    /// <summary>The stand-in of a shim that is an overload of its target.</summary>
    public static ApiMember? OverloadStandIn(ApiMember member, IEnumerable<ApiMember> overloads) =>
        MarkerStandIn(member) ?? InStandIn(member, overloads);

    public static ApiMember? MarkerStandIn(ApiMember member)
    {
        var parameters = WithoutMarkers(member.Parameters);
        var hasMarker = !parameters.IsEmpty && parameters.Length < member.Parameters.Length;
        return hasMarker ? StandIn(member, member.Container, parameters) : null;
    }

    public static bool AddsIn(ApiParameter shim, ApiParameter target) =>
        shim.Has(ParameterTraits.In)
        && !target.Has(ParameterTraits.ByReference)
        && CanonicalType.AreSame(shim.Type, target.Type);

    /// <summary>Drops a trailing <c>params Marker[] _</c> and the optional markers before it.</summary>
    public static ImmutableArray<ApiParameter> WithoutMarkers(ImmutableArray<ApiParameter> parameters)
    {
        if (parameters is not [.., { Type: [.., '[', ']', _] } last] || !IsMarkerList(last))
        {
            return parameters;
        }

        var count = parameters.Length - 1;
        while (count > 0 && IsOptionalMarker(parameters[count - 1], last.Type[..^3]))
        {
            count--;
        }

        return ImmutableArray.Create(parameters, start: 0, count);
    }

    /// <summary>Only an extension in its receiver's namespace, or the global one, is sure to be in scope.</summary>
    public static ApiMember? ExtensionStandIn(ApiMember member)
    {
        if (!member.IsExtension || WithoutMarkers(member.Parameters) is not [var receiver, _, ..] parameters)
        {
            return null;
        }

        var type = CanonicalType.Definition(receiver.Type);
        var space = member.Container[..(member.Container.LastIndexOf('.') + 1)];
        return type.StartsWith(space, StringComparison.Ordinal) ? StandIn(member, type, parameters.RemoveAt(0)) : null;
    }

    /// <summary>Where no marker will do, a shim differs from an overload by other names and an <c>in</c>.</summary>
    private static ApiMember? InStandIn(ApiMember member, IEnumerable<ApiMember> overloads)
    {
        var hasIn = member.Parameters.Any(parameter => parameter.Has(ParameterTraits.In));
        return hasIn && overloads.Any(other => OnlyAddsIn(member, other))
            ? StandIn(member, member.Container, member.Parameters)
            : null;
    }

    /// <summary>
    /// An interface's shim extends its own last type parameter. A line has no constraints, so only the name of the
    /// shim's class tells the interface, and that with any number of the other type parameters.
    /// </summary>
    private static IEnumerable<ApiMember> InterfaceStandIns(ApiMember member)
    {
        var count = member.TypeParameterCount - 1;
        if (count < 0 || WithoutMarkers(member.Parameters) is not [var receiver, _, ..] parameters)
        {
            return [];
        }

        var end = member.Container.LastIndexOf(Shim.ClassSuffix, StringComparison.Ordinal);
        var extendsSelf = member.IsExtension
            && CanonicalType.WithoutMark(receiver.Type) == CanonicalType.OfTypeParameter(count);
        return end <= 0 || !extendsSelf ? [] : Enumerable.Range(start: 0, count + 1)
            .Select(arity => CanonicalType.WithArity(member.Container[..end], arity))
            .Select(type => new ApiMember(type, member.Name, count, parameters.RemoveAt(0)) { Declared = member });
    }

    private static bool OnlyAddsIn(ApiMember shim, ApiMember target)
    {
        if (shim.Parameters.Length != target.Parameters.Length || target.HasSignatureOf(shim))
        {
            return false;
        }

        var fits = shim.Parameters.Zip(target.Parameters, (own, its) => own.HasTypeOf(its) || AddsIn(own, its));
        return !target.HasNamesOf(shim) && !fits.Contains(value: false);
    }

    private static ApiMember StandIn(ApiMember shim, string container, ImmutableArray<ApiParameter> parameters) =>
        new(container, shim.Name, shim.TypeParameterCount, parameters) { Declared = shim };

    private static bool IsMarkerList(ApiParameter parameter) =>
        parameter.Has(ParameterTraits.Params) && IsDiscard(parameter);

    private static bool IsOptionalMarker(ApiParameter parameter, string marker) =>
        parameter.CanBeOmitted && IsDiscard(parameter) && CanonicalType.MayBeSame(parameter.Type, marker);

    private static bool IsDiscard(ApiParameter parameter) => parameter.Name.All(letter => letter == '_');
}
