using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Breaks;
using ArgNaming.CodeFixes.Baseline.Proof;
using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Baseline.Signatures;

/// <summary>Shows, for one target, that an edit settles a break and causes no other.</summary>
internal sealed class SignatureProof(CallBreak found, CancellationToken token)
{
    /// <summary>Whether the new overload only forwards, and each of today's calls still runs what it ran.</summary>
    public bool Forwards(EditedMember target)
    {
        var (before, after, _) = target;
        if (target.Forwarder() is not { } added)
        {
            return false;
        }

        var probes = CallForm.Of(before)
            .SelectMany(form => form.Overloads.SelectMany(overload => Probe.Calls(form, overload)))
            .ToList();
        var caller = CallForm.Caller(before);
        var (callee, forwarder) = (Outcome.Identify(before.Symbol), Outcome.Identify(added));
        return Array.TrueForAll(Probe.Languages, language =>
        {
            var was = Probe.Outside(caller, before, language, token);
            var now = Probe.Outside(caller, after, language, token);
            bool IsForwarded(Probe probe) => was(probe).Runs == callee && now(probe).Callee == forwarder;
            return probes
                .Where(probe => was(probe).Callee is not null)
                .All(probe => now(probe) == was(probe) || IsForwarded(probe));
        });
    }

    /// <summary>The rules bind the old calls again. They must find this break gone, and nothing new.</summary>
    public bool Settles(EditedMember target)
    {
        var others = Findings(target.Before).Except([Identify(found)]);
        return !Findings(target.After).Except(others).Any();
    }

    private IEnumerable<Cause> Findings(DeclaredMember declared)
    {
        var project = declared.Solution.GetDocument(declared.Model.SyntaxTree)!.Project;
        var type = declared.BlockReceiver is null ? declared.Type : declared.Type.ContainingType;
        if (SourceCheck.For(declared.Model.Compilation, project.AnalyzerOptions, token) is not { } check)
        {
            return [];
        }

        // A shim that had followed a changed default is reported once that is restored, and has the same fix.
        var breaks = check.Breaks(type, token)
            .Where(one => one.Cause != BreakCause.ShimDefault || found.Cause == BreakCause.ShimDefault);
        var renames = check.Check(type, token).SelectMany(finding => finding.Renames);
        return breaks.Select(Identify).Concat(renames.Select(rename => new Cause(rename.Shipped.Line?.Span, "name")));
    }

    /// <summary>The parts of a line break independently: its parameter list, its result, and each default.</summary>
    private static Cause Identify(CallBreak one) => new(one.Shipped.Line?.Span, one switch
    {
        { IsAboutDefault: true } => one.ShippedIndex,
        { IsAboutResult: true } => "result",
        _ => "parameters",
    });

    private sealed record Cause(TextSpan? Line, object Part);
}
