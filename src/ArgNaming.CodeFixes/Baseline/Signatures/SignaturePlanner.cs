using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Breaks;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Baseline.Members;
using ArgNaming.CodeFixes.Baseline.Proof;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Safety;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Baseline.Signatures;

/// <summary>A change that has been proven to settle a break, and what a person should know before taking it.</summary>
internal sealed record SignaturePlan(string Title, string Key, Risk? Risk, SolutionEdit Edit, Solution Changed)
    : Offer(Title, Key, Risk);

/// <summary>Finds the two ways in which code can give a shipped call its meaning back.</summary>
internal sealed class SignaturePlanner(DeclaredMember member, CallBreak found, SolutionSearch search)
{
    private static readonly Risk NewOrder = new("positional calls written for the new order change their meaning");
    private static readonly Risk NewDefault = new("calls written since then get it too");
    private static readonly Risk NewSignature = new("code written for the new one may break");

    private readonly SignatureProof _proof = new(found, search.CancellationToken);

    /// <summary>Whether the member's own parameter list is at fault, and no other overload.</summary>
    private bool IsAboutParameters =>
        found is { IsAboutDefault: false, IsAboutResult: false } && found.Member == found.Successor;

    private bool MovesParameters => found.Map.Where((index, slot) => index >= 0 && index != slot).Any();

    /// <summary>Adds the shipped signature as a hidden overload.</summary>
    public async Task<FixResult> KeepAsync()
    {
        // An overload would hide an override, box a struct, or decide about a conditional call in its caller's place.
        var doesHarm = member.Symbol.IsOverride || member.CanBeImplementedByStruct || member.IsConditional;
        if (!IsAboutParameters || doesHarm || ShippedSignature.Read(member, found) is not { } shipped)
        {
            return new Refusal(ActionKeys.Keep, "no overload could take the shipped calls without doing harm");
        }

        const string Title = "Keep the shipped signature as a hidden overload";
        FixResult result = new Refusal(ActionKeys.Keep, "no overload could pass on what the shipped calls pass");
        var names = BareNames.Of(member.Symbol, search);
        foreach (var overload in KeptOverload.Candidates(member, shipped))
        {
            if (result is Refusal && overload.Write() is { } lines)
            {
                var (edit, draft) = (new SolutionEdit(member.Solution), new Draft(member.File));
                draft.AppendOverload(member, lines);
                draft.AddTo(edit);
                BareNames.Qualify(names, member.Symbol, edit);
                var offer = new Offer(Title, ActionKeys.Keep, RiskOf(overload));
                result = await ProveAsync(offer, edit, _proof.Forwards).ConfigureAwait(false);
            }
        }

        return result;
    }

    /// <summary>Changes the declaration back.</summary>
    public async Task<FixResult> RestoreAsync()
    {
        var restoration = new Restoration(member, found);
        var (title, risk, changes) = found switch
        {
            { IsAboutDefault: true } => ("Restore the shipped default", NewDefault, restoration.Default()),
            { IsAboutResult: true } => ("Restore the shipped element names", Risk.CrossedNames, restoration.Result()),
            _ => ("Restore the shipped signature", MovesParameters ? NewOrder : NewSignature,
                IsAboutParameters && !found.IsMerged ? restoration.Parameters() : null),
        };
        if (changes is null)
        {
            return new Refusal(ActionKeys.Restore, "no one edit to this declaration gives the shipped one back");
        }

        var edit = new SolutionEdit(member.Solution);
        edit.Add(member.List.SyntaxTree, changes);
        return await ProveAsync(new Offer(title, ActionKeys.Restore, risk), edit, KeepsFamily).ConfigureAwait(false);
    }

    /// <summary>What overrides, implements or is implemented by the member would have to change with it.</summary>
    private static bool KeepsFamily(EditedMember target)
    {
        var (before, after) = (target.Before.Symbol, target.After.Symbol);
        var hasFamily = before.IsVirtual || before.IsAbstract || Ancestry.InheritsNames(before);
        static object Shape(IParameterSymbol parameter) => (parameter.Type.ToDisplayString(), parameter.RefKind);
        var isAlike = before.Parameters().Select(Shape).SequenceEqual(after.Parameters().Select(Shape))
            && target.Before.ReturnType.ToDisplayString() == target.After.ReturnType.ToDisplayString();
        return !hasFamily || isAlike;
    }

    /// <summary>The solution's own code may have followed the change, and then going back would break it.</summary>
    private async Task<FixResult> ProveAsync(Offer offer, SolutionEdit edit, Func<EditedMember, bool> holds)
    {
        var token = search.CancellationToken;
        var uses = Use.Of(member.Symbol, search).Where(use => SolutionSearch.AreSame(use.Target, member.Symbol));
        var (changed, problem) = await CompileCheck.ApplyAsync(edit, uses, token).ConfigureAwait(false);
        var targets = await EditedMember.InEachTargetAsync(member, edit, changed, token).ConfigureAwait(false);
        return problem is null && targets.All(target => target is not null && _proof.Settles(target) && holds(target))
            ? new SignaturePlan(offer.Title, offer.Key, offer.Risk, edit, changed)
            : new Refusal(offer.Key, problem ?? "it would leave this break or cause another");
    }

    private Risk? RiskOf(KeptOverload overload)
    {
        if (overload.Ignored.Any())
        {
            return new Risk($"it ignores {Display.Names(overload.Ignored)}");
        }

        var takesNewCalls = found.Rule == BaselineRules.ChangedMeaning;
        return (takesNewCalls ? NewOrder : OverloadRisk.OfDeclaration(member))
            ?? new MemberNameUses(search, member.Symbol).OfNewOverload();
    }
}
