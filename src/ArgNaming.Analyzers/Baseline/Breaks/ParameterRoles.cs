using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Baseline.Breaks;

/// <summary>Decides whether a value that goes to another overload's parameter takes another role there.</summary>
internal static class ParameterRoles
{
    public static bool Differ(IParameterSymbol old, IParameterSymbol now) => !Words.AreSameName(old.Name, now.Name);
}
