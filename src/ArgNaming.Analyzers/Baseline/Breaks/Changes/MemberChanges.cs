using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Baseline.Breaks.Changes;

/// <summary>Tells the members that take calls as they did when they shipped from the rest. It binds nothing.</summary>
internal sealed class MemberChanges(ShippedApi shipped)
{
    public static bool HasNewDefault(ApiParameter shipped, ApiMember member, int index) =>
        DefaultValue.HasChanged(shipped, member.Parameters[index], member.Symbol?.Parameters()[index].Type);

    /// <summary>Any of a member's lines will do, since they may be from different target frameworks.</summary>
    public bool IsUnchanged(ApiMember member)
    {
        var lines = shipped.LinesOf(member);
        foreach (var line in lines)
        {
            if (AreAlike(line, member) || IsAccepted(line, member))
            {
                return true;
            }
        }

        return lines.Count == 0 && !IsNew(member, lines);
    }

    /// <summary>Whether no line has the member's signature, although one would if it had shipped.</summary>
    public bool IsNew(ApiMember member) => IsNew(member, shipped.LinesOf(member));

    /// <summary>Whether the member may take calls that it did not take when the baseline was written.</summary>
    public bool IsNewCandidate(ApiMember member)
    {
        // An override competes as the member that it overrides.
        if (member.Symbol is { IsOverride: true })
        {
            return false;
        }

        var lines = shipped.LinesOf(member);
        return lines.Count == 0
            ? IsNew(member, lines)
            : !lines.Exists(line => line.HasShapeOf(member) || IsAccepted(line, member));
    }

    private static bool AreAlike(ApiMember line, ApiMember member)
    {
        if (!line.HasShapeOf(member))
        {
            return false;
        }

        for (var i = 0; i < line.Parameters.Length; i++)
        {
            var (old, now) = (line.Parameters[i], member.Parameters[i]);
            var hasNewDefault = old.Default is not null && HasNewDefault(old, member, i);
            if (hasNewDefault || TupleNames.Compare(old.Gives, now.Gives) is not null)
            {
                return false;
            }
        }

        return TupleNames.Compare(line.Returns, member.Returns) is null;
    }

    private bool IsAccepted(ApiMember line, ApiMember member) =>
        shipped.AddedAgain(line) is { } added && AreAlike(added, member);

    private bool IsNew(ApiMember member, List<ApiMember> lines) =>
        lines.Count == 0 && (!member.Parameters.IsEmpty || shipped.WouldList(member));
}
