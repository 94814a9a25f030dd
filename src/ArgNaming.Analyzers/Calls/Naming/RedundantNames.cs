using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.Analyzers.Calls.Naming;

/// <summary>Finds the <c>x: x</c> arguments whose names neither the language nor a contract needs.</summary>
internal static class RedundantNames
{
    /// <summary>Whether ARG105 is on, so that a fix should leave no such name behind.</summary>
    public static bool AreReported(Call call, CancellationToken cancellationToken) =>
        RuleSeverity.IsOn(CallRules.RedundantName, call.Model.Compilation, call.Model.SyntaxTree, cancellationToken);

    /// <summary>Whether the value is a variable with exactly its parameter's name.</summary>
    public static bool WouldRepeat(CallArgument argument) =>
        argument.Expression is IdentifierNameSyntax variable
        && variable.Identifier.ValueText == argument.Parameter.Name;

    /// <summary>
    /// The names that could go if the arguments stood in the given <paramref name="order"/>. The binding still has to
    /// be checked.
    /// </summary>
    public static List<CallArgument> Find(
        Call call,
        IReadOnlyList<CallArgument> order,
        Settings settings,
        Func<CallArgument, bool>? losesName = null)
    {
        var redundant = new List<CallArgument>();

        // After a name that is out of position, every argument needs its own.
        for (var i = 0; i < order.Count && order[i].Parameter.Ordinal == i + call.FirstWritten; i++)
        {
            var argument = order[i];
            if (!argument.IsNamed)
            {
                continue;
            }

            if (WouldRepeat(argument) && IsFree(argument.Parameter, settings))
            {
                redundant.Add(argument);
            }
            else if (losesName?.Invoke(argument) != true && !Language.AllowsPositionalAfterNamed(call))
            {
                break;
            }
        }

        return redundant;
    }

    private static bool IsFree(IParameterSymbol parameter, Settings settings) =>
        !parameter.IsParams
        && !NamingContract.RequiresName(parameter, settings)
        && !NamingContract.IsPositionalOnly(parameter, settings);
}
