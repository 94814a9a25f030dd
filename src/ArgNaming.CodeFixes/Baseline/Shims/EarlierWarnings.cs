using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>The warning of an earlier shim would send its callers to names that are now former ones too.</summary>
internal static class EarlierWarnings
{
    public static void Update(RenamedMember member, SolutionEdit edit, CancellationToken cancellationToken)
    {
        foreach (var shim in member.EarlierShims)
        {
            var renames = Shim.WithoutMarkers(shim)
                .Zip(member.Parameters, (former, current) => (Former: former.Name, Current: current.Name))
                .Where(names => names.Former != names.Current)
                .ToList();
            if (renames.Count > 0 && OwnMessage(shim, cancellationToken) is { } message)
            {
                edit.Add(message.SyntaxTree, new TextChange(message.Span, ShimWriter.Message(renames)));
            }
        }
    }

    /// <summary>Null for one that the author has reworded, which stays.</summary>
    private static LiteralExpressionSyntax? OwnMessage(ISymbol shim, CancellationToken cancellationToken)
    {
        var attribute = shim.FindAttribute("System.ObsoleteAttribute")?.ApplicationSyntaxReference;
        var arguments = (attribute?.GetSyntax(cancellationToken) as AttributeSyntax)?.ArgumentList?.Arguments;
        return arguments is [{ Expression: LiteralExpressionSyntax message }, ..]
            && message.Token.ValueText.StartsWith(ShimWriter.MessageStart, StringComparison.Ordinal)
                ? message
                : null;
    }
}
