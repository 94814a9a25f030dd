using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Editing.Safety;

namespace ArgNaming.CodeFixes.Contracts.Migrating;

/// <summary>
/// A shim is recognised by its shape, which an obsolete <c>Wait(seconds)</c> beside <c>Wait(milliseconds)</c> has too.
/// So a call leaves one in bulk only where the shim is known to pass its values on unchanged.
/// </summary>
internal static class ShimTrust
{
    private static readonly Risk DoesMore = new("the obsolete member may do more than forward");
    private static readonly Risk OtherDefault = new("the obsolete member has other defaults");

    public static Risk? RiskOfBypassing(Call call, Migration migration, CancellationToken cancellationToken)
    {
        // An extension shim has the receiver of its target as one more parameter.
        var offset = call.Member.IsStatic && !migration.Member.IsStatic ? 1 : 0;
        var former = Shim.WithoutMarkers(call.Member.Definition()).Skip(offset).ToList();
        var omitted = former
            .Zip(migration.Member.Parameters(), (old, current) => (Old: old, Current: current))
            .Where(pair => !call.Arguments.Any(argument => argument.Parameter.Ordinal == pair.Old.Ordinal));
        if (omitted.Any(pair => !Equals(DefaultOf(pair.Old), DefaultOf(pair.Current))))
        {
            return OtherDefault;
        }

        var isTrusted = call.Member.Definition().DeclaringSyntaxReferences is [var source, ..]
            ? OnlyForwards(source.GetSyntax(cancellationToken), former)
            : SaysItIsARename(call.Member, migration);
        return isTrusted ? null : DoesMore;
    }

    private static object? DefaultOf(IParameterSymbol parameter) =>
        parameter.HasExplicitDefaultValue ? parameter.ExplicitDefaultValue : null;

    /// <summary>The body of a compiled shim is out of sight, so its author's word has to do.</summary>
    private static bool SaysItIsARename(ISymbol shim, Migration migration)
    {
        var message = shim.FindAttribute("System.ObsoleteAttribute")?.ConstructorArguments.FirstOrDefault().Value;
        return Shim.HasMarker(shim)
            || $"{message}".IndexOf("renamed", StringComparison.OrdinalIgnoreCase) >= 0
            || migration.Renames.All(rename => FormerNames.HadName(rename.Parameter, rename.Argument.Name!));
    }

    /// <summary>
    /// Whether each body ends in a call that takes the parameters in order, with only null checks before.
    /// </summary>
    private static bool OnlyForwards(SyntaxNode shim, List<IParameterSymbol> parameters)
    {
        var names = parameters.ConvertAll(parameter => parameter.Name);
        var steps = shim.DescendantNodes(node => node == shim || !IsStep(node)).Where(IsStep).ToList();
        steps.RemoveAll(IsNullCheck);
        return steps.Count > 0 && steps.TrueForAll(step => Forwards(ValueOf(step), names));
    }

    private static bool IsStep(SyntaxNode node) =>
        node is ArrowExpressionClauseSyntax or ConstructorInitializerSyntax or (StatementSyntax and not BlockSyntax);

    private static bool IsNullCheck(SyntaxNode step) => step switch
    {
        IfStatementSyntax { Else: null, Statement: var then } =>
            then is ThrowStatementSyntax or BlockSyntax { Statements: [ThrowStatementSyntax] },
        ExpressionStatementSyntax { Expression: InvocationExpressionSyntax { Expression: var callee } } =>
            callee.GetLastToken().ValueText == "ThrowIfNull",
        _ => false,
    };

    private static SyntaxNode? ValueOf(SyntaxNode step) => step switch
    {
        ArrowExpressionClauseSyntax body => ValueOf(body.Expression),
        ReturnStatementSyntax { Expression: { } result } => ValueOf(result),
        ExpressionStatementSyntax statement => ValueOf(statement.Expression),
        RefExpressionSyntax reference => reference.Expression,
        AssignmentExpressionSyntax { Right: IdentifierNameSyntax { Identifier.ValueText: "value" } } set => set.Left,
        _ => step,
    };

    private static bool Forwards(SyntaxNode? value, List<string> names)
    {
        if (!CallSyntax.TryCreate(value, out var call))
        {
            return false;
        }

        var passed = Enumerable.Range(start: 0, call.Count).Select(i => call[i].Expression as IdentifierNameSyntax);
        return passed.Select(name => name?.Identifier.ValueText).SequenceEqual(names);
    }
}
