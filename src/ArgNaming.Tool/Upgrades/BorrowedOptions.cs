namespace ArgNaming.Tool.Upgrades;

/// <summary>Gives an edited tree the severities that .editorconfig sets for the tree that it was made from.</summary>
internal sealed class BorrowedOptions(SyntaxTree edited, SyntaxTree original, SyntaxTreeOptionsProvider options)
    : SyntaxTreeOptionsProvider
{
    public static BorrowedOptions? For(SyntaxTree edited, SyntaxTree original, SyntaxTreeOptionsProvider? options) =>
        options is null ? null : new(edited, original, options);

    public override GeneratedKind IsGenerated(SyntaxTree tree, CancellationToken cancellationToken) =>
        options.IsGenerated(tree == edited ? original : tree, cancellationToken);

    public override bool TryGetDiagnosticValue(
        SyntaxTree tree,
        string diagnosticId,
        CancellationToken cancellationToken,
        out ReportDiagnostic severity) =>
        options.TryGetDiagnosticValue(tree == edited ? original : tree, diagnosticId, cancellationToken, out severity);

    public override bool TryGetGlobalDiagnosticValue(
        string diagnosticId,
        CancellationToken cancellationToken,
        out ReportDiagnostic severity) =>
        options.TryGetGlobalDiagnosticValue(diagnosticId, cancellationToken, out severity);
}
