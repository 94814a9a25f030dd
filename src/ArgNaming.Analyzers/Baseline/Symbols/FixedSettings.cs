using System.Diagnostics.CodeAnalysis;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.Analyzers.Baseline.Symbols;

/// <summary>Settings for code that has no <c>.editorconfig</c>, and for answers that must not depend on one.</summary>
internal static class FixedSettings
{
    public static Settings Default { get; } = Settings.For(new UnderscoreOption("true"));

    public static Settings WithoutUnderscoreRule { get; } = Settings.For(new UnderscoreOption("false"));

    /// <summary>An attribute has to be recorded in a baseline. An underscore shows in the name.</summary>
    public static bool IsMarkedPositionalOnly(IParameterSymbol parameter) =>
        NamingContract.IsPositionalOnly(parameter, WithoutUnderscoreRule);

    private sealed class UnderscoreOption(string setting) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value)
        {
            value = key == Options.UnderscoreIsPositional.Key ? setting : null;
            return value is not null;
        }
    }
}
