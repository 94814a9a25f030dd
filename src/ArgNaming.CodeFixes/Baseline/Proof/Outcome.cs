using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.CodeFixes.Baseline.Proof;

/// <summary>What a call binds to, in a form that compares between compilations. All null if it does not bind.</summary>
/// <param name="Callee">The member that the compiler chose.</param>
/// <param name="Runs">The member that does the work: the target of a shim, and otherwise the callee.</param>
internal readonly record struct Outcome(string? Callee, string? Runs)
{
    public bool IsShim => Callee != Runs;

    public static Outcome Of(ISymbol? callee) =>
        callee is null ? default : new(Identify(callee), Identify(Shim.Target(callee) ?? callee));

    public static string Identify(ISymbol member) =>
        member.Definition().GetDocumentationCommentId() ?? member.ToDisplayString();

    public static bool AreSame(ISymbol? one, ISymbol other) => one is not null && Identify(one) == Identify(other);
}
