using System.Globalization;
using System.Text;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using Microsoft.CodeAnalysis.Text;
using static ArgNaming.Tests.Baseline.Baselines;

namespace ArgNaming.Tests.Baseline;

public sealed class ReaderTests
{
    private const string Clean = "# ArgNaming baseline 1\nC.M(int größe, string b)\nC.N(int n)\n";
    private const string Source = "public class C { public void M(int size, string b) { } public void N(int count) { } }";

    [Theory]
    [InlineData("~static N.C.M(this N.C c, System.Action<(int Skip, int Take)> a) -> void", "c a")]
    [InlineData("[EXP001]override sealed N.C<T>.M<U>(T? a, U![]? b) -> (int, string!)?", "a b")]
    [InlineData("[EXP001]~virtual N.D<in T, out U>.Invoke(T a) -> ref readonly U", "a")]
    [InlineData("event.N.C.M(System.IO.Stream! in, in in.Type out, out int ref, int @class) -> void", "in out ref class")]
    [InlineData("N.C.M(string! a = \", -> (\\\"\", double b = -Infinity, char c = '\\'', char d = ',') -> void", "a b c d")]
    [InlineData("N.C.M(N.E a = N.E.A | N.E.B, N.G<int, int>.E b = N.G<int, int>.E.A, (int, int) c = default((int, int))) -> void", "a b c")]
    [InlineData("N.C.M(scoped ref readonly int a, params System.ReadOnlySpan<int> b, __arglist) -> void", "a b")]
    [InlineData("N.C.M(delegate* unmanaged[Cdecl, SuppressGCTransition]<ref int, void> a, int** b) -> void*", "a b")]
    [InlineData("N.C.this[string! a, int b = 0].init -> void", "a b")]
    [InlineData("N.C.operator(int this) -> void", "this")]
    [InlineData("N.C.extension(int a) -> void", "a")]
    [InlineData("N.operators.implicitly(int a) -> void (forwarded, contained in Other.Assembly)", "a")]
    [InlineData("public static global::N.C . M ( global::System.Int32  a , int [ ] b )", "a b")]
    public void A_PublicAPI_line_gives_its_parameter_names(string line, string names)
    {
        var file = Read(line);

        Assert.Empty(file.Problems);
        Assert.Equal(names, string.Join(' ', Assert.Single(file.Lines).Names));
    }

    [Theory]
    [InlineData("#nullable enable")]
    [InlineData("N.C<T>.Inner")]
    [InlineData("N.C (forwarded, contained in Other)")]
    [InlineData("N.C.C() -> void")]
    [InlineData("N.C.~C() -> void")]
    [InlineData("N.C.Name.get -> string?")]
    [InlineData("N.E.A = 1 -> N.E")]
    [InlineData("const N.C.Open = '(' -> char")]
    [InlineData("static readonly N.C<T>.Empty -> N.C<T>!")]
    [InlineData("virtual N.R.<Clone>$() -> N.R!")]
    [InlineData("static N.C.operator <(N.C! a, N.C! b) -> bool")]
    [InlineData("static N.C.operator checked +(N.C! a, N.C! b) -> N.C!")]
    [InlineData("static N.C.operator true(N.C! a) -> bool")]
    [InlineData("static N.C.explicit operator (int, int)(N.C! a) -> (int, int)")]
    [InlineData("N.X.extension(ref int)")]
    [InlineData("N.X.extension<T>(System.Collections.Generic.List<T!>!).Size.get -> int")]
    [InlineData("N.X.extension(string!).M(int a) -> void")]
    public void A_line_that_ships_no_names_is_passed_over(string line)
    {
        var file = Read(line);

        Assert.Empty(file.Problems);
        Assert.Empty(file.ByGroup.SelectMany(overloads => overloads).SelectMany(member => member.Names));
    }

    [Theory]
    [InlineData("System.Int32", "int")]
    [InlineData("System.Nullable<System.Guid>", "System.Guid?")]
    [InlineData("System.ValueTuple<int, string>", "(int a, string! b)")]
    [InlineData("System.IntPtr", "nint")]
    [InlineData("dynamic?", "object")]
    [InlineData("int[,]![]!", "int[][,]")]
    public void Spellings_of_one_type_match(string one, string other) =>
        Assert.True(Read($"C.M({one} a)").Lines[0].HasSignatureOf(Read($"C.M({other} a)").Lines[0]));

    [Theory]
    [InlineData("\uFEFF# ArgNaming baseline 1\r\n\r\n\uFEFFC.N(int n)\r\n  C.M( int größe ,\tstring\u00A0b )  \r\nC.N(int n)")]
    [InlineData("C.N(int n) -> void\uFEFF#nullable enable\rC.M(int größe, string b)\u200B\r\u001A")]
    [InlineData("C.N(int n)\nC.M(int größe, string b)\n#  argnaming Baseline 1 \n")]
    public async Task A_file_as_people_save_it_gives_the_same_result(string text) => Assert.Equal("größe>size n>count", await With(text, Source).BreaksAsync());

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public async Task The_encoding_does_not_matter(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        using var bytes = new MemoryStream([.. encoding.Preamble, .. encoding.GetBytes(Clean)]);

        Assert.Equal("größe>size n>count", await Sandbox.Create(Source).AddAdditionalDocument(Own, SourceText.From(bytes)).Project.BreaksAsync());
    }

    [Fact]
    public void UTF16_without_a_byte_order_mark_is_read_but_never_edited()
    {
        var file = Read(Encoding.UTF8.GetString(Encoding.Unicode.GetBytes("C.M(int a)\r\nC.N(int b)\r\n")));

        Assert.Equal((2, 0, false), (file.Lines.Count, file.Problems.Count, file.CanBeEdited));
    }

