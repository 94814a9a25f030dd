using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Matching;

/// <summary>How a member differs from the baseline.</summary>
internal sealed class Finding(ApiMember member)
{
    public ApiMember Member { get; } = member;

    /// <summary>Whether the project has its own baseline, and that lacks the member's signature.</summary>
    public bool IsUnlisted { get; set; }

    /// <summary>The lines whose names no longer work. The member's own comes first.</summary>
    public List<Rename> Renames { get; } = [];

    /// <summary>The shims that keep shipped names of this member working.</summary>
    public List<ApiMember> Shims { get; } = [];

    public bool IsSwap => Renames.Exists(rename => !rename.Moved.IsEmpty);

    public DiagnosticDescriptor Rule => IsSwap ? BaselineRules.ChangedPlaces : BaselineRules.Renamed;

    /// <summary>The index of the first parameter concerned.</summary>
    public int FirstIndex => Renames.Min(rename => rename.Changes[0].Index);

    /// <summary>What <see cref="Rule"/>'s message is filled with, given how to name the member.</summary>
    public object[] MessageArguments(string member) => Renames.TrueForAll(rename => rename.Shipped.Declared is not null)
        ? [member, DescribeNames(), " now that its shim is deleted", "put the shim back"]
        : [member, DescribeNames(), "", "add a shim, restore the name"];

    /// <summary>The part of <see cref="Rule"/>'s message that gives the names.</summary>
    public string DescribeNames()
    {
        if (IsSwap)
        {
            return Display.Names(Renames.SelectMany(rename => rename.Moved).Distinct());
        }

        var changes = Renames
            .SelectMany(rename => rename.Changes)
            .OrderBy(change => change.Index)
            .Select(change => $"'{change.Old}' to '{change.New}'");
        return Display.List(changes.Distinct());
    }
}
