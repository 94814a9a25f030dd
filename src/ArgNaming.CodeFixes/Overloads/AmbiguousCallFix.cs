using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.Analyzers.Overloads.Alternatives;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Overloads.Selection;

namespace ArgNaming.CodeFixes.Overloads;

/// <summary>
/// Fixes the compiler's CS0121, with one action for each overload that the call could mean.
/// Only a person can choose, so there is no Fix All.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AmbiguousCallFix)), Shared]
internal sealed class AmbiguousCallFix() : TextFix(bulkKey: null, "CS0121")
{
    /// <summary>A longer menu helps nobody, and each entry costs a compilation.</summary>
    private const int MostActions = 20;

    public override IEnumerable<FixResult> Propose(FixSite site)
    {
        var model = site.File.Model;
        if (FindCall(site, model) is not { } call)
        {
            return [];
        }

        var candidates = model.GetSymbolInfo(call.Node, site.CancellationToken).CandidateSymbols;
        var showsType = candidates.Any(other =>
            !SymbolEqualityComparer.Default.Equals(other.ContainingType, candidates[0].ContainingType));
        var edits =
            from candidate in candidates
            where !Shim.IsShim(candidate)
            let text = Choose(site, call, candidate)
            where text is not null
            let declared = candidate.Definition()
            let signature = showsType ? Signature.WithType(declared) : Signature.Of(declared)
            let change = new TextChange(call.Node.Span, text)
            select new Edit($"Call '{signature}'", $"{ActionKeys.Call}:{signature}", ImmutableArray.Create(change));
        return edits.Take(MostActions);
    }

    /// <summary>
    /// The error is on the name or on the whole call.
    /// Inside an argument list it is about a method group, which has no arguments to change.
    /// </summary>
    private static CallSyntax? FindCall(FixSite site, SemanticModel model)
    {
        var span = site.Diagnostic.Location.SourceSpan;
        var innermost = site.FindNode(model)?.FindNode(span, getInnermostNodeForTie: true);
        foreach (var node in innermost?.AncestorsAndSelf() ?? [])
        {
            if (CallSyntax.TryCreate(node, out var call))
            {
                return call.List.Span.Contains(span) && call.List.Span != span ? null : call;
            }
        }

        return null;
    }

    /// <summary>The call's new text: the smallest edit that selects the candidate by no typeless argument.</summary>
    private static string? Choose(FixSite site, CallSyntax call, ISymbol candidate)
    {
        string? fallback = null;
        var selection = new OverloadSelection(call, candidate, site.File, site.CancellationToken);
        foreach (var changes in selection.Attempts().Where(changes => Selects(site, call, changes, candidate)))
        {
            var text = site.File.Text.WithChanges(changes);
            var span = new TextSpan(call.Node.SpanStart, call.Node.Span.Length + text.Length - site.File.Text.Length);
            var tree = call.Node.SyntaxTree.WithChangedText(text);
            var compilation = site.File.Model.Compilation.ReplaceSyntaxTree(call.Node.SyntaxTree, tree);
            var model = compilation.GetSemanticModel(tree);
            var node = tree.GetRoot(site.CancellationToken).FindNode(span, getInnermostNodeForTie: true);
            if (Call.Bind(model, node, site.CancellationToken) is not { } bound || !Language.AllowsOmissions(bound))
            {
                continue;
            }

            var result = Splices.Render(text, span, NamesThatRulesAskFor(bound, site).Select(NameInsertion.Insert));
            if (!TypelessAlternatives.Of(bound).Any())
            {
                return result;
            }

            fallback ??= result;
        }

        return fallback;
    }

    private static bool Selects(FixSite site, CallSyntax call, List<TextChange> changes, ISymbol candidate)
    {
        bool StillBinds(SemanticModel model) =>
            FindCall(site, model) is not { } other
            || Speculation.Resolve(model, other, changes, site.CancellationToken) is not null;

        var chosen = Speculation.Resolve(site.File.Model, call, changes, site.CancellationToken);
        return SymbolEqualityComparer.Default.Equals(chosen?.Definition(), candidate.Definition())
            && site.File.Models.Skip(1).All(StillBinds);
    }

    /// <summary>Once the call binds, ARG101 and ARG201 see it for the first time.</summary>
    private static ImmutableArray<CallArgument> NamesThatRulesAskFor(Call call, FixSite site)
    {
        var settings = site.File.Settings;
        var required = call.Arguments.Where(argument =>
            !argument.IsParamsElement && NamingContract.RequiresName(argument.Parameter, settings));
        var isExcluded = settings.ExcludedSymbols.Matches(call.Member);
        var unclear = isExcluded ? [] : AmbiguousLiteralCheck.Unclear(call, settings);
        return NamingContract.PlanNames(call, required.Concat(unclear), settings, site.CancellationToken);
    }
}
