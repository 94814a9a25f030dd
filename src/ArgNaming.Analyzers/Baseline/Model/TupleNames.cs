namespace ArgNaming.Analyzers.Baseline.Model;

/// <summary>A name of an element of a tuple that no longer stands where it did.</summary>
/// <param name="Name">The shipped name.</param>
/// <param name="Place">Its shipped place in the tuple, from 0.</param>
/// <param name="NewPlace">Its present place, or -1 where it is gone.</param>
/// <param name="Access">How a caller gets to the tuple from <c>{0}</c>, as in <c>(await {0})</c>, if known.</param>
internal sealed record TupleChange(string Name, int Place, int NewPlace, string? Access);

/// <summary>Compares the names in <see cref="ApiMember.Returns"/> and <see cref="ApiParameter.Gives"/>.</summary>
internal static class TupleNames
{
    /// <summary>
    /// The first name that has moved, or else the first that is gone from a tuple that callers are known to reach.
    /// Null also where the type has changed its shape, which is no matter of names.
    /// </summary>
    public static TupleChange? Compare(string? shipped, string? current)
    {
        if (shipped is null || current is null || shipped == current)
        {
            return null;
        }

        var (old, now) = (Tuples(shipped), Tuples(current));
        if (!old.Select(tuple => tuple.Elements.Count).SequenceEqual(now.Select(tuple => tuple.Elements.Count)))
        {
            return null;
        }

        var changes = old.Zip(now, Changes).SelectMany(tuple => tuple).ToList();
        return changes.Find(change => change.NewPlace >= 0)
            ?? changes.Find(change => change.Access is not null && change.Name != ItemName(change.Place));
    }

    /// <summary>The names of each tuple in a type, outermost first. An unnamed element has an empty one.</summary>
    public static List<List<string>> Of(string type) => Tuples(type).ConvertAll(Names);

    private static List<TupleTypeSyntax> Tuples(string type)
    {
        // Annotations are no C#, and a line does not escape keywords.
        var source = string.Concat(SyntaxFactory.ParseTokens(type.Replace("!", "")).Select(AsSource));
        var syntax = SyntaxFactory.ParseTypeName(source);
        return syntax.ContainsDiagnostics ? [] : [.. syntax.DescendantNodesAndSelf().OfType<TupleTypeSyntax>()];
    }

    private static List<string> Names(TupleTypeSyntax tuple) =>
        [.. tuple.Elements.Select(element => element.Identifier.ValueText ?? "")];

    private static string AsSource(SyntaxToken token) =>
        token.IsKeyword() && !SyntaxFacts.IsPredefinedType(token.Kind()) ? $"@{token.Text} " : token.Text + " ";

    private static IEnumerable<TupleChange> Changes(TupleTypeSyntax old, TupleTypeSyntax now)
    {
        var (present, access) = (Names(now), Access(old));
        return Names(old)
            .Select((name, place) => new TupleChange(name, place, present.IndexOf(name), access))
            .Where(change => change.Name.Length > 0 && change.NewPlace != change.Place && change.Access == Access(now));
    }

    /// <summary>The code that leads from a value of the whole type to this part of it.</summary>
    private static string? Access(SyntaxNode part) => part.Parent is not { } whole ? "{0}" : Access(whole) switch
    {
        null => null,
        var outer => whole switch
        {
            NullableTypeSyntax when part is TupleTypeSyntax => outer + ".Value",
            ArrayTypeSyntax => outer + "[0]",
            TupleTypeSyntax tuple => $"{outer}.{ItemName(tuple.Elements.IndexOf((TupleElementSyntax)part))}",
            TypeArgumentListSyntax { Parent: GenericNameSyntax generic } list =>
                IntoGeneric(outer, generic.Identifier.ValueText, list.Arguments.IndexOf((TypeSyntax)part)),
            _ => outer,
        },
    };

    private static string? IntoGeneric(string outer, string type, int argument) => (type, argument) switch
    {
        ("Task" or "ValueTask", 0) => $"(await {outer})",
        ("IAsyncEnumerable", 0) => $"(await {outer}.FirstAsync())",
        ("Lazy", 0) or ("KeyValuePair", 1) => outer + ".Value",
        ("Dictionary" or "IDictionary" or "IReadOnlyDictionary", 1) => outer + ".Values.First()",
        ("Span" or "ReadOnlySpan", 0) => outer + "[0]",
        (_, 0) when IsCollection(type) => outer + ".First()",
        _ => null,
    };

    private static bool IsCollection(string type) =>
        Array.Exists(["Enumerable", "Collection", "List", "Set", "Array"], type.EndsWith);

    /// <summary>The name that an element has whatever else it is called.</summary>
    private static string ItemName(int place) => FormattableString.Invariant($"Item{place + 1}");
}
