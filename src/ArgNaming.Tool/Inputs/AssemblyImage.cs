using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis.CSharp;

namespace ArgNaming.Tool.Inputs;

/// <summary>
/// An assembly's bytes. Only its metadata is read: it is never loaded, and its dependencies are not looked for.
/// </summary>
internal sealed class AssemblyImage
{
    private readonly Lazy<CSharpCompilation> _compilation;
    private readonly bool _isCoreLibrary;

    private AssemblyImage(string path, ImmutableArray<byte> bytes, MetadataReader metadata)
    {
        _compilation = new(() => Compile(bytes));
        Name = metadata.GetString(metadata.GetAssemblyDefinition().Name);
        _isCoreLibrary = metadata.AssemblyReferences.Count == 0;
        Path = path;
        FacadeFor = Facades.Destinations(metadata);
    }

    public string Path { get; }

    public string Name { get; }

    /// <summary>For an assembly that only forwards its types, the assemblies that have them. Otherwise empty.</summary>
    public List<string> FacadeFor { get; }

    public static bool HasPEHeader(byte[] content) => content is [(byte)'M', (byte)'Z', ..];

    /// <summary>Null for native code and for a module.</summary>
    public static AssemblyImage? Open(string path, byte[] content) => Guarded(path, () =>
    {
        var bytes = ImmutableCollectionsMarshal.AsImmutableArray(content);
        using var image = new PEReader(bytes);
        if (!image.HasMetadata || image.GetMetadataReader() is not { IsAssembly: true } metadata)
        {
            return null;
        }

        CheckParameterCounts(metadata);
        return new AssemblyImage(path, bytes, metadata);
    });

    /// <summary>Reads it with the <see cref="HostFramework"/>, in which to find the types that it uses.</summary>
    /// <param name="read">
    /// Does all its work before it returns: metadata is decoded lazily, and so is found to be damaged.
    /// </param>
    public T Read<T>(Func<Compilation, IAssemblySymbol, T> read) => Guarded(Path, () =>
    {
        var compilation = _compilation.Value;
        var assembly = compilation.GetAssemblyOrModuleSymbol(compilation.References.First()) as IAssemblySymbol
            ?? throw new BadImageFormatException("The compiler cannot reference it.");
        return read(compilation, assembly);
    });

    private CSharpCompilation Compile(ImmutableArray<byte> bytes)
    {
        var others = HostFramework.References.Where(other => CanUse(other.Name)).Select(other => other.Reference);
        var own = MetadataReference.CreateFromImage(bytes);
        return CSharpCompilation.Create(assemblyName: null, references: [own, .. others]);
    }

    private bool CanUse(string other) => !_isCoreLibrary && !other.Equals(Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Roslyn believes the count, and would spend minutes and gigabytes on half a billion missing parameters.
    /// </summary>
    private static void CheckParameterCounts(MetadataReader metadata)
    {
        var methods = metadata.MethodDefinitions.Select(handle => metadata.GetMethodDefinition(handle).Signature);
        var indexers = metadata.PropertyDefinitions.Select(handle => metadata.GetPropertyDefinition(handle).Signature);
        var references = metadata.MemberReferences.Select(handle => metadata.GetMemberReference(handle).Signature);
        foreach (var signature in methods.Concat(indexers).Concat(references))
        {
            var blob = metadata.GetBlobReader(signature);
            var header = blob.ReadSignatureHeader();
            if (header.IsGeneric)
            {
                blob.ReadCompressedInteger();
            }

            if (header.Kind != SignatureKind.Field && blob.ReadCompressedInteger() > blob.RemainingBytes)
            {
                throw new BadImageFormatException("A signature has more parameters than bytes.");
            }
        }
    }

    // The metadata readers throw many kinds of exception at damaged tables.
    private static T Guarded<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not UnusableInputException)
        {
            var cause = error.GetBaseException().Message.ReplaceLineEndings(" ");
            throw new UnusableInputException(path, $"the assembly is damaged: {cause}", error);
        }
    }
}
