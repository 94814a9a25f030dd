namespace ArgNaming.Tool.Tests;

public sealed class ReleaseCommandTests : SolutionBench
{
    private const string User = "App/User.cs";
    private const string Finder = "public class Store\n{\n    public string Find(string id) => id;\n}\n";

    private const string Kinds = """
        namespace Shop
        {
            public interface IStore
            {
                string Find(string former);
            }

            public class Store
            {
                public Store(int former) { }

                // Opens.
                public static Store Open(string former, int mode = 0) => null; // Really.
                public int this[int former] => 0;

        #nullable enable
                public void Drop(string? former) { }
        #nullable disable
        #if MODERN
                public void Read(int former) { }

                public static void Scan(int former) { }
        #endif
            }

            public class TagAttribute : System.Attribute
            {
                public TagAttribute(string former) { }
            }
        }

        """;

    private const string Calls = """
        using Shop;
        #pragma warning disable ARG203
        [Tag(former: "a")]
        class User
        {
            Store _store = new(former: 1);
            void M(IStore store) => Store.Open(former: store.Find(former: "b")).Read(former: _store[former: 2]);
        }
        """;

    [Fact]
    public async Task A_first_release_creates_the_file_for_all_targets_and_leaves_out_programs()
    {
        Save(Code, "public interface C\n{\nvoid A(int x);\n#if MODERN\nvoid B(int y);\n#endif\n}");
        Save(User, "public class User { public void M(int x) { } }");

        var result = await RunAsync("release");

        Assert.Equal("# ArgNaming baseline 2\nC.A(int x)\nC.B(int y) (only net10.0)\n", Read(Baseline));
        Assert.Equal((0, $"{Baseline}: created, with 2 members\n"), (result.ExitCode, result.Output));
        Assert.Equal("Left out as programs: App.\nThis release carries no shims.\n", result.Errors);
        Assert.Empty(Directory.GetFiles(PathOf("App"), "*.txt"));
    }

    [Fact]
    public async Task An_open_break_is_listed_with_its_commands_however_mild_its_rule_is()
    {
        const string Shipped = "# ArgNaming baseline 1\r\n# Ours\r\nC.A(int first)\r\nC.B(int tries = 3)\r\n";
        Save(Baseline, Shipped);
        Save(Code, "public interface C { void A(int x); void B(int tries = 5); }");
        Save("Shop/.globalconfig", "is_global = true\ndotnet_diagnostic.ARG305.severity = silent\n");

        var refused = await RunAsync("release");
        Assert.Equal((1, Shipped), (refused.ExitCode, Read(Baseline)));
        Assert.Contains("Nothing was written: 2 breaks are open.", refused.Errors);

        foreach (var command in CommandsIn(refused).Where(command => command.Contains("accept")))
        {
            await RunAsync(command);
        }

        Assert.Contains("without its comments", (await RunAsync("release")).Errors);
        Assert.Equal("# ArgNaming baseline 2\r\nC.A(int x)\r\nC.B(int tries = 5)\r\n", Read(Baseline));
    }

    [Fact]
    public async Task A_break_comes_before_the_errors_that_it_causes_in_other_projects()
    {
        Save(Baseline, "Store.Find(string key)\n");
        Save(Code, Finder);
        Save(User, "class User { string M(Store s) => s.Find(key: \"7\"); }");

        Assert.Equal(1, (await RunAsync("release")).ExitCode);
        await RunAsync("fix --action accept");
        Assert.Contains("error CS1739", await RefusalAsync("release"));
    }

    [Fact]
    public async Task A_break_under_a_pragma_is_named_as_it_is_accepted()
    {
        Save(Baseline, "Store.Find(string key)\n");
        Save(Code, $"#pragma warning disable ARG301\n{Finder}");

        var result = await RunAsync("release");

        Assert.Equal(0, result.ExitCode);
        Assert.Contains("'Store.Find(string)' has a break for which ARG301 is turned off.", result.Errors);
    }

