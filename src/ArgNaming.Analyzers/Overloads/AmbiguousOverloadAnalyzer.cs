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
            var collisions = Search(set, callers: null, tree, context);
            if (set.Exists(overload => overload.DependsOnVersion))
            {
                var visible = set.Where(overload => overload.Domain.Covers(AccessibilityDomain.DerivedElsewhere));
                var inOldest = visible.Select(overload => overload.InOldestVersion()).ToList();
                collisions = collisions.Concat(Search(inOldest, CallerVersions.Oldest, tree, context));
            }

            Report(collisions, context);
        }
    }

    private static IEnumerable<Collision> Search(
        List<Overload> set, LanguageVersion? callers, SyntaxTree tree, SymbolAnalysisContext context)
    {
        var partners = new PairFinder(set);
        var version = callers is { } language ? " in " + CallerVersions.Name(language) : "";
        CollisionSearch? search = null;
        for (var i = 1; i < set.Count; i++)
        {
            if (!IsWrittenIn(context.Symbol, set[i]) || partners.Before(i) is not [_, ..] suspects)
            {
                continue;
            }

            var settings = Settings.For(context.Options, tree);
            search ??= new(set, context.Compilation, settings, context.CancellationToken) { Callers = callers };
            foreach (var collision in search.Of(set[i], suspects).Take(MostPerDeclaration))
            {
                yield return collision with { Condition = collision.Condition + version };
            }
        }
    }

    private static void Report(IEnumerable<Collision> collisions, SymbolAnalysisContext context)
    {
        ShippedAmbiguities? breaks = null;
        HashSet<(ISymbol, ISymbol)>? reported = null;
        foreach (var collision in collisions)
        {
            var (later, earlier) = (collision.Pair.Later.Symbol, collision.Pair.Earlier.Symbol);
            if ((reported ??= []).Add((later, earlier)) && !(breaks ??= new(context)).Include(later, earlier))
            {
                context.ReportIfOn(Describe(collision, context));
            }
        }
    }

    private static Diagnostic Describe(Collision collision, SymbolAnalysisContext context)
    {
        var (later, earlier) = collision.Pair;
        var shipped = ShippedApi.For(context.Options, context.CancellationToken);
        bool HasShipped(Overload overload) => shipped?.Contains(overload.Symbol) == true;
        bool IsHere(Location place) => place.SourceTree is { } file && context.Compilation.ContainsSyntaxTree(file);
        return Diagnostic.Create(
            OverloadRules.Ambiguous,
            later.Symbol.Locations[0],
            earlier.Symbol.Locations.Where(IsHere),
            ImmutableDictionary<string, string?>.Empty.Add(ProofKey, collision.Proof),
            collision.Call,
            collision.Pair.HasOneOwner ? Signature.Of(earlier.Symbol) : Signature.WithType(earlier.Symbol),
            collision.Condition,
            HasShipped(later) && HasShipped(earlier)
                ? "both have shipped, so add an overload that takes exactly these arguments"
                : "change a default or a parameter name that has not shipped");
    }

    private static bool IsWrittenIn(ISymbol type, Overload overload) =>
        overload.IsWritten && SymbolEqualityComparer.Default.Equals(overload.Owner, type);
}
