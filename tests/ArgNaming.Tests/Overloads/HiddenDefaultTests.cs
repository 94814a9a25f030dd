using System.Globalization;
using Test = ArgNaming.Tests.Support.RuleTest<ArgNaming.Analyzers.Overloads.HiddenDefaultAnalyzer, ArgNaming.CodeFixes.Overloads.HiddenDefaultFix>;

namespace ArgNaming.Tests.Overloads;

public sealed class HiddenDefaultTests
{
    [Theory]
    [InlineData("void Print(string text) { } void Print(string text, int [|indent|] = 0) { }", "void Print(string text) { } void Print(string text, int indent) { }")]
    [InlineData("int this[int x] => 0; int this[int x, int [|y|] = 0] => 0;", "int this[int x] => 0; int this[int x, int y] => 0;")]
    [InlineData("void Add<T>(T item) { } void Add<U>(U item, int [|at|] = 0) where U : class { }", "void Add<T>(T item) { } void Add<U>(U item, int at) where U : class { }")]
    [InlineData("void Go() { } void Go(long b) { } void Go(int [|a|] = 0, long b = 0) { }", "void Go() { } void Go(long b) { } void Go(int a, long b = 0) { }")]
    public Task A_default_that_no_call_reaches_is_removed(string before, string after) =>
        Test.Fix(Snippet.Members(before), Snippet.Members(after));

    [Theory]
    [InlineData("Subject(int [|size|] = 0) { } Subject() { }", "Subject(int size) { } Subject() { }")]
    [InlineData("struct Size { public Size(int [|width|] = 1) { } }", "struct Size { public Size(int width) { } }")]
    [InlineData("class Box(int [|size|] = 1) { public Box() : this(size: 2) { } }", "class Box(int size) { public Box() : this(size: 2) { } }")]
    public Task A_person_can_remove_that_of_a_constructor(string before, string after) =>
        Test.FixByHand(Snippet.Members(before), Snippet.Members(after));

    [Theory]
    [InlineData("void Go() { } void Go(int a) { } void Go(int a = 0, long [|b|] = 0) { }")]
    [InlineData("void Log() { } void Log([System.Runtime.CompilerServices.CallerMemberName] string [|caller|] = null) { }")]
    public Task A_default_that_the_language_needs_has_no_fix(string members) => Test.Fix(Snippet.Members(members), Snippet.Members(members));

    [Theory]
    [InlineData("void Print(string text) { } void Print(string text, int indent = 0, int width = 0) { }")]
    [InlineData("void Print(string text) { } void Print(string line, int indent = 0) { }")]
    [InlineData("void Print(object text) { } void Print(string text, int indent = 0) { }")]
    [InlineData("void Print(ref string text) { } void Print(string text, int indent = 0) { }")]
    [InlineData("private void Print(string text) { } public void Print(string text, int indent = 0) { }")]
    [InlineData("static void Print(string text) { } void Print(string text, int indent = 0) { }")]
    [InlineData("void Add<T>(T item) where T : class { } void Add<T>(T item, int at = 0) { }")]
    [InlineData("void Make() { } void Make<T>(int size = 0) { }")]
    [InlineData("public override string ToString() => null; public string ToString(int width = 0) => null;")]
    public Task A_default_that_some_call_reaches_is_silent(string members) => Test.Check(Snippet.Members(members));

    [Theory]
    [InlineData("[Obsolete]")]
    [InlineData("[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]")]
    public Task An_overload_kept_for_compatibility_is_silent(string attribute) =>
        Test.Check(Snippet.Members($"{attribute} public void Print(string text) {{ }} public void Print(string text, int indent = 0) {{ }}"));

    [Theory]
    [InlineData("Subject.Print(string text) -> void", 0)]
    [InlineData("Subject.Print(string text, int indent = 0) -> void", 0)]
    [InlineData("Subject.Other(string text, int indent = 0) -> void", 1)]
    public async Task A_shorter_overload_or_a_default_in_the_baseline_is_kept(string line, int count)
    {
        var project = Sandbox.Create(Snippet.Members("public void Print(string text) { } public void Print(string text, int indent = 0) { }"));

        Assert.Equal(count, (await project.WithFile("PublicAPI.Shipped.txt", line).FindingsAsync("ARG402")).Length);
    }

    [Fact]
    public Task A_default_that_repeats_an_interface_is_silent() => Test.Check("""
        public interface IPrinter { void Print(string text, int indent = 0); }

        public class Printer : IPrinter
        {
            public void Print(string text) { }
            public void Print(string text, int indent = 0) { }
        }
        """);

    [Fact]
    public async Task One_finding_names_every_hidden_default()
    {
        var project = Sandbox.Create(Snippet.Members("void Go() { } void Go(int a) { } void Go(long b) { } void Go(int a = 0, long b = 0) { }"));

        Assert.Contains("for 'a' and 'b' never", Assert.Single(await project.FindingsAsync()).GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        Assert.Contains("Go(int a, long b) ", await (await project.FixAllAsync("ARG402")).SourceAsync(), StringComparison.Ordinal);
    }

    [CSharp14Fact]
    public Task A_priority_lets_the_default_take_effect() => Test.Check(Snippet.Members("""
        [System.Runtime.CompilerServices.OverloadResolutionPriority(-1)]
        void Print(string text) { }
        void Print(string text, int indent = 0) { }
        """));

    [CSharp14Fact]
    public Task Members_of_extension_blocks_are_covered() => Test.Fix(
        "static class Text { extension(string text) { public void Print() { } public void Print(int [|indent|] = 0) { } } }",
        "static class Text { extension(string text) { public void Print() { } public void Print(int indent) { } } }");
}
