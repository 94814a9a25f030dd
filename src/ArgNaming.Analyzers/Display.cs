namespace ArgNaming.Analyzers;

/// <summary>How members and names are spelled in messages and in generated code.</summary>
internal static class Display
{
    /// <summary>The name a reader sees at a call: the type for a constructor or a delegate, <c>Type[]</c> for an indexer.</summary>
    public static string Member(ISymbol member) => member switch
    {
        IMethodSymbol { MethodKind: MethodKind.Constructor or MethodKind.DelegateInvoke } => member.ContainingType.Name,
        IPropertySymbol { IsIndexer: true } => member.ContainingType.Name + "[]",
        _ => member.Name,
    };

    /// <summary>Quotes and joins: <c>'a', 'b' and 'c'</c>.</summary>
    public static string Names(IEnumerable<string> names)
    {
        var quoted = names.Select(name => $"'{name}'").ToList();
        return quoted.Count < 2 ? string.Concat(quoted) : $"{string.Join(", ", quoted.Take(quoted.Count - 1))} and {quoted[^1]}";
    }

    /// <summary>The name as C# source, with <c>@</c> before a keyword.</summary>
    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || name == "await" ? "@" + name : name;
}
