namespace ArgNaming.Tool.Tests;

public sealed class UnusableInputTests : Workbench
{
    private static readonly byte[] Library = Compile(Samples.Library);

    public static TheoryData<int> Seeds => Fuzz.Seeds(usual: 2);

    [Theory]
    [InlineData]
    [InlineData("compare")]
    [InlineData("baseline")]
    [InlineData("diff", "one.dll")]
    [InlineData("diff", "one.dll", "two.dll", "three.dll")]
    [InlineData("diff", "", "")]
    [InlineData("baseline", "one.dll", "-o")]
    public void A_wrong_command_line_exits_with_2(params string[] arguments)
    {
        var result = Run(arguments);

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.NotEmpty(result.Errors);
    }

    [Theory]
    [InlineData("--help", "baseline")]
    [InlineData("diff --help", "OLD")]
    [InlineData("--version", ".")]
    public void Help_exits_with_0(string arguments, string expected)
    {
        var result = Run(arguments.Split(' '));

        Assert.Equal((0, ""), (result.ExitCode, result.Errors));
        Assert.Contains(expected, result.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("empty.dll", "", "the file is empty")]
    [InlineData("text.dll", "C.M(int a)", "not a .NET assembly")]
    [InlineData("short.dll", "MZ", "the assembly is damaged")]
    [InlineData("page.nupkg", "<html>", "not a NuGet package")]
    [InlineData("short.nupkg", "PK\u0003\u0004", "the package is damaged")]
    [InlineData("Library.csproj", "<Project>\n</Project>", "not an assembly, a package or a baseline")]
    public void A_file_that_is_not_what_it_should_be_is_named_with_the_cause(
        string name, string content, string cause) => AssertRefused(Save(name, content), cause);

    [Fact]
    public void A_missing_file_is_named() => AssertRefused(PathOf("missing.dll"), "there is no such file");

    [Fact]
    public void A_folder_is_refused() => AssertRefused(Folder, "this is a folder");

    [Fact]
    public void A_package_without_assemblies_is_refused() => AssertRefused(
        Save("tool.nupkg", Zip(("tools/net10.0/any/Tool.dll", Library))), "no .NET assembly under lib/ or ref/");

    [Fact]
    public void A_damaged_assembly_in_a_package_is_named() => AssertRefused(
        Save("v1.nupkg", Zip(("lib/net10.0/Cut.dll", Library[..700]))), "Cut.dll: error: the assembly is damaged");

    [Fact]
    public void A_package_whose_checksum_is_wrong_is_refused()
    {
        var bytes = Zip(("lib/net10.0/Library.dll", Library));
        bytes[bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 16] ^= 1;

        AssertRefused(Save("v1.nupkg", bytes), "does not match its checksum");
    }

    [Fact]
    public void A_signature_that_claims_half_a_billion_parameters_is_refused()
    {
        // An instance method, its five parameters, void, and int five times.
        var bytes = Compile("public class C { public void M(int a, int b, int c, int d, int e) { } }");
        byte[] signature = [0x20, 5, 1, 8, 8, 8, 8, 8], count = [0xDF, 0xFF, 0xFF, 0xFF];
        count.CopyTo(bytes, bytes.AsSpan().IndexOf(signature) + 1);

        AssertRefused(Save("count.dll", bytes), "more parameters than bytes");
    }

    [Fact]
    public void A_member_with_a_line_break_in_a_name_gets_no_line()
    {
        var bytes = Compile("public class C { public void M<XValue>(XValue a) { } public void N(int b) { } }");
        bytes[bytes.AsSpan().IndexOf("XValue"u8)] = (byte)'\n';

        Assert.Equal(
            "# ArgNaming baseline 2\nC.C()\nC.N(int b)\n",
            Run("baseline", Save("obfuscated.dll", bytes)).Output);
    }

    [Fact]
    public void A_file_past_the_limit_is_refused()
    {
        using (var file = File.Create(PathOf("huge.dll")))
        {
            file.SetLength((512L << 20) + 1);
        }

        AssertRefused(PathOf("huge.dll"), "larger than the limit of 512 MB");
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Mangled_assemblies_and_packages_are_read_or_refused(int seed)
    {
        var random = new Random(seed);
        var (original, package) = (Save("original.dll", Library), Zip(("lib/net10.0/Library.dll", Library)));
        var metadata = Library.AsSpan().IndexOf("BSJB"u8);
        for (var round = 0; round < 100; round++)
        {
            var path = round % 5 == 0
                ? Save("mangled.nupkg", Mangle(package, start: 0, random))
                : Save("mangled.dll", Mangle(Library, round % 5 == 1 ? 0 : metadata, random));
            var baseline = Run("baseline", path);
            var diff = round % 10 == 2
                ? Run("diff", original, path)
                : Run("diff", path, Save("other.txt", "C.M(int a)"));

            Assert.All([baseline, diff], result =>
                Assert.Equal(result.ExitCode == 2, result.Errors.StartsWith(path, StringComparison.Ordinal)));
            if (baseline.ExitCode == 0)
            {
                var itself = Run("diff", Save("written.txt", baseline.Output), PathOf("written.txt"));
                Assert.True(itself.ExitCode == 0, itself.Output + itself.Errors + baseline.Output);
            }
        }
    }

    private static byte[] Mangle(byte[] original, int start, Random random)
    {
        var bytes = random.Next(10) == 0 ? original[..random.Next(start + 1, original.Length)] : [.. original];
        for (var edits = random.Next(1, 6); edits > 0; edits--)
        {
            bytes[random.Next(start, bytes.Length)] = (byte)random.Next(random.Next(2) == 0 ? 32 : 256);
        }

        return bytes;
    }

    private void AssertRefused(string path, string cause)
    {
        var good = Save("good.txt", "C.M(int a)");
        Assert.All([Run("diff", path, good), Run("diff", good, path)], result =>
        {
            Assert.Equal((2, ""), (result.ExitCode, result.Output));
            Assert.StartsWith(path, result.Errors, StringComparison.Ordinal);
            Assert.Contains(cause, result.Errors, StringComparison.Ordinal);
        });
    }
}
