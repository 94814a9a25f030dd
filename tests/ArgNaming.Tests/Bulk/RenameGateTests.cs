namespace ArgNaming.Tests.Bulk;

public sealed class RenameGateTests
{
    private const string Contract = "interface IDisk { string Save(string path); }\n";

    [Theory]
    [InlineData("public class Disk : IDisk { public string Save(string file) => file; }", "other assemblies")]
    [InlineData("class Disk : IDisk { [Route] public string Save(string file) => file; }", "RouteAttribute")]
    [InlineData("class Disk : IDisk { public string Save([Route] string file) => file; }", "RouteAttribute")]
    [InlineData("[Route] class Disk : IDisk { public string Save(string file) => file; }", "RouteAttribute")]
    [InlineData("[Route] class B; class Disk : B, IDisk { public string Save(string file) => file; }", "RouteAttribute")]
    [InlineData("class Disk : IDisk { public string Save(string file) => file; } [Route] class D : Disk;", "Route")]
    [InlineData("class Disk : Endpoint, IDisk { public string Save(string file) => file; }", "Endpoint")]
    [InlineData("class Disk { Disk(string file) : this(file, size: 1) { } Disk(string path, int size) { } }", "constructor")]
    [InlineData("\n#if NEVER\npublic\n#endif\nclass Disk : IDisk { public string Save(string file) => file; }", "inactive")]
    [InlineData("class Disk : IDisk {\n#if NEVER\n[Route]\n#endif\npublic string Save(string file) => file; }", "inactive")]
    public Task A_declaration_that_others_can_read_is_for_a_person(string source, string risk) =>
        Gate.Create(Contract + source).ExpectForAPersonAsync("ARG405", risk);

    [Theory]
    [InlineData("return nameof(file);", "as text")]
    [InlineData("return \"file is missing\";", "as text")]
    [InlineData("return $\"{file} as ?file=\";", "as text")]
    [InlineData("return new { file }.ToString();", "as text")]
    [InlineData("ArgumentNullException.ThrowIfNull(file); return file;", "CallerArgumentExpression")]
    [InlineData("return Inspector.OfText(file.Trim());", "CallerArgumentExpression")]
    [InlineData("Expression<Func<string>> read = () => file; return read.ToString();", "expression tree")]
    [InlineData("\n#if NEVER\nConsole.Write(file);\n#endif\nreturn file;", "inactive")]
    [InlineData("\n#if NEVER\nvar path = 1;\n#endif\nreturn file;", "inactive")]
    public Task A_body_that_shows_the_name_is_for_a_person(string body, string risk) => Gate
        .Create($"{Contract}class Disk : IDisk {{ public string Save(string file) {{ {body} }} }}")
        .ExpectForAPersonAsync("ARG405", risk);

    [Theory]
    [InlineData("Inspector.OfDelegate(disk.Save);", "delegate")]
    [InlineData("Func<string, string> save = ((IDisk)disk).Save;", "delegate")]
    [InlineData("Inspector.Find(null, \"Save\");", "by name")]
    [InlineData("Inspector.Find(null, nameof(Disk.Save));", "by name")]
    [InlineData("Inspector.OfType(typeof(Disk));", "reflection")]
    [InlineData("Inspector.OfType(Type.GetType(\"Disk\"));", "reflection")]
    [InlineData("Inspector.OfTypeArgument<List<Disk>>();", "reflection")]
    [InlineData("Inspector.OfObject(disk);", "reflection")]
    [InlineData("var other = new Disk(); Inspector.OfObject(other);", "reflection")]
    [InlineData("IDisk other = disk; Inspector.OfObject(other);", "reflection")]
    [InlineData("var plugins = new object[] { disk };", "reflection")]
    [InlineData("Inspector.OfType(disk.GetType());", "reflection")]
    [InlineData("((object)disk).GetType().GetMethods()[0].GetParameters();", "reflection")]
    [InlineData("Inspector.OfCall(() => disk.Save(\"\"));", "expression tree")]
    [InlineData("Inspector.OfText(disk.Save(file: \"\"));", "CallerArgumentExpression")]
    [InlineData("((dynamic)disk).Save(file: \"\");", "dynamic")]
    [InlineData("\n#if NEVER\ndisk.Save(file: \"\");\n#endif\n", "inactive")]
    [InlineData("\n#if NEVER\nInspector.OfDelegate(disk.Save);\n#endif\n", "inactive")]
    [InlineData("\n#if NEVER\nInspector.OfType(typeof(Disk));\n#endif\n", "inactive")]
    public Task A_use_that_shows_the_name_is_for_a_person(string use, string risk) =>
        WithUse(use).ExpectForAPersonAsync("ARG405", risk);

