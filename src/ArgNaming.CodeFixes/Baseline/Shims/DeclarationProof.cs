using ArgNaming.Analyzers.Binding;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>Shows, for one target, that the new text compiles without a warning and that the shim only passes its arguments on.</summary>
internal static class DeclarationProof
{
    public static bool IsClean(SemanticModel model, IEnumerable<TextSpan> written, CancellationToken cancellationToken) =>
        written.All(span => !model.GetDiagnostics(span, cancellationToken).Any(diagnostic =>
            diagnostic is { Severity: >= DiagnosticSeverity.Warning, IsSuppressed: false } && span.Contains(diagnostic.Location.SourceSpan.Start)));

    public static bool Forwards(RenamedMember member, IEnumerable<TextSpan> written, CancellationToken cancellationToken)
    {
        var model = member.Model;
        var root = model.SyntaxTree.GetRoot(cancellationToken);
        var declaration = written.SelectMany(span => root.DescendantNodes(span).Where(node => span.Contains(node.Span)))
            .FirstOrDefault(node => node is BaseMethodDeclarationSyntax or IndexerDeclarationSyntax);
        if (declaration is null || model.GetDeclaredSymbol(declaration, cancellationToken) is not { } shim || !member.IsTargetOf(shim))
        {
            return false;
        }

        // The compiler reports a duplicate on the later of the two, which may be in another file.
        var isUnique = shim.ContainingType.GetMembers(shim.Name).Count(other => Outcome.Identify(other) == Outcome.Identify(shim)) == 1;

        // A default that was spelled out for one target may have another value in this one.
        var parameters = shim.Parameters().Skip(shim.IsStatic && !member.Symbol.IsStatic ? 1 : 0);
        var keepsDefaults = member.Parameters.Zip(parameters, (current, former) => Equals(DefaultOf(current), DefaultOf(former))).All(isSame => isSame);

        var calls = declaration.DescendantNodes(node => node is not (AttributeListSyntax or BaseParameterListSyntax))
            .Where(node => node is InvocationExpressionSyntax or ElementAccessExpressionSyntax or ConstructorInitializerSyntax);
        return isUnique && keepsDefaults && calls.All(call => IsSameDeclaration(model.GetSymbolInfo(call, cancellationToken).Symbol, member.Symbol));
    }

    private static object? DefaultOf(IParameterSymbol parameter) =>
        ((parameter.ContainingSymbol as IMethodSymbol)?.PartialDefinitionPart?.Parameters[parameter.Ordinal] ?? parameter) is { HasExplicitDefaultValue: true } declared
            ? declared.ExplicitDefaultValue
            : null;

    /// <summary>The static form of an extension block's member is another symbol at the same place.</summary>
    private static bool IsSameDeclaration(ISymbol? callee, ISymbol member) =>
        callee is not null && (Outcome.Identify(callee) == Outcome.Identify(member) || callee.Locations.SequenceEqual(member.Locations));
}
