using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Design.Model;

/// <summary>A parameter, and the name of the property that it becomes.</summary>
internal sealed record Option(IParameterSymbol Parameter, ParameterSyntax Syntax, string Name)
{
    private static readonly string[] InheritedNames =
        ["Equals", "GetHashCode", "GetType", "ToString", "MemberwiseClone", "ReferenceEquals", "Finalize"];

    public int Ordinal => Parameter.Ordinal;

    public bool IsMandatory => Syntax.Default is null;

    /// <summary>Its name in the type's constructor.</summary>
    public string ArgumentName => Display.Identifier(char.ToLowerInvariant(Name[0]) + Name[1..]);

    public static ImmutableArray<Option> For(DeclaredMember member, List<IParameterSymbol> gathered, string typeName)
    {
        var typeParameters = member.Method.TypeParameters.Concat(member.Method.ContainingType.TypeParameters);
        HashSet<string> taken = [typeName, .. InheritedNames, .. typeParameters.Select(parameter => parameter.Name)];
        var options = ImmutableArray.CreateBuilder<Option>();
        foreach (var parameter in gathered)
        {
            var name = PropertyName(parameter.Name);
            while (!taken.Add(name))
            {
                name += "Value";
            }

            options.Add(new Option(parameter, member.List.Parameters[parameter.Ordinal], name));
        }

        return options.ToImmutable();
    }

    private static string PropertyName(string parameter)
    {
        var words = Words.WithoutFieldPrefix(parameter).Split(['_'], StringSplitOptions.RemoveEmptyEntries);
        var name = string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        return SyntaxFacts.IsValidIdentifier(name) ? name : "Value" + name;
    }
}
