using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Calls.Scoring;
using ArgNaming.Analyzers.Calls.Templates;

namespace ArgNaming.Analyzers.Calls.Proposals;

/// <summary>Words the findings of ARG102, ARG106 and ARG107.</summary>
internal static class Messages
{
    /// <summary>The additional locations of an ARG102 are its values: each belongs where the next one stands.</summary>
    public static Diagnostic For(Proposal proposal)
    {
        var table = proposal.Table;
        var list = table.HoldsVariables ? "this deconstruction" : "this tuple";
        var subject = table.Call is { } call ? Subject(call) : list;
        Location At(int index) => table.Call?.Arguments[index].Location ?? table.Values[index].Syntax.GetLocation();

        if (proposal.Kind == ProposalKind.Reorder)
        {
            var values = proposal.Values.Select(value => value.Syntax.GetLocation());
            return Diagnostic.Create(CallRules.Swapped, At(proposal.Path.Min()), values, subject, SwapClaim(proposal));
        }

        var rule = proposal.Kind == ProposalKind.Replace ? CallRules.Repeated : CallRules.Misplaced;
        var claim = $"{proposal.Values[0].Quoted} is passed as {Claim(proposal)}";
        return Diagnostic.Create(rule, At(proposal.Path[0]), subject, claim);
    }

    public static Diagnostic AgainstComments(Call call)
    {
        var found = Mislabelled.In(call);
        var claims = found.Select(each =>
            $"'{Display.Code(each.Argument.Expression)}' is passed as '{each.Argument.Parameter.Name}' "
            + $"but labelled '{each.Comment.Parameter.Name}'");
        return Diagnostic.Create(CallRules.Swapped, found[0].Argument.Location, Subject(call), Clauses([.. claims]));
    }

    private static string SwapClaim(Proposal proposal)
    {
        var table = proposal.Table;
        var (verb, again) = table.HoldsVariables ? ("takes", "takes") : ("is passed as", "as");
        string Clause(int index, int count) =>
            $"{table.Values[index].Quoted} {(count == 0 ? verb : again)} '{table.Places[index].Label}'";

        return Clauses([.. proposal.Path.OrderBy(index => index).Select(Clause)]);
    }

    private static string Claim(Proposal proposal)
    {
        var table = proposal.Table;
        var (own, other) = (proposal.Places[0], table.Places[proposal.Target(step: 0)]);
        var now = own.Kind == PlaceKind.Parameter ? $"'{own.Label}'"
            : FormatCall.Of(table.Call!) is null ? $"one of '{own.Label}'"
            : "a format argument";
        var both = Display.Names(proposal.Path.OrderBy(index => index).Select(index => table.Places[index].Label));
        return (proposal.Kind, other.Kind) switch
        {
            (ProposalKind.Replace, _) => $"both {both}, though '{Display.Code(Counterparts.Of(proposal))}' is in reach",
            (ProposalKind.Clash, _) when own.TakesParameterName => $"{now}, which takes a name and not a message",
            (ProposalKind.Clash, _) => $"{now}, which takes a number and not a character",
            (_, PlaceKind.OfOverload) => $"{now}, though an overload takes it as '{other.Label}'",
            (_, PlaceKind.UnfilledHole) => $"{now}, and does not fill the hole in '{other.Label}'",
            (_, PlaceKind.MissingTemplate) => $"{now}, while '{other.Label}' is null",
            _ => $"{now} instead of '{other.Label}'",
        };
    }

    private static string Clauses(string[] clauses) =>
        clauses is [var only] ? only : $"{string.Join(", ", clauses.Take(clauses.Length - 1))}, and {clauses[^1]}";

    private static string Subject(Call call) => $"this call to '{Display.Member(call.Member)}'";
}
