using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Binding;

/// <summary>Works out how to name arguments so that the call still compiles and calls the same member.</summary>
internal static class NameInsertion
{
    /// <summary>
    /// The positional arguments to name so that all of <paramref name="wanted"/> have names, in written order, or
    /// empty where there is no way. That takes more than were asked for below C# 7.2, and where only the other names
    /// keep a sibling overload out.
    /// </summary>
    /// <param name="call">The call.</param>
    /// <param name="wanted">The arguments that should get a name.</param>
    /// <param name="mayName">Whether another argument may be given one too.</param>
    /// <param name="cancellationToken">Cancels the check.</param>
    public static ImmutableArray<CallArgument> Plan(
        Call call,
        IEnumerable<CallArgument> wanted,
        Func<CallArgument, bool> mayName,
        CancellationToken cancellationToken)
    {
        var isWanted = new bool[call.Arguments.Length];
        foreach (var argument in wanted)
        {
            isWanted[argument.Index] = !argument.IsNamed;
        }

        var first = Array.IndexOf(isWanted, value: true);
        if (first < 0 || !Language.AllowsNames(call))
        {
            return ImmutableArray<CallArgument>.Empty;
        }

        var firstForced = Language.AllowsPositionalAfterNamed(call) ? int.MaxValue : first;
        bool MustName(CallArgument argument) => isWanted[argument.Index] || argument.Index > firstForced;
        bool CanName(CallArgument argument) =>
            !argument.IsParamsElement && (isWanted[argument.Index] || mayName(argument));

        var needed = call.Arguments.RemoveAll(argument => argument.IsNamed || !MustName(argument));
        if (!needed.All(CanName))
        {
            return ImmutableArray<CallArgument>.Empty;
        }

        if (KeepsMember(call, needed, cancellationToken))
        {
            return needed;
        }

        var widest = Widest(call, CanName);
        var widestHelps = widest.Length > needed.Length && KeepsMember(call, widest, cancellationToken);
        return widestHelps ? widest : ImmutableArray<CallArgument>.Empty;
    }

    /// <summary>The name goes right before the value, so comments, line breaks and directives stay in place.</summary>
    public static TextChange Insert(CallArgument argument) =>
        new(new TextSpan(argument.Syntax.ValueStart, length: 0), Display.Identifier(argument.Parameter.Name) + ": ");

    /// <summary>Every positional argument that can take a name.</summary>
    private static ImmutableArray<CallArgument> Widest(Call call, Func<CallArgument, bool> canName)
    {
        var positional = call.Arguments.Where(argument => !argument.IsNamed);
        if (Language.AllowsPositionalAfterNamed(call))
        {
            return positional.Where(canName).ToImmutableArray();
        }

        // Going backwards stops at the first argument that has to stay positional, as C# 7.0 demands.
        var trailing = positional.Reverse().TakeWhile(canName);
        return trailing.Reverse().ToImmutableArray();
    }

    /// <summary>
    /// A name in its own position can only rule overloads out, unless one of them takes that name in another
    /// position. Only then is it worth asking the compiler.
    /// </summary>
    private static bool KeepsMember(Call call, ImmutableArray<CallArgument> named, CancellationToken cancellationToken)
    {
        // A name with a positional argument after it has to be in its own position, whatever the overload.
        for (var i = named[^1].Index + 1; i < call.Arguments.Length; i++)
        {
            if (!call.Arguments[i].IsNamed)
            {
                return true;
            }
        }

        foreach (var overload in OverloadGroup.Of(call, cancellationToken))
        {
            var parameters = overload.Parameters();
            if (MovesAny(parameters, named) && ParameterList.Of(parameters).Match(NamesAfter(call, named)) is not null)
            {
                return Speculation.KeepsMember(call, named.Select(Insert), cancellationToken);
            }
        }

        return true;
    }

    private static string?[] NamesAfter(Call call, ImmutableArray<CallArgument> named)
    {
        var names = call.Syntax.Names();
        foreach (var argument in named)
        {
            names[argument.Index] = argument.Parameter.Name;
        }

        return names;
    }

    private static bool MovesAny(ImmutableArray<IParameterSymbol> parameters, ImmutableArray<CallArgument> named)
    {
        foreach (var argument in named)
        {
            if (parameters.IndexOfName(argument.Parameter.Name) is >= 0 and var place && place != argument.Index)
            {
                return true;
            }
        }

        return false;
    }
}