    [Theory]
    [InlineData("disk.Save(file: \"\");", "disk.Save(path: \"\")")]
    [InlineData("IDisk other = disk; other.Save(path: \"\"); var all = new List<Disk> { disk };", "Save(string path) => path")]
    [InlineData("Console.Write(\"Save the file\" + disk.GetType().Name);", "Save(string path) => path")]
    [InlineData("Action later = () => disk.Save(file: \"\");", "disk.Save(path: \"\")")]
    [InlineData("\n#if NEVER\nvar file = disk.Save(\"\");\n#endif\n", "Save(string path) => path")]
    [InlineData("typeof(User).GetMethods()[0].GetParameters();", "Save(string path) => path")]
    public Task A_member_that_is_only_called_is_renamed(string use, string after) =>
        WithUse(use).ExpectProvenAsync("ARG405", after);

    [Fact]
    public Task An_attribute_for_the_compiler_is_no_marker() => Gate.Create(Contract + """
        [System.Diagnostics.DebuggerDisplay("disk")]
        class Disk : IDisk { [MethodImpl(MethodImplOptions.NoInlining)] public string Save(string file) => file; }
        """).ExpectProvenAsync("ARG405", "Save(string path) => path");

    [Fact]
    public Task A_neighbour_that_is_switched_off_does_not_count() => Gate.Create(Contract + """
        class Disk : IDisk
        {
        #if NEVER
            [Route] public void Other() { }
        #endif
            public string Save(string file) => file;
        }
        """).ExpectProvenAsync("ARG405", "Save(string path) => path");

    [Fact]
    public Task Crossed_names_are_for_a_person_even_where_nothing_sees_them() => Gate.Create("""
        interface IBank { string Pay(string payer, string payee); }
        class Bank : IBank { public string Pay(string payee, string payer) => payee + payer; }
        """).ExpectForAPersonAsync("ARG404", "which order");

    [Fact]
    public Task An_override_that_would_follow_counts_too() => Gate.Create(Contract + """
        class Disk : IDisk { public virtual string Save(string file) => file; }
        class Tape : Disk { public override string Save(string file) => nameof(file); }
        """).ExpectForAPersonAsync("ARG405", "as text");

    [Fact]
    public async Task A_bulk_run_that_starts_at_a_risk_still_fixes_what_is_proven()
    {
        var project = await Gate.Create(Contract + """
            public class Disk : IDisk { public string Save(string file) => file; }
            class Tape : IDisk { public string Save(string name) => name; }
            """).FixAllAsync("ARG405");

        Assert.Contains("Save(string file) => file", await project.SourceAsync(), StringComparison.Ordinal);
        Assert.Contains("Save(string path) => path", await project.SourceAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_person_s_rename_updates_the_name_that_an_exception_reports()
    {
        var changed = await Gate.Create(Contract + """
            class Disk : IDisk
            {
                public string Save(string file) =>
                    file?.Replace("file", "") ?? throw new ArgumentException("file", "file");
            }
            """).ExpectForAPersonAsync("ARG405", "as text");

        const string Expected = """path?.Replace("file", "") ?? throw new ArgumentException("file", "path")""";
        Assert.Contains(Expected, await changed.SourceAsync(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Sku", "sku")]
    [InlineData("URLPrefix", "urlPrefix")]
    [InlineData("Class", "@class")]
    public async Task A_constructor_never_gets_a_record_s_capital_letter(string property, string parameter)
    {
        var changed = await Gate
            .Create($"record Line(string {property}, int Count) {{ Line(string code) : this(code, Count: 1) {{ }} }}")
            .ExpectForAPersonAsync("ARG405", "constructor");

        Assert.Contains($"Line(string {parameter}) :", await changed.SourceAsync(), StringComparison.Ordinal);
        Assert.Empty(await changed.FindingsAsync());
    }

    private static Project WithUse(string use) => Gate.Create($$"""
        {{Contract}}
        class Disk : IDisk { public string Save(string file) => file; }
        class User { void Run(Disk disk) { {{use}} } }
        """);
}
