using System.Reflection;
using System.Reflection.Emit;
using Rule = ArgNaming.Tests.Support.RuleTest<ArgNaming.Tests.Support.Alone<ArgNaming.Analyzers.Calls.AmbiguousLiteralCheck>, ArgNaming.CodeFixes.Calls.AmbiguousLiteralFix>;

namespace ArgNaming.Tests.Binding;

/// <summary>The call model, seen through ARG101.</summary>
public sealed class CallFormTests
{
    private const string Declarations = """
        using System;
        using System.Collections.Generic;

        public delegate void Progress(string step, bool finished);
        public class MarkAttribute(int rank, bool sticky) : Attribute { public bool Loud { get; set; } }
        public class Store(bool durable)
        {
            public Store Next;
            public Store this[string key, bool exact] { get => this; set { } }
            public Store Load(bool cached) => this;
            public void Cast<T>(bool strict) { }
        }
        public static class Extensions { public static void Sync(this Store store, bool force) { } }

        """;

    [Theory]
    [InlineData("store.Load(%);", "cached")]
    [InlineData("store?.Load(%);", "cached")]
    [InlineData("store?.Next?.Load(%).ToString();", "cached")]
    [InlineData("store.Cast<int>(%);", "strict")]
    [InlineData("store.Sync(%);", "force")]
    [InlineData("store?.Sync(%);", "force")]
    [InlineData("Extensions.Sync(store, %);", "force")]
    [InlineData("Local(%); void Local(bool quiet) { }", "quiet")]
    [InlineData("progress(\"a\", %);", "finished")]
    [InlineData("progress?.Invoke(\"a\", %);", "finished")]
    [InlineData("_ = new Store(%);", "durable")]
    [InlineData("store = new(%);", "durable")]
    [InlineData("_ = store[\"a\", %];", "exact")]
    [InlineData("_ = store?[\"a\", %];", "exact")]
    [InlineData("store[\"a\", %] ??= store;", "exact")]
    [InlineData("_ = new Store(durable: true) { [\"a\", %] = store };", "exact")]
    [InlineData("_ = new List<Store> { new Store(%) };", "durable")]
    [InlineData("foreach (var c in store.Load(%).ToString()) { }", "cached")]
    [InlineData("Func<Store> later = () => store.Load(%);", "cached")]
    public Task A_call_in_a_body_is_reported_once_and_named(string statement, string name) =>
        Named($"class Subject {{ void Run(Store store, Progress progress) {{ {statement} }} }}", name);

    [Theory]
    [InlineData("class A { A(bool modal) { } A() : this(%) { } }", "modal")]
    [InlineData("class A : Store { A() : base(%) { } }", "durable")]
    [InlineData("class A() : Store(%);", "durable")]
    [InlineData("record R(bool Open); record S() : R(%);", "Open")]
    [InlineData("class A { Store field = new(%); }", "durable")]
    [InlineData("class A { Store P { get; } = new(%); }", "durable")]
    [InlineData("[Mark(rank: 1, %, Loud = true)] class A { }", "sticky")]
    [InlineData("[Mark(rank: 1, %)] record R(int Count);", "sticky")]
    [InlineData("record R([Mark(rank: 1, %)] int Count);", "sticky")]
    [InlineData("class A { [Mark(rank: 1, %)] int first, second; }", "sticky")]
    [InlineData("class A { [Mark(rank: 1, %)] int P { get; set; } }", "sticky")]
    [InlineData("class A { void M() { [Mark(rank: 1, %)] void Local() { } } }", "sticky")]
    [InlineData("class A { Action<int> act = ([Mark(rank: 1, %)] int n) => { }; }", "sticky")]
    [InlineData("class A { [Mark(rank: 1, %)] event Action First, Second; }", "sticky")]
    [InlineData("partial class A { [Mark(rank: 1, %)] partial void M(); partial void M() { } }", "sticky")]
    [InlineData("class A { [return: Mark(rank: 1, %)] int M<T>() => 0; }", "sticky")]
    public Task A_call_in_a_declaration_is_reported_once_and_named(string declaration, string name) => Named(declaration, name);

    [CSharp14Fact]
    public async Task Extension_members_are_calls_in_every_form()
    {
        const string Members = "static class More { extension(Store store) { public void Flush(bool wait) { } public static Store Open(bool create) => null; } }";
        await Named(Members + "class A { void M(Store store) => store.Flush(%); }", "wait");
        await Named(Members + "class A { void M(Store store) => More.Flush(store, %); }", "wait");
        await Named(Members + "class A { void M() => Store.Open(%); }", "create");
    }

    [Fact]
    public Task An_override_is_called_by_its_own_names() => Named("""
        class Base { public virtual void Load(bool cached) { } }
        class Derived : Base { public override void Load(bool fresh) { } void Run() => Load(%); }
        """, "fresh");

    [Theory]
    [InlineData("dynamic late = store; late.Load(true);")]
    [InlineData("dynamic late = 1; store.Load(late);")]
    [InlineData("{|CS0103:Missing|}(true);")]
    [InlineData("store.{|CS1501:Load|}(true, 2);")]
    [InlineData("var lambda = (bool quiet) => { }; lambda(true);")]
    [InlineData("_ = new Dictionary<string, bool> { { \"a\", true } };")]
    public Task A_call_without_names_to_write_is_silent(string statement) =>
        Rule.Check(Declarations + $"class Subject {{ void Run(Store store) {{ {statement} }} }}");

    [Theory]
    [InlineData(null, "second")]
    [InlineData("same", "same")]
    [InlineData("not a name", "second")]
    public async Task Metadata_names_that_cannot_be_written_are_silent(string? first, string second)
    {
        var assembly = new PersistedAssemblyBuilder(new AssemblyName("Odd"), typeof(object).Assembly);
        var type = assembly.DefineDynamicModule("Odd").DefineType("Odd", TypeAttributes.Public);
        var method = type.DefineMethod("Run", MethodAttributes.Public | MethodAttributes.Static, typeof(void), [typeof(bool), typeof(bool)]);
        method.DefineParameter(position: 1, ParameterAttributes.None, first);
        method.DefineParameter(position: 2, ParameterAttributes.None, second);
        method.GetILGenerator().Emit(OpCodes.Ret);
        type.CreateType();
        using var image = new MemoryStream();
        assembly.Save(image);

        var test = new Rule("class A { void M() => Odd.Run(true, false); }");
        test.TestState.AdditionalReferences.Add(MetadataReference.CreateFromImage(image.ToArray()));
        await test.RunAsync();
    }

    [Theory]
    [InlineData("// <auto-generated/>\nclass A { void Load(bool cached) => Load(true); }")]
    [InlineData("[System.CodeDom.Compiler.GeneratedCode(\"tool\", \"1\")] class A { void Load(bool cached) => Load(true); }")]
    [InlineData("class A { [System.CodeDom.Compiler.GeneratedCode(\"tool\", \"1\")] void Load(bool cached) => Load(true); }")]
    [InlineData("class A { void Load(bool cached) {\n#line hidden\nLoad(true);\n#line default\n} }")]
    public Task Generated_code_is_skipped(string source) => Rule.Check(source);

    private static Task Named(string code, string name) => Rule.Fix(
        Declarations + code.Replace("%", "[|true|]", StringComparison.Ordinal),
        Declarations + code.Replace("%", $"{name}: true", StringComparison.Ordinal));
}
