using ArgNaming.Analyzers.Calls.Proposals;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Vetoes;

/// <summary>A reason to stay silent although the scores speak for a change.</summary>
internal sealed record Veto(string Name, Func<Proposal, bool> Stops)
{
    /// <summary>Each class gives its principle. The cheap ones come first.</summary>
    private static readonly Veto[] All =
    [
        new(nameof(OneName), OneName.IsNotEnough),
        new(nameof(Coincidence), Coincidence.MayBeMeant),
        new(nameof(Remarks), Remarks.SayItIsMeant),
        new(nameof(ThrowTests), proposal => ThrowTests.ExpectAnyException(proposal.Table.List)),
        new(nameof(Viewpoint), proposal => proposal.RestsOnNames && Viewpoint.Changes(proposal)),
        new(nameof(Reversal), proposal => proposal.RestsOnNames && Reversal.IsThePoint(proposal)),
        new(nameof(BothOrders), proposal => proposal.RestsOnNames && BothOrders.AreInMind(proposal)),
        new(nameof(Compiler), Compiler.Objects),
    ];

    /// <summary>The first that stops the proposal, if any does.</summary>
    public static Veto? Against(Proposal proposal) => Array.Find(All, veto => veto.Stops(proposal));
}
