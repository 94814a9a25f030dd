using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Overloads.Collisions;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads;

/// <summary>ARG401: a call whose arguments have exactly the types that an overload declares is ambiguous all the same.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class AmbiguousOverloadAnalyzer() : RuleAnalyzer(OverloadRules.Ambiguous)
{
    /// <summary>The property that holds the call as the compiler was given it.</summary>
    public const string ProofKey = "Proof";

    /// <summary>Where hundreds of overloads all collide, a finding for every pair would bury the build log and say nothing more.</summary>
    public const int MostPerDeclaration = 4;

    protected override void Register(AnalysisContext context) => context.RegisterCompilationStartAction(static context =>
    {
        var sets = new OverloadSets(context.Compilation);
        context.RegisterSymbolAction(context => Analyze(sets, context), SymbolKind.NamedType);
    });

    private static void Analyze(OverloadSets sets, SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (!OverloadSets.CanDeclare(type) || type.Locations is not [{ SourceTree: { } tree }, ..])
        {
            return;
        }

        foreach (var set in sets.In(type))
        {
            if (!HasSuspectPair(set))
            {
                continue;
            }

            var search = new CollisionSearch(set, context.Compilation, Settings.For(context.Options, tree), context.CancellationToken);
            var own = set.Where(overload => SymbolEqualityComparer.Default.Equals(overload.Owner, type) && IsWritten(overload));
            foreach (var ((later, earlier), call, condition, proof) in own.SelectMany(later => search.Of(later).Take(MostPerDeclaration)))
            {
                context.ReportDiagnostic(Diagnostic.Create(
                    OverloadRules.Ambiguous,
                    later.Symbol.Locations[0],
                    earlier.Symbol.Locations.Where(location => location.SourceTree is { } file && context.Compilation.ContainsSyntaxTree(file)),
                    ImmutableDictionary<string, string?>.Empty.Add(ProofKey, proof),
                    call,
                    later.SharesOwnerWith(earlier) ? Signature.Of(earlier.Symbol) : Signature.WithType(earlier.Symbol),
                    condition));
            }
        }
    }

    private static bool IsWritten(Overload overload) => overload.IsExtension || !overload.Symbol.IsImplicitlyDeclared;

    private static bool HasSuspectPair(List<Overload> set)
    {
        for (var later = 1; later < set.Count; later++)
        {
            for (var earlier = 0; earlier < later; earlier++)
            {
                if (new OverloadPair(set[later], set[earlier]).MayCollide())
                {
                    return true;
                }
            }
        }

        return false;
    }
}
