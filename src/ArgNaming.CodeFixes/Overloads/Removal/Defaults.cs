using ArgNaming.Analyzers.Binding;

namespace ArgNaming.CodeFixes.Overloads.Removal;

/// <summary>Removes default values from a declaration.</summary>
internal static class Defaults
{
    /// <summary>Null where a default is not written as <c>= value</c>, or the compiler needs it to fill in the caller's details.</summary>
    public static (SyntaxTree Tree, TextChange Change)? Remove(IParameterSymbol parameter, CancellationToken cancellationToken)
    {
        if (parameter.Locations is not [{ SourceTree: { } tree } location, ..]
            || tree.GetRoot(cancellationToken).FindToken(location.SourceSpan.Start).Parent is not ParameterSyntax { Default: { } value } syntax
            || IsCallerInfo(parameter))
        {
            return null;
        }

        // A comment between the name and the value stays, and a directive there makes the edit unsafe.
        var span = TextSpan.FromBounds(syntax.Identifier.Span.End, value.Span.End);
        var trivia = syntax.DescendantTrivia(span).Where(piece => span.Contains(piece.Span)).ToList();
        var comments = trivia.Where(piece => piece.IsKind(SyntaxKind.MultiLineCommentTrivia)).Select(comment => " " + comment);
        return trivia.Exists(piece => piece.IsDirective || piece.IsKind(SyntaxKind.SingleLineCommentTrivia)) ? null : (tree, new TextChange(span, string.Concat(comments)));
    }

    public static bool IsCallerInfo(IParameterSymbol parameter) => parameter.GetAttributes().Any(attribute =>
        attribute.AttributeClass is { } type && type.Name.StartsWith("Caller", StringComparison.Ordinal) && type.ContainingNamespace.HasFullName("System.Runtime.CompilerServices"));
}
