using System.Runtime.CompilerServices;

namespace ArgNaming.CodeFixes.Editing.Files;

/// <summary>Reads the <c>#if</c> and <c>#nullable</c> that hold at a place, and repeats them at another.</summary>
internal static class Directives
{
    private static readonly ConditionalWeakTable<SyntaxTree, List<SyntaxNode>> Known = new();

    /// <summary>Wraps lines that go to <paramref name="destination"/> in what holds at the origin.</summary>
    public static IEnumerable<string> Carry(SemanticModel model, int origin, int destination, IEnumerable<string> lines)
    {
        var missing = Conditions(model.SyntaxTree, origin).Except(Conditions(model.SyntaxTree, destination)).ToList();
        var terms = missing.Select(term => missing.Count > 1 && term.Contains("||") ? $"({term})" : term);
        lines = WithNullable(model.GetNullableContext(origin), model.GetNullableContext(destination), lines);
        return missing.Count == 0 ? lines : [$"#if {string.Join(" && ", terms)}", .. lines, "#endif"];
    }

    /// <summary>Everything that has to hold for the position to be compiled.</summary>
    public static List<string> Conditions(SyntaxTree tree, int position)
    {
        var open = new Stack<List<Branch>>();
        foreach (var directive in Known.GetValue(tree, List).TakeWhile(each => each.SpanStart < position))
        {
            if (directive is IfDirectiveTriviaSyntax first)
            {
                open.Push([new Branch(first.Condition, Holds: true)]);
            }
            else if (directive is BranchingDirectiveTriviaSyntax && open.Count > 0)
            {
                var branches = open.Peek();
                branches[^1] = branches[^1] with { Holds = false };
                if (directive is ElifDirectiveTriviaSyntax next)
                {
                    branches.Add(new Branch(next.Condition, Holds: true));
                }
            }
            else if (directive is EndIfDirectiveTriviaSyntax && open.Count > 0)
            {
                open.Pop();
            }
        }

        return [.. open.Reverse().SelectMany(branches => branches.Select(Write))];
    }

    private static List<SyntaxNode> List(SyntaxTree tree) => [.. tree.GetRoot()
        .DescendantNodes(node => node.ContainsDirectives, descendIntoTrivia: true).OfType<DirectiveTriviaSyntax>()];

    private static IEnumerable<string> WithNullable(
        NullableContext wanted, NullableContext present, IEnumerable<string> lines)
    {
        string[] restore = present.HasFlag(NullableContext.ContextInherited) ? ["#nullable restore"] : Set(present);
        return Set(wanted).SequenceEqual(Set(present)) ? lines : [.. Set(wanted), .. lines, .. restore];
    }

    private static string Write(Branch branch) => branch switch
    {
        { Holds: true } => $"{branch.Condition}",
        { Condition: BinaryExpressionSyntax } => $"!({branch.Condition})",
        _ => $"!{branch.Condition}",
    };

    private static string[] Set(NullableContext context) =>
        (context.AnnotationsEnabled(), context.WarningsEnabled()) switch
        {
            (true, true) => ["#nullable enable"],
            (false, false) => ["#nullable disable"],
            (true, false) => ["#nullable disable", "#nullable enable annotations"],
            (false, true) => ["#nullable disable", "#nullable enable warnings"],
        };

    private sealed record Branch(ExpressionSyntax Condition, bool Holds);
}
