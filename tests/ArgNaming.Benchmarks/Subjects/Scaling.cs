using ArgNaming.Analyzers.Suppressions;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Benchmarks.Subjects;

/// <summary>An input that can be made larger in one way.</summary>
/// <param name="Name">What grows.</param>
/// <param name="Size">The smaller of the two sizes that are compared. The other is ten times as much.</param>
/// <param name="Sources">The C# files for a size.</param>
/// <param name="Baseline">The lines of the baseline or the suppressions file for a size, if there is one.</param>
internal sealed record Scaling(
    string Name, int Size, Func<int, IEnumerable<string>> Sources, Func<int, IEnumerable<string>>? Baseline = null)
{
    private const int MembersPerType = 20;

    public static ImmutableArray<Scaling> All { get; } =
    [
        new("Files", Size: 50, size => Numbers(size).Select(Workload.Source)),
        new("Baseline lines", Size: 5_000, Interfaces, InterfaceLines),
        new("Suppressed calls", Size: 5_000, size => [Copies(size)], Entries) { FileName = SuppressionFile.Name },
        new("Arguments of a call", Size: 200, size => [LongCalls(size)]),
        new("Links of a chain", Size: 200, size => [Chain(size)]),
        new("Repeated values in a method", Size: 100, size => [Repeats(size)]),
        new("Overloads of a name", Size: 50, size => [Overloads(size)]),
        new("Optional parameters", Size: 3, size => [OptionalParameters(size)]),
    ];

    private string FileName { get; init; } = Subject.OwnBaseline;

    /// <summary>Each call gives a new baseline text, so that reading it is measured too.</summary>
    public Project Create(int size, IEnumerable<MetadataReference> references)
    {
        var project = new AdhocWorkspace()
            .AddProject(Name, LanguageNames.CSharp)
            .AddMetadataReferences(references)
            .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
        var files = Sources(size).Select((source, number) => DocumentInfo.Create(
            DocumentId.CreateNewId(project.Id),
            $"{number}.cs",
            loader: TextLoader.From(TextAndVersion.Create(SourceText.From(source), VersionStamp.Default))));
        project = project.Solution.AddDocuments([.. files]).GetProject(project.Id)!;
        return Baseline is null
            ? project
            : project.AddAdditionalDocument(FileName, string.Join('\n', Baseline(size))).Project;
    }

    private static IEnumerable<string> Interfaces(int size)
    {
        var members = Repeat(MembersPerType, i => $"void M{i}(int count, string name);", " ");
        return Numbers(size / MembersPerType).Select(type => $"public interface I{type} {{ {members} }}");
    }

    private static IEnumerable<string> InterfaceLines(int size) =>
        Numbers(size).Select(line => $"I{line / MembersPerType}.M{line % MembersPerType}(int count, string name)");

    /// <summary>The worst case for numbering copies: all in one method.</summary>
    private static string Copies(int size) =>
        $"class C {{ void Load(bool cached) {{ }} void Run() {{ {Repeat(size, _ => "Load(true);", "\n")} }} }}";

    private static IEnumerable<string> Entries(int size) =>
        Numbers(size).Select(copy => "ARG101 C.Run(): Load(true)" + (copy == 0 ? "" : $" #{copy + 1}"));

    private static string LongCalls(int size) => $$"""
        class C
        {
            int {{Repeat(size, i => $"size{i}")}};
            void M({{Repeat(size, i => $"int width{i}")}}) { }
            void M(string text) { }
            void Run()
            {
                M({{Repeat(size, i => $"{i}")}});
                M({{Repeat(size, i => $"size{i}")}});
                M({{Repeat(size, i => $"width{size - 1 - i}: default")}});
            }
        }
        """;

    private static string Chain(int size) => $$"""
        class C
        {
            C Add(bool gift, int count, int price) => this;
            void Run(int amount, int cost) => this{{Repeat(size, _ => ".Add(true, amount, cost)", "")}};
        }
        """;

    private static string Repeats(int size) => $$"""
        class C
        {
            void Move(int x, int y) { }
            void Run()
            {
                {{Repeat(size, i => $"int at{i}X = 0, at{i}Y = 0; Move(at{i}X, at{i}X);", "\n")}}
            }
        }
        """;

    private static string Overloads(int size) => $$"""
        public class C
        {
            {{Repeat(size, i => $"public class T{i} {{ }} public void M(T{i} value, int count = 0) {{ }}", " ")}}
        }
        """;

    private static string OptionalParameters(int size) => $$"""
        public class C
        {
            public void M({{Repeat(size, i => $"int a{i} = 0")}}) { }
            public void M({{Repeat(size, i => $"int a{i} = 0")}}, bool last = true) { }
            public void M() { }
        }
        """;

    private static IEnumerable<int> Numbers(int count) => Enumerable.Range(start: 0, count);

    private static string Repeat(int count, Func<int, string> part, string separator = ", ") =>
        string.Join(separator, Numbers(count).Select(part));
}
