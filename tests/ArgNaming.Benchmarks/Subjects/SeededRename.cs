using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ArgNaming.Benchmarks.Subjects;

/// <summary>A change of parameter names in one method, which raises a rule.</summary>
/// <param name="Id">The rule.</param>
/// <param name="Baseline">An override that has shipped is not told to change its names, so those go without.</param>
/// <param name="NewNames">The new names of a method's first parameters, or none if it does not suit.</param>
internal sealed record SeededRename(string Id, BaselineKind Baseline, Func<MethodDeclarationSyntax, string[]> NewNames)
{
    public static ImmutableArray<SeededRename> All { get; } =
    [
        new("ARG301", BaselineKind.ArgNaming, method => IsPlainPublic(method) ? Renamed(method) : []),
        new("ARG404", BaselineKind.None, method => IsOverride(method) ? Crossed(method) : []),
        new("ARG405", BaselineKind.None, method => IsOverride(method) ? Renamed(method) : []),
    ];

    /// <summary>The file with its first method that suits changed, or null if it has none.</summary>
    public async Task<Document?> ApplyAsync(Document document)
    {
        var root = (await document.GetSyntaxRootAsync())!;
        var methods = root.DescendantNodes().OfType<MethodDeclarationSyntax>();
        if (methods.FirstOrDefault(method => NewNames(method).Length > 0) is not { } method)
        {
            return null;
        }

        var model = (await document.GetSemanticModelAsync())!;
        var (symbol, names) = (model.GetDeclaredSymbol(method)!, NewNames(method));
        SyntaxToken Rename(SyntaxToken token, SyntaxToken rewritten)
        {
            var meaning = model.GetDeclaredSymbol(token.Parent!) ?? model.GetSymbolInfo(token.Parent!).Symbol;
            var ordinal = meaning is IParameterSymbol parameter ? symbol.Parameters.IndexOf(parameter) : -1;
            return names.ElementAtOrDefault(ordinal) is { } name
                ? SyntaxFactory.ParseToken(name).WithTriviaFrom(token)
                : token;
        }

        var identifiers = method.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken));
        return document.WithSyntaxRoot(root.ReplaceTokens(identifiers, Rename));
    }

    private static bool IsOverride(MethodDeclarationSyntax method) => method.Modifiers.Any(SyntaxKind.OverrideKeyword);

    private static bool IsPlainPublic(MethodDeclarationSyntax method) =>
        method.Modifiers.Any(SyntaxKind.PublicKeyword) && !IsOverride(method);

    private static string[] Renamed(MethodDeclarationSyntax method) =>
        method.ParameterList.Parameters is [{ Modifiers: [] } first, ..] ? [$"{first.Identifier}Renamed"] : [];

    private static string[] Crossed(MethodDeclarationSyntax method) =>
        method.ParameterList.Parameters is [var one, var other, ..] ? [other.Identifier.Text, one.Identifier.Text] : [];
}
