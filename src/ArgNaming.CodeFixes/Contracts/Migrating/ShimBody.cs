using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Editing.Search;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.CodeFixes.Contracts.Migrating;

/// <summary>Reads what a shim does.</summary>
internal static class ShimBody
{
    /// <summary>Whether each body is one call to the target, on the same object and with the same values.</summary>
    public static bool OnlyForwards(SemanticModel model, SyntaxNode declaration, ISymbol shim, CancellationToken token)
    {
        var bodies = declaration.DescendantNodesAndSelf(node => node is IndexerDeclarationSyntax or AccessorListSyntax)
            .Select(node => model.GetOperation(node, token))
            .Where(operation => operation is IMethodBodyBaseOperation or IBlockOperation)
            .ToList();
        return bodies.Count > 0 && bodies.TrueForAll(body => Forwards(body!, shim));
    }

    private static bool Forwards(IOperation body, ISymbol shim)
    {
        var steps = body.Descendants().Where(IsStep).ToList();
        var (callee, arguments) = Call.Parts(steps.FirstOrDefault());
        var values = steps.Skip(1).Select(value => (value as IParameterReferenceOperation)?.Parameter.Ordinal ?? -1);
        return SolutionSearch.AreSame(callee, Shim.Target(shim))
            && values.SequenceEqual(Enumerable.Range(start: 0, Shim.WithoutMarkers(shim).Length))
            && !arguments.Where((argument, place) => argument.Parameter?.Ordinal != place).Any();
    }

    /// <summary>Not what only holds or hands on a result, nor <c>this</c> or a setter's <c>value</c>.</summary>
    private static bool IsStep(IOperation operation) => operation
        is not ({ IsImplicit: true } or IBlockOperation or IReturnOperation or IExpressionStatementOperation)
        and not (IArgumentOperation or ISimpleAssignmentOperation or IInstanceReferenceOperation)
        and not IParameterReferenceOperation { Parameter.IsImplicitlyDeclared: true, Parent: IAssignmentOperation };
}
