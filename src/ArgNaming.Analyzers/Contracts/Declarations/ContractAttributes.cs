using System.Reflection.Metadata;
using System.Runtime.CompilerServices;

namespace ArgNaming.Analyzers.Contracts.Declarations;

/// <summary>
/// The attributes that state a contract, and where they can occur. Most assemblies have none, so their attributes are
/// never decoded.
/// </summary>
internal static class ContractAttributes
{
    public const string RequireNamedArguments = "System.Diagnostics.CodeAnalysis.RequireNamedArgumentsAttribute";
    public const string MeziantouRequireNamedArgument = "Meziantou.Analyzer.Annotations.RequireNamedArgumentAttribute";
    public const string PositionalOnly = "ArgNaming.PositionalOnlyAttribute";
    public const string FormerName = "ArgNaming.FormerNameAttribute";

    private static readonly string[] ShortNames =
        [ShortName(RequireNamedArguments), ShortName(MeziantouRequireNamedArgument), ShortName(PositionalOnly)];

    private static readonly ConditionalWeakTable<IModuleSymbol, StrongBox<bool>> Answers = new();

    /// <summary>
    /// Whether the module may require or forbid a name by attribute. For source, that includes all that it references.
    /// </summary>
    public static bool MayOccurIn(IModuleSymbol? module) =>
        module is not null && Answers.GetValue(module, static module => new(Search(module))).Value;

    private static string ShortName(string fullName) => fullName[(fullName.LastIndexOf('.') + 1)..];

    private static bool Search(IModuleSymbol module)
    {
        if (module.GetMetadata() is { } metadata)
        {
            return Mentions(metadata.GetMetadataReader());
        }

        return Array.Exists(ShortNames, module.ContainingAssembly.TypeNames.Contains)
            || module.ReferencedAssemblySymbols.Any(reference => reference.Modules.Any(MayOccurIn));
    }

    private static bool Mentions(MetadataReader reader)
    {
        try
        {
            return reader.TypeDefinitions.Any(type => IsContract(reader, reader.GetTypeDefinition(type).Name))
                || reader.TypeReferences.Any(type => IsContract(reader, reader.GetTypeReference(type).Name));
        }
        catch (BadImageFormatException)
        {
            // The compiler copes with a damaged reference, so its symbols decide.
            return true;
        }
    }

    private static bool IsContract(MetadataReader reader, StringHandle name)
    {
        foreach (var candidate in ShortNames)
        {
            if (reader.StringComparer.Equals(name, candidate))
            {
                return true;
            }
        }

        return false;
    }
}
