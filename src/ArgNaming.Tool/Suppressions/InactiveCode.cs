using ArgNaming.Analyzers.Suppressions;
using Microsoft.CodeAnalysis.CSharp;

namespace ArgNaming.Tool.Suppressions;

/// <summary>
/// The <c>#if</c> branches that no target compiles in this configuration. Their entries are not stale: one file serves
/// a developer's Debug build and CI's Release build.
/// </summary>
internal sealed class InactiveCode(List<Compilation> targets)
{
    private readonly Lazy<string> _text = new(() => WithoutSpaces(string.Concat(targets
        .SelectMany(target => target.SyntaxTrees)
        .GroupBy(tree => tree.FilePath)
        .SelectMany(InactiveInAll))));

    /// <summary>Inactive code has no syntax, so this looks for the start of the call's text.</summary>
    public bool MayHold(string entry) =>
        _text.Value.Contains(WithoutSpaces(SuppressionEntry.VerbatimStartOf(entry)), StringComparison.Ordinal);

    private static IEnumerable<string> InactiveInAll(IEnumerable<SyntaxTree> copies) => copies
        .Select(Inactive)
        .Aggregate((some, others) => some.IntersectBy(others.Select(branch => branch.Span), branch => branch.Span))
        .Select(branch => branch.ToString());

    private static IEnumerable<SyntaxTrivia> Inactive(SyntaxTree tree) => tree.GetRoot()
        .DescendantTrivia(node => node.ContainsDirectives)
        .Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia));

    private static string WithoutSpaces(string text) => CodeText.SingleSpaced(text).Replace(" ", "");
}
