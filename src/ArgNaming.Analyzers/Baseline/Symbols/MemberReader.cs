using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Baseline.Symbols;

/// <summary>Turns the symbols of one compilation into <see cref="ApiMember"/>s.</summary>
internal sealed class MemberReader
{
    public TypeReader Types { get; } = new();

    /// <summary>The methods, constructors and indexers of a visible type that another assembly can call.</summary>
    public List<ApiMember> ReadAll(INamedTypeSymbol type)
    {
        var members = new List<ApiMember>();
        foreach (var symbol in type.GetMembers())
        {
            if (PublicSurface.Includes(symbol) && Read(symbol) is { } member)
            {
                members.Add(member);
            }
        }

        return members;
    }

    /// <summary>
    /// Null for a member that no line could describe: a half-typed one, or one from metadata with names that C# cannot
    /// write.
    /// </summary>
    public ApiMember? Read(ISymbol member)
    {
        var declared = member.Parameters();
        if (member.ContainingType is not { } container)
        {
            return null;
        }

        var parameters = ImmutableArray.CreateBuilder<ApiParameter>(declared.Length);
        foreach (var parameter in declared)
        {
            if (!SyntaxFacts.IsValidIdentifier(parameter.MetadataName) || Types.Read(parameter.Type) is not { } type)
            {
                return null;
            }

            var value = parameter.IsOptional ? DefaultSpelling.Of(parameter) : null;
            var gives = parameter.RefKind == RefKind.Out ? WithTupleNames(parameter.Type) : null;
            parameters.Add(new(parameter.Name, type, Traits(parameter)) { Default = value, Gives = gives });
        }

        var count = TypeReader.TypeParameterCount(member);
        return new ApiMember(Types.Name(container), NameOf(member), count, parameters.MoveToImmutable())
        {
            Symbol = member,
            Returns = WithTupleNames(ResultOf(member)),
        };
    }

    public static ITypeSymbol? ResultOf(ISymbol? member) =>
        (member as IMethodSymbol)?.ReturnType ?? (member as IPropertySymbol)?.Type;

    private static string NameOf(ISymbol member) => member switch
    {
        IMethodSymbol { MethodKind: MethodKind.Constructor } => member.ContainingType.Name,
        IMethodSymbol => member.Name,
        _ => ApiMember.IndexerName,
    };

    private static ParameterTraits Traits(IParameterSymbol parameter) =>
        parameter.RefKind switch
        {
            RefKind.None => ParameterTraits.None,
            RefKind.Ref => ParameterTraits.ByReference | ParameterTraits.Ref,
            RefKind.Out => ParameterTraits.ByReference | ParameterTraits.Out,
            RefKind.In => ParameterTraits.ByReference | ParameterTraits.In,
            _ => ParameterTraits.ByReference | ParameterTraits.In | ParameterTraits.Ref,
        }
        | (parameter.IsOptional ? ParameterTraits.Optional : ParameterTraits.None)
        | (parameter.IsParams ? ParameterTraits.Params : ParameterTraits.None)
        | (parameter.IsReceiver() ? ParameterTraits.Receiver : ParameterTraits.None);

    private string? WithTupleNames(ITypeSymbol? type) =>
        type is not null && TypeSpelling.HasTuple(type) && Types.Read(type) is not null
            ? TypeSpelling.WithNames(type)
            : null;
}
