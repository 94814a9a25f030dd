using System.Reflection;

namespace ArgNaming.Analyzers;

/// <summary>Creates rule descriptors, so that all share one category and one scheme for help links.</summary>
internal static class Descriptor
{
    public const string Category = "ArgNaming";

    /// <summary>Null if the build knew of no place where the docs are published.</summary>
    private static readonly string? DocsUrl = typeof(Descriptor).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(setting => setting.Key == "DocsUrl")?.Value;

    // Release tracking finds its values by these parameter names, which is why the category is one.
    public static DiagnosticDescriptor Create(
        string id,
        string title,
        string messageFormat,
        DiagnosticSeverity defaultSeverity,
        bool isEnabledByDefault = true,
        string category = Category,
        params string[] customTags) => new(
            id,
            title,
            messageFormat,
            category,
            defaultSeverity,
            isEnabledByDefault,
            helpLinkUri: DocsUrl is null ? null : $"{DocsUrl}/rules/{id}.md",
            customTags: customTags);
}
