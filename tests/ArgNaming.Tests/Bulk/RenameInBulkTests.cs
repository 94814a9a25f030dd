namespace ArgNaming.Tests.Bulk;

public sealed class RenameInBulkTests
{
    private const string Contract = "interface IDisk { string Save(string path); }\n";
    private const string Target = "string Save(string path, int size) => path;";
    private const string Forwarder = "string Save(string file) => Save(file, size: 1);";

    [Theory]
    [InlineData($"class Disk {{ public {Target} public {Forwarder} }}", "not private")]
    [InlineData($"class Disk {{ internal {Target} internal {Forwarder} }}", "not private")]
    [InlineData($"{Contract}class Disk : IDisk {{ string IDisk.Save(string file) => file; }}", "not private")]
    [InlineData($"partial class Disk {{ {Target} {Forwarder} }}", "another part")]
    [InlineData($"[Route] class Disk {{ {Target} {Forwarder} }}", "RouteAttribute")]
    [InlineData($"class Disk {{ {Target} [Route] {Forwarder} }}", "RouteAttribute")]
    [InlineData($"class Disk {{ {Target} string Save([Route] string file) => Save(file, size: 1); }}", "RouteAttribute")]
    [InlineData("class Disk { Disk(string file) : this(file, size: 1) { } Disk(string path, int size) { } }", "constructor")]
    [InlineData($"\n#if NEVER\n[Route]\n#endif\nclass Disk {{ {Target} {Forwarder} }}", "#if")]
    [InlineData($"class Disk {{ {Target}\n#if NEVER\npublic\n#endif\n{Forwarder} }}", "#if")]
    public Task A_declaration_that_others_can_read_is_for_a_person(string source, string risk) =>
        BulkRun.Create(source).ExpectForAPersonAsync("ARG405", risk);

    [Theory]
    [InlineData("nameof(file)", "as text")]
    [InlineData("\"file is missing\"", "as text")]
    [InlineData("$\"{file} as ?file=\"", "as text")]
    [InlineData("new { file }", "as text")]
    [InlineData("Inspector.OfText(file.Trim())", "CallerArgumentExpression")]
    [InlineData("Inspector.OfVariable(() => file.Length)", "expression tree")]
    public Task A_body_that_shows_the_name_is_for_a_person(string value, string risk) => BulkRun
        .Create($"class Disk {{ void Save(string path, object note) {{ }} void Save(string file) => Save(file, {value}); }}")
        .ExpectForAPersonAsync("ARG405", risk);

    [Theory]
    [InlineData("Func<string, string> save = Save;", "delegate")]
    [InlineData("Inspector.Find(null, \"Save\");", "by name")]
    [InlineData("Inspector.Find(null, nameof(Save));", "by name")]
    [InlineData("Inspector.OfCall(() => Save(\"\"));", "expression tree")]
    [InlineData("Inspector.OfText(Save(file: \"\"));", "CallerArgumentExpression")]
    [InlineData("((dynamic)this).Save(file: \"\");", "dynamic")]
    [InlineData("\n#if NEVER\nSave(file: \"\");\n#endif\n", "#if")]
    public Task A_use_that_shows_the_name_is_for_a_person(string use, string risk) =>
        WithUse(use).ExpectForAPersonAsync("ARG405", risk);

    [Fact]
    public Task A_look_up_in_another_file_counts_too() => WithUse("")
        .AddDocument("Probe.cs", "class Probe { object Run() => typeof(Disk).GetMember(\"Save\"); }").Project
        .ExpectForAPersonAsync("ARG405", "by name");

    [Theory]
    [InlineData("Save(file: \"\");", "Save(path: \"\")")]
    [InlineData("Console.Write(\"Save the file\" + GetType().Name);", "Save(string path) =>")]
    [InlineData("Action later = () => Save(file: \"\");", "Save(path: \"\")")]
    public Task A_private_method_that_is_only_called_is_renamed(string use, string after) =>
        WithUse(use).ExpectInBulkAsync("ARG405", after);

    [Fact]
    public Task Crossed_names_are_for_a_person_even_where_nothing_sees_them() => BulkRun.Create("""
        interface IBank { string Pay(string payer, string payee); }
        class Bank : IBank { public string Pay(string payee, string payer) => payee + payer; }
        """).ExpectForAPersonAsync("ARG404", "which order");

    [Fact]
    public Task An_overload_that_would_follow_counts_too() => BulkRun
        .Create($"class Disk {{ {Target} {Forwarder} string Save(string file, bool loud) => Save(file); Func<string, bool, string> Later => Save; }}")
        .ExpectForAPersonAsync("ARG405", "delegate");

    [Fact]
    public async Task A_bulk_run_that_starts_at_a_risk_still_fixes_what_has_none()
    {
        var source = $"class Disk {{ public {Target} public {Forwarder} }} class Tape {{ {Target} {Forwarder} }}";

        var project = await BulkRun.Create(source).FixAllAsync("ARG405");

        Assert.Contains($"public {Forwarder}", await project.SourceAsync(), StringComparison.Ordinal);
        Assert.Single(await project.FindingsAsync("ARG405"));
    }

    [Fact]
    public async Task A_person_s_rename_updates_the_name_that_an_exception_reports()
    {
        var changed = await BulkRun.Create(Contract + """
            class Disk : IDisk
            {
                public string Save(string file) =>
                    file?.Replace("file", "") ?? throw new ArgumentException("file", "file");
            }
            """).ExpectForAPersonAsync("ARG405", "not private");

        const string Expected = """path?.Replace("file", "") ?? throw new ArgumentException("file", "path")""";
        Assert.Contains(Expected, await changed.SourceAsync(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Sku", "sku")]
    [InlineData("URLPrefix", "urlPrefix")]
    [InlineData("Class", "@class")]
    public async Task A_constructor_never_gets_a_record_s_capital_letter(string property, string parameter)
    {
        var changed = await BulkRun
            .Create($"record Line(string {property}, int Count) {{ Line(string code) : this(code, Count: 1) {{ }} }}")
            .ExpectForAPersonAsync("ARG405", "constructor");

        Assert.Contains($"Line(string {parameter}) :", await changed.SourceAsync(), StringComparison.Ordinal);
        Assert.Empty(await changed.FindingsAsync());
    }

    private static Project WithUse(string use) =>
        BulkRun.Create($"class Disk {{ {Target} {Forwarder} void Run() {{ {use} }} }}");
}
