using System.Text.RegularExpressions;

namespace ArgNaming.Tool.Tests;

/// <summary>ARG304 and ARG305 in <c>argnaming diff</c>.</summary>
public sealed partial class DiffCallTests : Workbench
{
    private const string First = """
        using System;
        using System.Runtime.CompilerServices;
        using System.Threading.Tasks;
        namespace Shop;
        public enum Mode { Slow, Fast }
        public class Cart
        {
            public void Connect(Cart other, int port = 80) { }
            public void Retry(Func<Task> work) { }
            public void Ship(Mode mode = Mode.Fast) { }
            public void Trace([CallerMemberName] string member = "") { }
            public Task<(int Width, int Height)> Measure(string text) => null;
            public void Wait(long milliseconds) { }
            public void Scale(float factor = 1) { }
        }
        """;

    private static readonly string Second = First
        .Replace(" = 80", "")
        .Replace("public void Retry", "public void Retry(Func<ValueTask> work) { } public void Retry")
        .Replace("= Mode.Fast", "= Mode.Slow")
        .Replace("[CallerMemberName]", "")
        .Replace("Width, int Height", "Height, int Width")
        .Replace("public void Wait", "public void Wait(int seconds) { } public void Wait")
        .Replace("float", "double");

    [Theory]
    [MemberData(nameof(DiffCommandTests.Forms), MemberType = typeof(DiffCommandTests))]
    public void Any_two_forms_give_every_break_once(string oldForm, string newForm)
    {
        var result = Run("diff", As(oldForm, "v1", First), As(newForm, "v2", Second));

        Assert.Equal(1, result.ExitCode);
        Assert.Equal(
            ["304 Connect", "304 Retry", "305 Measure", "305 Ship", "305 Trace", "305 Wait"],
            Summary(result));
    }

    [Fact]
    public void A_finding_shows_a_call_and_ends_with_its_member()
    {
        var second = Dll("v2", First.Replace(" = 80", ""));

        Assert.Equal(
            $"{second}: warning ARG304: 'cart.Connect(other)' compiled against the baseline and no longer does: "
                + "'port' has lost its default [Shop.Cart.Connect(Shop.Cart other, int port)]",
            Assert.Single(Run("diff", Dll("v1", First), second).Lines));
    }

    [Fact]
    public void An_assembly_tells_that_a_member_had_no_parameters()
    {
        const string Source = "public class C { public void Flush() { } }";

        var result = Run("diff", Dll("v1", Source), Dll("v2", Source.Replace("()", "(bool a)")));

        Assert.Equal(["304 Flush"], Summary(result));
    }

    [Fact]
    public void An_assembly_tells_which_types_old_calls_could_use()
    {
        const string Old = "public class C { public void Pay(object source) { } }";
        const string Money = "public struct Money { }";
        var second = Dll("v2", Money + Old.Replace("{ }", "{ } public void Pay(Money target) { }"));

        Assert.Equal(["305 Pay"], Summary(Run("diff", Dll("with", Money + Old), second)));
        Assert.Empty(Run("diff", Dll("without", Old), second).Lines);
    }

    [Theory]
    [InlineData("nupkg")]
    [InlineData("txt")]
    public void Each_target_is_held_to_what_it_had(string oldForm)
    {
        const string Modern = "public void Read(int size) { }";
        const string Added = "public void Read(string path) { }";
        var package = Package("v1", older: "", newer: Modern);
        var old = oldForm == "txt" ? Save("v1.txt", Run("baseline", package).Output) : package;

        Assert.Equal(0, Run("diff", old, Package("v2", older: Added, newer: Modern + Added)).ExitCode);
        Assert.Equal(0, Run("diff", old, Save("one.dll", Build(".NETStandard,Version=v2.0", Added))).ExitCode);
        Assert.Equal(["304 Read"], Summary(Run("diff", old, Package("v3", older: Added, newer: Added))));
    }

