using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Design.Text;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Design.Writing;

/// <summary>Keeps the old signature, with its documentation and attributes, as an overload that forwards.</summary>
internal sealed class OldSignatureWriter(OptionsType type, string typeName, Draft draft)
{
    private readonly DeclaredMember _member = type.Root;

    public void Write()
    {
        var writer = new ForwardingWriter(_member, new Spelling(_member.Model, _member.List.SpanStart), Arguments);
        var documentation = _member.IsPrimaryConstructor ? new Documentation(type, _member).ForForwarder() : [];
        var header = _member.IsPrimaryConstructor ? ConstructorHeader(writer.Indent) : Header();
        draft.AppendOverload(_member, [.. documentation, .. writer.Overload(header)]);
    }

    private string ConstructorHeader(string indent)
    {
        var parameters = _member.List.Parameters.Select(parameter => Item.Of(parameter.ToString())).ToList();
        var access = SyntaxFacts.GetText(_member.Symbol.DeclaredAccessibility);
        return ListLayout.Fitting($"{access} {_member.TypeDeclaration.Identifier}", parameters, indent, draft.Style);
    }

    /// <summary>The text before the body, less what belongs to the code that does the work.</summary>
    private string Header()
    {
        var splices = new Splices(_member.File.Text);
        var ofStateMachine = _member.List.Parameters
            .SelectMany(parameter => parameter.AttributeLists)
            .Where(list => list.Attributes is [var only] && only.Name.ToString().Contains("EnumeratorCancellation"))
            .Select(list => TextSpan.FromBounds(list.SpanStart, list.FullSpan.End))
            .Concat(SignatureWriter.SpansOf(_member.Declaration.Modifiers, SyntaxKind.AsyncKeyword));
        foreach (var span in ofStateMachine)
        {
            splices.Replace(span, "");
        }

        var last = (_member.Body?.GetFirstToken() ?? _member.Declaration.GetLastToken()).GetPreviousToken();
        var end = _member.Declaration is MethodDeclarationSyntax ? last.Span.End : _member.List.Span.End;
        return splices.Render(TextSpan.FromBounds(HeaderStart(), end));
    }

    /// <summary>An <c>#if</c> around the first attribute is part of the header.</summary>
    private int HeaderStart() => _member.Declaration.GetLeadingTrivia()
        .Select(trivia => trivia.GetStructure())
        .OfType<IfDirectiveTriviaSyntax>()
        .Where(directive => directive.GetRelatedDirectives()[^1].SpanStart < _member.List.SpanStart)
        .Where(directive => directive.GetRelatedDirectives()[^1].SpanStart > _member.Declaration.SpanStart)
        .Select(directive => directive.SpanStart)
        .Append(new Documentation(type, _member).Position)
        .Min();

    private string Arguments(string before, string indent)
    {
        var parameters = _member.Method.Parameters;
        var options = type.Options.Select(option => option.Parameter).ToList();
        var values = type.Signature
            .SelectMany(ordinal => ordinal == OptionsType.Slot ? options : [parameters[ordinal]])
            .Select(parameter => new Value(parameter, Item.Of(Passed(parameter)), MustName(parameter), parameter.Name));
        var writer = new ArgumentWriter(type, typeName, draft.Style, type.Features.Version)
        {
            NamesOptions = MustName(options[0]),
        };
        return writer.List([.. values], before, indent);
    }

    private bool MustName(IParameterSymbol parameter) => NamingContract.RequiresName(parameter, _member.File.Settings);

    private static string Passed(IParameterSymbol parameter) => ParameterWriter.Argument(parameter, parameter.Name);
}
