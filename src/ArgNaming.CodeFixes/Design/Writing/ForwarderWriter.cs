using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Design.Text;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Design.Writing;

/// <summary>Keeps the old signature, with its documentation and attributes, as an overload that forwards.</summary>
internal sealed class ForwarderWriter(OptionsType type, string typeName, Draft draft)
{
    private readonly Member _member = type.Root;

    private FileStyle Style => draft.Style;

    public void Write()
    {
        if (_member.Syntax is TypeDeclarationSyntax host)
        {
            WriteBesidePrimary(host);
            return;
        }

        var indent = draft.IndentOf(_member.Syntax);
        var body = _member.Syntax is MethodDeclarationSyntax method ? MethodBody(method, indent) : Initializer(indent);
        draft.Append(_member.Syntax, [Header() + body]);
    }

    private void WriteBesidePrimary(TypeDeclarationSyntax host)
    {
        var outer = draft.IndentOf(host);
        var indent = outer + Style.Level;
        var parameters = host.ParameterList!.Parameters.Select(parameter => Item.Of(parameter.ToString())).ToList();
        var start = $"{SyntaxFacts.GetText(_member.Symbol.DeclaredAccessibility)} {host.Identifier}";
        var flat = $"{start}({ListLayout.Flat(parameters, indent)})";
        var header = Style.Fits(indent + flat) ? flat : start + ListLayout.Wrapped(parameters, indent, Style);
        string[] lines = [.. new Documentation(type, _member).ForForwarder(), header + Initializer(indent)];
        if (host.OpenBraceToken.IsKind(SyntaxKind.None))
        {
            draft.Splices.Replace(host.SemicolonToken.Span, Style.Braces(lines, outer));
        }
        else
        {
            draft.Prepend(host.OpenBraceToken, lines, outer);
        }
    }

    /// <summary>The text before the body, less what belongs to the code that does the work.</summary>
    private string Header()
    {
        var splices = new Splices(_member.File.Text);
        var ofStateMachine = _member.List.Parameters
            .SelectMany(parameter => parameter.AttributeLists)
            .Where(list => list.Attributes is [var only] && only.Name.ToString().Contains("EnumeratorCancellation"))
            .Select(list => TextSpan.FromBounds(list.SpanStart, list.FullSpan.End))
            .Concat(SignatureWriter.SpansOf(_member.Syntax.Modifiers, SyntaxKind.AsyncKeyword));
        foreach (var span in ofStateMachine)
        {
            splices.Replace(span, "");
        }

        var last = (_member.Body?.GetFirstToken() ?? _member.Syntax.GetLastToken()).GetPreviousToken();
        var end = _member.Syntax is MethodDeclarationSyntax ? last.Span.End : _member.List.Span.End;
        return splices.Render(TextSpan.FromBounds(HeaderStart(), end));
    }

    /// <summary>An <c>#if</c> around the first attribute is part of the header.</summary>
    private int HeaderStart() => _member.Syntax.GetLeadingTrivia()
        .Select(trivia => trivia.GetStructure())
        .OfType<IfDirectiveTriviaSyntax>()
        .Where(directive => directive.GetRelatedDirectives()[^1].SpanStart < _member.List.SpanStart)
        .Where(directive => directive.GetRelatedDirectives()[^1].SpanStart > _member.Syntax.SpanStart)
        .Select(directive => directive.SpanStart)
        .Append(new Documentation(type, _member).Position)
        .Min();

    private string Initializer(string indent)
    {
        var inner = indent + Style.Level;
        return Style.Lines([Call(": this", inner)], inner) + Style.Braces([], indent);
    }

    private string MethodBody(MethodDeclarationSyntax method, string indent)
    {
        var inner = indent + Style.Level;
        var reference = method.ReturnType is RefTypeSyntax ? "ref " : "";
        var target = reference + method.Identifier.Text + TypeArguments();
        if (method.ExpressionBody is null && !Style.UsesArrows)
        {
            return Style.Braces([Call(_member.Symbol.ReturnsVoid ? target : $"return {target}", inner) + ";"], indent);
        }

        var endsLine = method.ExpressionBody is { } arrow && Style.StartsLine(arrow.Expression);
        return (endsLine ? " =>" : "") + Style.Lines([Call(endsLine ? target : $"=> {target}", inner) + ";"], inner);
    }

    /// <summary>Needed only where the parameters do not show every type parameter.</summary>
    private string TypeArguments()
    {
        var shown = _member.List.DescendantTokens().Select(token => token.ValueText);
        var isInferred = !_member.Symbol.TypeParameters.Select(parameter => parameter.Name).Except(shown).Any();
        return isInferred ? "" : Spelling.TypeList(_member.Symbol.TypeParameters);
    }

    private string Call(string start, string indent)
    {
        var parameters = _member.Symbol.Parameters;
        var options = type.Options.Select(option => option.Parameter).ToList();
        var values = type.Signature
            .SelectMany(ordinal => ordinal == OptionsType.Slot ? options : [parameters[ordinal]])
            .Select(parameter => new Value(parameter, Item.Of(Passed(parameter)), MustName(parameter), parameter.Name));
        var writer = new ArgumentWriter(type, typeName, Style, type.Features.Version)
        {
            NamesOptions = MustName(options[0]),
        };
        return start + writer.List([.. values], indent + start, indent);
    }

    private bool MustName(IParameterSymbol parameter) => NamingContract.RequiresName(parameter, _member.File.Settings);

    private static string Passed(IParameterSymbol parameter) =>
        (parameter.RefKind is RefKind.None or RefKind.Ref or RefKind.Out ? Display.Modifier(parameter.RefKind) : "in ")
        + Display.Identifier(parameter.Name);
}
