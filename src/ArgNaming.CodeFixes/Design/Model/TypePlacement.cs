using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Design.Model;

/// <summary>Where an options type is declared.</summary>
/// <param name="After">The declaration that it follows.</param>
/// <param name="IsNested">Whether that is inside the member's type, and not beside it.</param>
internal sealed record TypePlacement(MemberDeclarationSyntax After, bool IsNested)
{
    /// <summary>The places that could do, best first. Only the compiler can tell whether one does.</summary>
    public static IEnumerable<TypePlacement> For(DeclaredMember member)
    {
        // Only a nested type can be private or protected, as such a member is.
        var canStandBeside = member.Method.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal;
        List<TypePlacement> placements = canStandBeside ? [new(member.TypeDeclaration, IsNested: false)] : [];
        if (!member.IsPrimaryConstructor)
        {
            placements.Add(new TypePlacement(member.TypeDeclaration.Members.Last(), IsNested: true));
            placements.Add(new TypePlacement(member.Declaration, IsNested: true));
        }

        return placements.Distinct().Where(placement => SharesDirectives(member, placement.After.Span.End));
    }

    private static bool SharesDirectives(DeclaredMember member, int position)
    {
        bool IsAnnotated(int place) => member.Model.GetNullableContext(place).AnnotationsEnabled();
        List<string> Conditions(int place) => Directives.Conditions(member.Model.SyntaxTree, place);
        var own = member.List.SpanStart;
        return IsAnnotated(own) == IsAnnotated(position) && Conditions(own).SequenceEqual(Conditions(position));
    }
}
