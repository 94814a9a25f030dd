using System.Collections.Immutable;
using System.Globalization;
using ArgNaming.Analyzers.Overloads;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Xunit.Abstractions;

namespace ArgNaming.Tests.Overloads;

/// <summary>
/// Checks ARG401 and ARG402 against the compiler on generated overload sets.
/// Set ARGNAMING_OVERLOAD_SETS for a longer run, and ARGNAMING_OVERLOAD_SEED for other sets.
/// </summary>
public sealed class AmbiguityPropertyTests(ITestOutputHelper output)
{
    private const int SetsPerCompilation = 100;
    private const string Usings = "using System.Collections.Generic;\n";

    private readonly List<string> _faults = [], _misses = [];
    private int _calls, _ambiguousSets, _ambiguousPairs, _circles, _findings, _hiddenDefaults;

    [Fact]
    public async Task Every_reported_call_is_ambiguous_and_every_ambiguity_is_reported()
    {
        var count = Setting("ARGNAMING_OVERLOAD_SETS") ?? 200;
        var generator = new OverloadSetGenerator(new Random(Setting("ARGNAMING_OVERLOAD_SEED") ?? 1));
        foreach (var ids in Enumerable.Range(start: 0, count).Chunk(SetsPerCompilation))
        {
            await CheckAsync([.. from id in ids let next = generator.Next() select new GeneratedSet(id, next.Form, next.Overloads)]);
        }

        output.WriteLine($"{count} sets, {_calls} calls, {_ambiguousSets} ambiguous sets, {_ambiguousPairs} ambiguous pairs ({_circles} reported as another pair, {_misses.Count} missed), {_findings} ARG401, {_hiddenDefaults} ARG402, {_faults.Count} faults");
        Assert.True(_faults.Count == 0, string.Join('\n', _faults.Take(12)));

        // docs/rules/ARG401.md has the two rare kinds that are missed. The usual run allows none.
        Assert.True(_misses.Count <= _ambiguousPairs / 2000, string.Join('\n', _misses.Take(12)));
        Assert.NotEqual(0, _hiddenDefaults);
        Assert.InRange(_circles, low: 0, 1 + (_ambiguousPairs / 200));
        Assert.InRange(_ambiguousSets, count / 10, count * 9 / 10);
    }

    private static int? Setting(string name) => Environment.GetEnvironmentVariable(name) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;

    private static SyntaxTree Parse(string text) => CSharpSyntaxTree.ParseText(Usings + text, new CSharpParseOptions(LanguageVersion.Latest));

    /// <summary>The declarations and the callers each stand on a line of their own, in order.</summary>
    private static int IndexOf(Location location, int linesBefore) => location.GetLineSpan().StartLinePosition.Line - linesBefore;

    /// <summary>The two overloads that CS0121 names.</summary>
    private static (int Earlier, int Later) PairOf(Diagnostic error, GeneratedSet set)
    {
        var quoted = error.GetMessage(CultureInfo.InvariantCulture).Replace("System.Collections.Generic.", "", StringComparison.Ordinal).Split('\'');
        var (one, other) = (set.IndexOf(quoted[1]), set.IndexOf(quoted[3]));
        return (Math.Min(one, other), Math.Max(one, other));
    }

    /// <summary>Where three overloads beat each other in a circle, the compiler and the rule may name different two of them.</summary>
    private static bool StandsIn(Diagnostic finding, (int Earlier, int Later) pair, int length, GeneratedSet set) =>
        new[] { Trial.PairOf(finding).Earlier, Trial.PairOf(finding).Later, pair.Earlier, pair.Later }.Distinct().Select(index => set.Overloads[index]).ToList() is [_, _, _] three
        && three.Exists(overload => overload.IsGeneric || overload.Parameters.Exists(parameter => parameter.Modifier is "params" or "in"))
        && Trial.LengthOf(finding, set.Form) <= length;

