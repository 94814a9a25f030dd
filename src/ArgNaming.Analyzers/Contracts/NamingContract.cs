using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.Analyzers.Contracts;

/// <summary>What an author has said about naming a parameter. Other families ask here before they add or remove a name.</summary>
internal static class NamingContract
{
    public const string RequireNamedArguments = "System.Diagnostics.CodeAnalysis.RequireNamedArgumentsAttribute";
    public const string MeziantouRequireNamedArgument = "Meziantou.Analyzer.Annotations.RequireNamedArgumentAttribute";
    public const string PositionalOnly = "ArgNaming.PositionalOnlyAttribute";

    public static bool RequiresName(IParameterSymbol parameter, Settings settings) =>
        parameter is not { Ordinal: 0, ContainingSymbol: IMethodSymbol { IsExtensionMethod: true } }
        && !IsPositionalOnly(parameter, settings)
        && (IsMarked(parameter, RequireNamedArguments)
            || parameter.FindAttribute(MeziantouRequireNamedArgument) is { ConstructorArguments: [] or [{ Value: true }] }
            || settings.RequiredSymbols.Matches(parameter.ContainingSymbol));

    public static bool IsPositionalOnly(IParameterSymbol parameter, Settings settings) =>
        (settings.UnderscoreIsPositional && parameter.Name is ['_', ..]) || IsMarked(parameter, PositionalOnly);

    private static bool IsMarked(IParameterSymbol parameter, string attribute)
    {
        var member = parameter.ContainingSymbol;
        return parameter.HasAttribute(attribute)
            || (member is IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } ? member.ContainingType : member).HasAttribute(attribute);
    }
}
