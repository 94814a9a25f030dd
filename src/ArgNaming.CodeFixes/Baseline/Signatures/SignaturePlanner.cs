using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Breaks;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Baseline.Members;
using ArgNaming.CodeFixes.Baseline.Proof;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Safety;

namespace ArgNaming.CodeFixes.Baseline.Signatures;

/// <summary>A change that has been proven to settle a break, and what a person should know before taking it.</summary>
internal sealed record SignaturePlan(string Title, Risk? Risk, Solution Solution, bool AddsOverload = false);

/// <summary>Finds the two ways in which code can give a shipped call its meaning back.</summary>
internal sealed class SignaturePlanner(SourceFile file, DeclaredMember member, CallBreak found, CancellationToken token)
{
    private static readonly Risk NewOrder = new("positional calls written for the new order change their meaning");
    private static readonly Risk NewDefault = new("calls written since then get it too");
    private static readonly Risk NewSignature = new("code written for the new one may break");

    private readonly SignatureProof _proof = new(file, member, found, token);

    private Solution Solution => file.Document.Project.Solution;

    /// <summary>Whether the member's own parameter list is at fault, and no other overload.</summary>
    private bool IsAboutParameters =>
        found is { IsAboutDefault: false, IsAboutResult: false } && found.Member == found.Successor;

    private bool MovesParameters => found.Map.Where((index, slot) => index >= 0 && index != slot).Any();

    /// <summary>Adds the shipped signature as a hidden overload.</summary>
    public async Task<SignaturePlan?> KeepAsync()
    {
        // An overload would hide an override, box a struct, or decide about a conditional call in its caller's place.
        var doesHarm = member.Symbol.IsOverride || member.CanBeImplementedByStruct || member.IsConditional;
        if (!IsAboutParameters || doesHarm || ShippedSignature.Read(member, found) is not { } shipped)
        {
            return null;
        }

        foreach (var overload in KeptOverload.Candidates(member, shipped))
        {
            if (overload.Write(file.Document.Project) is { } lines
                && await AddAsync(lines).ConfigureAwait(false) is { } changed)
            {
                var risk = await RiskAsync(overload).ConfigureAwait(false);
                return new("Keep the shipped signature as a hidden overload", risk, changed, AddsOverload: true);
            }
        }

        return null;
    }

    /// <summary>Changes the declaration back.</summary>
    public async Task<SignaturePlan?> RestoreAsync()
    {
        var restoration = new Restoration(member, found);
        var (title, risk, changes) = found switch
        {
            { IsAboutDefault: true } => ("Restore the shipped default", NewDefault, restoration.Default()),
            { IsAboutResult: true } => ("Restore the shipped element names", Risk.CrossedNames, restoration.Result()),
            _ => ("Restore the shipped signature", MovesParameters ? NewOrder : NewSignature,
                IsAboutParameters ? restoration.Parameters() : null),
        };
        if (changes is null)
        {
            return null;
        }

        var edit = new SolutionEdit(Solution);
        edit.Add(member.List.SyntaxTree, changes);
        var changed = await _proof.RunAsync(edit, target => _proof.StaysClean(target) && KeepsFamily(target))
            .ConfigureAwait(false);
        var holds = changed is not null
            && await UsesInSight.StillCompileAsync(Solution, member, edit, changed, token).ConfigureAwait(false);
        return holds ? new SignaturePlan(title, risk, changed!) : null;
    }

    /// <summary>What overrides, implements or is implemented by the member would have to change with it.</summary>
    private static bool KeepsFamily(EditedTarget target)
    {
        var (before, after) = (target.Before.Symbol, target.After.Symbol);
        var hasFamily = before.IsVirtual || before.IsAbstract || Ancestry.InheritsNames(before);
        static object Shape(IParameterSymbol parameter) => (parameter.Type.ToDisplayString(), parameter.RefKind);
        var isAlike = before.Parameters().Select(Shape).SequenceEqual(after.Parameters().Select(Shape))
            && target.Before.ReturnType.ToDisplayString() == target.After.ReturnType.ToDisplayString();
        return !hasFamily || isAlike;
    }

    private async Task<Solution?> AddAsync(IEnumerable<string> lines)
    {
        var names = await BareName.ForOverloadAsync(Solution, member.Symbol, token).ConfigureAwait(false);
        var edit = new SolutionEdit(Solution);
        edit.Add(member.List.SyntaxTree, new Layout(member).Beside(lines));
        names.ForEach(name => name.Qualify(edit));

        var changed = await _proof.RunAsync(edit, _proof.Forwards).ConfigureAwait(false);
        var holds = changed is not null
            && await BareName.AreKeptAsync(names, edit, changed, token).ConfigureAwait(false)
            && await UsesInSight.StillCompileAsync(Solution, member, edit, changed, token).ConfigureAwait(false);
        return holds ? changed : null;
    }

    private async Task<Risk?> RiskAsync(KeptOverload overload)
    {
        if (overload.Ignored.Any())
        {
            return new Risk($"it ignores {Display.Names(overload.Ignored)}");
        }

        var takesNewCalls = found.Rule == BaselineRules.ChangedMeaning;
        return (takesNewCalls ? NewOrder : OverloadRisk.OfDeclaration(member))
            ?? await BulkGate.OfAddingOverloadAsync(Solution, member.Symbol, token).ConfigureAwait(false);
    }
}
