using ArgNaming.Analyzers.Design.Lists;
using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Editing.Safety;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Design.Planning;

/// <summary>Introduces one options type. It tries the most thorough change first, until one holds.</summary>
internal sealed class Introduction(Member member, Hierarchy hierarchy, Sight sight, string typeName)
{
    private enum Reach
    {
        /// <summary>Every use is rewritten, and the old signature goes.</summary>
        Replace,

        /// <summary>The old signature forwards, for the uses that cannot be rewritten.</summary>
        Forward,

        /// <summary>The old signature forwards, and every call stays on it.</summary>
        DeclareOnly,
    }

    public string TypeName => typeName;

    /// <summary>Whether a person chose the fix although an overload may do harm.</summary>
    private bool IsRiskAccepted { get; init; }

    private CancellationToken CancellationToken => sight.CancellationToken;

    public static async Task<Introduction?> PlanAsync(
        Member member, bool isRiskAccepted, CancellationToken cancellationToken)
    {
        var sight = await Sight.OfAsync(member.Solution, member.Symbol, cancellationToken).ConfigureAwait(false);
        if (ParameterRoles.Gathered(member.Symbol).Count == 0
            || await Hierarchy.OfAsync(member, sight).ConfigureAwait(false) is not { } hierarchy)
        {
            return null;
        }

        var name = await FreeNames.TypeAsync(member, sight).ConfigureAwait(false);
        return new Introduction(member, hierarchy, sight, name) { IsRiskAccepted = isRiskAccepted };
    }

    /// <summary>A member that can forward needs only its own file to tell: any call can stay as it is.</summary>
    public async Task<bool> IsPossibleAsync()
    {
        var trial = member.IsOverridable
            ? ApplyAsync()
            : TryAsync(Reach.DeclareOnly, await Uses.NearAsync(member, CancellationToken).ConfigureAwait(false));
        return await trial.ConfigureAwait(false) is not null;
    }

    /// <summary>Why the old signature may be missed, where the fix would take it away.</summary>
    public async Task<Risk?> RiskOfReplacingAsync()
    {
        if (!await CanReplaceAsync().ConfigureAwait(false))
        {
            return null;
        }

        foreach (var each in hierarchy.Members)
        {
            if (await BulkGate.OfDroppingSignatureAsync(sight, each.Symbol).ConfigureAwait(false) is { } risk)
            {
                return risk;
            }
        }

        return null;
    }

    public async Task<Solution?> ApplyAsync()
    {
        var uses = await Uses.FindAsync(member, sight).ConfigureAwait(false);
        var replaced = await CanReplaceAsync().ConfigureAwait(false)
            ? await TryAsync(Reach.Replace, uses).ConfigureAwait(false)
            : null;

        // A forwarder would pass by whatever overrides the old signature.
        if (replaced is not null || member.IsOverridable)
        {
            return replaced;
        }

        return await TryAsync(Reach.Forward, uses).ConfigureAwait(false)
            ?? await TryAsync(Reach.DeclareOnly, uses).ConfigureAwait(false);
    }

    private async Task<bool> CanReplaceAsync()
    {
        foreach (var each in hierarchy.Members)
        {
            var risk = await BulkGate.OfReplacingParametersAsync(member.Solution, each.Symbol, CancellationToken)
                .ConfigureAwait(false);
            if (risk is not null)
            {
                return false;
            }
        }

        return !IsRiskAccepted
            && !await HasInactiveCreationAsync().ConfigureAwait(false)
            && !await hierarchy.IsReliedOnByHeirAsync(sight).ConfigureAwait(false);
    }

    /// <summary>These calls do not name the type, so the gate's search for it passes them by.</summary>
    private async Task<bool> HasInactiveCreationAsync()
    {
        string[] keywords = member.Symbol.MethodKind == MethodKind.Constructor ? ["new", "this", "base"] : [];
        foreach (var keyword in keywords)
        {
            var mentions = await sight.FindAsync(keyword, "endif").ConfigureAwait(false);
            if (mentions.Exists(mention => mention is { Kind: MentionKind.Inactive, Next: '(' }))
            {
                return true;
            }
        }

        return false;
    }

    private async Task<Solution?> TryAsync(Reach reach, Uses uses)
    {
        foreach (var home in Home.For(member))
        {
            var shapes = new Shapes(hierarchy, typeName, home, CancellationToken);
            if (shapes.Choose(keepsOldSignature: reach != Reach.Replace) is not { } type)
            {
                return null;
            }

            var rewrite = new Rewrite(type, hierarchy, CancellationToken);
            var isWritten = rewrite.TryDeclare()
                && await rewrite.TryFollowAsync(uses, includesCalls: reach != Reach.DeclareOnly).ConfigureAwait(false);
            var proof = new Proof(rewrite, uses, CancellationToken) { SparesMethodGroups = IsRiskAccepted };
            if (isWritten && await proof.ApplyAsync(member.Solution).ConfigureAwait(false) is { } proven)
            {
                return await new LiteralNames(rewrite, uses, CancellationToken).AddAsync(proven).ConfigureAwait(false);
            }
        }

        return null;
    }
}
