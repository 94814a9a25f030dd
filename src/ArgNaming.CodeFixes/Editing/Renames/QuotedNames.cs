using System.Text.RegularExpressions;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Declarations;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.CodeFixes.Editing.Renames;

/// <summary>Renames parameters where a declaration quotes them: in documentation, attributes and exceptions.</summary>
internal sealed class QuotedNames(
    SyntaxNode scope, SemanticModel model, RenameTargets targets, CancellationToken cancellationToken)
{
    // The compiler only parses documentation comments when it is asked to.
    private static readonly Regex DocumentedName =
        new("""(?<=<param(ref)?\s+name\s*=\s*["'])@?(?<name>\w+)(?=["'])""", RegexOptions.CultureInvariant);

    private readonly List<ParameterSyntax> _parameters =
        [.. scope.ChildNodes().OfType<BaseParameterListSyntax>().SelectMany(list => list.Parameters)];

    public IEnumerable<TextChange> Changes()
    {
        var inDocumentation =
            from Match match in DocumentedName.Matches(scope.GetLeadingTrivia().ToFullString())
            from name in NewNames(match.Groups["name"].Value)
            select new TextChange(new TextSpan(scope.FullSpan.Start + match.Index, match.Length), name);
        var inStrings =
            from literal in scope.DescendantTokens()
            where literal.IsKind(SyntaxKind.StringLiteralToken)
            from name in NewNames(literal.ValueText)
            where IsInQuotingAttribute(literal) || IsPassedAsParameterName(literal)
            select new TextChange(literal.Span, $"\"{name}\"");
        return inDocumentation.Concat(inStrings);
    }

    private IEnumerable<string> NewNames(string oldName) => _parameters
        .Where(parameter => parameter.Identifier.ValueText == oldName)
        .Select(parameter => targets.NewName(parameter.Identifier))
        .OfType<string>();

    private bool IsInQuotingAttribute(SyntaxToken literal)
    {
        if (literal.Parent!.FirstAncestorOrSelf<AttributeSyntax>() is not { Parent.Parent: { } owner } attribute)
        {
            return false;
        }

        var name = attribute.Name.GetLastToken().ValueText;
        return (owner == scope || _parameters.Contains(owner)) && CarriedAttributes.QuotesParameters(name);
    }

    /// <summary>
    /// As in <c>ArgumentNullException("name")</c> and guards, unless a nearer variable has that name.
    /// </summary>
    private bool IsPassedAsParameterName(SyntaxToken literal) =>
        literal.Parent!.Parent is ArgumentSyntax argument
        && model.GetOperation(argument, cancellationToken) is IArgumentOperation { Parameter.Name: var receiver }
        && Words.Of(receiver) is ["param" or "parameter" or "arg" or "argument", "name"]
        && NamesATarget(literal);

    private bool NamesATarget(SyntaxToken literal) =>
        model.LookupSymbols(literal.SpanStart, name: literal.ValueText).Any(each => targets.NewName(each) is not null);
}
