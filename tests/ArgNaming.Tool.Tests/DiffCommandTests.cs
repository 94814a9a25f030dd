using System.Text;

namespace ArgNaming.Tool.Tests;

public sealed class DiffCommandTests : Workbench
{
    private const string First = "namespace Shop; public class Cart { public void Add(int count) { } public static void Size(int width, int height) { } }";

    private const string Renamed = "namespace Shop; public class Cart { public void Add(int quantity) { } public static void Pad(string text) { } }";

    private const string Shimmed = """
        namespace Shop;
        public class Cart
        {
            public struct Marker { }
            public void Add(int quantity) { }
            public static void Pad(string text) { }
            [System.Obsolete] public static void Pad(string s, params Marker[] _) { }
        }
        public static class Shims { [System.Obsolete] public static void Add(this Cart cart, int count) { } }
        """;

    public static TheoryData<string, string> Forms => new()
    {
        { "dll", "dll" }, { "dll", "nupkg" }, { "dll", "txt" },
        { "nupkg", "dll" }, { "nupkg", "nupkg" }, { "nupkg", "txt" },
        { "txt", "dll" }, { "txt", "nupkg" }, { "txt", "txt" },
    };

    [Fact]
    public void Findings_are_printed_in_the_format_of_MSBuild()
    {
        var second = Dll("v2", First.Replace("count", "quantity").Replace("int width, int height", "int height, int width"));
        var result = Run("diff", Dll("v1", First), second);

        Assert.Equal((1, ""), (result.ExitCode, result.Errors));
        Assert.Collection(
            result.Lines,
            line => Assert.StartsWith($"{second}: warning ARG301: 'Shop.Cart.Add(int quantity)' renames 'count' to 'quantity',", line, StringComparison.Ordinal),
            line => Assert.StartsWith($"{second}: warning ARG302: In 'Shop.Cart.Size(int height, int width)', 'width' and 'height' changed", line, StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void Any_two_forms_give_every_rename_once_and_nothing_else(string oldForm, string newForm)
    {
        var old = As(oldForm, "v1", Samples.Library);

        Assert.Equal(new Result(ExitCode: 0, "", ""), Run("diff", old, As(newForm, "same", Samples.Library.Replace("int free", "int other"))));
        Assert.Equal(Samples.RenameableMembers, Run("diff", old, As(newForm, "v2", Samples.Library.Replace("p_", "q_"))).Lines.Length);
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_shim_satisfies_a_rename_and_deleting_it_is_a_break(string oldForm, string newForm)
    {
        var first = As(oldForm, "v1", Renamed.Replace("quantity", "count").Replace("text", "s"));

        Assert.Equal(0, Run("diff", first, As(newForm, "v2", Shimmed)).ExitCode);
        Assert.Collection(
            Run("diff", As(oldForm, "shipped", Shimmed), As(newForm, "v3", Renamed)).Lines,
            line => Assert.Contains("renames 'count' to 'quantity'", line, StringComparison.Ordinal),
            line => Assert.Contains("renames 's' to 'text'", line, StringComparison.Ordinal));
    }

    [Fact]
    public void A_rename_is_printed_once_for_all_target_frameworks_and_new_members_not_at_all()
    {
        var second = Save("v2.nupkg", Zip(("lib/net48/Library.dll", Compile(Renamed)), ("lib/net10.0/Library.dll", Compile(Renamed))));

        Assert.Single(Run("diff", Dll("v1", First), second).Lines);
    }

    [Fact]
    public void Types_from_an_absent_dependency_are_matched_by_name()
    {
        const string Source = "public class C : Dep.Base { public void M(Dep.Box<int>.Lid a) { } public void M(Dep.Box<int>.Lid? b) { } }";
        var dependency = Framework.Library("namespace Dep { public class Base { } public class Box<T> { public struct Lid { } } }", "Dependency");

        var result = Run("diff", Save("v1.dll", Compile(Source, dependency)), Save("v2.dll", Compile(Source.Replace(" b)", " c)"), dependency)));

        Assert.Contains("'C.M(Dep.Box<int>.Lid? c)' renames 'b' to 'c'", Assert.Single(result.Lines), StringComparison.Ordinal);
    }

    [Fact]
    public void A_rename_is_found_where_a_framework_type_was_widened()
    {
        const string Source = "using System.Collections.Generic; public class C { public void M<T>(List<T> list) { } }";

        Assert.Single(Run("diff", Dll("v1", Source), Dll("v2", Source.Replace("List<T> list", "IEnumerable<T> items"))).Lines);
    }

    [Fact]
    public void Names_with_an_underscore_are_checked_only_on_request()
    {
        var (first, second) = (Save("v1.txt", "C.M(int _a)"), Save("v2.txt", "C.M(int b)"));

        Assert.Equal((0, 1), (Run("diff", first, second).ExitCode, Run("diff", "--check-underscores", first, second).ExitCode));
    }

    [Fact]
    public void A_shipped_PublicAPI_file_is_read_with_its_unshipped_partner()
    {
        var shipped = Save("PublicAPI.Shipped.txt", "Shop.Cart.Add(int count) -> void\nstatic Shop.Cart.Pad(string! s) -> void");
        var unshipped = Save("PublicAPI.Unshipped.txt", "*REMOVED*Shop.Cart.Add(int count) -> void\nShop.Cart.Add(int draft) -> void");

        Assert.Contains("'s' to 'text'", Assert.Single(Run("diff", shipped, Dll("v2", Renamed)).Lines), StringComparison.Ordinal);
        Assert.StartsWith($"{unshipped}(2): warning ARG301: 'Shop.Cart.Add' renames 'count' to 'draft'", Run("diff", Dll("v1", First), shipped).Output, StringComparison.Ordinal);
        Assert.Equal(2, Run("diff", unshipped, shipped).ExitCode);
    }

    [Fact]
    public void Lines_for_accessors_and_for_Deconstruct_do_not_repeat_a_finding()
    {
        const string Api = "R.R(int a) -> void\nR.Deconstruct(out int a) -> void\nR.this[int a].get -> int\nR.this[int a].set -> void";

        Assert.Equal(2, Run("diff", Save("v1.txt", Api), Save("v2.txt", Api.Replace("int a", "int b"))).Lines.Length);
    }

    [Fact]
    public void An_unreadable_line_is_a_finding_and_the_others_still_count()
    {
        var old = Save("v1.txt", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("<<<<<<< HEAD\r\nShop.Cart.Add(int count)")]);
        var result = Run("diff", old, Dll("v2", Renamed));

        Assert.Equal((1, 2), (result.ExitCode, result.Lines.Length));
        Assert.StartsWith($"{old}(1,1): warning ARG902: ", result.Lines[0], StringComparison.Ordinal);
    }
}
