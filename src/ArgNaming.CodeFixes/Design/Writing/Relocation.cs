using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Design.Writing;

/// <summary>Copies a parameter's type or default into the options type, so that its names mean what they did.</summary>
internal static class Relocation
{
    public static string Of(ExpressionSyntax code, OptionsType type)
    {
        var model = type.Root.Model;
        var position = type.Placement.IsNested ? type.Root.List.SpanStart : type.Root.TypeDeclaration.SpanStart;
        var splices = new Splices(type.Root.File.Text);
        foreach (var node in code.DescendantNodesAndSelf())
        {
            if (node is InvocationExpressionSyntax && model.GetConstantValue(node).Value is string name)
            {
                // nameof can mention what only the member sees.
                splices.Replace(node.Span, SymbolDisplay.FormatLiteral(name, quote: true));
            }
            else if (node is SimpleNameSyntax simple && Qualifier(simple, type, position) is { } qualifier)
            {
                splices.Insert(node.SpanStart, qualifier + ".");
            }
        }

        return splices.Render(code.Span);
    }

    private static string? Qualifier(SimpleNameSyntax name, OptionsType type, int position)
    {
        var model = type.Root.Model;
        var previous = name.GetFirstToken().GetPreviousToken();
        var followsDot = previous.Kind() is SyntaxKind.DotToken or SyntaxKind.ColonColonToken;
        if (followsDot || model.GetSymbolInfo(name).Symbol is not ({ } symbol and not ITypeParameterSymbol))
        {
            return null;
        }

        var isHidden = IsHiddenByProperty(name, symbol, type);
        if (symbol.ContainingType is not { } owner)
        {
            return isHidden && symbol.ContainingNamespace is { IsGlobalNamespace: false } space ? $"{space}" : null;
        }

        var isInScope = model.GetAliasInfo(name) is not null || model.LookupSymbols(position, name: symbol.Name)
            .Any(found => SymbolEqualityComparer.Default.Equals(found.OriginalDefinition, symbol.OriginalDefinition));
        return isHidden || !isInScope ? new Spelling(model, position).Type(owner) : null;
    }

    /// <summary>A property named after its own type, as in <c>Color Color</c>, does not hide that type.</summary>
    private static bool IsHiddenByProperty(SimpleNameSyntax name, ISymbol symbol, OptionsType type) =>
        !SyntaxFacts.IsInTypeOnlyContext(name)
        && type.Options.Any(option =>
            option.Name == symbol.Name && !SymbolEqualityComparer.Default.Equals(option.Parameter.Type, symbol));
}
