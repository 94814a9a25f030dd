using ArgNaming.Analyzers.Binding;

namespace ArgNaming.CodeFixes.Editing.Search;

/// <summary>Any file of a project: source in any language, a generator's output or an additional file.</summary>
internal sealed class SearchedFile(TextDocument document, SourceText text)
{
    private WordIndex? _words;

    public TextDocument Document => document;

    public SourceText Text => text;

    public bool IsCSharp => document is Document { Project.Language: LanguageNames.CSharp };

    /// <summary>The same for every project's copy of the file.</summary>
    public object Identity => (object?)document.FilePath ?? document.Id;

    /// <summary>Whether a tool wrote this C# file, and will write it again over any edit.</summary>
    public bool IsGenerated(SyntaxTree tree) =>
        document is SourceGeneratedDocument
        || GeneratedFile.Is(tree, document.Project.AnalyzerOptions, CancellationToken.None);

    public bool MayHave(string word) => (_words ??= WordIndex.Of(text)).MayHave(word);

    /// <summary>
    /// The word's places, but for C# comments. Other languages may ignore case, so there it is ignored.
    /// </summary>
    public async Task<IEnumerable<Mention>> FindAsync(string word, CancellationToken cancellationToken)
    {
        if (!IsCSharp)
        {
            return WordIndex.Find(text.ToString(), word, StringComparison.OrdinalIgnoreCase)
                .Select(span => new Mention(this, span, MentionKind.Foreign, Token: default));
        }

        var root = await ((Document)document).GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false);
        return WordIndex.Find(text.ToString(), word, StringComparison.Ordinal)
            .Select(span => Read(root!, span))
            .OfType<Mention>();
    }

    private Mention? Read(SyntaxNode root, TextSpan span)
    {
        var token = root.FindToken(span.Start);
        if (token.Span.Contains(span))
        {
            var isName = token.IsKind(SyntaxKind.IdentifierToken) || token.IsKeyword();
            return new Mention(this, span, isName ? MentionKind.Code : MentionKind.Text, token);
        }

        return root.FindTrivia(span.Start).IsKind(SyntaxKind.DisabledTextTrivia)
            ? new Mention(this, span, MentionKind.Inactive, token)
            : null;
    }
}
