using System.Text.RegularExpressions;
using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Design.Lists;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Design.Planning;

/// <summary>Names that nothing uses yet, so that no other name changes its meaning.</summary>
internal static class FreeNames
{
    /// <summary><c>OpenOptions</c>, then <c>WindowsOpenOptions</c>, then <c>OpenOptions2</c>.</summary>
    public static string Type(DeclaredMember member, SolutionSearch search)
    {
        // A caller that imports a referenced type of that name, such as FileOptions, could not tell the two apart.
        var referenced = member.Model.Compilation.SourceModule.ReferencedAssemblySymbols;
        return TypeNames(member.Method).First(name =>
            !referenced.Any(assembly => assembly.TypeNames.Contains(name))
            && search.Find(name).TrueForAll(mention => mention.Kind == MentionKind.Text));
    }

    public static string Parameter(IReadOnlyList<DeclaredMember> members, string typeName)
    {
        var specific = char.ToLowerInvariant(typeName[0]) + typeName[1..];
        return Numbered(specific)
            .Prepend(specific)
            .Prepend("options")
            .First(name => !members.Any(member => Mentions(member.Declaration, name)));
    }

    private static IEnumerable<string> TypeNames(IMethodSymbol member)
    {
        var stem = Regex.Replace(Display.Member(member), "^_+|^Try(?=[A-Z])|(?<=.)Async$", "");
        var name = stem + ParameterRoles.TypeSuffix;
        name = char.IsLetter(name[0]) ? char.ToUpperInvariant(name[0]) + name[1..] : "Call" + name;
        var owner = Regex.Replace(member.ContainingType.Name, "^I(?=[A-Z][a-z])", "");

        // Between overloads, the type's name would set nothing apart.
        var isOverload = member.MethodKind == MethodKind.Constructor
            || member.ContainingType.GetMembers(member.Name).Length > 1;
        return isOverload ? Numbered(name).Prepend(name) : Numbered(name).Prepend(owner + name).Prepend(name);
    }

    private static IEnumerable<string> Numbered(string name) =>
        Enumerable.Range(start: 2, int.MaxValue - 2).Select(number => $"{name}{number}");

    private static bool Mentions(SyntaxNode code, string name) =>
        code.DescendantTokens().Any(token => token.IsKind(SyntaxKind.IdentifierToken) && token.ValueText == name)
        || code.DescendantTrivia().Any(trivia =>
            trivia.IsKind(SyntaxKind.DisabledTextTrivia) && Regex.IsMatch(trivia.ToString(), $@"\b{name}\b"));
}
