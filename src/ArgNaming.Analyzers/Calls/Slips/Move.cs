using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Slips;

/// <summary>An argument, and the parameter that it seems meant for.</summary>
internal sealed record Move(CallArgument Argument, IParameterSymbol To);
