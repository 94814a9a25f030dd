namespace ArgNaming.CodeFixes.Baseline.Members;

/// <summary>Gives code that is written away from a member the <c>#if</c> and <c>#nullable</c> that it has.</summary>
internal static class Directives
{
    public static IEnumerable<string> Carry(DeclaredMember member, int destination, IEnumerable<string> lines) =>
        CarryConditions(member, destination, CarryNullable(member, destination, lines));

    /// <summary>Everything that has to hold for the position to be compiled.</summary>
    public static List<string> Conditions(SyntaxNode root, int position)
    {
        var open = new Stack<List<Branch>>();
        var directive = root.GetFirstDirective();
        for (; directive is not null && directive.SpanStart < position; directive = directive.GetNextDirective())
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

    private static IEnumerable<string> CarryNullable(DeclaredMember member, int destination, IEnumerable<string> lines)
    {
        var present = member.Model.GetNullableContext(destination);
        var wanted = Set(member.Model.GetNullableContext(member.List.SpanStart));
        if (wanted.SequenceEqual(Set(present)))
        {
            return lines;
        }

        var inherits = present.HasFlag(NullableContext.ContextInherited);
        return [.. wanted, .. lines, .. inherits ? ["#nullable restore"] : Set(present)];
    }

    private static IEnumerable<string> CarryConditions(
        DeclaredMember member,
        int destination,
        IEnumerable<string> lines)
    {
        var root = member.List.SyntaxTree.GetRoot();
        var missing = Conditions(root, member.List.SpanStart).Except(Conditions(root, destination)).ToList();
        var terms = missing.Select(term => missing.Count > 1 && term.Contains("||") ? $"({term})" : term);
        return missing.Count == 0 ? lines : [$"#if {string.Join(" && ", terms)}", .. lines, "#endif"];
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
