using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.Analyzers.Contracts.Declarations;

/// <summary>What an author has said about naming a parameter. Other families ask here before they add or remove a name.</summary>
internal static class NamingContract
{
    private enum Naming
    {
        Free,
        Required,
        Forbidden,
    }

    public static bool RequiresName(IParameterSymbol parameter, Settings settings) =>
        !parameter.IsReceiver() && Stated(parameter, settings) switch
        {
            null => settings.RequiredSymbols.Matches(parameter.ContainingSymbol),
            var naming => naming == Naming.Required,
        };

    public static bool IsPositionalOnly(IParameterSymbol parameter, Settings settings) => Stated(parameter, settings) == Naming.Forbidden;

    /// <summary>The arguments to name so that all <paramref name="wanted"/> have names. Empty unless the language, the overloads and the contracts allow it.</summary>
    public static ImmutableArray<CallArgument> PlanNames(Call call, IEnumerable<CallArgument> wanted, Settings settings, CancellationToken cancellationToken) =>
        NameInsertion.Plan(call, wanted, other => !IsPositionalOnly(other.Parameter, settings), cancellationToken);

    /// <summary>The nearest statement wins: the parameter's attribute, its name, its member's attribute, then what the member inherits.</summary>
    private static Naming? Stated(IParameterSymbol parameter, Settings settings) =>
        Marked(parameter)
        ?? (settings.UnderscoreIsPositional && parameter.Name is ['_', ..] ? Naming.Forbidden : MarkedMember(parameter.ContainingSymbol) ?? Inherited(parameter));

    private static Naming? Inherited(IParameterSymbol parameter)
    {
        var member = parameter.ContainingSymbol.OriginalDefinition;
        for (var parent = member.Overridden(); parent is not null; parent = parent.Overridden())
        {
            if (Declared(parent, parameter.Ordinal) is { } naming)
            {
                return naming;
            }
        }

        return member is { DeclaredAccessibility: Accessibility.Public, ContainingType.TypeKind: TypeKind.Class or TypeKind.Struct }
            ? Implemented(member, parameter.Ordinal)
            : null;
    }

    private static Naming? Implemented(ISymbol member, int ordinal)
    {
        foreach (var contract in member.ContainingType.AllInterfaces)
        {
            if (!ContractAttributes.MayOccurIn(contract.ContainingModule))
            {
                continue;
            }

            foreach (var candidate in contract.GetMembers(member.Name))
            {
                if (Declared(candidate, ordinal) is { } naming && IsOrOverrides(member, member.ContainingType.FindImplementationForInterfaceMember(candidate)))
                {
                    return naming;
                }
            }
        }

        return null;
    }

    private static bool IsOrOverrides(ISymbol? member, ISymbol? other)
    {
        while (member is not null && !SymbolEqualityComparer.Default.Equals(member, other))
        {
            member = member.Overridden();
        }

        return member is not null;
    }

    private static Naming? Declared(ISymbol member, int ordinal) =>
        member.Parameters() is var parameters && ordinal < parameters.Length ? Marked(parameters[ordinal]) ?? MarkedMember(member) : null;

    private static Naming? MarkedMember(ISymbol member) => Marked(member switch
    {
        IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } => member.ContainingType,
        IMethodSymbol { AssociatedSymbol: IPropertySymbol indexer } => indexer,
        _ => member,
    });

    private static Naming? Marked(ISymbol symbol)
    {
        if (!ContractAttributes.MayOccurIn(symbol.ContainingModule) || symbol.GetAttributes().IsEmpty)
        {
            return null;
        }

        return symbol.HasAttribute(ContractAttributes.PositionalOnly) ? Naming.Forbidden
            : symbol.HasAttribute(ContractAttributes.RequireNamedArguments) ? Naming.Required
            : symbol.FindAttribute(ContractAttributes.MeziantouRequireNamedArgument) switch
            {
                null => null,
                { ConstructorArguments: [{ Value: false }] } => Naming.Free,
                _ => Naming.Required,
            };
    }
}
