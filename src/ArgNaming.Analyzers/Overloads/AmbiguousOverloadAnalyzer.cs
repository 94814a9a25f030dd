using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Overloads.Collisions;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads;

/// <summary>
/// ARG401: a call whose arguments have exactly the types that an overload declares is ambiguous all the same.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class AmbiguousOverloadAnalyzer() : RuleAnalyzer(OverloadRules.Ambiguous)
{
    /// <summary>The property that holds the call as the compiler was given it.</summary>
    public const string ProofKey = "Proof";

    /// <summary>Where hundreds of overloads all collide, a finding for each pair would bury the build log.</summary>
    public const int MostPerDeclaration = 4;

    protected override void Register(AnalysisContext context) => context.RegisterCompilationStartAction(Start);

    private static void Start(CompilationStartAnalysisContext context)
    {
        var sets = new OverloadSets(context.Compilation);
        context.RegisterSymbolAction(context => Analyze(sets, context), SymbolKind.NamedType);
    }

    private static void Analyze(OverloadSets sets, SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (!OverloadSets.CanDeclare(type) || type.Locations is not [{ SourceTree: { } tree }, ..])
        {
            return;
        }

        foreach (var set in sets.In(type))
        {
            Search(set, tree, context);
        }
    }

    private static void Search(List<Overload> set, SyntaxTree tree, SymbolAnalysisContext context)
    {
        var partners = new PairFinder(set);
        CollisionSearch? search = null;
        ShippedAmbiguities? breaks = null;
        for (var i = 1; i < set.Count; i++)
        {
            if (!IsWrittenIn(context.Symbol, set[i]) || partners.Before(i) is not [_, ..] suspects)
            {
                continue;
            }

            search ??= new(set, context.Compilation, Settings.For(context.Options, tree), context.CancellationToken);
            foreach (var collision in search.Of(set[i], suspects).Take(MostPerDeclaration))
            {
                breaks ??= new(context);
                if (!breaks.Include(collision.Pair.Later.Symbol, collision.Pair.Earlier.Symbol))
                {
                    context.ReportIfOn(Describe(collision, context.Compilation));
                }
            }
        }
    }

    private static Diagnostic Describe(Collision collision, Compilation compilation)
    {
        var (later, earlier) = collision.Pair;
        return Diagnostic.Create(
            OverloadRules.Ambiguous,
            later.Symbol.Locations[0],
            earlier.Symbol.Locations.Where(at => at.SourceTree is { } file && compilation.ContainsSyntaxTree(file)),
            ImmutableDictionary<string, string?>.Empty.Add(ProofKey, collision.Proof),
            collision.Call,
            collision.Pair.HasOneOwner ? Signature.Of(earlier.Symbol) : Signature.WithType(earlier.Symbol),
            collision.Condition);
    }

    private static bool IsWrittenIn(ISymbol type, Overload overload) =>
        overload.IsWritten && SymbolEqualityComparer.Default.Equals(overload.Owner, type);
}
