using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Proposals;
using ArgNaming.Analyzers.Calls.Scoring;

namespace ArgNaming.Analyzers.Calls.Vetoes;

/// <summary>What would not compile, or would call something else, is not what the author meant to write.</summary>
internal static class Compiler
{
    public static bool Objects(Proposal proposal) => (proposal.Kind, proposal.Places[^1].Kind) switch
    {
        (_, PlaceKind.OfOverload) => Correction.For(proposal) is null,
        (ProposalKind.Reorder, PlaceKind.Parameter) when proposal.Table.Call is { } call => !Binds(proposal, call),
        (ProposalKind.Reorder, PlaceKind.Parameter) => !FitsTuple(proposal),
        _ => false,
    };

    /// <summary>Values of one type cannot change the overload by moving. Others are for the compiler.</summary>
    private static bool Binds(Proposal proposal, Call call)
    {
        var table = proposal.Table;
        var type = table.TypeOf(proposal.Values[0].Syntax);
        bool HasThatType(CallArgument argument) =>
            argument.Parameter.RefKind == RefKind.None
            && SymbolEqualityComparer.Default.Equals(argument.Parameter.Type, type)
            && SymbolEqualityComparer.Default.Equals(table.TypeOf(argument.Expression), type);

        return proposal.Path.All(index => HasThatType(call.Arguments[index]))
            || Speculation.KeepsMember(call, Correction.For(proposal)!.Changes, table.CancellationToken);
    }

    /// <summary>A variable of another type would have shown the mistake where it is used.</summary>
    private static bool FitsTuple(Proposal proposal)
    {
        var table = proposal.Table;
        bool Fits(Value value, int step)
        {
            var (own, target) = (proposal.Places[step].Type, table.Places[proposal.Target(step)].Type!);
            var given = table.HoldsVariables ? null : value.Syntax as ExpressionSyntax;
            return SymbolEqualityComparer.Default.Equals(own, target)
                || (given is not null && table.Model.ClassifyConversion(given, target).IsImplicit);
        }

        return proposal.Values.Select(Fits).All(fits => fits);
    }
}
