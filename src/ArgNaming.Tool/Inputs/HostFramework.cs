using System.Runtime.InteropServices;

namespace ArgNaming.Tool.Inputs;

/// <summary>
/// The framework that the tool runs on. With it, <c>diff</c> knows that a <c>List&lt;T&gt;</c> parameter may become an
/// <c>IEnumerable&lt;T&gt;</c>. A baseline needs it only because Roslyn decodes no tuple names without one.
/// </summary>
internal static class HostFramework
{
    public static ImmutableArray<(string Name, MetadataReference Reference)> References { get; } =
        [.. HostAssemblies().Where(IsInRuntime).Select(Open)];

    private static string[] HostAssemblies() =>
        ((string?)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES") ?? "").Split(Path.PathSeparator);

    private static bool IsInRuntime(string path) =>
        path.StartsWith(RuntimeEnvironment.GetRuntimeDirectory(), StringComparison.Ordinal);

    private static (string Name, MetadataReference Reference) Open(string path) =>
        (Path.GetFileNameWithoutExtension(path), AssemblyMetadata.CreateFromFile(path).GetReference());
}
