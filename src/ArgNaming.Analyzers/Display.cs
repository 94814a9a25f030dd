namespace ArgNaming.Analyzers;

/// <summary>How members and names are spelled in messages and in generated code.</summary>
internal static class Display
{
    /// <summary>The name at a call: the type for a constructor or a delegate, <c>Type[]</c> for an indexer.</summary>
    public static string Member(ISymbol member) => member switch
    {
        IMethodSymbol { MethodKind: MethodKind.Constructor or MethodKind.DelegateInvoke } => member.ContainingType.Name,
        IPropertySymbol { IsIndexer: true } => member.ContainingType.Name + "[]",
        _ => member.Name,
    };

    /// <summary>Quotes and joins: <c>'a', 'b' and 'c'</c>.</summary>
    public static string Names(IEnumerable<string> names) => List(names.Select(name => $"'{name}'"));

    /// <summary>Joins: <c>a, b and c</c>.</summary>
    public static string List(IEnumerable<string> parts)
    {
        var all = parts.ToList();
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all.Take(all.Count - 1))} and {all[^1]}";
    }

    /// <summary>The start of some code, short enough for a message and on one line.</summary>
    public static string Code(SyntaxNode node)
    {
        const int Longest = 60;
        var text = node.ToString();
        var end = text.IndexOfAny(['\r', '\n']) is >= 0 and var lineEnd ? lineEnd : text.Length;
        return end == text.Length && end <= Longest ? text : text[..Math.Min(end, Longest)] + "…";
    }

    /// <summary>The modifier of a parameter or an argument, with a space after it.</summary>
    public static string Modifier(RefKind kind) => kind switch
    {
        RefKind.None => "",
        RefKind.Ref => "ref ",
        RefKind.Out => "out ",
        RefKind.In => "in ",
        _ => "ref readonly ",
    };

    /// <summary>The name as C# source, with <c>@</c> before a keyword.</summary>
    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || name == "await" ? "@" + name : name;
}
