using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using static ArgNaming.Tests.Shims.Releases;

namespace ArgNaming.Tests.Shims;

/// <summary>A shim gives other analyzers nothing to report.</summary>
public sealed class ShimLintTests
{
    private const string Kept = "[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] T";

    [Theory]
    [InlineData($"public class A {{ public void M<{Kept}>(int n→count) {{ }} }}")]
    [InlineData($"public class A {{ public static void M<{Kept}>(int n→count) {{ }} }}")]
    [InlineData($"public class A<{Kept}> {{ public void M(int n→count) {{ }} }}")]
    [InlineData($"public interface I<{Kept}> {{ void M(T x→item); }}")]
    public async Task A_shim_keeps_the_attributes_of_type_parameters(string types) =>
        Assert.Equal(2, (await (await ShimmedAsync(types)).SourceAsync()).Split($"<{Kept}").Length - 1);

    [Fact]
    public async Task An_attribute_of_a_type_parameter_keeps_its_array_and_stays_behind_if_private()
    {
        var shimmed = await ShimmedAsync("""
            public class Sizes : Attribute { public Sizes(int[] all, string label) { } }
            public class A
            {
                class Secret : Attribute { }
                public void M<[Sizes(new[] { 1, 2 }, "a"), Secret] T>(int n→count) { }
            }
            """);

        var source = await shimmed.SourceAsync();
        Assert.Contains("M<[Sizes(new int[] { 1, 2 }, \"a\")] T>", source, StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_analyzer_that_skips_generated_code_finds_nothing_in_what_the_fix_wrote()
    {
        var renamed = await RenamedAsync(Library("""
            public class A { public void M(string s→text) { } public static void S(string s→text) { } }
            """));

        Assert.Equal(["A", "M", "S"], await PedantsFindingsAsync(renamed));
        Assert.Equal(["A", "M", "S"], await PedantsFindingsAsync(await renamed.ShimAllAsync()));
    }

    [Fact]
    public async Task Companions_follow_the_last_type_so_that_no_type_stands_after_a_class_anew()
    {
        var source = await (await ShimmedAsync("public interface I { void M(int n→count); }\npublic interface J { }"))
            .SourceAsync();

        Assert.Matches("(?s)interface J.*class IRenameShims", source);
    }

    [Theory]
    [InlineData("PublicAPI.Shipped.txt", true)]
    [InlineData(BaselineName, false)]
    public async Task An_overload_with_defaults_waives_RS0026_where_there_are_PublicAPI_files(string file, bool waives)
    {
        var project = Create("public class A { public static void M(int count, int more = 1) { } }")
            .WithFile(file, "static A.M(int n, int more = 1) -> void\n");

        var source = await (await project.ShimAllAsync()).SourceAsync();

        Assert.Equal(waives, source.Contains("SuppressMessage(\"ApiDesign\", \"RS0026\"", StringComparison.Ordinal));
    }

    private static async Task<List<string>> PedantsFindingsAsync(Project project)
    {
        var compilation = await project.GetCompilationAsync();
        var findings = await compilation!.WithAnalyzers([new Pedant()]).GetAnalyzerDiagnosticsAsync();
        return [.. findings.Select(finding => finding.GetMessage(formatProvider: null)).Order(StringComparer.Ordinal)];
    }

    /// <summary>Objects to every type and method, and treats generated code as StyleCop and CA1062 do.</summary>
#pragma warning disable RS1001, RS2008 // It is never loaded from an assembly, nor released.
    private sealed class Pedant : DiagnosticAnalyzer
    {
        private static readonly DiagnosticDescriptor Rule =
            new("PED001", "Pedantry", "{0}", "Style", DiagnosticSeverity.Warning, isEnabledByDefault: true);

        public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Rule];

        public override void Initialize(AnalysisContext context)
        {
            context.EnableConcurrentExecution();
            context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
            context.RegisterSymbolAction(
                found => found.ReportDiagnostic(Diagnostic.Create(Rule, found.Symbol.Locations[0], found.Symbol.Name)),
                SymbolKind.NamedType,
                SymbolKind.Method);
        }
    }
#pragma warning restore RS1001, RS2008
}
