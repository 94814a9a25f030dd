using ArgNaming.Analyzers;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Search;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Baseline.Proof;

/// <summary>
/// A place that names a method without arguments: a <c>cref</c>, or a method group. It can rely on the method's having
/// no overload.
/// </summary>
internal sealed record BareName(DocumentId Document, SemanticModel Model, SimpleNameSyntax Name, IMethodSymbol Method)
{
    private static readonly SymbolDisplayFormat CrefType = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes
            | SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers
            | SymbolDisplayMiscellaneousOptions.ExpandValueTuple);

    /// <summary>The names that a new overload of the member could disturb.</summary>
    public static async Task<List<BareName>> ForOverloadAsync(
        Solution solution,
        ISymbol member,
        CancellationToken cancellationToken)
    {
        var names = await FindAsync(solution, member, _ => true, cancellationToken).ConfigureAwait(false);
        return names.FindAll(name => Outcome.AreSame(name.Method, member));
    }

    /// <summary>
    /// The same for a new extension method. C# 10 to 12 give a method group no type of its own unless all extension
    /// methods in scope agree with it, on whichever derived type it is taken.
    /// </summary>
    public static async Task<List<BareName>> ForExtensionAsync(
        Solution solution,
        ISymbol member,
        CancellationToken cancellationToken)
    {
        static bool Minds(Project project) => project.ParseOptions
            is CSharpParseOptions { LanguageVersion: >= LanguageVersion.CSharp10 and <= LanguageVersion.CSharp12 };
        var names = await FindAsync(solution, member, Minds, cancellationToken).ConfigureAwait(false);
        return names.FindAll(name => name.Name.Parent is not NameMemberCrefSyntax);
    }

    /// <summary>Whether every name still means its method after the edit.</summary>
    public static async Task<bool> AreKeptAsync(
        List<BareName> names,
        SolutionEdit edit,
        Solution changed,
        CancellationToken cancellationToken)
    {
        foreach (var name in names)
        {
            var document = changed.GetDocument(name.Document)!;
            var model = (await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
            var position = edit.Track(name.Document, name.Name.SpanStart);
            var token = model.SyntaxTree.GetRoot(cancellationToken).FindToken(position, findInsideTrivia: true);
            if (!Outcome.AreSame(model.GetSymbolInfo(token.Parent!, cancellationToken).Symbol, name.Method))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Gives a <c>cref</c> its parameter types. An overload would make it ambiguous (CS0419).</summary>
    public void Qualify(SolutionEdit edit)
    {
        if (Name.Parent is not NameMemberCrefSyntax)
        {
            return;
        }

        var method = Method.OriginalDefinition;
        var types =
            from parameter in method.Parameters
            let type = parameter.Type.ToMinimalDisplayString(Model, Name.SpanStart, CrefType)
            select Display.Modifier(parameter.RefKind) + type;
        var name = Display.Identifier(method.Name) + Spelling.TypeList(method.TypeParameters);
        var cref = $"{name}({string.Join(", ", types)})".Replace('<', '{').Replace('>', '}');
        edit.Add(Model.SyntaxTree, new TextChange(Name.Span, cref));
    }

    private static async Task<List<BareName>> FindAsync(
        Solution solution,
        ISymbol member,
        Func<Project, bool> matters,
        CancellationToken cancellationToken)
    {
        var found = new List<BareName>();
        if (member is not IMethodSymbol { MethodKind: MethodKind.Ordinary } || !solution.Projects.Any(matters))
        {
            return found;
        }

        var sight = await Sight.OfAsync(solution, member, cancellationToken).ConfigureAwait(false);
        var files = sight.Files.Where(file => IsEditableCSharp(file) && matters(file.Document.Project));
        foreach (var file in files.Where(file => file.MayHave(member.Name)))
        {
            var document = (Document)file.Document;
            var root = await document.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false);
            foreach (var name in Names(root!, file.Text, member.Name).Where(name => !HasArguments(name)))
            {
                var model = (await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
                if (model.GetSymbolInfo(name, cancellationToken).Symbol is IMethodSymbol method)
                {
                    found.Add(new BareName(document.Id, model, name, method));
                }
            }
        }

        return found;
    }

    private static bool IsEditableCSharp(SearchedFile file) =>
        file.IsCSharp && file.Document is not SourceGeneratedDocument;

    private static IEnumerable<SimpleNameSyntax> Names(SyntaxNode root, SourceText text, string word) =>
        WordIndex.Find(text.ToString(), word, StringComparison.Ordinal)
            .Select(span => (Span: span, Token: root.FindToken(span.Start, findInsideTrivia: true)))
            .Where(found => found.Token.ValueText == word && found.Token.Span.Contains(found.Span))
            .Select(found => found.Token.Parent)
            .OfType<SimpleNameSyntax>();

    private static bool HasArguments(SimpleNameSyntax name)
    {
        var isAfterDot = name.Parent is MemberBindingExpressionSyntax
            || (name.Parent as MemberAccessExpressionSyntax)?.Name == name;
        var callee = isAfterDot ? name.Parent! : name;
        return callee.Parent is InvocationExpressionSyntax or NameMemberCrefSyntax { Parameters: not null };
    }
}
