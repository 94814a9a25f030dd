using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Baseline.Symbols;

/// <summary>Finds the place for a finding about a generated member.</summary>
internal static class HandWritten
{
    private static readonly bool IsInDotnetFormat = AppDomain.CurrentDomain.FriendlyName == "dotnet-format";

    /// <summary>
    /// The name in a hand-written part of the member's type, if the member is generated and there is one. Otherwise
    /// the place itself, since an editor shows a type's findings only in the type's own files.
    /// </summary>
    public static Location PlaceFor(Location place, SymbolAnalysisContext context)
    {
        bool IsHandWritten(SyntaxTree? tree) =>
            tree is not null && !GeneratedFile.Is(tree, context.Options, context.CancellationToken);

        if (IsHandWritten(place.SourceTree))
        {
            return place;
        }

        if (context.Symbol.Locations.FirstOrDefault(part => IsHandWritten(part.SourceTree)) is { } name)
        {
            return name;
        }

        // dotnet format drops findings in generated files. From any other file, the fix adds all generated members.
        var file = IsInDotnetFormat ? context.Compilation.SyntaxTrees.FirstOrDefault(IsHandWritten) : null;
        return file?.GetRoot(context.CancellationToken).GetFirstToken(includeZeroWidth: true).GetLocation() ?? place;
    }
}
