using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using ArgNaming.Analyzers.Binding;
using Names = System.Collections.Generic.Dictionary<Microsoft.CodeAnalysis.SyntaxNode, string>;

namespace ArgNaming.Analyzers.Suppressions;

/// <summary>
/// Names a finding by its code, with no file and no line: <c>ARG101 Shop.Cart.Add(int): Save(true) #2</c>. It needs
/// only syntax, so an editor that analyses one member gets the same name as a build. Stored files hold these names:
/// a change to one is a new format.
/// </summary>
internal static class SuppressionEntry
{
    private static readonly ConditionalWeakTable<SyntaxTree, ConcurrentDictionary<Group, Names>> Named = new();

    /// <summary>Breaks are accepted in the baseline, and ARG901 and ARG902 are not about code.</summary>
    public static bool IsPossibleFor(string rule) => rule is not ['A', 'R', 'G', '3' or '9', ..];

    public static string RuleOf(string entry) => entry[..entry.IndexOf(' ')];

    /// <summary>The entry's code, up to where it differs from the source by more than spaces.</summary>
    public static string VerbatimStartOf(string entry)
    {
        var code = entry[(entry.IndexOf(": ", StringComparison.Ordinal) + 2)..].TrimStart('.');
        return code.Split([CodeText.Omitted, " #"], count: 2, StringSplitOptions.None)[0];
    }

    /// <summary>Null for a finding that cannot be suppressed.</summary>
    public static string? For(Diagnostic finding, CancellationToken cancellationToken)
    {
        if (!IsPossibleFor(finding.Id) || finding.Location.SourceTree is not { } tree)
        {
            return null;
        }

        var subject = SubjectAt(finding.Location, cancellationToken);
        var group = new Group(MemberName.Around(subject), subject.RawKind);
        var entry = $"{finding.Id} {Named.GetOrCreateValue(tree).GetOrAdd(group, NameAll)[subject]}";

        // One overload can collide with several others, and each pair is a finding.
        return subject is MemberDeclarationSyntax && finding.AdditionalLocations is [{ IsInSource: true } other, ..]
            ? $"{entry} and {MemberName.Of(MemberName.Around(SubjectAt(other, cancellationToken)))}"
            : entry;
    }

    /// <summary>The call, tuple or parameter that holds a place, or else its statement or declaration.</summary>
    private static SyntaxNode SubjectAt(Location place, CancellationToken cancellationToken)
    {
        var found = place.SourceTree!.GetRoot(cancellationToken).FindNode(place.SourceSpan);
        return found.AncestorsAndSelf().First(IsSubject);
    }

    private static bool IsSubject(SyntaxNode node) =>
        CallSyntax.TryCreate(node, out _)
        || node is TupleExpressionSyntax or ParenthesizedVariableDesignationSyntax or ParameterSyntax
        || node is StatementSyntax or MemberDeclarationSyntax or CompilationUnitSyntax;

    /// <summary>Copies are numbered in the order of the source. All are named at once, to keep time linear.</summary>
    private static Names NameAll(Group group)
    {
        var member = MemberName.Of(group.Member);
        var names = new Names();
        var copies = new Dictionary<string, int>(StringComparer.Ordinal);
        bool IsOwn(SyntaxNode node) => node == group.Member || !MemberName.IsMember(node);

        foreach (var node in group.Member.DescendantNodesAndSelf(IsOwn))
        {
            if (node.RawKind == group.Kind && IsOwn(node))
            {
                var text = node == group.Member ? "declaration" : CodeText.Of(node);
                var copy = copies[text] = copies.TryGetValue(text, out var earlier) ? earlier + 1 : 1;
                names[node] = copy == 1 ? $"{member}: {text}" : $"{member}: {text} #{copy}";
            }
        }

        return names;
    }

    /// <summary>The nodes of one kind in one member.</summary>
    private sealed record Group(SyntaxNode Member, int Kind);
}
