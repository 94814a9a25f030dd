using ArgNaming.Tool.Inputs;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ArgNaming.Tool.Loading;

/// <summary>
/// Most of a small check is the runtime compiling Roslyn's own code. While MSBuild loads the projects in another
/// process, an idle core gets that done by analysing a sample.
/// </summary>
internal static class WarmUp
{
    private const string Sample = """
        using System;
        using System.Collections.Generic;
        using System.Linq;
        using System.Threading.Tasks;
        [assembly: System.Reflection.AssemblyTitle("Sample")]
        namespace Sample;
        public enum Kind { One = 1, Other }
        public interface ISource<T> { Task<T?> ReadAsync(string key, int limit = 10); }
        public record Pair(string Key, int Value);
        /// <summary>A <see cref="Pair"/>.</summary>
        public class Source(string name) : ISource<Pair>, IDisposable
        {
            private readonly Dictionary<string, List<int>> _known = new(StringComparer.Ordinal) { ["a"] = [1, 2] };
            public string Name { get; set; } = name ?? throw new ArgumentNullException(nameof(name));
            public int this[Kind kind] => kind switch { Kind.One => (int)kind, _ => Name?.Length ?? 0 };
            public override string ToString() => $"{Name}: {_known.Count}" + Name[1..];
            public void Dispose() => Add(Name, 5, true);
            public void Add(string key) => Add(key, count: 1, isNew: false);
            public virtual void Add(string key, int count, bool isNew, params object[] rest)
            {
                for (var i = 0; i < count && !isNew; i++)
                {
                    if (_known.TryGetValue(key, out var values) && values is { Count: > 0 }) { values[0] += i * 2; }
                }
            }
            [Obsolete("Sample")]
            public async Task<Pair?> ReadAsync(string key, int limit = 10)
            {
                using var other = new Source(key) { Name = string.Empty };
                var sums = _known.Where(one => one.Key != key).Select(one => (one.Key, one.Value.Sum()));
                foreach (var (first, sum) in sums)
                {
                    try { await Task.Delay(Math.Min(sum, limit)).ConfigureAwait(false); }
                    catch (InvalidOperationException) when (sum > 1) { return new Pair(first, sum); }
                }
                return null;
            }
        }
        """;

    private static readonly Lazy<Task> Once = new(() => Task.Run(AnalyzeAsync));

    public static void Start() => _ = Environment.ProcessorCount > 1 ? Once.Value : null;

    private static Task<ImmutableArray<Diagnostic>> AnalyzeAsync()
    {
        string[] needed = ["System.Private.CoreLib", "System.Runtime", "System.Collections", "System.Linq"];
        var compilation = CSharpCompilation.Create(
            "Sample",
            [CSharpSyntaxTree.ParseText(Sample)],
            HostFramework.References.Where(one => needed.Contains(one.Name)).Select(one => one.Reference),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, concurrentBuild: false)
                .WithNullableContextOptions(NullableContextOptions.Enable));
        var analyzers = AnalyzerReferences.Own.GetAnalyzers(LanguageNames.CSharp);
        return compilation.WithAnalyzers(analyzers).GetAllDiagnosticsAsync();
    }
}
