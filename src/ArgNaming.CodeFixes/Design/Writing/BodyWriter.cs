using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Design.Text;
using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Design.Writing;

/// <summary>
/// Makes a member read its options. A parameter that is only read becomes <c>options.Width</c>. Any other becomes a
/// local of the same name, and the code that uses it stays as it is.
/// </summary>
internal sealed class BodyWriter(OptionsType type, string typeName, DeclaredMember member, Draft draft)
{
    private FileStyle Style => draft.Style;

    /// <summary>False where a parameter is needed as a variable outside the body, where no local can reach.</summary>
    public bool TryWrite(CancellationToken cancellationToken)
    {
        var locals = new List<string>();
        var isUsed = false;
        foreach (var option in type.Options)
        {
            var uses = ParameterUses.Of(member, option.Ordinal, cancellationToken);
            if (!uses.CanBeRewritten)
            {
                return false;
            }

            var (property, parameter) = ($"{type.ParameterName}.{option.Name}", member.List.Parameters[option.Ordinal]);
            uses.Reads.ForEach(span => draft.Splices.Replace(span, property));
            uses.Names.ForEach(span => draft.Splices.Replace(span, $"\"{parameter.Identifier.ValueText}\""));
            if (uses.NeedsLocal)
            {
                locals.Add($"{(Style.UsesVar ? "var" : parameter.Type)} {parameter.Identifier} = {property};");
            }

            isUsed |= uses.NeedsLocal || uses.Reads.Count > 0;
        }

        List<string> prologue = type.IsOptional && isUsed ? [Fallback(), .. locals] : locals;
        return prologue.Count == 0 || TryPrepend(prologue);
    }

    private string Fallback() => type.Features.Version >= LanguageVersion.CSharp8
        ? $"{type.ParameterName} ??= new {typeName}();"
        : $"{type.ParameterName} = {type.ParameterName} ?? new {typeName}();";

    private bool TryPrepend(List<string> prologue)
    {
        var indent = draft.Style.IndentOf(member.Declaration);
        if (member.Body is BlockSyntax block)
        {
            draft.Prepend(block.OpenBraceToken, prologue, indent);
            return true;
        }

        if (member.Declaration is not BaseMethodDeclarationSyntax { ExpressionBody: { } arrow } method)
        {
            return false;
        }

        var (value, last, semicolon) = (arrow.Expression, arrow.ArrowToken.GetPreviousToken(), method.SemicolonToken);
        List<SyntaxTrivia> around =
        [
            .. last.TrailingTrivia, .. arrow.ArrowToken.GetAllTrivia(),
            .. value.GetLeadingTrivia(), .. value.GetTrailingTrivia(), .. semicolon.LeadingTrivia,
        ];
        var statement = Item.Of(value, value.Span, draft.Splices, Style).After(ReturnsValue(value) ? "return " : "");
        string[] above = [.. prologue, "", .. Draft.CommentsIn(around)];
        draft.Splices.Replace(
            TextSpan.FromBounds(last.Span.End, semicolon.Span.End),
            () => Style.Braces([.. above, statement.At(indent + Style.Level) + ";"], indent));
        return !around.Exists(trivia => trivia.IsDirective);
    }

    private bool ReturnsValue(ExpressionSyntax body) => body is not ThrowExpressionSyntax
        && member.Method is not ({ ReturnsVoid: true } or { IsAsync: true, ReturnType: INamedTypeSymbol { Arity: 0 } });
}
