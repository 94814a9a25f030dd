using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Intent;
using ArgNaming.Analyzers.Calls.Templates;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Swaps;

/// <summary>Finds the arguments of a call that changed places.</summary>
internal static class SwappedArguments
{
    /// <summary>The first values that fit another order of the same call, unless the order is plainly meant.</summary>
    public static Suspect? Find(CallValues values, FormatCall? format, CancellationToken cancellationToken)
    {
        var (call, slots) = values;
        if (slots.Length < 2)
        {
            return null;
        }

        if (SwappedForms.Find(values) is { } texts && !Deliberate.IsEvident(texts.List))
        {
            return texts;
        }

        foreach (var suspect in Misorder.Find(call.Syntax.List, slots))
        {
            if (!DeliberateOrder.IsEvident(suspect, call, cancellationToken)
                && BindsReordered(call, suspect, cancellationToken))
            {
                return suspect;
            }
        }

        return format is { ValueCount: > 1 } ? SwappedHoles.Find(format, slots, cancellationToken) : null;
    }

    /// <summary>Values of one type cannot change the overload by moving. Others are for the compiler.</summary>
    private static bool BindsReordered(Call call, Suspect suspect, CancellationToken cancellationToken)
    {
        ITypeSymbol? TypeOf(SyntaxNode value) => call.Model.GetTypeInfo(value, cancellationToken).Type;

        var type = TypeOf(suspect.Cycle[0].Value);
        bool HasThatType(CallArgument argument) =>
            argument.Parameter.RefKind == RefKind.None
            && SymbolEqualityComparer.Default.Equals(argument.Parameter.Type, type)
            && SymbolEqualityComparer.Default.Equals(TypeOf(argument.Expression), type);

        return suspect.Indexes.All(index => HasThatType(call.Arguments[index]))
            || Speculation.KeepsMember(call, suspect.Reordering(), cancellationToken);
    }
}
