using System.Globalization;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Tool.Inputs;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool;

/// <summary><c>argnaming diff</c>: the analyzer's comparison, with OLD as the baseline. New members are no findings here.</summary>
internal static class DiffCommand
{
    /// <summary>The lines to print, in MSBuild's format.</summary>
    public static List<string> Run(string oldPath, string newPath, bool underscoreIsPositional)
    {
        var (old, @new) = (InputFile.Open(oldPath), InputFile.Open(newPath));
        var shipped = Shipped(old);
        if (@new.Assemblies() is { } assemblies)
        {
            // Each target framework is compared on its own, as it is compiled on its own.
            var renames = assemblies.SelectMany(image => image.Read(HostFramework.References, (compilation, assembly) => Compare(shipped, compilation, assembly, newPath, underscoreIsPositional)));
            return [.. Problems(shipped), .. renames.Distinct().Order(StringComparer.Ordinal)];
        }

        var listed = BaselineInput.Read(@new);
        return [.. Problems(shipped).Union(Problems(listed)), .. Compare(shipped, new ListedApi(listed, underscoreIsPositional))];
    }

    private static ShippedApi Shipped(InputFile old)
    {
        if (old.Assemblies() is { } assemblies)
        {
            return new ShippedApi([BaselineReader.Read(old.Path, BaselineKind.Own, SourceText.From(BaselineCommand.Write(assemblies)), CancellationToken.None)]);
        }

        return BaselineFormat.KindOf(old.Path) == BaselineKind.Unshipped
            ? throw new UnusableInputException(old.Path, "unshipped names are free to change; name the PublicAPI.Shipped file beside it")
            : BaselineInput.Read(old);
    }

    private static List<string> Compare(ShippedApi shipped, Compilation compilation, IAssemblySymbol assembly, string path, bool underscoreIsPositional)
    {
        var api = new SymbolApi(compilation, _ => underscoreIsPositional ? FixedSettings.Default : FixedSettings.WithoutUnderscoreRule);
        var comparer = new ApiComparer(shipped, api);
        return [.. PublicSurface.Types(assembly).SelectMany(type => Renames(comparer, api.Reader.ReadAll(type)))
            .Select(finding => Line(path, finding.Rule, LineWriter.Write(finding.Member) ?? finding.Member.Name, finding.DescribeNames()))];
    }

    private static IEnumerable<string> Compare(ShippedApi shipped, ListedApi api)
    {
        var comparer = new ApiComparer(shipped, api);
        return api.Members.GroupBy(member => member.Container).SelectMany(type => Renames(comparer, [.. type]))
            .OrderBy(finding => finding.Member.Line!.Path, StringComparer.Ordinal).ThenBy(finding => finding.Member.Line!.Number)
            .Select(finding => Line($"{finding.Member.Line!.Path}({finding.Member.Line.Number + 1})", finding.Rule, $"{finding.Member.Container}.{finding.Member.Name}", finding.DescribeNames()));
    }

    /// <summary>PublicAPI files and older compilers do not show that a record's <c>Deconstruct</c> only repeats its constructor.</summary>
    private static IEnumerable<Finding> Renames(ApiComparer comparer, List<ApiMember> type)
    {
        var findings = comparer.Compare(type, CancellationToken.None).Where(finding => finding.Renames.Count > 0).ToList();
        var constructors = findings.FindAll(finding => finding.Member.Container.Split('.')[^1].Split('`')[0] == finding.Member.Name);
        return findings.Where(finding => finding.Member.Name != "Deconstruct"
            || !constructors.Exists(constructor => constructor.Member.HasNamesOf(finding.Member) && constructor.DescribeNames() == finding.DescribeNames()));
    }

    private static IEnumerable<string> Problems(ShippedApi api) =>
        from file in api.Files
        from problem in file.Problems
        select Line($"{file.Path}({problem.Place.Start.Line + 1},{problem.Place.Start.Character + 1})", BaselineRules.Unreadable, problem.Cause);

    private static string Line(string origin, DiagnosticDescriptor rule, params object[] arguments) =>
        $"{origin}: warning {rule.Id}: {Diagnostic.Create(rule, Location.None, arguments).GetMessage(CultureInfo.InvariantCulture)}";
}
