using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Contracts;

/// <summary>Fixes ARG203, and the compiler's "no parameter named" where only one parameter can be meant.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(FormerNameFix)), Shared]
internal sealed class FormerNameFix() : TextFix(Key, ContractRules.FormerName.Id, "CS1739", "CS1746")
{
    private const string Key = "ArgNaming.UseCurrentNames";

    public override IEnumerable<Edit> Propose(FixSite site)
    {
        var calls = new List<(SemanticModel Model, CallSyntax Syntax)>();
        foreach (var model in site.File.Models)
        {
            if (CallSyntax.TryCreate(site.FindNode(model)?.AncestorsAndSelf().FirstOrDefault(node => node is ArgumentSyntax or AttributeArgumentSyntax)?.Parent?.Parent, out var syntax))
            {
                calls.Add((model, syntax));
            }
        }

        // Another target may reference a version that still has the former names.
        var migrations = calls.ConvertAll(call => Find(site, call.Model, call.Syntax));
        if (migrations is not [{ } migration, ..] || migrations.Contains(null))
        {
            yield break;
        }

        var changes = new[] { WithoutPositionalOnlyNames(site, migration, calls[0].Syntax), migration.Changes }.FirstOrDefault(changes =>
            calls.Zip(migrations, (call, other) => other!.IsMadeBy(changes, call.Model, call.Syntax, site.CancellationToken)).All(binds => binds)
            && (changes.SequenceEqual(migration.Changes) || calls.TrueForAll(call => Language.VersionOf(call.Model.SyntaxTree) >= LanguageVersion.CSharp7_2)));
        if (!changes.IsDefault)
        {
            yield return new Edit($"Use {Display.Names(migration.Renames.Select(rename => rename.Parameter.Name))}", Key, changes);
        }
    }

    private static Migration? Find(FixSite site, SemanticModel model, CallSyntax syntax) =>
        Call.Bind(model, syntax.Node, site.CancellationToken) is { } call
            ? FormerNames.OfShimCall(call)
            : FormerNames.OfBrokenCall(model, syntax, FormerNames.Recorded, site.CancellationToken) ?? Guess(site, model, syntax);

    private static Migration? Guess(FixSite site, SemanticModel model, CallSyntax syntax) =>
        FormerNames.OfBrokenCall(model, syntax, OnlyUnfilled, site.CancellationToken) is { Renames.Length: 1 } migration ? migration : null;

    /// <summary>Optional parameters need no argument, so they count only where no other is unfilled.</summary>
    private static IParameterSymbol? OnlyUnfilled(string name, List<IParameterSymbol> unfilled) =>
        unfilled is [var only] ? only : unfilled.FindAll(parameter => !parameter.IsOptional && !parameter.IsParams) is [var required] ? required : null;

    /// <summary>Writing the name of a parameter that has become positional-only would raise ARG202.</summary>
    private static ImmutableArray<TextChange> WithoutPositionalOnlyNames(FixSite site, Migration migration, CallSyntax syntax)
    {
        var hasReceiver = migration.Member is IMethodSymbol { IsExtensionMethod: true, ReducedFrom: null } && Call.Bind(site.File.Model, syntax.Node, site.CancellationToken) is { FirstWritten: 1 };
        return migration.Renames.Zip(migration.Changes, (rename, change) =>
            NamingContract.IsPositionalOnly(rename.Parameter, site.File.Settings)
            && rename.Parameter.Ordinal - (hasReceiver ? 1 : 0) is var index and >= 0 && index < syntax.Count && syntax[index].Node == rename.Argument.Node
                ? NameEdits.Remove(rename.Argument, site.File.Text)
                : change).ToImmutableArray();
    }
}
