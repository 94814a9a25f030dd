using System.Reflection;
using System.Reflection.Metadata;

namespace ArgNaming.Tool.Inputs;

/// <summary>Assemblies that only forward their types. They have no members, so they would pass any check.</summary>
internal static class Facades
{
    /// <summary>
    /// The assemblies that a facade forwards to. Empty for an assembly with a public type of its own.
    /// </summary>
    public static List<string> Destinations(MetadataReader metadata)
    {
        if (metadata.TypeDefinitions.Select(metadata.GetTypeDefinition).Any(IsPublic))
        {
            return [];
        }

        return metadata.ExportedTypes
            .Select(handle => metadata.GetExportedType(handle).Implementation)
            .Where(destination => destination.Kind == HandleKind.AssemblyReference)
            .Select(destination => metadata.GetAssemblyReference((AssemblyReferenceHandle)destination))
            .Select(reference => metadata.GetString(reference.Name))
            .Distinct()
            .Order(StringComparer.Ordinal)
            .ToList();
    }

    /// <summary>Warns of each facade, and refuses the assemblies if there is nothing else among them.</summary>
    public static void Check(List<AssemblyImage> assemblies, TextWriter errors)
    {
        var facades = assemblies.FindAll(assembly => assembly.FacadeFor.Count > 0);
        if (facades is [var first, ..] && facades.Count == assemblies.Count)
        {
            throw new UnusableInputException(first.Path, $"{Describe(first)}; name what has the types instead");
        }

        foreach (var facade in facades)
        {
            errors.WriteLine($"{facade.Path}: warning: {Describe(facade)}, so no member is read from it");
        }
    }

    private static bool IsPublic(TypeDefinition type) =>
        (type.Attributes & TypeAttributes.VisibilityMask) == TypeAttributes.Public;

    private static string Describe(AssemblyImage facade) =>
        $"this assembly only forwards its types, to {string.Join(", ", facade.FacadeFor)}";
}
