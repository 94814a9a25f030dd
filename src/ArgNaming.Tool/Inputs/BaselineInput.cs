using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Inputs;

/// <summary>Reads a baseline file of any name.</summary>
internal static class BaselineInput
{
    /// <summary>
    /// A shipped PublicAPI file is read with the unshipped one beside it, which has its <c>*REMOVED*</c> lines.
    /// </summary>
    public static ShippedApi Read(InputFile input)
    {
        var file = ReadOne(input);
        var partner = file.Kind == BaselineKind.Shipped ? BaselineFormat.UnshippedPathFor(input.Path) : null;
        return File.Exists(partner) ? new ShippedApi([file, ReadOne(InputFile.Open(partner))]) : new ShippedApi([file]);
    }

    private static BaselineFile ReadOne(InputFile input)
    {
        var text = SourceText.From(input.Bytes, input.Bytes.Length);
        var kind = BaselineFormat.KindOf(input.Path) ?? BaselineKind.Own;
        var file = BaselineReader.Read(input.Path, kind, text, CancellationToken.None);
        if (file is { IsRefused: true, Problems: [var problem] })
        {
            throw new UnusableInputException(input.Path, $"cannot read this baseline: {problem.Cause}");
        }

        if (file is { Kind: not BaselineKind.Unshipped, Lines: [], Problems: [var first, ..] })
        {
            throw new UnusableInputException(
                $"{input.Path}({first.Place.Start.Line + 1},{first.Place.Start.Character + 1})",
                $"this is not an assembly, a package or a baseline with a readable member: {first.Cause}");
        }

        return file;
    }
}