    [Fact]
    public void The_users_of_a_dropped_target_are_held_to_the_build_that_they_get_now()
    {
        const string Plain = "public void Read(int size) { }";
        var old = Package("v1", older: Plain, newer: "public void Read(int size = 1) { }");
        var standard = Build(".NETStandard,Version=v2.0", Plain);
        var onlyOlder = Save("v2.nupkg", Zip(("lib/netstandard2.0/Library.dll", standard)));

        Assert.Equal(["304 Read"], Summary(Run("diff", old, onlyOlder)));
    }

    [Fact]
    public void Overrides_and_moved_members_are_followed()
    {
        const string Old = """
            public class B { public virtual void Open(int port = 80) { } }
            public class D : B { public void Send(int retries = 3) { } }
            public class E : B { public override void Open(int port = 1) { } }
            public class F : B { public override void Open(int port = 1) { } }
            """;
        const string New = """
            public class B { public virtual void Open(int port = 80) { } public void Send(int retries = 0) { } }
            public class D : B { public override void Open(int port) { } }
            public class E : B { }
            public class F : B { }
            """;

        Assert.Equal(
            ["304 Open", "305 Open", "305 Open", "305 Send"],
            Summary(Run("diff", Dll("v1", Old), Dll("v2", New))));
    }

    [Fact]
    public void A_line_that_another_target_still_has_is_silent_where_OLD_does_not_tell()
    {
        const string Added = "public void Read(string path) { }";
        var package = Package("v2", older: Added, newer: Added + "public void Read(int size) { }");
        var onlyNewer = Save("v1.dll", Build(".NETCoreApp,Version=v8.0", "public void Read(int size) { }"));

        Assert.Equal(0, Run("diff", Save("v1.txt", "C.Read(int size)"), package).ExitCode);
        Assert.Equal(0, Run("diff", onlyNewer, package).ExitCode);
    }

    [Fact]
    public void What_depends_on_an_absent_dependency_is_not_judged_and_the_rest_is()
    {
        const string Source =
            "public class C { public void Use(Dep.Cat a) { } public void Try(Dep.Cat a, int b = 1) { } }";
        var dependency = Framework.Library("namespace Dep { public class Pet { } public class Cat : Pet { } }", "Dep");
        var second = Compile(Source.Replace("Use(Dep.Cat", "Use(Dep.Pet").Replace(" = 1", ""), dependency);

        var result = Run("diff", Save("v1.dll", Compile(Source, dependency)), Save("v2.dll", second));

        Assert.Equal(["304 Try"], Summary(result));
    }

    [Fact]
    public void Two_files_do_not_confuse_a_type_with_its_nullable_form()
    {
        var second = Save("v2.txt", "C.M(Shop.Id? maybe)\nC.M(Shop.Id id)");

        Assert.Equal(0, Run("diff", Save("v1.txt", "C.M(Shop.Id id)"), second).ExitCode);
    }

    [Fact]
    public void An_empty_baseline_is_refused()
    {
        var result = Run("diff", Save("ArgNaming.Baseline.txt", ""), Dll("v2", First));

        Assert.Equal(2, result.ExitCode);
        Assert.Contains("the file is empty", result.Errors, StringComparison.Ordinal);
    }

    private static IEnumerable<string> Summary(Result result) => result.Lines
        .Select(line => RuleAndMember().Match(line))
        .Select(match => $"{match.Groups[1]} {match.Groups[2]}")
        .Order(StringComparer.Ordinal);

    private static byte[] Build(string framework, string members) => Compile(
        $"[assembly: System.Runtime.Versioning.TargetFramework(\"{framework}\")] public class C {{ {members} }}");

    [GeneratedRegex(@"warning ARG(\d+): '(?:\w+\.)?(\w+)")]
    private static partial Regex RuleAndMember();

    private string Package(string name, string older, string newer) => Save(name + ".nupkg", Zip(
        ("lib/netstandard2.0/Library.dll", Build(".NETStandard,Version=v2.0", older)),
        ("lib/net8.0/Library.dll", Build(".NETCoreApp,Version=v8.0", newer))));
}
