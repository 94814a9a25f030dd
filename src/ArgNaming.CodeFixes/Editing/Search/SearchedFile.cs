using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Editing.Search;

/// <summary>Any file of a project: source in any language, a generator's output or an additional file.</summary>
/// <param name="Document">One project's copy of the file.</param>
/// <param name="Text">Its text.</param>
/// <param name="Model">Null for an additional file.</param>
internal sealed record SearchedFile(TextDocument Document, string Text, SemanticModel? Model)
{
    public bool IsCSharp => Model?.Language == LanguageNames.CSharp;

    public bool HasDirectives => IsCSharp && Model!.SyntaxTree.GetRoot().ContainsDirectives;

    public bool IsGenerated => IsCSharp && SourceFile.IsGenerated((Document)Document, Model!.SyntaxTree);

    public static async Task<SearchedFile> LoadAsync(TextDocument document, CancellationToken cancellationToken)
    {
        var text = await document.GetTextAsync(cancellationToken).ConfigureAwait(false);
        var model = document is Document code
            ? await code.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false)
            : null;
        return new SearchedFile(document, text.ToString(), model);
    }

    /// <summary>Where the word stands as a whole. Other languages may ignore case, so there it is ignored.</summary>
    public IEnumerable<TextSpan> Places(string word)
    {
        var comparison = IsCSharp ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        var start = word.Length == 0 ? -1 : Text.IndexOf(word, comparison);
        for (; start >= 0; start = Text.IndexOf(word, start + word.Length, comparison))
        {
            if (!IsLetterAt(start - 1) && !IsLetterAt(start + word.Length))
            {
                yield return new TextSpan(start, word.Length);
            }
        }
    }

    public bool Has(string word) => Places(word).Any();

    public bool Declares(ISymbol symbol) => Model?.SyntaxTree.FilePath == symbol.Locations[0].SourceTree?.FilePath;

    /// <summary>The word's places, but for those in the prose of C# comments.</summary>
    public IEnumerable<Mention> Find(string word) => Places(word).Select(Read).OfType<Mention>();

    private bool IsLetterAt(int index) =>
        index >= 0 && index < Text.Length && SyntaxFacts.IsIdentifierPartCharacter(Text[index]);

    private Mention? Read(TextSpan span)
    {
        var root = Model?.SyntaxTree.GetRoot();
        var token = root?.FindToken(span.Start, findInsideTrivia: true) ?? default;
        if (!IsCSharp)
        {
            return new Mention(this, span, MentionKind.Foreign, token);
        }

        if (token.IsPartOfStructuredTrivia() && token.Span.Contains(span))
        {
            return token.Parent is SimpleNameSyntax ? new Mention(this, span, MentionKind.Documentation, token) : null;
        }

        if (token.Span.Contains(span))
        {
            var isName = token.IsKind(SyntaxKind.IdentifierToken) || token.IsKeyword();
            return new Mention(this, span, isName ? MentionKind.Code : MentionKind.Text, token);
        }

        return root!.FindTrivia(span.Start).IsKind(SyntaxKind.DisabledTextTrivia)
            ? new Mention(this, span, MentionKind.Inactive, token)
            : null;
    }
}
