using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Configuration;

/// <summary>Qualified names with <c>*</c> wildcards, such as <c>Shop.Canvas.*</c>.</summary>
internal sealed class SymbolPatterns
{
    /// <summary>Each pattern as the pieces between its wildcards.</summary>
    private readonly string[][] _patterns;

    private SymbolPatterns(string[][] patterns) => _patterns = patterns;

    public bool IsEmpty => _patterns.Length == 0;

    public static bool TryParse(string text, out SymbolPatterns value)
    {
        // The .NET analyzers separate symbols with '|', so people type that too.
        var patterns = text.Split(',', ';', '|')
            .Select(pattern => pattern.Trim())
            .Where(pattern => pattern.Length > 0)
            .ToList();
        value = new SymbolPatterns([.. patterns.Select(pattern => pattern.Split('*'))]);
        return patterns.TrueForAll(IsWellFormed);
    }

    /// <summary>Whether a pattern names the member, a member that it overrides, or the type of either.</summary>
    public bool Matches(ISymbol member)
    {
        for (var current = IsEmpty ? null : member; current is not null; current = current.Overridden())
        {
            var type = QualifiedName(current.ContainingType);
            var name = current switch
            {
                IMethodSymbol { MethodKind: MethodKind.Constructor } => current.ContainingType.Name,
                IPropertySymbol { IsIndexer: true } => "this",
                _ => current.Name,
            };
            if (Array.Exists(_patterns, pieces => Fits(pieces, type) || Fits(pieces, $"{type}.{name}")))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsWellFormed(string pattern) =>
        pattern.Split('.').All(part => SyntaxFacts.IsValidIdentifier(part.Replace('*', '_')));

    private static string QualifiedName(ISymbol? symbol)
    {
        var parts = new Stack<string>();
        for (; symbol is INamespaceOrTypeSymbol; symbol = symbol.ContainingSymbol)
        {
            // The global namespace and C# 14 extension blocks have no name that a user could type.
            if (SyntaxFacts.IsValidIdentifier(symbol.Name))
            {
                parts.Push(symbol.Name);
            }
        }

        return string.Join(".", parts);
    }

    private static bool Fits(string[] pieces, string name)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        if (pieces.Length == 1)
        {
            return name.Equals(pieces[0], AnyCase);
        }

        var position = name.StartsWith(pieces[0], AnyCase) ? pieces[0].Length : -1;
        for (var i = 1; i < pieces.Length - 1 && position >= 0; i++)
        {
            var found = name.IndexOf(pieces[i], position, AnyCase);
            position = found < 0 ? -1 : found + pieces[i].Length;
        }

        var hasRoomForLast = position >= 0 && name.Length - position >= pieces[^1].Length;
        return hasRoomForLast && name.EndsWith(pieces[^1], AnyCase);
    }
}
