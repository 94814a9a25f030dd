using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Contracts;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Contracts;

/// <summary>Fixes ARG202.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MustNotBeNamedFix)), Shared]
internal sealed class MustNotBeNamedFix() : TextFix(ActionKeys.Position, ContractRules.MustNotBeNamed.Id)
{
    public override IEnumerable<FixResult> Propose(FixSite site)
    {
        if (site.FindCalls() is not [var call, ..] calls
            || !calls.All(each => Places(each).SequenceEqual(Places(call))))
        {
            return [];
        }

        // Each argument up to the last positional one has to stand in its parameter's place. The rest keep their order.
        var settings = site.File.Settings;
        var forbidden = MustNotBeNamedCheck.Named(call, settings).Select(each => each.Parameter.Ordinal).ToList();
        var last = forbidden.DefaultIfEmpty(-1).Max();
        var ordered = call.Arguments.OrderBy(argument => Math.Min(argument.Parameter.Ordinal, last + 1)).ToList();
        var keepsEarlierNames = calls.All(Language.AllowsPositionalAfterNamed);
        bool MustLoseName(CallArgument argument) =>
            forbidden.Contains(argument.Parameter.Ordinal) || (!keepsEarlierNames && argument.Parameter.Ordinal < last);
        var unnamed = ordered.FindAll(argument => argument.IsNamed && MustLoseName(argument));
        var losesRequiredName = unnamed.Exists(argument => NamingContract.RequiresName(argument.Parameter, settings));
        if (SkipsAParameter(call, ordered, last) || losesRequiredName)
        {
            return [new Refusal(ActionKeys.Position, "an earlier parameter is left out, or has to keep its name")];
        }

        // Back in position, `x: x` would be ARG105's next finding.
        var dropsRepeats = RedundantNames.AreReported(call, site.CancellationToken);
        var repeats = dropsRepeats ? RedundantNames.Find(call, ordered, settings, MustLoseName) : [];
        var action = new Offer("Pass by position", ActionKeys.Position);
        return ArgumentOrder.Propose(site, calls, action, ordered, [[.. unnamed.Union(repeats)], unnamed]);
    }

    private static IEnumerable<int> Places(Call call) => call.Arguments.Select(argument => argument.Parameter.Ordinal);

    private static bool SkipsAParameter(Call call, List<CallArgument> ordered, int last)
    {
        bool NeedsItsPlace(CallArgument argument) =>
            argument.Parameter.Ordinal <= last && (argument.IsNamed || !argument.IsParamsElement);
        return ordered
            .Where((each, index) => NeedsItsPlace(each) && each.Parameter.Ordinal != index + call.FirstWritten)
            .Any();
    }
}
