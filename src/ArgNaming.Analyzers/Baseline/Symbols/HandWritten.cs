using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Baseline.Symbols;

/// <summary>Keeps findings out of generated files, in which <c>dotnet format</c> drops them.</summary>
internal static class HandWritten
{
    /// <summary>
    /// The place itself, or for one in generated code a place that a person sees: the name in a hand-written part of
    /// its type, or else the start of the project's first hand-written file.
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

        var root = context.Compilation.SyntaxTrees.FirstOrDefault(IsHandWritten)?.GetRoot(context.CancellationToken);
        return root?.GetFirstToken(includeZeroWidth: true).GetLocation() ?? place;
    }
}
