using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>
/// Finds <c>#if</c> branches that no project compiles, in which an edited call could mean something else.
/// </summary>
internal sealed class InactiveBranches(SourceFile file, CallSyntax call, CancellationToken cancellationToken)
{
    public async Task<bool> MayChangeCallAsync(ImmutableArray<TextChange> changes)
    {
        if (HasUnseenArguments() && !StayInOneBranch(changes))
        {
            return true;
        }

        var callee = file.Model.GetSymbolInfo(call.Node, cancellationToken).Symbol;
        if (callee is not { DeclaringSyntaxReferences.IsEmpty: false, ContainingType: { } type })
        {
            return false;
        }

        var solution = file.Document.Project.Solution;
        var sight = await Sight.OfAsync(solution, callee, cancellationToken).ConfigureAwait(false);
        var mentions = await sight.FindAsync(Sight.WordOf(callee), "endif", type.Name).ConfigureAwait(false);
        var names = callee.Definition().Parameters().Select(parameter => parameter.Name).ToList();
        var receivers = names.Count - callee.Parameters().Length;
        var edited = Enumerable.Range(start: 0, call.Count)
            .Where(i => changes.Any(change => call[i].Node.Span.Contains(change.Span.Start)))
            .Select(i => i + receivers);

        // A name that both overloads have in the same place cannot choose between them. A cast or a move can.
        bool IsHarmless(List<ParameterSyntax> rival) => changes.All(IsOfName)
            && edited.All(i => rival.ElementAtOrDefault(i)?.Identifier.ValueText == names.ElementAtOrDefault(i));
        return !mentions.Where(mention => MayDeclareMemberOf(type, mention))
            .SelectMany(UnseenParameters)
            .Where(rival => MayTake(rival, call.Count + receivers))
            .All(IsHarmless);
    }

    private static bool IsOfName(TextChange change) =>
        change.NewText is "" || (change.Span.IsEmpty && change.NewText!.EndsWith(": ", StringComparison.Ordinal));

    private static bool MayDeclareMemberOf(INamedTypeSymbol type, Mention mention)
    {
        if (mention.Kind is MentionKind.Foreign or MentionKind.Text)
        {
            return false;
        }

        // A whole type may be switched off, in a file of its own.
        var outer = mention.Token.Parent?.AncestorsAndSelf().OfType<TypeDeclarationSyntax>()
            .FirstOrDefault(declaration => declaration.Span.Contains(mention.Span));
        return outer is null || Ancestry.SelfAndBases(type).Any(each => each.Name == outer.Identifier.ValueText);
    }

    /// <summary>The parameter list that the word heads, as it may read in another configuration.</summary>
    private static IEnumerable<List<ParameterSyntax>> UnseenParameters(Mention mention)
    {
        if (mention.Kind != MentionKind.Inactive)
        {
            // Nothing is known of a list that is part switched off, so it is taken to be one that fits any call.
            var list = mention.Token.Parent!.ChildNodes().OfType<BaseParameterListSyntax>().FirstOrDefault();
            return list is not null && Disabled(list).Any() ? [[AnyArguments()]] : [];
        }

        var text = mention.File.Text.ToString();
        var start = mention.Next == '<' ? text.IndexOf('(', mention.Span.End) : mention.Span.End;
        BaseParameterListSyntax? parsed = mention.Next switch
        {
            '(' or '<' when start >= 0 => SyntaxFactory.ParseParameterList(text, start, consumeFullText: false),
            '[' => SyntaxFactory.ParseBracketedParameterList(text, start, consumeFullText: false),
            _ => null,
        };
        var declares = parsed is not null && parsed.Parameters.All(parameter => !parameter.ContainsDiagnostics);
        return declares ? [[.. parsed!.Parameters]] : [];
    }

    private static ParameterSyntax AnyArguments() =>
        SyntaxFactory.ParseParameterList("(params object[] _)").Parameters[0];

    private static bool MayTake(List<ParameterSyntax> parameters, int count)
    {
        static bool IsParams(ParameterSyntax parameter) => parameter.Modifiers.Any(SyntaxKind.ParamsKeyword);
        var required = parameters.Count(parameter => parameter.Default is null && !IsParams(parameter));
        return count >= required && (count <= parameters.Count || parameters.Exists(IsParams));
    }

    private static IEnumerable<SyntaxTrivia> Disabled(SyntaxNode list) => list.ContainsDirectives
        ? list.DescendantTrivia(list.Span).Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia))
        : [];

    private bool HasUnseenArguments() =>
        Disabled(call.List).Any(branch => file.Models.All(model => IsDisabled(model.SyntaxTree, branch.SpanStart)));

    private bool IsDisabled(SyntaxTree tree, int position) =>
        tree.GetRoot(cancellationToken).FindTrivia(position).IsKind(SyntaxKind.DisabledTextTrivia);

    /// <summary>
    /// Changes inside the list's only <c>#if</c> are switched off whenever the other arguments are on.
    /// </summary>
    private bool StayInOneBranch(ImmutableArray<TextChange> changes)
    {
        var trivia = call.List.DescendantTrivia(call.List.Span).ToList();
        return trivia.FindAll(piece => piece.IsKind(SyntaxKind.IfDirectiveTrivia)) is [var start]
            && trivia.FindAll(piece => piece.IsKind(SyntaxKind.EndIfDirectiveTrivia)) is [var end]
            && changes.All(change => change.Span.Start > start.SpanStart && change.Span.End < end.SpanStart);
    }
}
