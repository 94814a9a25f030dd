using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Breaks;
using ArgNaming.CodeFixes.Baseline.Members;
using ArgNaming.CodeFixes.Baseline.Proof;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Baseline.Signatures;

/// <summary>One target of a file, before and after an edit that is to settle a break.</summary>
/// <param name="Before">The member as it is.</param>
/// <param name="After">The member after the edit.</param>
/// <param name="Written">The new text.</param>
internal sealed record EditedTarget(DeclaredMember Before, DeclaredMember After, List<TextSpan> Written);

/// <summary>Shows, in every target, that an edit compiles cleanly, settles a break and causes no other.</summary>
internal sealed class SignatureProof(SourceFile file, DeclaredMember member, CallBreak found, CancellationToken token)
{
    private Solution Solution => file.Document.Project.Solution;

    /// <summary>Whether the new overload only forwards, and each of today's calls still runs what it ran.</summary>
    public bool Forwards(EditedTarget target)
    {
        var (before, after, written) = target;
        if (DeclarationProof.Forwarder(after, written, token) is not { } added)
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

    /// <summary>Whether a changed declaration has gained no error or warning, in its body or its comment.</summary>
    public bool StaysClean(EditedTarget target) => Complaints(target.After) <= Complaints(target.Before);

    /// <summary>The changed solution, if the edit holds.</summary>
    /// <param name="edit">The edit.</param>
    /// <param name="holds">What else has to be true of each target that has the member.</param>
    public async Task<Solution?> RunAsync(SolutionEdit edit, Func<EditedTarget, bool> holds)
    {
        var changed = await edit.ApplyAsync(token).ConfigureAwait(false);
        var position = member.List.SpanStart;
        foreach (var original in file.Models)
        {
            var document = changed.GetDocument(Solution.GetDocumentId(original.SyntaxTree))!;
            var model = (await document.GetSemanticModelAsync(token).ConfigureAwait(false))!;
            var written = edit.Written(document.Id).ToList();
            if (!DeclarationProof.IsClean(model, written, token))
            {
                return null;
            }

            // In a target that lacks the member, the edit is switched off with it.
            if (DeclaredMember.Find(original, position, token) is not { } before)
            {
                continue;
            }

            var after = DeclaredMember.Find(model, edit.Track(document.Id, position), token);
            if (after is null || !Settles(document.Project, before, after) || !holds(new(before, after, written)))
            {
                return null;
            }
        }

        return changed;
    }

    private int Complaints(DeclaredMember declared) => declared.Model
        .GetDiagnostics(declared.Declaration.FullSpan, token)
        .Count(diagnostic => diagnostic is { Severity: >= DiagnosticSeverity.Warning, IsSuppressed: false });

    /// <summary>The rules bind the old calls again. They must find this break gone, and nothing new.</summary>
    private bool Settles(Project project, DeclaredMember before, DeclaredMember after)
    {
        var others = Findings(project, before).Except([Identify(found)]);
        return !Findings(project, after).Except(others).Any();
    }

    private IEnumerable<Cause> Findings(Project project, DeclaredMember declared)
    {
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