    [Theory]
    [InlineData("<<<<<<< HEAD\n", Finder, "line 1: this is a merge-conflict marker")]
    [InlineData("# ArgNaming baseline 3\n", Finder, "line 1: format version 3")]
    [InlineData("", "class C { Missing _field; }", "error CS0246")]
    public async Task What_could_hide_a_break_is_refused(string baseline, string code, string cause)
    {
        Save(Baseline, baseline);
        Save(Code, code);

        Assert.Contains(cause, await RefusalAsync("release"));
        Assert.Equal(baseline, Read(Baseline));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public async Task Removing_every_kind_of_shim_leaves_the_file_as_it_was_before_them(string lineEnd)
    {
        var renamed = Kinds.ReplaceLineEndings(lineEnd).Replace("former", "current");
        Save(User, Calls);
        await ShipShimsAsync(Kinds, renamed);

        var result = await RunAsync("release --remove-shims");

        Assert.Equal([renamed, Calls.Replace("former", "current")], [Read(Code), Read(User)]);
        Assert.Equal(8, result.Lines.Count(line => line.Contains("removed the shim")));
        Assert.Contains("Moved 6 calls to the new names.", result.Lines);
        Assert.DoesNotContain("former", Read(Baseline));
        Assert.StartsWith("No file was changed; 0 findings", (await RunAsync("fix --rule ARG301 ARG304")).Errors);
    }

    [Fact]
    public async Task A_shim_that_has_not_shipped_stays_with_its_class()
    {
        await ShipShimsAsync(Finder, Finder.Replace("id", "key"));
        Save(Code, Read(Code).Replace("string key) => key", "string sku) => sku"));
        await RunAsync("fix --action shim");

        var result = await RunAsync("release --remove-shims");

        Assert.Contains("Shop/C.cs: removed the shim for 'Store.Find(string)'; 'id' is now 'sku'", result.Lines);
        Assert.Contains("Shop/C.cs: new shim for 'Store.Find(string)'; 'key' is now 'sku'", result.Lines);
        Assert.Matches(@"RenameShims2?\.Find\(this Store self, string key", Read(Baseline));
        Assert.DoesNotContain("string id", Read(Code));
    }

    [Fact]
    public async Task A_shim_that_was_deleted_by_hand_is_a_break_until_shims_are_to_go()
    {
        await ShipShimsAsync(Finder, Finder.Replace("id", "key"));
        Save(Code, Finder.Replace("id", "key"));

        Assert.Equal(1, (await RunAsync("release")).ExitCode);
        Assert.Equal(0, (await RunAsync("release --remove-shims")).ExitCode);
        Assert.DoesNotContain("Shims", Read(Baseline));
    }

    [Theory]
    [InlineData("=> s.Find(id.Trim());", "s.Find(id: \"7\")", "1 call cannot leave a shim")]
    [InlineData("=> s.Find(id);", "Old.Find(s, \"7\")", "would not compile without the shims")]
    public async Task Nothing_is_removed_while_a_call_cannot_move(string body, string call, string cause)
    {
        var code = Finder.Replace("id", "key")
            + "public static class Old { [System.Obsolete] "
            + $"public static string Find(this Store s, string id) {body} }}";
        Save(Code, code);
        Save(User, $"class User {{ string M(Store s) => {call}; }}");
        await RunAsync("release");

        var errors = "";
        var error = await Record.ExceptionAsync(async () => errors = (await RunAsync("release --remove-shims")).Errors);

        Assert.Contains(cause, error?.Message ?? errors);
        Assert.Equal(code, Read(Code));
        Assert.Contains("Old.Find", Read(Baseline));
    }

    [Fact]
    public async Task A_call_in_a_branch_that_is_not_compiled_is_pointed_out()
    {
        Save(User, "class User\n{\n#if DEBUG\nstring M(Store s) => s.Find(id: \"7\");\n#endif\n}");
        await ShipShimsAsync(Finder, Finder.Replace("id", "key"));

        var result = await RunAsync("release --remove-shims");

        Assert.Contains("App/User.cs(4): an inactive #if branch may still use 'id'.", result.Errors);
    }

    [Fact]
    public async Task PublicAPI_files_get_no_baseline_beside_them_and_record_the_removal_of_a_shim()
    {
        const string Real = "public static class C\n{\n    public static void Open(string file) { }\n}\n";
        string[] shim =
        [
            "CRenameMarker",
            "CRenameMarker.CRenameMarker() -> void",
            "static C.Open(string path, params CRenameMarker[] _) -> void",
        ];
        Save(Code, Real);
        Save("Shop/PublicAPI.Unshipped.txt", "");
        Save("Shop/PublicAPI.Shipped.txt", "C\nstatic C.Open(string path) -> void\n");
        await RunAsync("fix");
        Save("Shop/PublicAPI.Shipped.txt", "C\nstatic C.Open(string file) -> void\n" + string.Join('\n', shim));

        var result = await RunAsync("release --remove-shims");

        Assert.Contains("Shop uses PublicAPI files instead", result.Errors);
        Assert.Equal(Real, Read(Code));
        Assert.Equal(string.Concat(shim.Select(line => $"*REMOVED*{line}\n")), Read("Shop/PublicAPI.Unshipped.txt"));
        Assert.False(File.Exists(PathOf(Baseline)));
    }

    private async Task ShipShimsAsync(string first, string second)
    {
        Save(Code, first);
        await RunAsync("release");
        Save(Code, second);
        await RunAsync("fix --rule ARG301 --action shim");
        var result = await RunAsync("release");
        Assert.True(result is { ExitCode: 0 } && result.Output.Contains("new shim for"), result.Output);
    }
}
