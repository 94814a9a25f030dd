using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Calls;

namespace ArgNaming.Benchmarks.Contenders;

/// <summary>
/// Does nothing with each call, so that a pass costs what the driver does once any analyzer reads operations.
/// The SDK's own always do.
/// </summary>
#pragma warning disable RS1001 // No compiler is to load it.
internal sealed class IdleAnalyzer() : RuleAnalyzer(CallRules.AmbiguousLiteral)
#pragma warning restore RS1001
{
    protected override void Register(AnalysisContext context) =>
        context.RegisterOperationAction(static _ => { }, OperationKind.Invocation);
}
