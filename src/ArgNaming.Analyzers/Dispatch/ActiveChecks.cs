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
    private readonly ConcurrentDictionary<SyntaxTree, File> _files = new();

    /// <summary>Calls come file by file.</summary>
    private File? _last;

    public CallCheck[] In(OperationAnalysisContext context)
    {
        var (tree, file) = (context.FilterTree, _last);
        if (file?.Tree != tree)
        {
            _last = file = _files.TryGetValue(tree, out var known) ? known : _files[tree] = Choose(tree, context);
        }

        return file.Checks;
    }

    private File Choose(SyntaxTree tree, OperationAnalysisContext context)
    {
        bool IsOff(DiagnosticDescriptor rule) =>
            RuleSeverity.IsTurnedOff(rule, context.Compilation, tree, context.CancellationToken);

        var active = new List<CallCheck>(checks.Length);
        foreach (var check in checks)
        {
            if (check.For(tree, context.Compilation, context.Options) is { } own && !Array.TrueForAll(own.Rules, IsOff))
            {
                active.Add(own);
            }
        }

        return new File(tree, [.. active]);
    }

    private sealed record File(SyntaxTree Tree, CallCheck[] Checks);
}
