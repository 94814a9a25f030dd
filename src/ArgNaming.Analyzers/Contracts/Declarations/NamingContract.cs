using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.Analyzers.Contracts.Declarations;

/// <summary>
/// What an author has said about naming a parameter. Other families ask here before they add or remove a name.
/// </summary>
internal static class NamingContract
{
    private enum Naming
    {
        Free,
        Required,

        /// <summary>By Meziantou's attribute, with the <see cref="MeziantouExemptions"/>, and not inherited.</summary>
        RequiredByMeziantou,
        Forbidden,
    }

    /// <summary>Whether any argument for the parameter may need its name.</summary>
    public static bool RequiresName(IParameterSymbol parameter, Settings settings) =>
        Effective(parameter, settings) is Naming.Required or Naming.RequiredByMeziantou;

    /// <summary>Whether this very argument needs its name.</summary>
    public static bool RequiresName(CallArgument argument, Call call, Settings settings) =>
        Effective(argument.Parameter, settings) switch
        {
            Naming.Required => true,
            Naming.RequiredByMeziantou => !MeziantouExemptions.Cover(argument, call),
            _ => false,
        };

    public static bool IsPositionalOnly(IParameterSymbol parameter, Settings settings) =>
        Stated(parameter, settings) == Naming.Forbidden;

    /// <summary>
    /// The arguments to name so that all <paramref name="wanted"/> have names. Empty unless the language, the overloads
    /// and the contracts allow it.
    /// </summary>
    public static ImmutableArray<CallArgument> PlanNames(
        Call call, IEnumerable<CallArgument> wanted, Settings settings, CancellationToken cancellationToken) =>
        NameInsertion.Plan(call, wanted, other => !IsPositionalOnly(other.Parameter, settings), cancellationToken);

    private static Naming Effective(IParameterSymbol parameter, Settings settings) =>
        parameter.IsReceiver() ? Naming.Free : Stated(parameter, settings) ?? Configured(parameter, settings);

    private static Naming Configured(IParameterSymbol parameter, Settings settings) =>
        settings.RequiredSymbols.Matches(parameter.ContainingSymbol) ? Naming.Required : Naming.Free;

    /// <summary>The nearest statement wins.</summary>
    private static Naming? Stated(IParameterSymbol parameter, Settings settings) =>
        Marked(parameter)
        ?? Underscored(parameter, settings)
        ?? MarkedMember(parameter.ContainingSymbol)
        ?? FromOverridden(parameter.ContainingSymbol.OriginalDefinition, parameter.Ordinal)
        ?? FromImplemented(parameter.ContainingSymbol.OriginalDefinition, parameter.Ordinal);

    private static Naming? Underscored(IParameterSymbol parameter, Settings settings) =>
        settings.UnderscoreIsPositional && parameter.Name is ['_', ..] ? Naming.Forbidden : null;

    private static Naming? FromOverridden(ISymbol member, int ordinal)
    {
        // Most members override nothing, and should not pay for an iterator.
        if (!member.IsOverride)
        {
            return null;
        }

        foreach (var parent in Ancestry.Overridden(member))
        {
            if (Bequeathed(parent, ordinal) is { } naming)
            {
                return naming;
            }
        }

        return null;
    }

    private static Naming? FromImplemented(ISymbol member, int ordinal)
    {
        if (!CanImplementImplicitly(member))
        {
            return null;
        }

        foreach (var contract in member.ContainingType.AllInterfaces)
        {
            if (!ContractAttributes.MayOccurIn(contract.ContainingModule))
            {
                continue;
            }

            foreach (var candidate in contract.GetMembers(member.Name))
            {
                if (Bequeathed(candidate, ordinal) is { } naming && Serves(member, candidate))
                {
                    return naming;
                }
            }
        }

        return null;
    }

    private static bool CanImplementImplicitly(ISymbol member) =>
        member.DeclaredAccessibility == Accessibility.Public
        && member.ContainingType?.TypeKind is TypeKind.Class or TypeKind.Struct;

    /// <summary>Whether the member implements the interface's, or overrides what does.</summary>
    private static bool Serves(ISymbol member, ISymbol interfaceMember)
    {
        var implementation = member.ContainingType.FindImplementationForInterfaceMember(interfaceMember);
        return Ancestry.Overridden(member).Prepend(member).Contains(implementation, SymbolEqualityComparer.Default);
    }

    /// <summary>What a member's overrides and implementations take from it.</summary>
    private static Naming? Bequeathed(ISymbol member, int ordinal)
    {
        var parameters = member.Parameters();
        if (ordinal >= parameters.Length)
        {
            return null;
        }

        return Marked(parameters[ordinal]) is { } naming and not Naming.RequiredByMeziantou
            ? naming
            : MarkedMember(member);
    }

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

        if (symbol.HasAttribute(ContractAttributes.PositionalOnly))
        {
            return Naming.Forbidden;
        }

        if (symbol.HasAttribute(ContractAttributes.RequireNamedArguments))
        {
            return Naming.Required;
        }

        return symbol.FindAttribute(ContractAttributes.MeziantouRequireNamedArgument) switch
        {
            null => null,
            { ConstructorArguments: [{ Value: false }] } => Naming.Free,
            _ => Naming.RequiredByMeziantou,
        };
    }
}
