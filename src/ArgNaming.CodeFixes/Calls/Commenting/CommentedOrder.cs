using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Calls.Commenting;

/// <summary>Passes each value to the parameter that its comment names.</summary>
internal static class CommentedOrder
{
    /// <summary>Empty where the comments contradict each other. The result still has to be bound.</summary>
    public static ImmutableArray<TextChange> Follow(Call call, List<(CallArgument Argument, NameComment Comment)> labelled, SourceFile file)
    {
        var meant = labelled.ToDictionary(each => each.Argument.Index, each => each.Comment.Parameter);
        var claimed = new HashSet<int>(meant.Values.Select(parameter => parameter.Ordinal));
        if (claimed.Count < meant.Count || labelled.Exists(each => each.Argument.IsNamed))
        {
            return ImmutableArray<TextChange>.Empty;
        }

        // A value without a comment whose place is taken gets one of the places that were given up.
        var vacated = new Queue<IParameterSymbol>(labelled.Select(each => each.Argument.Parameter).Where(parameter => !claimed.Contains(parameter.Ordinal)));
        foreach (var displaced in call.Arguments.Where(argument => !meant.ContainsKey(argument.Index) && claimed.Contains(argument.Parameter.Ordinal)).ToList())
        {
            if (displaced.IsNamed || vacated.Count == 0)
            {
                return ImmutableArray<TextChange>.Empty;
            }

            meant[displaced.Index] = vacated.Dequeue();
        }

        // The values take over each other's spots, so the call stays in declared order.
        var moves = meant.Keys.OrderBy(index => index)
            .Zip(meant.OrderBy(move => move.Value.Ordinal), (spot, move) => call.Arguments[move.Key] with { Index = spot, Parameter = move.Value });
        var allowsNames = Language.AllowsNames(call) && (Language.AllowsPositionalAfterNamed(call) || call.Arguments.Skip(meant.Keys.Min()).All(other => other.IsNamed || meant.ContainsKey(other.Index)));
        return moves.Select(moved =>
        {
            var isNameWelcome = allowsNames && !(RedundantNames.WouldRepeat(moved) && Language.AllowsPositionalAfterNamed(call)) && !NamingContract.IsPositionalOnly(moved.Parameter, file.Settings);
            var isNamed = isNameWelcome || !call.IsInPosition(moved) || (allowsNames && NamingContract.RequiresName(moved.Parameter, file.Settings));
            return new TextChange(call.Arguments[moved.Index].Syntax.Node.Span, (isNamed ? Display.Identifier(moved.Parameter.Name) + ": " : "") + moved.Syntax.Node);
        }).ToImmutableArray();
    }
}
