namespace ArgNaming.Analyzers.Baseline.Model;

/// <summary>A name of an element of a returned tuple that no longer stands where it did.</summary>
/// <param name="Name">The shipped name.</param>
/// <param name="Place">Its shipped place in the tuple, from 0.</param>
/// <param name="NewPlace">Its present place, or -1 where it is gone.</param>
internal sealed record TupleChange(string Name, int Place, int NewPlace);

/// <summary>Compares the element names in <see cref="ApiMember.Returns"/>.</summary>
internal static class TupleNames
{
    /// <summary>
    /// The first name that has moved, or else the first that is gone from a tuple that is itself the result.
    /// Null also where the return type has changed its shape, which is no matter of names.
    /// </summary>
    public static TupleChange? Compare(ApiMember shipped, ApiMember current)
    {
        if (shipped.Returns is null || current.Returns is null || shipped.Returns == current.Returns)
        {
            return null;
        }

        var (old, now) = (Of(shipped.Returns), Of(current.Returns));
        if (!old.Select(tuple => tuple.Count).SequenceEqual(now.Select(tuple => tuple.Count)))
        {
            return null;
        }

        var changes = old.Zip(now, Changes).ToList();
        var isResult = shipped.Returns is ['(', .., ')'] && current.Returns is ['(', .., ')'];
        return changes.SelectMany(tuple => tuple).FirstOrDefault(change => change.NewPlace >= 0)
            ?? (isResult ? changes.FirstOrDefault()?.FirstOrDefault(change => !IsAlwaysThere(change)) : null);
    }

    /// <summary>The names of each tuple in a type, outermost first. An unnamed element has an empty one.</summary>
    public static List<List<string>> Of(string type)
    {
        // Annotations are no C#, and a line does not escape keywords.
        var source = string.Concat(SyntaxFactory.ParseTokens(type.Replace("!", "")).Select(AsSource));
        var syntax = SyntaxFactory.ParseTypeName(source);
        var tuples = syntax.ContainsDiagnostics ? [] : syntax.DescendantNodesAndSelf().OfType<TupleTypeSyntax>();
        return [.. tuples.Select(tuple => tuple.Elements.Select(element => element.Identifier.ValueText).ToList())];
    }

    private static string AsSource(SyntaxToken token) =>
        token.IsKeyword() && !SyntaxFacts.IsPredefinedType(token.Kind()) ? $"@{token.Text} " : token.Text + " ";

    private static IEnumerable<TupleChange> Changes(List<string> old, List<string> now) => old
        .Select((name, place) => new TupleChange(name, place, now.IndexOf(name)))
        .Where(change => change.Name is not (null or "") && change.NewPlace != change.Place);

    private static bool IsAlwaysThere(TupleChange change) =>
        change.Name == FormattableString.Invariant($"Item{change.Place + 1}");
}
