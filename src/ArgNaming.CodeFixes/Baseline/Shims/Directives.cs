namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>Gives code that is written away from a member the <c>#if</c> and <c>#nullable</c> that the member has.</summary>
internal static class Directives
{
    public static IEnumerable<string> Carry(RenamedMember member, int destination, IEnumerable<string> lines)
    {
        var (model, source) = (member.Model, member.List.SpanStart);
        var (wanted, present) = (Nullable(model.GetNullableContext(source)), Nullable(model.GetNullableContext(destination)));
        if (wanted != present)
        {
            var inherits = (model.GetNullableContext(destination) & NullableContext.ContextInherited) == NullableContext.ContextInherited;
            lines = [.. Set(wanted), .. lines, .. inherits ? ["#nullable restore"] : Set(present)];
        }

        var root = member.List.SyntaxTree.GetRoot();
        var missing = Conditions(root, source).Except(Conditions(root, destination)).ToList();
        return missing.Count == 0 ? lines : [$"#if {string.Join(" && ", missing.Select(condition => missing.Count > 1 && condition.Contains("||") ? $"({condition})" : condition))}", .. lines, "#endif"];
    }

    /// <summary>Everything that has to hold for the position to be compiled.</summary>
    public static List<string> Conditions(SyntaxNode root, int position)
    {
        var open = new Stack<List<(ExpressionSyntax Condition, bool Holds)>>();
        for (var directive = root.GetFirstDirective(); directive is not null && directive.SpanStart < position; directive = directive.GetNextDirective())
        {
            if (directive is IfDirectiveTriviaSyntax first)
            {
                open.Push([(first.Condition, true)]);
            }
            else if (directive is BranchingDirectiveTriviaSyntax && open.Count > 0)
            {
                var branches = open.Peek();
                branches[^1] = (branches[^1].Condition, false);
                branches.AddRange(directive is ElifDirectiveTriviaSyntax next ? [(next.Condition, true)] : []);
            }
            else if (directive is EndIfDirectiveTriviaSyntax && open.Count > 0)
            {
                open.Pop();
            }
        }

        return [.. from branches in open.Reverse()
                   from branch in branches
                   select branch.Holds ? $"{branch.Condition}" : branch.Condition is BinaryExpressionSyntax ? $"!({branch.Condition})" : $"!{branch.Condition}"];
    }

    private static (bool Annotations, bool Warnings) Nullable(NullableContext context) => (context.AnnotationsEnabled(), context.WarningsEnabled());

    private static string[] Set((bool Annotations, bool Warnings) context) => context switch
    {
        (true, true) => ["#nullable enable"],
        (false, false) => ["#nullable disable"],
        _ => ["#nullable disable", context.Annotations ? "#nullable enable annotations" : "#nullable enable warnings"],
    };
}
