using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Baseline.Format;

/// <summary>
/// Reads the tokens of one line, with any space between them. A failure jumps to the end of the line,
/// which ends every loop of the parsers without the cost of an exception for each bad line.
/// </summary>
internal sealed class LineScanner(string text)
{
    private int _end;

    public int Position { get; set; }

    /// <summary>The first failure in this line.</summary>
    public (int Position, string Cause)? Failure { get; private set; }

    /// <summary>The next character that is not space, or NUL at the end.</summary>
    public char Next
    {
        get
        {
            while (Position < _end && IsSpace(text[Position]))
            {
                Position++;
            }

            return Position < _end ? text[Position] : '\0';
        }
    }

    public bool AtEnd => Next == '\0' && Position >= _end;

    /// <summary>
    /// Includes what editors and web pages leave behind unseen: zero-width spaces and the DOS end-of-file mark.
    /// </summary>
    public static bool IsSpace(char letter) => letter switch
    {
        >= '!' and <= '~' => false,
        ' ' or '\u200B' or '\uFEFF' or '\u001A' => true,
        _ => char.IsWhiteSpace(letter),
    };

    public void Start(TextSpan line) => (Position, _end, Failure) = (line.Start, line.End, null);

    public void SkipRest() => Position = _end;

    public void Fail(string cause)
    {
        Failure ??= (Position, cause);
        SkipRest();
    }

    public void FailExpecting(string what) =>
        Fail(AtEnd ? $"the line ends where {what} should follow" : $"expected {what}, but found {Describe(Next)}");

    public bool Take(char token)
    {
        var found = Next == token;
        Position += found ? 1 : 0;
        return found;
    }

    public bool Take(string token)
    {
        var found = Next == token[0] && ContinuesWith(token);
        Position += found ? token.Length : 0;
        return found;
    }

    public void Expect(char token)
    {
        if (!Take(token))
        {
            FailExpecting($"'{token}'");
        }
    }

    /// <summary>
    /// Takes a keyword that stands before a name or a type. The format does not escape keywords, so <c>in.Foo</c> is
    /// a type.
    /// </summary>
    public bool TakeModifier(string word)
    {
        var start = Position;
        if (Take(word) && AtSpace() && AtNameOrTuple())
        {
            return true;
        }

        Position = Failure is null ? start : _end;
        return false;
    }

    public bool AtName() => StartsName(Next);

    public string Name(string what) => Text(NameSpan(what));

    public string Text(TextSpan span) => text.Substring(span.Start, span.Length);

    /// <summary>What was read since a position, without the space around it.</summary>
    public string TextFrom(int start) => text[start..Position].Trim();

    /// <summary>Whether what was read since a position has this letter.</summary>
    public bool HasRead(char letter, int start) => text.IndexOf(letter, start, Position - start) >= 0;

    /// <summary>The last letter read that is not space.</summary>
    public char Previous()
    {
        var at = Position - 1;
        while (at > 0 && IsSpace(text[at]))
        {
            at--;
        }

        return at < 0 ? '\0' : text[at];
    }

    public TextSpan NameSpan(string what)
    {
        Take('@');
        if (!SyntaxFacts.IsIdentifierStartCharacter(Next))
        {
            FailExpecting(what);
            return default;
        }

        var start = Position;
        while (Position < _end && ContinuesName(text[Position]))
        {
            Position++;
        }

        return TextSpan.FromBounds(start, Position);
    }

    /// <summary>Skips a default value or the like, up to the comma or closing bracket that is not part of it.</summary>
    public void SkipValue()
    {
        if (AtEnd || Next is ',' or ')' or ']')
        {
            FailExpecting("a value");
        }

        for (var depth = 0; Position < _end; Position++)
        {
            var letter = text[Position];
            if (depth == 0 && letter is ',' or ')' or ']')
            {
                return;
            }

            depth = letter switch
            {
                '(' or '[' or '<' => depth + 1,
                ')' or ']' or '>' when depth > 0 => depth - 1,
                _ => depth,
            };
            if (letter is '"' or '\'' && !SkipToClosing(letter))
            {
                Fail("a quotation mark is not closed");
                return;
            }
        }
    }

    private static bool StartsName(char letter) => letter == '@' || SyntaxFacts.IsIdentifierStartCharacter(letter);

    private static bool ContinuesName(char letter) => SyntaxFacts.IsIdentifierPartCharacter(letter) && !IsSpace(letter);

    private static string Describe(char letter)
    {
        if (letter == '\uFFFD')
        {
            return "bytes that are not valid in the file's encoding; save it as UTF-8";
        }

        var isPrintable = !char.IsControl(letter) && !char.IsSurrogate(letter);
        return isPrintable ? $"'{letter}'" : FormattableString.Invariant($"the character U+{(int)letter:X4}");
    }

    private bool AtSpace() => Position < _end && IsSpace(text[Position]);

    private bool AtNameOrTuple() => AtName() || Next == '(';

    private bool ContinuesWith(string token) =>
        Position + token.Length <= _end && string.CompareOrdinal(text, Position, token, indexB: 0, token.Length) == 0;

    private bool SkipToClosing(char quote)
    {
        var at = Position + 1;
        while (at < _end && text[at] != quote)
        {
            at += text[at] == '\\' ? 2 : 1;
        }

        Position = at < _end ? at : Position;
        return at < _end;
    }
}
