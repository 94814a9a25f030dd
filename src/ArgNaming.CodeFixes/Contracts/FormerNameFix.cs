using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Contracts.Migrating;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Safety;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Contracts;

/// <summary>Fixes ARG203, and the compiler's "no parameter named" where only one parameter can be meant.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(FormerNameFix)), Shared]
internal sealed class FormerNameFix() : TextFix(ActionKeys.Rename, ContractRules.FormerName.Id, "CS1739", "CS1746")
{
    private static readonly Risk Guessed = new("a guess: check that the parameter means the same");

    public override IEnumerable<FixResult> Propose(FixSite site)
    {
        var readings = new List<Reading?>();
        foreach (var model in site.File.Models)
        {
            if (CallSyntax.TryCreate(site.FindCallNode(model), out var syntax))
            {
                readings.Add(Read(model, syntax, site.CancellationToken));
            }
        }

        // Another target may reference a version that still has the former names.
        if (readings is not [{ Migration: var migration } first, ..] || readings.Contains(null))
        {
            yield break;
        }

        bool HoldsEverywhere(ImmutableArray<TextChange> changes) => readings.TrueForAll(reading =>
            reading!.Migration.IsMadeBy(changes, reading.Model, reading.Syntax, site.CancellationToken));
        ImmutableArray<TextChange>[] choices = [WithoutPositionalOnlyNames(site, first), migration.Changes];
        var changes = choices.FirstOrDefault(HoldsEverywhere);
        if (!changes.IsDefault)
        {
            var title = $"Use {Display.Names(migration.Renames.Select(rename => rename.Parameter.Name))}";
            yield return new Edit(title, ActionKeys.Rename, changes, readings.Select(each => each!.Risk).FirstRisk());
        }
    }

    private static Reading? Read(SemanticModel model, CallSyntax syntax, CancellationToken cancellationToken)
    {
        if (Call.Bind(model, syntax.Node, cancellationToken) is { } call)
        {
            return FormerNames.OfShimCall(call) is { } shimmed
                ? new Reading(model, syntax, shimmed, ShimTrust.RiskOfBypassing(call, shimmed, cancellationToken))
                : null;
        }

        if (FormerNames.OfBrokenCall(model, syntax, FormerNames.Recorded, cancellationToken) is { } recorded)
        {
            return new Reading(model, syntax, recorded, Risk: null);
        }

        return FormerNames.OfBrokenCall(model, syntax, OnlyUnfilled, cancellationToken) is { Renames.Length: 1 } guess
            ? new Reading(model, syntax, guess, Guessed)
            : null;
    }

    /// <summary>Optional parameters need no argument, so they count only where no other is unfilled.</summary>
    private static IParameterSymbol? OnlyUnfilled(string name, List<IParameterSymbol> unfilled)
    {
        var required = unfilled.FindAll(parameter => !parameter.IsOptional && !parameter.IsParams);
        return (required.Count > 0 ? required : unfilled) is [var only] ? only : null;
    }

    /// <summary>Writing the name of a parameter that has become positional-only would raise ARG202.</summary>
    private static ImmutableArray<TextChange> WithoutPositionalOnlyNames(FixSite site, Reading reading)
    {
        var (syntax, migration) = (reading.Syntax, reading.Migration);
        var hasReceiver = migration.Member is IMethodSymbol { IsExtensionMethod: true, ReducedFrom: null }
            && Call.Bind(reading.Model, syntax.Node, site.CancellationToken) is { FirstWritten: 1 };

        bool LosesName(WrittenArgument argument, IParameterSymbol parameter)
        {
            var index = parameter.Ordinal - (hasReceiver ? 1 : 0);
            var isInPosition = index >= 0 && index < syntax.Count && syntax[index].Node == argument.Node;
            return isInPosition && NamingContract.IsPositionalOnly(parameter, site.File.Settings);
        }

        return migration.Renames
            .Zip(migration.Changes, (rename, change) => LosesName(rename.Argument, rename.Parameter)
                ? NameEdits.Remove(rename.Argument, site.File.Text)
                : change)
            .ToImmutableArray();
    }

    /// <summary>What the call means in one target.</summary>
    private sealed record Reading(SemanticModel Model, CallSyntax Syntax, Migration Migration, Risk? Risk);
}
