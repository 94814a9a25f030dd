using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Slips;

/// <summary>One argument that looks wrong.</summary>
/// <param name="Argument">Where to report it.</param>
/// <param name="Claim">What is wrong, as part of a sentence.</param>
/// <param name="Remedy">The edit that would put it right, if there is one.</param>
internal sealed record Slip(CallArgument Argument, string Claim, Remedy? Remedy)
{
    public static string Quote(CallArgument argument) => $"'{Display.Code(argument.Expression)}'";
}
