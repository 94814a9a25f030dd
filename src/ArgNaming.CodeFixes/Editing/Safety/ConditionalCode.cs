using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>Finds an <c>#if</c> around code that a call depends on, and that other builds may not have.</summary>
internal sealed class ConditionalCode(SemanticModel model, CallSyntax call, CancellationToken cancellationToken)
{
    private static readonly ConditionalWeakTable<SemanticModel, ConcurrentDictionary<SyntaxNode, bool>> Known = new();

    /// <summary>What holds wherever the call is compiled. A declaration under the same conditions is certain.</summary>
    private readonly List<string> _given = Directives.Conditions(call.Node.SyntaxTree, call.Node.SpanStart);

    public ISymbol? Callee { get; } = model.GetSymbolInfo(call.Node, cancellationToken).Symbol;

    public static bool IsBranch(SyntaxTrivia trivia) => trivia.Kind() is SyntaxKind.IfDirectiveTrivia
        or SyntaxKind.ElifDirectiveTrivia or SyntaxKind.ElseDirectiveTrivia or SyntaxKind.EndIfDirectiveTrivia;

    /// <summary>
    /// Whether an <c>#if</c> decides the call's text, its callee, or the declaration of something that it names. A
    /// local variable gets its type from its statement, so the names in that count too.
    /// </summary>
    public bool DeclaresWhatTheCallUses()
    {
        // All calls of a chain share one expression, which is read once.
        var expression = call.Node.AncestorsAndSelf().TakeWhile(DecidesTypes).Last();
        var caller = model.GetEnclosingSymbol(call.Node.SpanStart, cancellationToken)?.ContainingType;
        return Known.GetOrCreateValue(model).GetOrAdd(expression, IsConditional)
            || WithItsTypes(caller).Append(Callee).Any(IsConditional)
            || IsImportedConditionally();
    }

    private static SyntaxNode StatementOf(SyntaxNode node) =>
        node.FirstAncestorOrSelf<SyntaxNode>(each => each is StatementSyntax or { Parent: MemberDeclarationSyntax })
        ?? node;

    /// <summary>Asked about a method's name alone, the compiler would bind all before the dot again.</summary>
    private static ExpressionSyntax CallOrSelf(SimpleNameSyntax name) =>
        Mention.WithQualifier(name).Parent as InvocationExpressionSyntax ?? (ExpressionSyntax)name;

    private static bool DecidesTypes(SyntaxNode node) =>
        node is not (MemberDeclarationSyntax or StatementSyntax or CompilationUnitSyntax)
            and not (InitializerExpressionSyntax or CollectionExpressionSyntax);

    private static bool IsVariable(ISymbol? symbol) => symbol is ILocalSymbol or IRangeVariableSymbol
        or IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.AnonymousFunction } };

    private static IEnumerable<ISymbol?> WithItsTypes(ISymbol? symbol) => symbol switch
    {
        IFieldSymbol field => [field, .. WithItsTypes(field.Type)],
        IPropertySymbol property => [property, .. WithItsTypes(property.Type)],
        IParameterSymbol parameter => [parameter, .. WithItsTypes(parameter.Type)],
        IMethodSymbol method => [method, .. WithItsTypes(method.ReturnType)],
        _ => Ancestry.SelfAndBases(symbol as ITypeSymbol),
    };

    /// <summary>The tokens of a declaration that matter to its users: not its attributes, modifiers or body.</summary>
    private static IEnumerable<SyntaxToken> Signature(SyntaxNode declaration)
    {
        SyntaxNodeOrToken[] parts = declaration switch
        {
            VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax list } name => [list.Type, name.Identifier],
            MethodDeclarationSyntax method => [method.ReturnType, method.Identifier, method.ParameterList],
            BaseMethodDeclarationSyntax other => [other.ParameterList],
            IndexerDeclarationSyntax indexer => [indexer.Type, indexer.ParameterList],
            PropertyDeclarationSyntax property => [property.Type, property.Identifier],
            TypeDeclarationSyntax type => [type.Identifier, type.ParameterList, type.BaseList?.Types.FirstOrDefault()],
            LocalFunctionStatementSyntax function => [function.ReturnType, function.ParameterList],
            ParameterSyntax parameter => [parameter.Type, parameter.Identifier],
            _ => [declaration.GetFirstToken()],
        };
        return parts.Where(part => part.RawKind != 0)
            .SelectMany(part => part.AsNode()?.DescendantTokens() ?? [part.AsToken()]);
    }

    private bool IsConditional(SyntaxNode expression)
    {
        List<SyntaxNode> code = [expression, StatementOf(expression)];
        for (var i = 0; i < code.Count; i++)
        {
            var tokens = code[i].DescendantTokens(node => node == code[i] || DecidesTypes(node)).ToList();
            var named = tokens.Select(token => token.Parent).OfType<SimpleNameSyntax>()
                .Select(name => model.GetSymbolInfo(CallOrSelf(name), cancellationToken).Symbol)
                .Distinct(SymbolEqualityComparer.Default)
                .ToList();
            if (IsConditional(tokens) || named.SelectMany(WithItsTypes).Any(IsConditional))
            {
                return true;
            }

            var variables = named.Where(IsVariable).SelectMany(variable => variable!.DeclaringSyntaxReferences);
            code.AddRange([.. variables.Select(each => StatementOf(each.GetSyntax(cancellationToken))).Except(code)]);
        }

        return false;
    }

    /// <summary>A partial type is there as long as one of its parts is.</summary>
    private bool IsConditional(ISymbol? symbol) =>
        symbol?.Definition().DeclaringSyntaxReferences is [_, ..] parts
        && symbol.Language == LanguageNames.CSharp
        && parts.All(part => IsConditional([.. Signature(part.GetSyntax(cancellationToken))]));

    private bool IsConditional(List<SyntaxToken> code) =>
        code is [var first, ..]
        && (Directives.Conditions(first.SyntaxTree!, first.SpanStart).Except(_given).Any()
            || code.Skip(1).Any(token => token.ContainsDirectives && token.LeadingTrivia.Any(IsBranch)));

    private bool IsImportedConditionally() => model.SyntaxTree.GetRoot(cancellationToken)
        .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
        .OfType<UsingDirectiveSyntax>()
        .Where(import => IsConditional([import.UsingKeyword]))
        .Select(import => model.GetSymbolInfo(import.NamespaceOrType, cancellationToken).Symbol?.ToDisplayString())
        .Any(name => name == $"{Callee?.ContainingType}" || name == $"{Callee?.ContainingNamespace}");
}
