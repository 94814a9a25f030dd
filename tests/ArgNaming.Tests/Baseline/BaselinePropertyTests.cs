using System.Text;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.CodeFixes.Editing;
using static ArgNaming.Tests.Baseline.Baselines;

namespace ArgNaming.Tests.Baseline;

public sealed class BaselinePropertyTests
{
    private static readonly string[] Leaves = ["int", "int?", "string", "string?", "dynamic", "nint", "Guid", "Guid?", "T", "T?", "U", "U?", "Stream", "DayOfWeek", "Inner"];

    private static readonly string[] Shapes =
        ["{0}[]", "List<{0}>", "{0}[,]", "List<{0}[]?>?", "({0} A, {1})", "({0}, {1})?", "Dictionary<{0}, {1}>.KeyCollection", "Func<{0}, {1}>?", "C<Guid>.Box<{0}>"];

    private static readonly string[] Debris =
    [
        "(", ")", "<", ">", "[", "]", ",", ".", "?", "!", "*", "\"", "'", "\\", "=", " -> ", " ", "\n", "\r", "\uFEFF", "\0", "\uD800", "#", "~", "@", "{0}", "`1", "this ", "this[",
        "params ", "ref ", "operator", "extension(", "delegate*", "*REMOVED*", "[PositionalOnly]", "__arglist", "(forwarded,", "global::", "System.Nullable<", "int[] _", "<<<<<<<",
    ];

    public static TheoryData<int> Seeds => Fuzz.Seeds(usual: 4);

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task What_is_written_reads_back_as_the_same_members_and_finds_each_rename(int seed)
    {
        var source = Library(new Random(seed), members: 60);
        Assert.Empty(await (await AfterAsync(source, source)).BaselineFindingsAsync());

        var renamed = await AfterAsync(source, source.Replace(" p0", " q0"));
        var accepted = await renamed.FixAllAsync("ARG301", ActionKeys.Accept);

        Assert.Equal(Enumerable.Repeat("p0>q0", count: 60), (await renamed.BreaksAsync()).Split(' '));
        Assert.Equal(BaselineWriter.Write((await renamed.GetCompilationAsync())!), await accepted.FileAsync());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_mangled_line_is_read_or_reported_within_the_file_and_costs_no_other_line(int seed)
    {
        var random = new Random(seed);
        var lines = Repository.Read("tests/ArgNaming.Tests/Baseline/Format1.txt").Split('\n');
        for (var round = 0; round < 5_000; round++)
        {
            var text = $"A.First(int a)\n{Mangle(lines[random.Next(lines.Length)], random)}\nZ.Last(int z)";
            var file = Read(text);

            Assert.Equal(("First", "Last"), (file.Lines[0].Name, file.Lines[^1].Name));
            Assert.All(file.Problems, problem => Assert.InRange(problem.Span.End, text.IndexOf('\n') + 1, text.LastIndexOf('\n')));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Fixes_on_a_mangled_baseline_settle_it_and_adding_keeps_every_line(int seed)
    {
        var random = new Random(seed);
        var source = Library(random, members: 40);
        var project = await AfterAsync(source, source.Replace(" p0", " q0").Replace("Guid p1", "Guid? p1"));
        var lines = (await project.FileAsync()).Split('\n').Skip(1).Select(line => random.Next(2) == 0 ? line : Mangle(line, random).Replace("\0", "")).ToList();
        project = With(string.Join('\n', lines), await project.SourceAsync());

        var added = await project.FixAllAsync("ARG303", ActionKeys.Add);
        var accepted = await added.FixAllAsync("ARG301", ActionKeys.Accept);

        Assert.Empty(string.Join('\n', lines).Split('\n', '\r').Except((await added.FileAsync()).Split('\n', '\r')));

        // A mangled line can make a break, and a member that has one is not added.
        var byMember = (await accepted.BaselineFindingsAsync())
            .Where(finding => finding.Id != "ARG902")
            .GroupBy(finding => finding.Location.GetLineSpan().StartLinePosition.Line, finding => finding.Id);
        Assert.All(byMember, ids => Assert.Matches("^(ARG303)?(ARG304|ARG305)+$", string.Concat(ids.Order())));
    }

    private static string Mangle(string line, Random random)
    {
        var text = new StringBuilder(line);
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var at = random.Next(text.Length + 1);
            text.Remove(at, random.Next(6) == 0 ? text.Length - at : Math.Min(random.Next(4), text.Length - at));
            text.Insert(at, random.Next(3) == 0 ? "" : Debris[random.Next(Debris.Length)]);
        }

        return text.ToString();
    }

    /// <summary>The overloads of a name differ in their number of parameters, so that any types compile.</summary>
    private static string Library(Random random, int members)
    {
        string Type(int depth) => depth == 0 || random.Next(3) == 0
            ? Leaves[random.Next(Leaves.Length)]
            : Shapes[random.Next(Shapes.Length)].Replace("{0}", Type(depth - 1)).Replace("{1}", Type(depth - 1));
        string Parameter(int index) => $"{(random.Next(6) == 0 ? "ref " : "")}{Type(depth: 3)} p{index}";
        var methods = Enumerable.Range(0, members).Select(i =>
            $"public void M{i / 3}<U>({string.Join(", ", Enumerable.Range(0, (i % 3) + 1).Select(Parameter))}, {Type(depth: 1)} last = default) {{ }}\n");
        return $"#nullable enable\nnamespace N; public class C<T> where T : struct {{ public class Inner {{ }} public struct Box<V> {{ }}\n{string.Concat(methods)} }}";
    }
}
