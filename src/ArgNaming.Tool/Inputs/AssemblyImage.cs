using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis.CSharp;

namespace ArgNaming.Tool.Inputs;

/// <summary>An assembly's bytes. Only its metadata is read: it is never loaded, and its dependencies are not looked for.</summary>
internal sealed class AssemblyImage(string path, ImmutableArray<byte> bytes, string name, bool isCoreLibrary)
{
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
        return new AssemblyImage(path, bytes, metadata.GetString(metadata.GetAssemblyDefinition().Name), metadata.AssemblyReferences.Count == 0);
    });

    /// <param name="framework">Assemblies by name, in which to find the types that this one uses.</param>
    /// <param name="read">Does all its work before it returns: metadata is decoded lazily, and so is found to be damaged.</param>
    public T Read<T>(IEnumerable<(string Name, MetadataReference Reference)> framework, Func<Compilation, IAssemblySymbol, T> read) => Guarded(path, () =>
    {
        var reference = MetadataReference.CreateFromImage(bytes);
        var others = framework.Where(other => !isCoreLibrary && !other.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Select(other => other.Reference);
        var compilation = CSharpCompilation.Create(assemblyName: null, references: [reference, .. others]);
        return read(compilation, compilation.GetAssemblyOrModuleSymbol(reference) as IAssemblySymbol ?? throw new BadImageFormatException("The compiler cannot reference it."));
    });

    /// <summary>Roslyn believes the count, and would spend minutes and gigabytes on half a billion parameters that are not there.</summary>
    private static void CheckParameterCounts(MetadataReader metadata)
    {
        var signatures = metadata.MethodDefinitions.Select(method => metadata.GetMethodDefinition(method).Signature)
            .Concat(metadata.PropertyDefinitions.Select(property => metadata.GetPropertyDefinition(property).Signature))
            .Concat(metadata.MemberReferences.Select(member => metadata.GetMemberReference(member).Signature));
        foreach (var signature in signatures)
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
            throw new UnusableInputException(path, $"the assembly is damaged: {error.Message.ReplaceLineEndings(" ")}", error);
        }
    }
}
