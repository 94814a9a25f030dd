using ArgNaming.Tool.Upgrades.Calls;

namespace ArgNaming.Tool.Upgrades;

/// <summary>One target's copy of a file, with the old packages and with the new.</summary>
/// <param name="before">Null for generated code that the old version lacks, or has with another text.</param>
/// <param name="after">With the new packages.</param>
/// <param name="isSameFile">False for a file that each version brings anew. Its calls are not the user's.</param>
/// <param name="token">Cancels the binding.</param>
internal sealed class FileCopy(SemanticModel? before, SemanticModel after, bool isSameFile, CancellationToken token)
{
    public SemanticModel? Before => before;

    public SemanticModel After => after;

    public List<BoundCall> OldCalls { get; } = before is not null && isSameFile ? CallsIn(before, token) : [];

    /// <summary>Most files have no error with the new version, and never need these.</summary>
    public HashSet<(string Id, int Position)> OldErrors => field ??=
    [
        .. from error in before?.GetDiagnostics(cancellationToken: token) ?? []
           where error.Severity == DiagnosticSeverity.Error
           select (error.Id, error.Location.SourceSpan.Start),
    ];

    private static List<BoundCall> CallsIn(SemanticModel model, CancellationToken token) =>
        Site.In(model.SyntaxTree.GetRoot(token))
            .Select(site => BoundCall.Of(site, model, token))
            .OfType<BoundCall>()
            .ToList();
}
