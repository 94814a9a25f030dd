using System.Text;
using System.Text.RegularExpressions;

namespace ArgNaming.Tool.Writing;

/// <summary>
/// A file's bytes beside the text that the compiler reads from them. That text can be lossy: without a
/// <c>CodePage</c>, Linux and macOS read the é of code page 1252 as U+FFFD. So an edit is made to the bytes.
/// </summary>
internal sealed partial class EncodedFile
{
    private readonly byte[] _bytes;
    private readonly Encoding _encoding;
    private readonly int _start;

    public EncodedFile(byte[] bytes, Encoding? encoding)
    {
        _bytes = bytes;
        _encoding = (Encoding)(encoding is null or UTF8Encoding ? Encoding.UTF8 : encoding).Clone();
        _encoding.EncoderFallback = EncoderFallback.ExceptionFallback;
        _start = bytes.AsSpan().StartsWith(_encoding.Preamble) ? _encoding.Preamble.Length : 0;
        Text = _encoding.GetString(bytes.AsSpan(_start));
    }

    public string Text { get; }

    /// <summary>The bytes for another text. Throws <see cref="InvalidDataException"/> rather than lose any.</summary>
    public byte[] With(string text)
    {
        var diff = LineDiff.Of(Text, text);
        var whole = new Piece(Text, _bytes.AsMemory(_start));
        var (written, rest, line) = (_bytes[.._start].ToList(), whole.Bytes, 0);
        Piece Next(int count)
        {
            var lines = string.Concat(diff.PiecesOld.Skip(line).Take(count));
            var bytes = rest[..ByteCount(rest.Span, lines.Length)];
            (rest, line) = (rest[bytes.Length..], line + count);
            return new Piece(lines, bytes);
        }

        foreach (var block in diff.DiffBlocks)
        {
            written.AddRange(Next(block.DeleteStartA - line).Bytes.Span);
            var inserted = string.Concat(diff.PiecesNew.Skip(block.InsertStartB).Take(block.InsertCountB));
            written.AddRange(Encode(inserted, replaced: Next(block.DeleteCountA), whole));
        }

        return [.. written, .. rest.Span];
    }

    /// <summary>A word with a letter that could not be read.</summary>
    [GeneratedRegex(@"\w*(\uFFFD\w*)+", RegexOptions.NonBacktracking)]
    private static partial Regex LossyWord();

    private static bool OnlyAdds(string before, string after) =>
        after.Aggregate(0, (found, next) => found < before.Length && before[found] == next ? found + 1 : found)
        == before.Length;

    /// <summary>A fix may have moved or copied a lossy word, which takes its bytes along.</summary>
    private List<byte> Encode(string text, Piece replaced, Piece whole)
    {
        var (words, old) = (LossyWord().Matches(text), LossyWords(replaced));
        var keepsOrder = words.Select(word => word.Value).SequenceEqual(old.Select(word => word.Text))
            && (OnlyAdds(replaced.Text, text) || OnlyAdds(text, replaced.Text));
        var (bytes, done) = (new List<byte>(), 0);
        foreach (var (index, word) in words.Index())
        {
            var origin = keepsOrder ? old[index] : Only(word.Value, old) ?? Only(word.Value, LossyWords(whole));
            bytes.AddRange(Encode(text[done..word.Index]));
            bytes.AddRange(origin is null ? Encode(word.Value) : origin.Bytes.Span);
            done = word.Index + word.Length;
        }

        return [.. bytes, .. Encode(text[done..])];
    }

    private byte[] Encode(string text)
    {
        try
        {
            return _encoding.GetBytes(text);
        }
        catch (EncoderFallbackException error)
        {
            var cause = $"{_encoding.WebName} has no '{error.CharUnknown}'; save the file as UTF-8";
            throw new InvalidDataException(cause, error);
        }
    }

    private Piece? Only(string word, List<Piece> words) =>
        words.Where(one => one.Text == word).DistinctBy(one => Convert.ToHexString(one.Bytes.Span)).ToList() switch
        {
            [] => null,
            [var only] => only,
            _ => throw new InvalidDataException(
                $"a fix moves text that is not valid {_encoding.WebName}; set CodePage, or save the file as UTF-8"),
        };

    private List<Piece> LossyWords(Piece piece) =>
    [
        .. from word in LossyWord().Matches(piece.Text)
           let start = ByteCount(piece.Bytes.Span, word.Index)
           select new Piece(word.Value, piece.Bytes[start..ByteCount(piece.Bytes.Span, word.Index + word.Length)]),
    ];

    /// <summary>How many of the bytes make up the first characters. Part of a character counts as one.</summary>
    private int ByteCount(ReadOnlySpan<byte> bytes, int characters)
    {
        var (low, high) = (0, (int)Math.Min(bytes.Length, 4L * characters));
        while (low < high)
        {
            var middle = high - ((high - low) / 2);
            (low, high) = _encoding.GetCharCount(bytes[..middle]) <= characters ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    private sealed record Piece(string Text, ReadOnlyMemory<byte> Bytes);
}
