using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts;

namespace ArgNaming.Analyzers.Calls;

/// <summary>A rule asks for names only where the language, the overloads and the author's contracts allow them.</summary>
internal static class Nameable
{
    public static bool All(Call call, IEnumerable<CallArgument> arguments, Settings settings, CancellationToken cancellationToken) =>
        !NameInsertion.Plan(call, arguments, other => !NamingContract.IsPositionalOnly(other.Parameter, settings), cancellationToken).IsEmpty;
}
