using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Baseline.Symbols;

namespace ArgNaming.Analyzers.Baseline;

/// <summary>Writes a whole <c>ArgNaming.Baseline.txt</c>: sorted by code unit, with LF line ends.</summary>
internal static class BaselineWriter
{
    public static string Write(Compilation compilation) => Write([compilation.Assembly]);

    /// <summary>The union of the assemblies' members.</summary>
    public static string Write(IEnumerable<IAssemblySymbol> assemblies) => Write(assemblies.SelectMany(Lines));

    public static string Write(IEnumerable<string> lines) =>
        string.Join("\n", lines.Distinct(StringComparer.Ordinal).OrderBy(line => line, StringComparer.Ordinal).Prepend(BaselineFormat.Header)) + "\n";

    public static IEnumerable<string> Lines(IAssemblySymbol assembly) =>
        PublicSurface.Types(assembly).SelectMany(new MemberReader().ReadAll).Select(member => LineWriter.Write(member)).OfType<string>();
}
