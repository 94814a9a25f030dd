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
    public static ImmutableArray<TextChange> Follow(Call call, List<Mislabelled> labelled, SourceFile file)
    {
        if (Places(call, labelled) is not { } meant)
        {
            return ImmutableArray<TextChange>.Empty;
        }

        var leavesNonePositional = call.Arguments
            .Skip(meant.Keys.Min())
            .All(other => other.IsNamed || meant.ContainsKey(other.Index));
        var allowsNames = Language.AllowsNames(call)
            && (Language.AllowsPositionalAfterNamed(call) || leavesNonePositional);

        // The values take over each other's spots, so the call stays in declared order.
        var spots = meant.Keys.OrderBy(index => index);
        return meant
            .OrderBy(move => move.Value.Ordinal)
            .Zip(spots, (move, spot) => call.Arguments[move.Key] with { Index = spot, Parameter = move.Value })
            .Select(moved => Write(call, moved, allowsNames, file))
            .ToImmutableArray();
    }

    /// <summary>The new parameter of each argument that moves, by the argument's index.</summary>
    private static Dictionary<int, IParameterSymbol>? Places(Call call, List<Mislabelled> labelled)
    {
        var meant = labelled.ToDictionary(each => each.Argument.Index, each => each.Comment.Parameter);
        var claimed = new HashSet<int>(meant.Values.Select(parameter => parameter.Ordinal));
        if (claimed.Count < meant.Count || labelled.Exists(each => each.Argument.IsNamed))
        {
            return null;
        }

        // A value without a comment whose place is taken gets one of the places that were given up.
        var givenUp = labelled.Select(each => each.Argument.Parameter);
        var vacated = new Queue<IParameterSymbol>(givenUp.Where(parameter => !claimed.Contains(parameter.Ordinal)));
        foreach (var argument in call.Arguments)
        {
            if (meant.ContainsKey(argument.Index) || !claimed.Contains(argument.Parameter.Ordinal))
            {
                continue;
            }

            if (argument.IsNamed || vacated.Count == 0)
            {
                return null;
            }

            meant[argument.Index] = vacated.Dequeue();
        }

        return meant;
    }

    private static TextChange Write(Call call, CallArgument moved, bool allowsNames, SourceFile file)
    {
        var wouldBeRedundant = RedundantNames.WouldRepeat(moved) && Language.AllowsPositionalAfterNamed(call);
        var isNameWelcome = !wouldBeRedundant && !NamingContract.IsPositionalOnly(moved.Parameter, file.Settings);
        var isNameWanted = isNameWelcome || NamingContract.RequiresName(moved.Parameter, file.Settings);
        var isNamed = (allowsNames && isNameWanted) || !call.IsInPosition(moved);
        var name = isNamed ? Display.Identifier(moved.Parameter.Name) + ": " : "";
        return new TextChange(call.Arguments[moved.Index].Syntax.Node.Span, name + moved.Syntax.Node);
    }
}
