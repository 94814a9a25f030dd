using ArgNaming.Analyzers.Design.Lists;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Safety;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Design.Planning;

/// <summary>Why an options type is left to a person, by the rule of docs/fixes.md.</summary>
internal static class OptionsRisk
{
    private static readonly Risk StructState = new("it can change what the struct's Equals and 'default' do");
    private static readonly Risk NeverCalled = new("nothing in the solution calls it, so a framework may");

    public static Risk? Of(DeclaredMember member, List<Use> uses, SolutionSearch search)
    {
        // The parameters that members read are the struct's fields.
        if (member is { IsPrimaryConstructor: true, Type.IsValueType: true })
        {
            return StructState;
        }

        var names = new MemberNameUses(search, member.Symbol);
        var isPrivate = member.Symbol.DeclaredAccessibility == Accessibility.Private;
        return names.OfNewOverload()
            ?? (isPrivate ? null : names.OfItsType())
            ?? (member.IsConstructor && search.Find(member.Type.Name).Exists(MayBeFilled) ? Risk.Constructor : null)
            ?? (uses.Exists(use => Calls(use, member)) ? null : NeverCalled);
    }

    private static bool Calls(Use use, DeclaredMember member) =>
        use is { IsCref: false, IsMethodGroup: false }
        && SolutionSearch.AreSame(use.Target, member.Symbol)
        && member.Body?.Contains(use.Node) != true;

    /// <summary>A serializer creates the type of a public property, a field or a handler's parameter.</summary>
    private static bool MayBeFilled(Mention mention) =>
        mention.Name?.Ancestors().FirstOrDefault(outer => outer is not (TypeSyntax or TypeArgumentListSyntax)) switch
        {
            PropertyDeclarationSyntax property => property.Modifiers.Any(SyntaxKind.PublicKeyword),
            { Parent: FieldDeclarationSyntax field } => field.Modifiers.Any(SyntaxKind.PublicKeyword),
            ParameterSyntax { Parent.Parent: RecordDeclarationSyntax or LambdaExpressionSyntax } => true,
            ParameterSyntax { Parent.Parent: MethodDeclarationSyntax method } =>
                mention.Model.GetDeclaredSymbol(method) is { } handler && ListExemptions.IsBoundByFramework(handler),
            _ => false,
        };
}
