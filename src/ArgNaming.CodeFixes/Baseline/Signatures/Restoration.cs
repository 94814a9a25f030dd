using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Baseline.Breaks;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Baseline.Signatures;

/// <summary>Changes a declaration back to what its line says. Each method gives null where it cannot.</summary>
internal sealed class Restoration(DeclaredMember member, CallBreak found)
{
    private readonly Spelling _spelling = new(member.Model, member.List.SpanStart);

    private SeparatedSyntaxList<ParameterSyntax> Written => member.List.Parameters;

    /// <summary>The value or the caller information of the one parameter that the break is about.</summary>
    public List<TextChange>? Default()
    {
        var receivers = found.Member.Parameters.Length - member.Parameters.Length;
        if (found.Index < receivers || found.ShippedIndex < 0)
        {
            return null;
        }

        var present = member.Parameters[found.Index - receivers];
        var line = found.Shipped.Parameters[found.ShippedIndex];
        return WithDefault(new ShippedParameter(line, present.Type, present, found.Shipped), Written[present.Ordinal]);
    }

    /// <summary>The names in the tuple of the result, or of an <c>out</c> parameter.</summary>
    public List<TextChange>? Result()
    {
        var fromEnd = found.Member.Parameters.Length - found.Index;
        var type = found.Index >= 0
            ? Written.ElementAtOrDefault(Written.Count - fromEnd)?.Type
            : (member.Declaration as MethodDeclarationSyntax)?.ReturnType
                ?? (member.Declaration as IndexerDeclarationSyntax)?.Type;
        var elements = type?.DescendantNodesAndSelf()
            .OfType<TupleTypeSyntax>()
            .SelectMany(tuple => tuple.Elements)
            .ToList();
        var shipped = found.Index < 0 ? found.Shipped.Returns : found.Shipped.Parameters[found.ShippedIndex].Gives;
        var names = TupleNames.Of(shipped ?? "").SelectMany(tuple => tuple).ToList();

        // An alias may hide a tuple.
        return elements?.Count != names.Count ? null : [.. elements.Zip(names, Rename).OfType<TextChange>()];
    }

    /// <summary>The shipped parameters in their order, and then the new ones that a call can omit.</summary>
    public List<TextChange>? Parameters()
    {
        if (ShippedSignature.Read(member, found) is not { } shipped)
        {
            return null;
        }

        var added = member.Parameters.Where(present => !shipped.Exists(old => old.Present?.Ordinal == present.Ordinal));
        var kept = added.Where(CanBeOmitted).Select(present => Written[present.Ordinal].ToString());
        var dropped = added.Where(present => !CanBeOmitted(present)).Select(present => present.Name);

        // The body would silently take a field for a parameter that is gone, or the other way round.
        var returning = shipped.Where(old => old.Present is null).Select(old => old.Line.Name);
        if (returning.Concat(dropped).Any(IsUsedInBody))
        {
            return null;
        }

        List<string?> texts = [.. shipped.Select(Restore), .. kept];
        return texts.Contains(null) ? null : Replace(texts!);
    }

    private static bool CanBeOmitted(IParameterSymbol parameter) => parameter.IsOptional || parameter.IsParams;

    private static TextChange? Rename(TupleElementSyntax element, string name)
    {
        var afterType = TextSpan.FromBounds(element.Type.Span.End, element.Span.End);
        var stays = string.IsNullOrEmpty(name) || element.Identifier.ValueText == name;
        return stays ? null : new TextChange(afterType, " " + Display.Identifier(name));
    }

    private bool IsUsedInBody(string name) => member.Declaration.DescendantNodes()
        .OfType<IdentifierNameSyntax>()
        .Any(use => use.Identifier.ValueText == name);

    /// <summary>A parameter that is still there keeps its attributes, its name, and a default that it has.</summary>
    private string? Restore(ShippedParameter shipped)
    {
        if (shipped.Present is not { } present)
        {
            return shipped.Declare(_spelling, withDefault: true);
        }

        var syntax = Written[present.Ordinal];
        var needsDefault = shipped.IsOptional && (!present.IsOptional || shipped.IsRetyped);
        if ((needsDefault ? WithDefault(shipped, syntax) : []) is not { } changes)
        {
            return null;
        }

        var start = syntax.Modifiers is [var first, ..] ? first.SpanStart : syntax.Type!.SpanStart;
        var scoped = syntax.Modifiers.Any(SyntaxKind.ScopedKeyword) ? "scoped " : "";
        var type = shipped.IsRetyped ? _spelling.Type(shipped.Type) : syntax.Type!.ToString();
        var modifiers = shipped.Line.RefKind == RefKind.None ? shipped.Modifiers + scoped : scoped + shipped.Modifiers;
        changes.Add(new TextChange(TextSpan.FromBounds(start, syntax.Type!.Span.End), modifiers + type));
        return Splices.Render(member.File.Text, syntax.Span, changes.OrderBy(change => change.Span));
    }

    private List<TextChange>? WithDefault(ShippedParameter shipped, ParameterSyntax syntax)
    {
        if (shipped.Value(_spelling) is not { } value)
        {
            return null;
        }

        var changes = new List<TextChange>();
        if (shipped.IsCallerInformation)
        {
            var attribute = shipped.CallerAttribute(_spelling, PresentName);
            var replaced = syntax.AttributeLists.FirstOrDefault(IsCallerAttribute);
            changes.Add(replaced is null
                ? new TextChange(new TextSpan(syntax.SpanStart, length: 0), attribute)
                : new TextChange(replaced.Span, attribute.TrimEnd()));
        }

        if (syntax.Default is null)
        {
            changes.Add(new TextChange(new TextSpan(syntax.Span.End, length: 0), " = " + value));
        }
        else if (!shipped.IsCallerInformation)
        {
            changes.Add(new TextChange(syntax.Default.Value.Span, value));
        }

        return changes;
    }

    private static bool IsCallerAttribute(AttributeListSyntax list) =>
        list.Attributes is [var only]
        && only.Name.GetLastToken().ValueText.StartsWith("Caller", StringComparison.Ordinal);

    private string PresentName(int slot) =>
        found.Map[slot] < 0 ? found.Shipped.Parameters[slot].Name : found.Successor.Parameters[found.Map[slot]].Name;

    /// <summary>Puts the texts in the written parameters' places, so that the list keeps its lines.</summary>
    private List<TextChange>? Replace(List<string> texts)
    {
        var changes = Written.Zip(texts, (syntax, text) => new TextChange(syntax.Span, text)).ToList();
        var keepsOrder = found.Map.SequenceEqual(Enumerable.Range(start: 0, found.Map.Count));
        var movesParameters = texts.Count != Written.Count || !keepsOrder;
        if (movesParameters && !member.List.DescendantTrivia(member.List.Span).All(IsLayout))
        {
            // A comment or a directive would end up beside another parameter.
            return null;
        }

        var end = Written.Count == 0 ? member.List.SpanStart + 1 : Written[^1].Span.End;
        if (texts.Count > Written.Count)
        {
            var more = string.Join(", ", texts.Skip(Written.Count));
            changes.Add(new TextChange(new TextSpan(end, length: 0), Written.Count == 0 ? more : ", " + more));
        }
        else if (texts.Count < Written.Count)
        {
            var start = texts.Count == 0 ? Written[0].SpanStart : Written[texts.Count - 1].Span.End;
            changes.Add(new TextChange(TextSpan.FromBounds(start, end), ""));
        }

        return changes;
    }

    private static bool IsLayout(SyntaxTrivia trivia) =>
        trivia.Kind() is SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia;
}
