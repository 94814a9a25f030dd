using System.Diagnostics;
using System.Text;
using ArgNaming.Tool.Writing;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Tests;

/// <summary>Edits reach the disk with every other byte as it was, or not at all.</summary>
public sealed class FileWritingTests : Workbench
{
    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private Terminal Here => new(TextWriter.Null, TextWriter.Null) { Folder = Folder };

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", true)]
    [InlineData("shift_jis", false)]
    public void A_file_keeps_its_encoding_its_mark_and_its_mixed_line_ends(string name, bool isMarked)
    {
        const string Before = "// 表\r\nM(\"表\", true);\n// 示\rN(1);";
        var after = Before.Replace("true", "on: true").Replace("1", "count: 1");
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] Bytes(string text) => [.. isMarked ? encoding.Preamble : [], .. encoding.GetBytes(text)];

        Assert.Equal(Bytes(after), Change("A.cs", Bytes(Before), after, encoding).After);
    }

    [Theory]
    [InlineData("// é\nM(\"é\", \"è\", true); // €\n// à", "// é\nM(a: \"é\", b: \"è\", on: true); // €\n// à")]
    [InlineData("M(a: \"é\", b: \"è\");", "M(\"é\", \"è\");")]
    [InlineData("M(b: \"café\", a: \"thè\");\n", "M(a: \"thè\", b: \"café\");\n")]
    [InlineData("M(string s = \"été\");\n}\n", "M(string s = \"été\");\n}\nN(string t = \"été\");\n")]
    public void Bytes_that_are_not_valid_in_the_guessed_encoding_stay_move_and_are_copied(string before, string after)
    {
        var asRead = Encoding.UTF8.GetString(Western.GetBytes(after));

        Assert.Equal(Western.GetBytes(after), Change("A.cs", Western.GetBytes(before), asRead).After);
    }

    [Fact]
    public void An_edit_that_would_lose_a_letter_is_refused()
    {
        var before = Western.GetBytes("M(b: \"é\", a: \"è\");");

        Assert.Contains("set CodePage", Refusal(() => Change("A.cs", before, "M(a: \"\uFFFD\", b: \"\uFFFD\");")));
        Assert.Contains("has no 'λ'", Refusal(() => Change("A.cs", before, "M(λ: 1);", Western)));
    }

    [Fact]
    public void A_file_that_is_read_only_or_has_changed_stops_all_writing()
    {
        FileChange[] changes = [Change("A.cs", "a"u8.ToArray(), "new"), Change("B.cs", "b"u8.ToArray(), "new")];

        File.SetAttributes(PathOf("B.cs"), FileAttributes.ReadOnly);
        Assert.Contains("read-only", Refusal(() => FileWriter.Write(changes, Here)));
        File.SetAttributes(PathOf("B.cs"), FileAttributes.Normal);
        Save("B.cs", "other");
        Assert.Contains("changed while", Refusal(() => FileWriter.Write(changes, Here)));
        var loaded = SourceText.From("b");
        Assert.Contains("changed while", Refusal(() => FileChange.Of(PathOf("B.cs"), loaded, loaded, Here)));

        Assert.Equal(["a", "other"], Directory.GetFiles(Folder).Order().Select(File.ReadAllText));
    }

    [Fact]
    public void A_failure_halfway_puts_back_what_was_written()
    {
        Directory.CreateDirectory(PathOf("Taken"));
        FileChange[] changes =
        [
            Change("A.cs", "a"u8.ToArray(), "new"),
            new(PathOf("B.cs"), Before: null, [1]),
            new(PathOf("Taken"), Before: null, [1]),
        ];

        Assert.StartsWith("nothing was written", Refusal(() => FileWriter.Write(changes, Here)));

        Assert.Equal(["a"], Directory.GetFiles(Folder).Select(File.ReadAllText));
    }

    [Fact]
    public void Git_applies_the_diff_and_gets_the_same_bytes()
    {
        var numbers = string.Concat(Enumerable.Range(start: 10, count: 40).Select(number => $"line {number}\r\n"));
        var edited = numbers.Replace("line 10\r\n", "").Replace("17", "x").Replace("25", "y\r\nz") + "end";
        FileChange[] changes =
        [
            Change("Two wörds.cs", [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(numbers)], edited),
            Change("Western.cs", Western.GetBytes("// é\nM(1);"), "// é\nM(x: 1);", Western),
            Change("Wide.cs", [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(numbers)], edited, Encoding.Unicode),
            new(PathOf("New.txt"), Before: null, "new\n"u8.ToArray()),
        ];
        using (var patch = new StreamWriter(PathOf("fix.patch")))
        {
            UnifiedDiff.Write(changes, Here with { Output = patch });
        }

        var start = new ProcessStartInfo("git", "-c core.autocrlf=false apply --whitespace=nowarn fix.patch");
        start.WorkingDirectory = Folder;
        using var git = Process.Start(start)!;
        git.WaitForExit();

        Assert.Equal(expected: 0, git.ExitCode);
        Assert.All(changes, change => Assert.Equal(change.After, FileChange.Read(change.Path)));
    }

    private static string Refusal(Action action) => Assert.Throws<UnusableInputException>(action).Message;

    private FileChange Change(string name, byte[] before, string after, Encoding? encoding = null)
    {
        var loaded = SourceText.From(before, before.Length, encoding);
        return FileChange.Of(Save(name, before), loaded, SourceText.From(after), Here);
    }
}
