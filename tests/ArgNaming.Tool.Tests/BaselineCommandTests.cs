using System.Text;
using ArgNaming.Analyzers.Baseline;

namespace ArgNaming.Tool.Tests;

public sealed class BaselineCommandTests : Workbench
{
    private const string Header = "# ArgNaming baseline 2\n";

    [Theory]
    [InlineData(Samples.Library)]
    [InlineData(Samples.Extensions)]
    public void An_assembly_without_its_dependencies_gives_the_same_baseline_as_its_source(string source) =>
        Assert.Equal(BaselineWriter.Write(Compilation(source)), Run("baseline", Dll("v1", source)).Output);

    [Fact]
    public void The_file_is_sorted_UTF8_with_line_feeds_and_no_byte_order_mark()
    {
        var library = Dll("v1", """
            public class C { public void b(int é) { } public void Z(int i) { } public void I(int i) { } }
            """);

        var result = Run("baseline", library, "-o", PathOf("out.txt"));

        Assert.Equal(new Result(ExitCode: 0, "", ""), result);
        Assert.Equal(
            Encoding.UTF8.GetBytes(Header + "C.C()\nC.I(int i)\nC.Z(int i)\nC.b(int é)\n"),
            File.ReadAllBytes(PathOf("out.txt")));
        Assert.Equal(2, Directory.GetFiles(Folder).Length);
    }

    [Fact]
    public void A_package_gives_the_union_of_what_callers_compile_against()
    {
        static string Some(string method) => $"C.{method}(int a) (only some)\n";
        static byte[] Library(string method) =>
            Compile($"public class C {{ public void Both(int a) {{ }} public void {method}(int a) {{ }} }}");
        var package = Save("v1.nupkg", Zip(
            ("lib/net48/Library.dll", Library("Old")),
            ("lib/net48/de/Library.resources.dll", Library("Translation")),
            ("lib/net48/Library.xml", [1]),
            ("lib/net10.0/Library.dll", Library("Implementation")),
            ("Ref/NET10.0/Library.DLL", Library("New")),
            ("analyzers/dotnet/cs/Analyzer.dll", Library("Analyzer")),
            ("runtimes/win/native/native.dll", [1])));

        Assert.Equal(
            Header + "C.Both(int a)\nC.C()\n" + Some("Loose") + Some("New") + Some("Old"),
            Run("baseline", package, Save("loose.dll", Library("Loose"))).Output);
    }

    [Fact]
    public void Tuple_names_are_recorded_and_so_are_the_targets_of_a_member_that_some_lack()
    {
        static byte[] Library(string version, string member) => Compile($$"""
            [assembly: System.Runtime.Versioning.TargetFramework(".NETCoreApp,Version=v{{version}}")]
            public class C { public (int X, int Y) Both(int a) => default; {{member}} }
            """);
        var package = Save("v1.nupkg", Zip(
            ("lib/net8.0/Library.dll", Library("8.0", member: "")),
            ("lib/net10.0/Library.dll", Library("10.0", member: "public void New(int a) { }"))));

        Assert.Equal(
            Header + "C.Both(int a) -> (int X, int Y)\nC.C()\nC.New(int a) (only net10.0)\n",
            Run("baseline", package).Output);
    }

    [Fact]
    public void A_bad_input_leaves_the_existing_baseline_as_it_was()
    {
        var baseline = Save("out.txt", "precious");

        var result = Run("baseline", Dll("v1", "public class C { }"), Save("bad.dll", "text"), "-o", baseline);

        Assert.Equal(2, result.ExitCode);
        Assert.Equal("precious", File.ReadAllText(baseline));
    }

    [Fact]
    public void The_file_is_replaced_and_not_rewritten_in_place()
    {
        var baseline = Save("out.txt", "old");
        using var reader = new StreamReader(
            new FileStream(baseline, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));

        Run("baseline", Dll("v1", "public class C { }"), "-o", baseline);

        Assert.Equal("old", reader.ReadToEnd());
        Assert.Equal(Header + "C.C()\n", File.ReadAllText(baseline));
    }

    [Theory]
    [InlineData("v1.dll", "would replace an assembly")]
    [InlineData("missing/out.txt", "its folder does not exist")]
    [InlineData(".", "this is a folder")]
    public void An_output_that_cannot_be_written_is_explained(string output, string cause)
    {
        var result = Run("baseline", Dll("v1", "public class C { }"), "-o", PathOf(output));

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(cause, result.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_baseline_is_not_written_from_a_text_file() => Assert.Contains(
        "neither a .NET assembly nor a NuGet package",
        Run("baseline", Save("old.txt", Header)).Errors,
        StringComparison.Ordinal);
}
