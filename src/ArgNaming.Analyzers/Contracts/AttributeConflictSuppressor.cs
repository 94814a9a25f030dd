using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Contracts;

/// <summary>
/// A project that sees the attributes of two friend assemblies can use neither, so it gets its own.
/// The compiler then warns that it prefers those, which is the very purpose.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class AttributeConflictSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor OwnCopy =
        new("ARGS001", "CS0436", "Naming attributes are matched by name, so every copy means the same.");

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } =
        ImmutableArray.Create(OwnCopy);

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is not { } tree)
            {
                continue;
            }

            var node = tree.GetRoot(context.CancellationToken)
                .FindNode(diagnostic.Location.SourceSpan, findInsideTrivia: true, getInnermostNodeForTie: true);
            var symbol = context.GetSemanticModel(tree).GetSymbolInfo(node, context.CancellationToken).Symbol;
            var type = symbol as INamedTypeSymbol ?? symbol?.ContainingType;
            if (AttributeGenerator.Attributes.Any(attribute => type.HasFullName(attribute.Name)))
            {
                context.ReportSuppression(Suppression.Create(OwnCopy, diagnostic));
            }
        }
    }
}
