using System.Globalization;
using ArgNaming.Analyzers.Overloads;
using Test = ArgNaming.Tests.Support.RuleTest<ArgNaming.Analyzers.Overloads.AmbiguousOverloadAnalyzer, ArgNaming.CodeFixes.Overloads.AmbiguousOverloadFix>;

namespace ArgNaming.Tests.Overloads;

public sealed class AmbiguousOverloadTests
{
    [Theory]
    [InlineData("Error(message: …, error: …)", "void Error(Exception error, string message) { } void Error(string message, Exception error) { }")]
    [InlineData("Push(key)", "[Obsolete] void Push(string key, int flags = 0) { } void Push(string key, bool always = true, int flags = 0) { }")]
    [InlineData("Verify(token, payload: …)", "void Verify(string token) { } void Verify(string token, int? kind = null, byte[] payload = null) { } void Verify(string token, string name = null, byte[] payload = null) { }")]
    [InlineData("Get(key: …)", "void Get(int id) { } void Get(int key, int a = 0) { } void Get(int key, string b = null) { }")]
    [InlineData("Sum()", "void Sum(params int[] values) { } void Sum(params long[] values) { }")]
    [InlineData("new Subject(size)", "Subject(int size, int a = 0) { } Subject(int size, string b = null) { }")]
    [InlineData("this[row]", "int this[int row, int a = 0] => 0; int this[int row, string b = null] => 0;")]
    [InlineData("this[b: …]", "int this[int a = 0, bool b = false] => 0; int this[string c = null, bool b = false] => 0;")]
    [InlineData("Read(out value)", "void Read(out int value, int a = 0) => value = 0; void Read(out int value, string b = null) => value = 0;")]
    [InlineData("Scan(ref text)", "void Scan(ref Span<char> text, int a = 0) { } void Scan(ref Span<char> text, string b = null) { }")]
    [InlineData("Add(item)", "void Add<T>(T item, int a = 0) { } void Add<TItem>(TItem item, string b = null) where TItem : struct { }")]
    [InlineData("Make<U>()", "void Make<T>(int a = 0) { } void Make<U>(string b = null) { }")]
    [InlineData("Pair(c, d)", "void Pair<T>(T a, int b) { } void Pair<T>(int c, T d) { }")]
    [InlineData("Use(b)", "void Use(object a, int c = 0) { } void Use(dynamic b, string d = null) { }")]
    [InlineData("Put(pair)", "void Put((int A, int B) pair, int c = 0) { } void Put((int X, int Y) pair, string d = null) { }")]
    [InlineData("@do(@in: …, @for: …)", "void @do(int @for, string @in) { } void @do(string @in, int @for) { }")]
    [InlineData("Run(counts)", "void Run<T>(T item) { } void Run(int count, long limit = 0) { } void Run(params int[] counts) { }")]
    public async Task The_message_shows_the_shortest_ambiguous_call(string call, string members)
    {
        var finding = Assert.Single(await Sandbox.Create(Snippet.Members(members)).FindingsAsync("ARG401"));

        Assert.StartsWith($"The call '{call}' is ambiguous", finding.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("void Pair<T>(T a, int b) { } void Pair<T>(string c, T d) { }", "'Pair<T>(T, int)' when T is int; change")]
    [InlineData("void Add<T>(T item, int a = 0) { } void Add<T>(T item, string b = null) { }", "'Add<T>(T, int)'; change")]
    public async Task The_message_gives_the_type_arguments_that_the_collision_needs(string members, string expected) =>
        Assert.Contains(expected, Assert.Single(await Sandbox.Create(Snippet.Members(members)).FindingsAsync("ARG401")).GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);

    [Theory]
    [InlineData("void Load(string source, int limit = 0) { } void Load(Stream source, int limit = 0) { }")]
    [InlineData("void Fill(List<int> items, int start = 0) { } void Fill(List<string> items, bool clear = false) { }")]
    [InlineData("void Put(int count, string label) { } void Put(string name, int size) { }")]
    [InlineData("void Print(string text) { } void Print(string text, int indent = 0) { }")]
    [InlineData("void Log(string text, int level = 0) { } void Log(string text, params object[] values) { }")]
    [InlineData("void Add(int item, int a = 0) { } void Add<T>(T item, int a = 0) { }")]
    [InlineData("void Add<T>(T item) { } void Add<T>(List<T> item) { }")]
    [InlineData("void Add<T>(T item, int a = 0) where T : class { } void Add<T>(T item, bool b = false) where T : struct { }")]
    [InlineData("void Add<T>(T item, int a = 0) where T : Stream { } void Add(int item, bool b = false, bool c = false) { }")]
    [InlineData("void Get(int key) { } void Get(int key, int a = 0) { } void Get(int key, string b = null) { }")]
    [InlineData("void Set(ref int value, int a = 0) { } void Set(int value, string b = null) { }")]
    [InlineData("void Set(in int value, int a = 0) { } void Set(int value, string b = null) { }")]
    [InlineData("public void Send(int id, int a = 0) { } private void Send(int id, string b = null) { }")]
    [InlineData("public void Send(int id, int a = 0) { } public static void Send(int id, string b = null) { }")]
    [InlineData("void Swap(int _a, string _b) { } void Swap(string _b, int _a) { }")]
    [InlineData("public enum Old { } public Subject(int size, int a = 0) { } [Obsolete] public Subject(int length, params Old[] _) { } [Obsolete] public Subject(int length, params Subject[] _) { }")]
    public Task Overloads_that_every_natural_call_tells_apart_are_silent(string members) => Test.Check(Snippet.Members(members));

    [Fact]
    public Task Each_pair_is_reported_on_its_later_declaration() => Test.Check("""
        public interface IStore
        {
            void Get(int key, int a = 0);
            void [|Get|](int key, string b = null);
            void [|[|Get|]|](int key, bool c = false);
        }
        """);

    [Fact]
    public Task A_winner_that_callers_cannot_see_does_not_help_them() => Test.Check("""
        public class Store
        {
            private void Get(int key) { }
            public void Get(int key, int a = 0) { }
            protected void [|Get|](int key, string b = null) { }
        }
        """);

    [Fact]
    public Task Primary_and_abstract_constructors_collide_too() => Test.Check("""
        public abstract class Shape<T>(T size, int a = 0)
        {
            protected [|Shape|](T size, string b = null) : this(size, a: 1) { }
        }

        public record Point(int X, int Y = 0)
        {
            public [|Point|](int X, string Name = null) : this(X, Y: 0) { }
        }
        """);

    [Fact]
    public Task Overrides_and_derived_overloads_add_no_finding() => Test.Check("""
        public class Store
        {
            public virtual void Get(int key, int a = 0) { }
            public virtual void [|Get|](int key, string b = null) { }
        }

        public class Cache : Store
        {
            public override void Get(int key, int a = 0) { }
            public override void Get(int key, string b = null) { }
            public void Get(int key, bool c = false) { }
        }
        """);

    [Fact]
    public Task Extension_methods_collide_within_a_namespace() => Test.Check("""
        namespace Text
        {
            public static class First
            {
                public static void Clip(this string text, int length = 0) { }
                public static void Wrap(this string text) { }
                public static void Plain(string text) { }
            }

            public static class Second
            {
                public static void [|Clip|](this string text, bool atWord = false) { }
                public static void [|Wrap|](this string text) { }
                public static void Plain(string text) { }
            }
        }

        namespace Other
        {
            public static class Third
            {
                public static void Wrap(this string text) { }
            }
        }
        """);

    [Fact]
    public Task Extension_methods_that_an_instance_method_outdoes_are_silent() => Test.Check("""
        public static class First { public static string Trim(this string text) => text; }
        public static class Second { public static string Trim(this string text) => text; }
        """);

    [Fact]
    public Task An_extension_method_collides_with_a_referenced_one() => Test.Check("""
        namespace System.Linq
        {
            public static class Polyfill
            {
                public static void [|ToHashSet|]<T>(this Collections.Generic.IEnumerable<T> source) { }
            }
        }
        """);

    [CSharp14Fact]
    public Task Members_of_extension_blocks_collide() => Test.Check("""
        public static class First
        {
            extension<T>(T[] items)
            {
                public void Clip(int length = 0) { }
                public void [|Clip|](bool atEnd = false) { }
            }

            extension(string text) { public static void Make(int a = 0) { } }
            extension(int number) { public static void Make(bool b = false) { } }
        }

        public static class Second { extension(string text) { public void Wrap() { } } }
        public static class Third { public static void [|Wrap|](this string text) { } }
        """);

    [CSharp14Fact]
    public async Task A_priority_does_not_help_callers_on_CSharp_12()
    {
        var project = Sandbox.Create("""
            public class C
            {
                [System.Runtime.CompilerServices.OverloadResolutionPriority(1)]
                public void Get(int key, int a = 0) { }
                public void Get(int key, string b = null) { }
            }
            """);

        var finding = Assert.Single(await project.FindingsAsync("ARG401"));

        Assert.Contains("'Get(int, int)' in C# 12; ", finding.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("C.Put(int key)", "change a default or a parameter name that has not shipped")]
    [InlineData("C.Get(int key, int a = 0)\nC.Get(int key, string b = null)", "both have shipped, so add an overload")]
    public async Task The_advice_fits_what_has_shipped(string lines, string advice)
    {
        var project = Sandbox
            .Create("public interface C { void Get(int key, int a = 0); void Get(int key, string b = null); }")
            .WithFile("ArgNaming.Baseline.txt", lines);

        var finding = Assert.Single(await project.FindingsAsync("ARG401"));

        Assert.Contains(advice, finding.GetMessage(formatProvider: null), StringComparison.Ordinal);
    }

    [CSharp14Fact]
    public Task A_priority_within_the_assembly_or_a_span_settles_the_call() => Test.Check(Snippet.Members("""
        [System.Runtime.CompilerServices.OverloadResolutionPriority(1)]
        internal void Get(int key, int a = 0) { }
        internal void Get(int key, string b = null) { }

        public void Sum(params int[] values) { }
        public void Sum(params ReadOnlySpan<int> values) { }
        public void Sum(params IEnumerable<int> values) { }
        """));

    [Fact]
    public async Task Hundreds_of_colliding_overloads_give_a_few_findings_each()
    {
        var members = Enumerable.Range(start: 0, count: 500).Select(i => $"public class T{i} {{ }} public void Get(int key, T{i} extra = null) {{ }}");

        var findings = await Sandbox.Create(Snippet.Members(string.Join('\n', members))).FindingsAsync("ARG401");

        Assert.Equal(499, findings.DistinctBy(finding => finding.Location).Count());
        Assert.Equal(AmbiguousOverloadAnalyzer.MostPerDeclaration, findings.CountBy(finding => finding.Location).Max(same => same.Value));
    }

    [Fact]
    public async Task One_collision_among_hundreds_of_settled_overloads_is_found()
    {
        var members = Enumerable.Range(start: 0, count: 500).Select(i => $"public class T{i} {{ }} public void Get(int key, T{i} extra = null{(i is 250 or 499 ? ", bool fresh = false" : "")}) {{ }}");

        var finding = Assert.Single(await Sandbox.Create(Snippet.Members($"{string.Join('\n', members)} public void Get(int key) {{ }}")).FindingsAsync("ARG401"));

        Assert.Contains("'Get(key, fresh: …)'", finding.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Thirty_optional_parameters_are_not_tried_in_every_combination()
    {
        var optional = string.Join(", ", Enumerable.Range(start: 0, count: 30).Select(i => $"int p{i} = 0"));
        var source = Snippet.Members($"void Get(int key, {optional}) {{ }} void Get<T>(T key, {optional}) {{ }} void Put({optional}) {{ }} void Put({optional}, int more = 0) {{ }} void Put() {{ }}");

        var finding = Assert.Single(await Sandbox.Create(source).FindingsAsync("ARG401"));

        Assert.Contains("'Put(p0)'", finding.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [CSharp14Fact]
    public Task A_priority_does_not_help_an_extension_that_the_receiver_cannot_reach() => Test.Check("""
        public static class Numbers
        {
            public static void Clip(this int number, int[] limits = null) { }
            public static void [|Clip|](this int number, int? limit = null) { }
            [System.Runtime.CompilerServices.OverloadResolutionPriority(1)] public static void Clip(this long number, string unit = null) { }
        }
        """);

    [Fact]
    public Task Half_typed_and_duplicate_members_are_left_to_the_compiler() => Test.Check(Snippet.Members("""
        void Get({|CS0246:Missing|} key, int a = 0) { }
        void Get({|CS0246:Missing|} key, string b = null) { }
        void Put(int key) { }
        void {|CS0111:Put|}(int key) { }
        """));

    [Theory]
    [InlineData(
        "void Push(string key, int flags = 0) { } void [|Push|](string key, bool always = true, int flags = 0) { }",
        "void Push(string key, int flags) { } void Push(string key, bool always = true, int flags = 0) { }")]
    [InlineData(
        "void Send(int id, int a = 0, int b /* ms */ = 0) { } void [|Send|](int id, int a = 0, int b = 0, int c = 0) { }",
        "void Send(int id, int a, int b /* ms */) { } void Send(int id, int a = 0, int b = 0, int c = 0) { }")]
    [InlineData(
        "void Get(int key, int a = 0) { } [Obsolete] void [|Get|](int key, string b = null) { }",
        "void Get(int key, int a = 0) { } [Obsolete] void Get(int key, string b) { }")]
    [InlineData(
        "void Get<T>(T key, int a = 0) { } void [|Get|]<T>(T key, string b = null) where T : class { }",
        "void Get<T>(T key, int a = 0) { } void Get<T>(T key, string b) where T : class { }")]
    [InlineData(
        "void Log(int id, [System.Runtime.CompilerServices.CallerLineNumber] int line = 0) { } void [|Log|](int id, string b = null) { }",
        "void Log(int id, [System.Runtime.CompilerServices.CallerLineNumber] int line = 0) { } void Log(int id, string b) { }")]
    public Task The_fix_removes_defaults_that_no_working_call_uses(string before, string after) => Test.Fix(Snippet.Members(before), Snippet.Members(after));

    [Theory]
    [InlineData("void Error(Exception error, string message) { } void [|Error|](string message, Exception error) { }")]
    [InlineData("void Get(int key, int a = 0) { } void [|Get|](int id, string b = null) { }")]
    [InlineData("void Get(int key, int a = 0, int b = 0) { } void [|Get|](int key, string c = null, string d = null) { }")]
    public Task There_is_no_fix_where_a_call_could_break(string members) => Test.Fix(Snippet.Members(members), Snippet.Members(members));

    [Fact]
    public async Task One_run_settles_three_overloads_in_two_files()
    {
        var project = Sandbox.Create("partial class Store { void Get(int key, int a = 0) { } void Get(int key, bool b = false) { } }")
            .AddDocument("More.cs", "partial class Store { void Get(int key, string c = null) { } }", filePath: "/src/More.cs").Project;

        project = await project.TakeAsync("ARG401", "remove");

        Assert.Equal("partial class Store { void Get(int key, int a) { } void Get(int key, bool b) { } }", await project.SourceAsync());
        Assert.Empty(await project.FindingsAsync());
    }

    [Fact]
    public async Task A_default_stays_where_another_target_has_no_other_overload()
    {
        const string Source = "class Store { void Get(int key, int a = 0) { }\n#if NEW\nvoid Get(int key, bool b = false, int a = 0) { }\n#endif\n}";
        var project = Sandbox.Create(Sandbox.Create(Source).Solution, "New", Source).WithParseOptions(new CSharpParseOptions(preprocessorSymbols: ["NEW"]));

        Assert.Empty(await project.ActionsAsync(Assert.Single(await project.FindingsAsync("ARG401"))));
    }
}
