using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;

namespace ArgNaming.Tool.Tests;

/// <summary>Which of a package's assemblies count: those that a restore would hand to the compiler.</summary>
public sealed class PackageAssetTests : Workbench
{
    [Theory]
    [InlineData("ref/netstandard2.0/A.dll lib/net8.0/B.dll lib/net48/C.dll", "A")]
    [InlineData("ref/net8.0/A.dll lib/net10.0/B.dll lib/netstandard2.0/C.dll", "A C")]
    [InlineData("ref/net8.0/_._ lib/net8.0/A.dll lib/net48/B.dll", "B")]
    [InlineData("lib/net48/_._ lib/netstandard2.0/A.dll", "A")]
    [InlineData("lib/A.dll lib/net8.0/B.exe lib/net8.0/sub/C.dll runtimes/win/lib/net8.0/D.dll", "A B")]
    [InlineData(@"ref/portable-net45%2Bwin8/A.dll lib/net45/B.dll lib\net20\C.dll", "A C")]
    [InlineData("lib/net8.0-windows7.0/A.dll lib/net8.0/B.dll lib/net8.0-android/C.dll", "A B C")]
    public void Each_target_gets_the_assemblies_that_NuGet_gives_it(string files, string expected) =>
        Assert.Equal(expected, TypesIn(Zip([.. files.Split(' ').Select(Entry)])));

    [Fact]
    public void A_references_list_in_the_nuspec_hides_the_other_assemblies_of_its_targets()
    {
        var nuspec = Encoding.UTF8.GetBytes("""
            <package><metadata><id>Shop</id><version>1.0.0</version><references>
              <group targetFramework="net48"><reference file="a.dll" /></group>
            </references></metadata></package>
            """);

        var package = Zip(
            ("Shop.nuspec", nuspec), Entry("lib/net48/A.dll"), Entry("lib/net48/B.dll"), Entry("lib/net8.0/C.dll"));

        Assert.Equal("A C", TypesIn(package));
    }

    [Fact]
    public void Native_code_under_lib_is_passed_over()
    {
        var package = Zip(
            Entry("lib/net8.0/A.dll"),
            ("lib/net8.0/windows.dll", NativeImage.Build()),
            ("lib/net8.0/linux.dll", [0x7F, .. "ELF"u8, 2, 1, 1, .. new byte[9], 3, 0, 0x3E]));

        Assert.Equal("A", TypesIn(package));
    }

    [Theory]
    [InlineData("ref/netstandard2.0/_._ lib/net8.0/A.dll", "no .NET assembly under lib/ or ref/")]
    [InlineData("Shop.nuspec lib/net8.0/A.dll", "the package is damaged")]
    public void A_package_that_gives_callers_nothing_is_refused(string files, string cause)
    {
        var result = Run("baseline", Save("v1.nupkg", Zip([.. files.Split(' ').Select(Entry)])));

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(cause, result.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void An_assembly_that_only_forwards_its_types_is_named_in_a_warning()
    {
        var package = Save("v1.nupkg", Zip(Entry("lib/net48/A.dll"), ("lib/net8.0/A.dll", Facade())));

        var result = Run("baseline", package);

        Assert.Equal((0, "A.M(int a) (only some)"), (result.ExitCode, result.Lines[^1]));
        Assert.StartsWith(
            $"{package}/lib/net8.0/A.dll: warning: this assembly only forwards its types, to System.",
            result.Errors,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Nothing_but_forwarders_is_refused_and_leaves_the_baseline_as_it_was()
    {
        var baseline = Save("out.txt", "precious");

        var result = Run("baseline", Save("facade.dll", Facade()), "-o", baseline);

        Assert.Equal((2, "precious"), (result.ExitCode, File.ReadAllText(baseline)));
        Assert.Contains("error: this assembly only forwards its types", result.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_diff_with_nothing_but_forwarders_on_one_side_does_not_pass()
    {
        var (facade, library) = (Save("facade.dll", Facade()), Save("A.dll", Entry("A.dll").Bytes));

        Assert.All([Run("diff", facade, library), Run("diff", library, facade)], result =>
        {
            Assert.Equal(2, result.ExitCode);
            Assert.StartsWith($"{facade}: error: this assembly only forwards", result.Errors, StringComparison.Ordinal);
        });
    }

    [Fact]
    public void An_assembly_that_forwards_some_types_and_has_others_is_no_facade() =>
        Assert.Equal("A", TypesIn(Zip(("lib/net8.0/A.dll", Facade("public interface A { void M(int a); }")))));

    private static byte[] Facade(string types = "class Hidden { }") =>
        Compile("[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(System.Version))]" + types);

    /// <summary>An assembly whose one type is named after its file.</summary>
    private static (string Name, byte[] Bytes) Entry(string path)
    {
        var type = Path.GetFileNameWithoutExtension(path.Replace('\\', '/'));
        return (path, type == "_" ? [] : Compile($"public interface {type} {{ void M(int a); }}"));
    }

    private string TypesIn(byte[] package)
    {
        var result = Run("baseline", Save("v1.nupkg", package));

        Assert.Equal((0, ""), (result.ExitCode, result.Errors));
        return string.Join(' ', result.Lines.Skip(1).Select(line => line.Split('.')[0]));
    }

    /// <summary>A Windows DLL with no metadata.</summary>
    private sealed class NativeImage() : PEBuilder(PEHeaderBuilder.CreateLibraryHeader(), deterministicIdProvider: null)
    {
        public static byte[] Build()
        {
            var image = new BlobBuilder();
            new NativeImage().Serialize(image);
            return image.ToArray();
        }

        protected override System.Collections.Immutable.ImmutableArray<Section> CreateSections() =>
            [new Section(".text", SectionCharacteristics.ContainsCode)];

        protected override PEDirectoriesBuilder GetDirectories() => new();

        protected override BlobBuilder SerializeSection(string name, SectionLocation location)
        {
            var code = new BlobBuilder();
            code.WriteByte(0xC3);
            return code;
        }
    }
}
