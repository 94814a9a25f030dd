using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace ArgNaming.Tests.Support;

/// <summary>What test code compiles against: the running framework, so that nothing is downloaded.</summary>
internal static class Framework
{
    private static readonly string[] Assemblies =
    [
        "System.Private.CoreLib", "System.Runtime", "System.Collections", "System.Collections.Immutable", "System.Console", "System.Linq",
        "System.Linq.Expressions", "System.Linq.Queryable", "System.Memory", "System.ObjectModel", "System.ComponentModel",
        "System.ComponentModel.Primitives", "System.Text.Json", "System.Text.RegularExpressions", "Microsoft.CSharp",
    ];

    public static ImmutableArray<MetadataReference> References { get; } =
        [.. Assemblies.Select(name => MetadataReference.CreateFromFile(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), name + ".dll")))];

    /// <summary>Roslyn shares these among compilations, but reads them anew whenever none holds them.</summary>
    public static ImmutableArray<IAssemblySymbol> Symbols { get; } =
        CSharpCompilation.Create("Holder", references: References).SourceModule.ReferencedAssemblySymbols;

    public static bool HasCSharp14 { get; } = Enum.IsDefined((LanguageVersion)1400);

    /// <summary>Compiles a library, to test against metadata instead of source.</summary>
    public static MetadataReference Library(string source, string name = "Library")
    {
        using var image = new MemoryStream();
        var tree = CSharpSyntaxTree.ParseText(source, new CSharpParseOptions(LanguageVersion.Latest));
        var result = CSharpCompilation.Create(name, [tree], References, new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)).Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return MetadataReference.CreateFromImage(image.ToArray());
    }
}
