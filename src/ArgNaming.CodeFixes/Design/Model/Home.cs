namespace ArgNaming.CodeFixes.Design.Model;

/// <summary>Where an options type is declared.</summary>
/// <param name="After">The declaration that it follows.</param>
/// <param name="IsNested">Whether that is inside the member's type, and not beside it.</param>
internal sealed record Home(MemberDeclarationSyntax After, bool IsNested)
{
    /// <summary>The places that could do, best first. Only the compiler can tell whether one does.</summary>
    public static IEnumerable<Home> For(Member member)
    {
        // Only a nested type can be private or protected, as such a member is.
        List<Home> homes = member.Symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal
            ? [new(member.Host, IsNested: false)]
            : [];
        if (!member.IsPrimaryConstructor)
        {
            homes.Add(new Home(member.Host.Members.Last(), IsNested: true));
            homes.Add(new Home(member.Syntax, IsNested: true));
        }

        return homes.Distinct().Where(home => SharesDirectives(member, home.After.Span.End));
    }

    private static bool SharesDirectives(Member member, int position)
    {
        var (root, own) = (member.Syntax.SyntaxTree.GetRoot(), member.List.SpanStart);
        return member.Model.GetNullableContext(own).AnnotationsEnabled()
                == member.Model.GetNullableContext(position).AnnotationsEnabled()
            && EnclosingIf(root, own) == EnclosingIf(root, position);
    }

    private static DirectiveTriviaSyntax? EnclosingIf(SyntaxNode root, int position)
    {
        var open = new Stack<DirectiveTriviaSyntax>();
        for (var next = root.GetFirstDirective(); next?.SpanStart < position; next = next.GetNextDirective())
        {
            if (next is IfDirectiveTriviaSyntax)
            {
                open.Push(next);
            }
            else if (next is EndIfDirectiveTriviaSyntax && open.Count > 0)
            {
                open.Pop();
            }
        }

        return open.FirstOrDefault();
    }
}
