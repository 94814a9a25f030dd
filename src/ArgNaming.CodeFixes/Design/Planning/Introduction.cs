using ArgNaming.Analyzers.Design.Lists;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Safety;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Design.Planning;

/// <summary>Introduces one options type. It tries the most thorough change first, until one holds.</summary>
internal sealed class Introduction(Hierarchy hierarchy, SolutionSearch search, Risk? riskOfReplacing)
{
    private readonly DeclaredMember _member = hierarchy.Root;
    private readonly List<Use> _uses = [.. Use.Of(hierarchy.Root.Symbol, search)];

    public string TypeName { get; } = FreeNames.Type(hierarchy.Root, search);

    /// <summary>Why the last attempt failed.</summary>
    public string Failure { get; private set; } = "a use of the member cannot be rewritten, and it cannot forward";

    /// <summary>A forwarder would pass by overrides, or make a conditional call on its own terms.</summary>
    private bool CanForward => !_member.IsOverridable && !_member.IsConditional;

    private List<Use> Crefs => _uses.FindAll(use => use.IsCref);

    private CancellationToken CancellationToken => search.CancellationToken;

    /// <summary>Null where the declaration, or one that has to change with it, cannot be rewritten.</summary>
    public static async Task<Introduction?> PlanAsync(DeclaredMember member, CancellationToken token)
    {
        if (!Hierarchy.IsWhole(member)
            || ParameterRoles.Gathered(member.Method).Count == 0
            || await Hierarchy.OfAsync(member, token).ConfigureAwait(false) is not { } hierarchy)
        {
            return null;
        }

        var search = await SolutionSearch.OfAsync(member.Solution, [member.Symbol], token).ConfigureAwait(false);
        var risk = await BulkRule.OfSignatureChangeAsync(member.Solution, member.Symbol, token).ConfigureAwait(false);
        return new Introduction(hierarchy, search, risk);
    }

    public Risk? FindRisk() => (CanForward ? null : riskOfReplacing) ?? OptionsRisk.Of(_member, _uses, search);

    /// <summary>A member that can forward needs no call to be tried: any call can stay as it is.</summary>
    public async Task<bool> IsPossibleAsync()
    {
        var trial = CanForward ? TryAsync(keepsOldSignature: true, Crefs) : ApplyAsync();
        return await trial.ConfigureAwait(false) is not null;
    }

    public async Task<Solution?> ApplyAsync()
    {
        var replaces = CanForward ? riskOfReplacing is null : !hierarchy.Members.Exists(HasUnseenUsers);
        var replaced = replaces ? await TryAsync(keepsOldSignature: false, _uses).ConfigureAwait(false) : null;
        if (replaced is not null || !CanForward)
        {
            return replaced;
        }

        // Whoever takes the fix in spite of a method group has been told that it may stop compiling.
        var uses = FindRisk() == Risk.MethodGroup ? _uses.FindAll(use => !use.IsMethodGroup) : _uses;
        return await TryAsync(keepsOldSignature: true, uses).ConfigureAwait(false)
            ?? await TryAsync(keepsOldSignature: true, uses, Crefs).ConfigureAwait(false);
    }

    private bool HasUnseenUsers(DeclaredMember member) =>
        AccessibilityDomains.Of(member.Symbol).Covers(AccessibilityDomain.DerivedElsewhere)
        || search.Find(member.Symbol.Name).Exists(each => each.Kind is MentionKind.Inactive or MentionKind.Foreign);

    private async Task<Solution?> TryAsync(bool keepsOldSignature, List<Use> uses, List<Use>? rewritten = null)
    {
        foreach (var placement in TypePlacement.For(_member))
        {
            var choice = new TypeChoice(hierarchy, TypeName, placement, CancellationToken);
            var type = choice.Choose(keepsOldSignature);
            var rewrite = type is null ? null : new Rewrite(type, hierarchy, CancellationToken);
            if (rewrite?.TryDeclare() != true)
            {
                Failure = "a parameter is needed as a variable outside the body, or the language is older than C# 7";
            }
            else if (await rewrite.TryFollowAsync(rewritten ?? uses).ConfigureAwait(false))
            {
                var (changed, problem) = await rewrite.ApplyAsync(uses).ConfigureAwait(false);
                if (problem is null)
                {
                    return await new LiteralNames(rewrite, CancellationToken).AddAsync(changed).ConfigureAwait(false);
                }

                Failure = problem;
            }
        }

        return null;
    }
}
