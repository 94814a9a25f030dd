using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ArgNaming.Tests.Baseline;

/// <summary>A source generator that adds one fixed file.</summary>
internal sealed class GeneratorReference(string source) : AnalyzerReference, IIncrementalGenerator
{
    private ImmutableArray<ISourceGenerator> _generators;

    public override string? FullPath => null;

    public override object Id => this;

    public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

    public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];

    public override ImmutableArray<ISourceGenerator> GetGenerators(string language) => _generators.IsDefault ? _generators = [this.AsSourceGenerator()] : _generators;

    public void Initialize(IncrementalGeneratorInitializationContext context) => context.RegisterPostInitializationOutput(output => output.AddSource("Generated.g.cs", source));
}
