using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Slips;

/// <summary>Arguments that each belong where the next one stands. Unlike a swap, the chain does not close.</summary>
/// <param name="Moves">From the first, whose place no other wants.</param>
/// <param name="Displaced">What holds the place that the last one wants, or null if the call leaves that out.</param>
internal sealed record Shift(List<Move> Moves, CallArgument? Displaced)
{
    public static IEnumerable<Shift> Among(Call call, List<Move> moves)
    {
        bool IsContested(Move move) =>
            moves.Exists(other => !ReferenceEquals(other, move) && other.To.Ordinal == move.To.Ordinal);
        bool IsFirst(Move move) => !moves.Exists(other => other.To.Ordinal == move.Argument.Parameter.Ordinal);

        // Of two values for one place, neither is the evident one.
        return moves.Exists(IsContested) ? [] : moves.Where(IsFirst).Select(first => From(first, moves, call));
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

    private static Shift From(Move first, List<Move> moves, Call call)
    {
        var chain = new List<Move> { first };
        while (moves.Find(move => move.Argument.Parameter.Ordinal == chain[^1].To.Ordinal) is { } next)
        {
            chain.Add(next);
        }

        foreach (var holder in call.Arguments)
        {
            if (holder.Parameter.Ordinal == chain[^1].To.Ordinal)
            {
                return new Shift(chain, holder);
            }
        }

        return new Shift(chain, Displaced: null);
    }

    private static string Spell(Call call, CallArgument argument)
    {
        var needsName = !argument.IsNamed && !argument.IsParamsElement && !call.IsInPosition(argument);
        return (needsName ? Display.Identifier(argument.Parameter.Name) + ": " : "") + argument.Syntax.Node;
    }
}
