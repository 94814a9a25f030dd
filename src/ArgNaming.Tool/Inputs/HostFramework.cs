using System.Runtime.InteropServices;

namespace ArgNaming.Tool.Inputs;

/// <summary>
/// The framework that the tool runs on. With it, <c>diff</c> knows that a <c>List&lt;T&gt;</c> parameter may become an
/// <c>IEnumerable&lt;T&gt;</c>. Baselines are written without it, so that they cannot depend on the host.
/// </summary>
internal static class HostFramework
{
    public static ImmutableArray<(string Name, MetadataReference Reference)> References { get; } =
    [
        .. from path in ((string?)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES") ?? "").Split(Path.PathSeparator)
           where path.StartsWith(RuntimeEnvironment.GetRuntimeDirectory(), StringComparison.Ordinal)
           select (Path.GetFileNameWithoutExtension(path), (MetadataReference)AssemblyMetadata.CreateFromFile(path).GetReference()),
    ];
}
