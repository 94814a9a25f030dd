using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Contracts.Migrating;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Search;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ArgNaming.Tool.Releasing;

/// <summary>Finds the calls to some shims. ARG203 would miss those for which it is off or suppressed.</summary>
internal sealed class ShimCalls(List<CarriedShim> shims, SolutionSearch search)
{
    private readonly List<Mention> _formerNames =
    [
        .. shims.SelectMany(shim => CarriedShim.Renames(shim.Symbol), (_, rename) => rename.Former)
            .Distinct()
            .SelectMany(name => search.Find(name))
            .Where(mention => mention.Next == ':'),
    ];

    private List<(Reported Finding, bool CanMove)>? _all;

    /// <summary>Each call as ARG203 reports it, and whether the real member would do the same as the shim.</summary>
    public List<(Reported Finding, bool CanMove)> All => _all ??=
    [
        .. from mention in _formerNames
           let argument = (mention.Name?.Parent as NameColonSyntax)?.Parent
           where argument is ArgumentSyntax or AttributeArgumentSyntax
           let call = Call.Bind(mention.Model, argument.Parent!.Parent, search.CancellationToken)
           where call is not null && shims.Exists(shim => SolutionSearch.AreSame(call.Member, shim.Symbol))
           let migration = FormerNames.OfShimCall(call)
           where migration?.Renames[0].Argument.Node == argument
           let finding = new Reported((Document)mention.File.Document, Describe(migration))
           select (finding, ShimTrust.RiskOfBypassing(call, migration, search.CancellationToken) is null),
    ];

    /// <summary>Where a branch that this configuration does not compile seems to name a former parameter.</summary>
    public IEnumerable<string> InInactiveCode(Terminal terminal) =>
        from mention in _formerNames
        where mention.Kind == MentionKind.Inactive
        where shims.Exists(shim => mention.File.Has(SolutionSearch.WordOf(shim.Symbol)))
        let place = mention.Model.SyntaxTree.GetLineSpan(mention.Span)
        select $"{terminal.Relative(place.Path)}({place.StartLinePosition.Line + 1}): "
            + $"an inactive #if branch may still use '{mention.File.Text[mention.Span.Start..mention.Span.End]}'.";

    private static Diagnostic Describe(Migration migration) => Diagnostic.Create(
        ContractRules.FormerName,
        migration.Renames[0].Argument.Node.GetLocation(),
        Display.Member(migration.Member),
        Display.Names(migration.Renames.Select(rename => rename.Argument.Name!)),
        Display.Names(migration.Renames.Select(rename => rename.Parameter.Name)));
}
