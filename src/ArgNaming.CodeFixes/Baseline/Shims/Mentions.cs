using ArgNaming.Analyzers;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>
/// The places where a project names a method without arguments: in a <c>cref</c>, or as a method group.
/// These can rely on its having no overload.
/// </summary>
internal static class Mentions
{
    private static readonly SymbolDisplayFormat CrefType = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes | SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers | SymbolDisplayMiscellaneousOptions.ExpandValueTuple);

    public static async Task<List<(Document Document, SemanticModel Model, SimpleNameSyntax Name)>> FindAsync(Project project, RenamedMember member, CancellationToken cancellationToken)
    {
        var mentions = new List<(Document, SemanticModel, SimpleNameSyntax)>();
        var (name, identity) = (member.Symbol.Name, Outcome.Identify(member.Symbol));
        foreach (var document in member.Symbol is IMethodSymbol { MethodKind: MethodKind.Ordinary } ? project.Documents : [])
        {
            var text = (await document.GetTextAsync(cancellationToken).ConfigureAwait(false)).ToString();
            SemanticModel? model = null;
            for (var position = text.IndexOf(name, StringComparison.Ordinal); position >= 0; position = text.IndexOf(name, position + name.Length, StringComparison.Ordinal))
            {
                model ??= await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false);
                var token = model!.SyntaxTree.GetRoot(cancellationToken).FindToken(position, findInsideTrivia: true);
                if (token.Parent is SimpleNameSyntax node && token.ValueText == name && token.Span.Contains(position) && !HasArguments(node)
                    && model.GetSymbolInfo(node, cancellationToken).Symbol is { } symbol && Outcome.Identify(symbol) == identity)
                {
                    mentions.Add((document, model, node));
                }
            }
        }

        return mentions;
    }

    /// <summary>Gives a <c>cref</c> its parameter types, without which an overload would make it ambiguous (CS0419).</summary>
    public static TextChange? Qualify(SemanticModel model, SimpleNameSyntax name, IMethodSymbol method)
    {
        if (name.Parent is not NameMemberCrefSyntax)
        {
            return null;
        }

        var types = method.Parameters.Select(parameter => Display.Modifier(parameter.RefKind) + parameter.Type.ToMinimalDisplayString(model, name.SpanStart, CrefType));
        var cref = $"{Display.Identifier(method.Name)}{Spelling.TypeList(method.TypeParameters)}({string.Join(", ", types)})";
        return new TextChange(name.Span, cref.Replace('<', '{').Replace('>', '}'));
    }

    private static bool HasArguments(SimpleNameSyntax name)
    {
        var callee = name.Parent is MemberBindingExpressionSyntax || (name.Parent as MemberAccessExpressionSyntax)?.Name == name ? name.Parent! : name;
        return callee.Parent is InvocationExpressionSyntax or NameMemberCrefSyntax { Parameters: not null };
    }
}