    private async Task CheckAsync(List<GeneratedSet> sets)
    {
        var trees = sets.ConvertAll(set => Parse(set.Declarations()));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary);
        var compilation = CSharpCompilation.Create("Sets", [.. trees, Parse("static class V<T> { public static T X; }")], Framework.References, options);
        Assert.Empty(compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));

        var analyzers = ImmutableArray.Create<DiagnosticAnalyzer>(new AmbiguousOverloadAnalyzer(), new HiddenDefaultAnalyzer());

        // The calls are compiled as the newest C#.
        var findings = (await compilation.WithAnalyzers(analyzers).GetAnalyzerDiagnosticsAsync())
            .Where(finding => !finding.ToString().Contains(" in C# 12", StringComparison.Ordinal))
            .ToLookup(finding => finding.Location.SourceTree);
        Assert.Empty(findings[null]);

        var trials = sets.Zip(trees, (set, tree) => new Trial(set, [.. findings[tree]])).ToList();
        compilation = compilation.AddSyntaxTrees(trials.Select(trial => trial.Tree));
        trials.ForEach(trial => Check(trial, compilation.GetSemanticModel(trial.Tree)));
    }

    private void Check(Trial trial, SemanticModel model)
    {
        void Fault(string what) => _faults.Add($"{what}\n{trial.Set.Declarations()}");
        var errors = model.GetDiagnostics().Where(diagnostic => diagnostic.Id == "CS0121").ToDictionary(error => IndexOf(error.Location, linesBefore: 1), error => PairOf(error, trial.Set));
        var ambiguous = errors.Where(error => error.Key < trial.Calls.Count).ToLookup(error => error.Value, error => trial.Calls[error.Key]);

        foreach (var (index, finding) in trial.Collisions.Index())
        {
            if (!errors.Keys.Any(line => line >= trial.Calls.Count && (line - trial.Calls.Count) / 2 == index))
            {
                Fault($"Not ambiguous: {finding.Properties[AmbiguousOverloadAnalyzer.ProofKey]}");
            }
        }

        foreach (var calls in ambiguous)
        {
            var shortest = calls.MinBy(call => call.Length);
            var finding = trial.Collisions.Find(finding => Trial.PairOf(finding) == calls.Key);
            if (finding is null && trial.Collisions.Exists(other => StandsIn(other, calls.Key, shortest.Length, trial.Set)))
            {
                _circles++;
            }
            else if (finding is null)
            {
                _misses.Add($"Missed for {calls.Key}: {shortest.Text}\n{trial.Set.Declarations()}");
            }
            else if (Trial.LengthOf(finding, trial.Set.Form) > shortest.Length)
            {
                Fault($"Not the shortest: {finding} against {shortest.Text}");
            }
        }

        foreach (var finding in trial.Findings.Where(finding => finding.Id == "ARG402"))
        {
            var uses = model.SyntaxTree.GetRoot().DescendantNodes().OfType<ArrowExpressionClauseSyntax>().SelectMany(body => model.GetOperation(body.Expression)!.ChildOperations)
                .OfType<IArgumentOperation>().Where(argument => argument.ArgumentKind == ArgumentKind.DefaultValue);
            if (uses.Any(argument => argument.Parameter!.Locations[0] == finding.Location))
            {
                Fault($"The default is used: {finding}");
            }

            _hiddenDefaults++;
        }

        _calls += trial.Calls.Count;
        _ambiguousSets += Math.Min(ambiguous.Count, 1);
        _ambiguousPairs += ambiguous.Count;
        _findings += trial.Collisions.Count;
    }

    /// <summary>The exhaustive calls, then each reported call twice: with either overload's type parameter in scope.</summary>
    private sealed class Trial
    {
        public Trial(GeneratedSet set, List<Diagnostic> findings)
        {
            (Set, Findings, Calls) = (set, findings, [.. set.ExhaustiveCalls().Distinct()]);
            Collisions = findings.FindAll(finding => finding.Id == "ARG401");
            var proofs = from finding in Collisions
                         from index in new[] { PairOf(finding).Earlier, PairOf(finding).Later }
                         select (set.Overloads[index], finding.Properties[AmbiguousOverloadAnalyzer.ProofKey]!);
            Tree = Parse(string.Concat(Calls.Select(call => (call.Overload, call.Text)).Concat(proofs).Select((call, number) => set.Caller(number, call.Item1, call.Item2))));
        }

        public GeneratedSet Set { get; }

        public List<Diagnostic> Findings { get; }

        public List<Diagnostic> Collisions { get; }

        public List<(GeneratedOverload Overload, string Text, int Length)> Calls { get; }

        public SyntaxTree Tree { get; }

        public static (int Earlier, int Later) PairOf(Diagnostic finding) => (IndexOf(finding.AdditionalLocations[0], linesBefore: 2), IndexOf(finding.Location, linesBefore: 2));

        public static int LengthOf(Diagnostic finding, MemberForm form)
        {
            var call = SyntaxFactory.ParseExpression(finding.GetMessage(CultureInfo.InvariantCulture).Split('\'')[1].Replace('…', '_'));
            var hasReceiver = form == MemberForm.Extension && char.IsLower(call.ToString()[0]);
            return call.DescendantNodes().OfType<ArgumentSyntax>().Count() + (hasReceiver ? 1 : 0);
        }
    }
}
