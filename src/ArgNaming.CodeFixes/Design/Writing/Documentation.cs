using System.Text.RegularExpressions;
using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Design.Writing;

/// <summary>
/// Moves what a member's documentation says of its parameters to the properties. It works on text, since the compiler
/// parses these comments only when it is asked to.
/// </summary>
internal sealed class Documentation(OptionsType type, DeclaredMember member)
{
    private const string Name = """\s+name\s*=\s*["']@?(?<name>\w+)["']\s*""";

    private static readonly Regex Parameter = new($"<param{Name}(/>|>(?<text>.*?)</param>)", RegexOptions.Singleline);
    private static readonly Regex Mention = new($"<(?<tag>paramref|typeparamref){Name}(/>|></\\k<tag>>)");
    private static readonly Regex Start = new(@"^[ \t]*(?<start>///(?!/)|/\*\*(?!/))", RegexOptions.Multiline);
    private static readonly Regex LineBreak = new(@"[ \t]*\r?\n[ \t]*(///|\*)?[ \t]?");
    private static readonly Regex Reference = new("""(?<=cref\s*=\s*["'])\w+(?![\w:])""");

    private readonly string _comments = member.Declaration.GetLeadingTrivia().ToFullString();

    public bool Exists => Start.IsMatch(_comments);

    /// <summary>Where the documentation starts, or else the member.</summary>
    public int Position => Offset + (Exists ? Start.Match(_comments).Groups["start"].Index : _comments.Length);

    private int Offset => member.Declaration.FullSpan.Start;

    /// <summary>The documentation of the type, and below of its members. A member without any gives none.</summary>
    public IEnumerable<string> ForType()
    {
        var owner = member.Method.ContainingType.Name;
        var subject = member.Method.MethodKind == MethodKind.Constructor
            ? $"creating an instance of <c>{owner}</c>"
            : $"<c>{owner}.{member.Method.Name}</c>";
        return Summary($"Options for {subject}.");
    }

    public IEnumerable<string> ForConstructor() => Placeholder("Creates the options.");

    public IEnumerable<string> ForForwarder() => Placeholder("Creates an instance from separate values.");

    public IEnumerable<string> For(Option option)
    {
        var written = Parameter.Matches(_comments).Cast<Match>().FirstOrDefault(match => OptionOf(match) == option);
        var text = LineBreak.Replace(written?.Groups["text"].Value ?? "", "\n").Trim();
        text = Reference.Replace(Mention.Replace(text, MentionInType), Qualified);
        return text.Length > 0 ? Summary(text) : Placeholder($"The {string.Join(" ", Words.Of(option.Name))}.");
    }

    /// <summary>Puts the new parameter in the place of those that have gone.</summary>
    public void Update(Draft draft)
    {
        var elements = Parameter.Matches(_comments).Cast<Match>().ToList();
        var gone = elements.FindAll(match => OptionOf(match) is not null);
        var added = $"""<param name="{type.ParameterName}">The options to use.</param>""";
        if (gone is [var first, ..])
        {
            draft.Splices.Replace(SpanOf(first), added);
            gone.Skip(1).ToList().ForEach(match => draft.Splices.Replace(WithItsLines(match, draft), ""));
        }
        else if (elements is [.., var last])
        {
            var lineStart = Regex.Match(draft.Style.Before(SpanOf(last).Start), @"^[ \t]*(///|\*)?[ \t]*").Value;
            draft.Splices.Insert(SpanOf(last).End, draft.Style.NewLine + lineStart + added);
        }

        foreach (var match in Mention.Matches(_comments).Cast<Match>())
        {
            if (OptionOf(match) is { } option)
            {
                draft.Splices.Replace(SpanOf(match), $"<c>{type.ParameterName}.{option.Name}</c>");
            }
        }
    }

    /// <summary>Says little, so it is only for public members, where the compiler wants a comment.</summary>
    private IEnumerable<string> Placeholder(string text) =>
        AccessibilityDomains.Of(member.Method).Covers(AccessibilityDomain.DerivedElsewhere) ? Summary(text) : [];

    private IEnumerable<string> Summary(string text)
    {
        // The member's own summary shows whether this file puts the tags on lines of their own.
        var isSpread = text.Contains('\n') || Regex.IsMatch(_comments, @"<summary>[ \t]*\r?\n");
        string[] lines = isSpread ? ["<summary>", .. text.Split('\n'), "</summary>"] : [$"<summary>{text}</summary>"];
        return Exists ? lines.Select(line => $"/// {line}".TrimEnd()) : [];
    }

    private Option? OptionOf(Match match) =>
        type.Find(member.Method.Parameters.IndexOfName(match.Groups["name"].Value));

    private string MentionInType(Match match) =>
        OptionOf(match) is { } option ? $"""<see cref="{option.Name}"/>""" : $"<c>{match.Groups["name"].Value}</c>";

    /// <summary>Beside the member's type, its members are no longer in scope.</summary>
    private string Qualified(Match name)
    {
        var isMember = member.Model.LookupSymbols(member.List.SpanStart, name: name.Value) is [var found, ..]
            && found.ContainingType is not null && IsOutOfScope(found);
        var owner = member.Method.ContainingType;
        var arguments = owner.Arity == 0 ? "" : $"{{{string.Join(", ", owner.TypeParameters)}}}";
        return isMember ? $"{Display.Identifier(owner.Name)}{arguments}.{name.Value}" : name.Value;
    }

    private bool IsOutOfScope(ISymbol symbol) => !type.Placement.IsNested
        && !member.Model.LookupSymbols(member.TypeDeclaration.SpanStart, name: symbol.Name)
            .Contains(symbol, SymbolEqualityComparer.Default);

    private TextSpan SpanOf(Match match) => new(Offset + match.Index, match.Length);

    private TextSpan WithItsLines(Match match, Draft draft)
    {
        var (span, text) = (SpanOf(match), draft.File.Text);
        var (first, last) = (text.Lines.GetLineFromPosition(span.Start), text.Lines.GetLineFromPosition(span.End));
        var rest = draft.Style.Before(span.Start) + text.ToString(TextSpan.FromBounds(span.End, last.End));
        return rest.Trim() is "///" or "*" ? TextSpan.FromBounds(first.Start, last.EndIncludingLineBreak) : span;
    }
}
