using ArgNaming.Analyzers.Baseline;
using ArgNaming.Tests.Baseline;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tests.Robustness;

/// <summary>Code as it is while someone types.</summary>
public sealed class BrokenCodeTests
{
    private const string Forms = """
        using System; using System.Linq; using System.Collections.Generic;
        public interface IMover<T> { int Move(int p_from, int p_to); T this[int p_row, bool p_wrap = false] { get; } }
        public record Size(int p_Width, int p_Height);
        public class Tag(bool p_hidden, int p_order = 0) : Attribute { }
        public class Mover(int p_speed, bool p_eager) : IMover<string>
        {
            [Tag(true, 3)] int first, second;
            public Mover(int p_rate) : this(p_rate, false) { }
            public virtual int Move(int p_to, int p_from) => Move(p_to, p_from, 1);
            public int Move(int p_start, int p_end, int p_steps = 1, params string[] p_notes) => p_start;
            public int Move(string p_place = null) => Move(p_place: p_place);
            public static void Log(object p_value) { } public static void Log(string p_text, int p_level = 0) { }
            [Obsolete] public static void Log(string p_line, params Size[] _) => Log(p_line: null);
            string IMover<string>.this[int p_line, bool p_wrap] => null;
            public (int width, int height) Run(Size size, int width, int height, dynamic any)
            {
                [Tag(false, 1)] int Local([Tag(true, 2)] int retries, bool eager) => Local(/* retries */ 1, true /* retries */);
                var (p_Height, p_Width) = size; Size other = new(height, width); Log(null); any.Call(true, 1);
                foreach (var (h, (a, b)) in new List<(int w, (int b, int a))>()) { this?.Move(p_from: 1, p_to: 2); }
                _ = size is (var sizeHeight, var sizeWidth) ? from n in new[] { 1 } where Local(n, false) > 0 select n : null;
                return (height, width);
            }
        }
        public class Fast() : Mover(10, true) { public override int Move(int p_a, int p_b) => base.Move(p_a, p_b); }
        public static class Extensions { public static int Go<T>(this IMover<T> p_mover, int p_steps, T p_note = default) => p_mover.Go(2, default); }
        """;

    private static readonly string[] Debris = ["(", ")", ",", ":", "null", "params ", "this ", "ref ", "/*", "= 0", "[", "?", "<", "new", "{", "}", "\n#if X\n"];

    public static TheoryData<int> Seeds => Fuzz.Seeds(usual: 4);

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task No_rule_and_no_fix_throws(int seed)
    {
        var random = new Random(seed);
        var source = seed % 4 == 0 ? Samples.Library : Forms;
        var baseline = BaselineWriter.Write((await Sandbox.Create(source).GetCompilationAsync())!).Replace(" p_", " old_");
        var (actions, bulkChanges) = (0, 0);
        for (var round = 0; round < 12; round++)
        {
            var project = Sandbox.Create(Mangle(source, random)).WithEveryRule().WithFile("ArgNaming.Baseline.txt", baseline);
            var findings = (await project.FindingsAsync()).AddRange(await project.ErrorsAsync());
            foreach (var finding in findings.OrderBy(_ => random.Next()).GroupBy(finding => finding.Id).SelectMany(rule => rule.Take(2)))
            {
                foreach (var action in await project.ActionsAsync(finding))
                {
                    Assert.NotSame(project, await project.ApplyAsync(action));
                    actions++;
                }
            }

            var reported = Suite.Rules.Select(rule => rule.Id).Intersect(findings.Select(finding => finding.Id));
            foreach (var id in reported.Where(id => id != "ARG301").OrderBy(_ => random.Next()).Take(count: 1))
            {
                bulkChanges += await project.FixAllAsync(id, id == "ARG303" ? "add" : null) == project ? 0 : 1;
            }
        }

        Assert.NotEqual(0, actions);
        Assert.NotEqual(0, bulkChanges);
    }

    /// <summary>Deletes tokens, cuts them short or adds stray ones, and sometimes ends the file early.</summary>
    private static string Mangle(string source, Random random)
    {
        var tokens = SyntaxFactory.ParseTokens(source).Where(token => !token.Span.IsEmpty).ToList();
        var changes = tokens.OrderBy(_ => random.Next()).Take(random.Next(1, 12)).OrderBy(token => token.SpanStart).Select(token => new TextChange(token.Span, random.Next(4) switch
        {
            0 => token.Text[..random.Next(token.Text.Length)],
            1 => $"{token.Text} {Debris[random.Next(Debris.Length)]} ",
            _ => "",
        }));
        var text = SourceText.From(source).WithChanges([.. changes]).ToString();
        return random.Next(6) == 0 ? text[..random.Next(text.Length)] : text;
    }
}
