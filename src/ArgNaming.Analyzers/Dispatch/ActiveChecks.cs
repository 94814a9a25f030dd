using System.Collections.Concurrent;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.Analyzers.Dispatch;

/// <summary>
/// The checks to run in each file of one compilation. The compiler skips an analyzer only where all of its rules are
/// off, so one that is off by itself is left out here.
/// </summary>
internal sealed class ActiveChecks(CallCheck[] checks)
{
    private readonly ConcurrentDictionary<SyntaxTree, CallCheck[]> _byFile = new();

    public CallCheck[] In(OperationAnalysisContext context) =>
        _byFile.TryGetValue(context.FilterTree, out var known) ? known : Choose(context.FilterTree, context);

    private CallCheck[] Choose(SyntaxTree tree, OperationAnalysisContext context)
    {
        bool IsOff(DiagnosticDescriptor rule) =>
            RuleSeverity.IsTurnedOff(rule, context.Compilation, tree, context.CancellationToken);

        bool IsActive(CallCheck check) =>
            !Array.TrueForAll(check.Rules, IsOff) && check.AppliesTo(tree, context.Compilation, context.Options);

        return _byFile[tree] = Array.FindAll(checks, IsActive);
    }
}
