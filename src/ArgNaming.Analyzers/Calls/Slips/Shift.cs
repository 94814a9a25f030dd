using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Slips;

/// <summary>Arguments that each belong where the next one stands. Unlike a swap, the chain does not close.</summary>
/// <param name="Moves">From the first, whose place no other wants.</param>
/// <param name="Displaced">What holds the place that the last one wants, or null if the call leaves that out.</param>
internal sealed record Shift(List<Move> Moves, CallArgument? Displaced)
{
    public static IEnumerable<Shift> Among(Call call, List<Move> moves)
    {
        // Of two values for one place, neither is the evident one.
        var wanted = moves.ToLookup(move => move.To.Ordinal);
        if (wanted.Count < moves.Count)
        {
            yield break;
        }

        foreach (var first in moves.Where(move => !wanted.Contains(move.Argument.Parameter.Ordinal)))
        {
            var chain = new List<Move> { first };
            while (moves.Find(move => move.Argument.Parameter.Ordinal == chain[^1].To.Ordinal) is { } next)
            {
                chain.Add(next);
            }

            var holders = call.Arguments.Where(argument => argument.Parameter.Ordinal == chain[^1].To.Ordinal);
            yield return new Shift(chain, holders.Cast<CallArgument?>().FirstOrDefault());
        }
    }

    /// <summary>Moves each value on. One that is displaced takes the place that the first gives up.</summary>
    public Remedy Undo(Call call)
    {
        var places = call.Arguments.Select(argument => argument.Parameter).ToArray();
        Moves.ForEach(move => places[move.Argument.Index] = move.To);
        if (Displaced is { } displaced)
        {
            places[displaced.Index] = Moves[0].Argument.Parameter;
        }

        var arguments = call.Arguments
            .Select(argument => argument with { Parameter = places[argument.Index] })
            .OrderBy(argument => argument.Parameter.Ordinal)
            .Select((argument, index) => Spell(call, argument with { Index = index }));
        return new Remedy($"Pass it as '{Moves[0].To.Name}'", Remedy.Overwrite(call, arguments), KeepsMember: true);
    }

    private static string Spell(Call call, CallArgument argument)
    {
        var needsName = !argument.IsNamed && !argument.IsParamsElement && !call.IsInPosition(argument);
        return (needsName ? Display.Identifier(argument.Parameter.Name) + ": " : "") + argument.Syntax.Node;
    }
}
