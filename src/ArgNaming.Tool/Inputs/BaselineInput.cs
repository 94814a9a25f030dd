using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Inputs;

/// <summary>Reads a baseline file of any name.</summary>
internal static class BaselineInput
{
    /// <summary>A shipped PublicAPI file is read with the unshipped one beside it, which has its <c>*REMOVED*</c> lines.</summary>
    public static ShippedApi Read(InputFile input)
    {
        var file = ReadOne(input);
        return file.Kind == BaselineKind.Shipped && BaselineFormat.UnshippedPathFor(input.Path) is var partner && File.Exists(partner)
            ? new ShippedApi([file, ReadOne(InputFile.Open(partner))])
            : new ShippedApi([file]);
    }

    private static BaselineFile ReadOne(InputFile input)
    {
        var text = SourceText.From(input.Bytes, input.Bytes.Length);
        var file = BaselineReader.Read(input.Path, BaselineFormat.KindOf(input.Path) ?? BaselineKind.Own, text, CancellationToken.None);
        return file switch
        {
            { IsRefused: true, Problems: [var problem] } => throw new UnusableInputException(input.Path, $"cannot read this baseline: {problem.Cause}"),
            { Kind: not BaselineKind.Unshipped, Lines: [], Problems: [var first, ..] } => throw new UnusableInputException(
                $"{input.Path}({first.Place.Start.Line + 1},{first.Place.Start.Character + 1})", $"this is not an assembly, a package or a baseline with a readable member: {first.Cause}"),
            _ => file,
        };
    }
}