    [Theory]
    [InlineData("C.X(int a", 0, "the line ends where ')' should follow")]
    [InlineData("C.X(int)", 7, "expected a parameter name, but found ')'")]
    [InlineData("C.X(int a) C.Y(int b)", 11, "expected the end of the line, but found 'C'")]
    [InlineData("C.X(string a = \"open)", 15, "a quotation mark is not closed")]
    [InlineData("C.X(int a = )", 12, "expected a value")]
    [InlineData("X(int a)", 0, "needs its namespace and type")]
    [InlineData("void C.X(int a)", 5, "expected the end of the line")]
    [InlineData("{0}", 0, "expected a name, but found '{'")]
    [InlineData("C.X(int gr\uFFFDe)", 10, "save it as UTF-8")]
    [InlineData("<<<<<<< HEAD", 0, "merge-conflict marker")]
    [InlineData("=======", 0, "merge-conflict marker")]
    [InlineData("||||||| base", 0, "merge-conflict marker")]
    [InlineData(">>>>>>> topic", 0, "merge-conflict marker")]
    [InlineData("# ArgNaming baseline 3", 0, "format version 3 is newer than version 2")]
    [InlineData("# ArgNaming baseline 99999999999999", 0, "is newer")]
    public async Task A_bad_line_is_reported_with_its_place_and_cause_and_the_others_still_count(string line, int column, string cause)
    {
        var findings = await With($"C.N(int n)\r\n\r\n{line}\r\nC.M(int größe, string b)", Source).BaselineFindingsAsync();
        var problem = Assert.Single(findings, finding => finding.Id == "ARG902");

        Assert.Equal(("/src/" + Own, new LinePosition(2, column)), (problem.Location.GetLineSpan().Path, problem.Location.GetLineSpan().StartLinePosition));
        Assert.Contains(cause, problem.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        Assert.Equal(2, findings.Count(finding => finding.Id == "ARG301"));
    }

    [Theory]
    [InlineData("L<", "int", ">")]
    [InlineData("(int, ", "int", ")")]
    [InlineData("delegate*<", "int", ">")]
    [InlineData("", "int", "[]")]
    [InlineData("", "int", "[]?")]
    [InlineData("", "int", "*")]
    public void Nesting_is_read_up_to_the_limit_and_refused_past_it(string open, string inner, string close)
    {
        BaselineFile Nested(int depth) => Read($"C.M({string.Concat(Enumerable.Repeat(open, depth - 1))}{inner}{string.Concat(Enumerable.Repeat(close, depth - 1))} a)");

        Assert.Single(Nested(BaselineFormat.MaxNesting).Lines);
        Assert.Contains("more than 64 levels", Assert.Single(Nested(BaselineFormat.MaxNesting + 1).Problems).Cause, StringComparison.Ordinal);
        Assert.Single(Nested(depth: 9_000).Problems);
    }

    [Fact]
    public void A_line_past_the_limit_is_refused()
    {
        var file = Read($"C.M(int {new string('a', BaselineFormat.MaxLineLength)})\nC.N(int n)");

        Assert.Equal("the line is longer than the limit of 100,000 characters", Assert.Single(file.Problems).Cause);
        Assert.Single(file.Lines);
    }

    [Fact]
    public async Task A_file_past_the_limit_is_refused_unread_and_no_member_is_called_new()
    {
        var finding = Assert.Single(await Sandbox.Create(Source).AddAdditionalDocument(Own, new HugeText()).Project.BaselineFindingsAsync());

        Assert.EndsWith("the file is longer than the limit of 50,000,000 characters", finding.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_of_nothing_but_bad_lines_does_not_flood_the_build()
    {
        var file = Read(string.Concat(Enumerable.Repeat("?\n", count: 5_000)) + "C.N(int n)");

        Assert.Equal((101, 1), (file.Problems.Count, file.Lines.Count));
        Assert.Contains("only the first 101", file.Problems[^1].Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void Reading_can_be_cancelled() => Assert.Throws<OperationCanceledException>(
        () => BaselineReader.Read(Own, BaselineKind.Own, SourceText.From(Clean), new CancellationToken(canceled: true)));

    [Fact]
    public void A_file_is_parsed_once_per_version_and_not_for_an_edit_to_the_code()
    {
        static BaselineFile Parsed(Project project) => ShippedApi.For(project.AnalyzerOptions, CancellationToken.None)!.Files.Single();
        var project = With(Clean, Source);
        var edited = project.Documents.Single().WithText(SourceText.From("class D { }")).Project;
        var saved = edited.Solution.WithAdditionalDocumentText(project.AdditionalDocumentIds[0], SourceText.From("C.N(int n)")).GetProject(project.Id)!;

        Assert.Same(Parsed(project), Parsed(edited));
        Assert.Single(Parsed(saved).Lines);
    }

    [Fact]
    public void Ten_times_the_lines_take_about_ten_times_the_memory()
    {
        static long Allocated(int count)
        {
            var text = string.Concat(Enumerable.Range(0, count).Select(i => $"N.C{i % 100}.M(N.T{i} a, int b = 0)\n"));
            var before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(count, Read(text).Lines.Count);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(Allocated(100_000) / (double)Allocated(10_000), 8, 12);
    }

    private sealed class HugeText : SourceText
    {
        public override Encoding? Encoding => null;

        public override int Length => BaselineFormat.MaxFileLength + 1;

        public override char this[int position] => throw new InvalidOperationException("The text must not be read.");

        public override void CopyTo(int sourceIndex, char[] destination, int destinationIndex, int count) => throw new InvalidOperationException("The text must not be read.");
    }
}
