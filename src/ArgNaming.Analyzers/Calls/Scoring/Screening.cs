using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Calls.Values;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.Analyzers.Calls.Scoring;

/// <summary>Ends most calls before they get a table, by counting the hints that their values could give.</summary>
internal static class Screening
{
    /// <summary>A proposal takes two hints, or one piece of evidence that speaks alone.</summary>
    private const int Hint = 1, Enough = 2;

    public static bool MayHaveProposal(CallSyntax syntax, IOperation operation)
    {
        var (member, arguments) = Call.Parts(operation);
        if (member is null || arguments.IsEmpty || Math.Max(arguments.Length, syntax.Count) > ScoreTable.MostPlaces)
        {
            return false;
        }

        var hints = TypeScore.HasCharacterAsNumber(arguments) ? Enough : 0;
        if (arguments is [{ ArgumentKind: ArgumentKind.Explicit } only] && !Place.IsForName(only.Parameter))
        {
            return hints >= Enough;
        }

        Callee? callee = null;
        for (var i = 0; i < arguments.Length && hints < Enough; i++)
        {
            hints += IsOpen(arguments[i], syntax) ? Hints(arguments[i], callee ??= Callee.Of(member), syntax) : 0;
        }

        return hints >= Enough || NearbyComments.MayExist(syntax);
    }

    /// <summary>It is written in the brackets, and is no lambda and nothing of its parameter's name.</summary>
    private static bool IsOpen(IArgumentOperation argument, CallSyntax syntax)
    {
        if (argument is not { ArgumentKind: ArgumentKind.Explicit, Parameter: { } parameter })
        {
            return argument is { ArgumentKind: not ArgumentKind.DefaultValue, Parameter: not null };
        }

        var value = argument.Value.Syntax;
        var hasItsName = ValueName.LastName(value) is { } name && Words.AreSameName(name, parameter.Name);
        return !hasItsName
            && value is not AnonymousFunctionExpressionSyntax
            && (!argument.IsImplicit || value.SpanStart > syntax.List.SpanStart);
    }

    private static int Hints(IArgumentOperation argument, Callee callee, CallSyntax syntax)
    {
        var own = callee.Places[argument.Parameter!.Ordinal];
        if (own is { Kind: PlaceKind.Element, Parameter: { } list })
        {
            var receivers = list.ContainingSymbol is IMethodSymbol { IsExtensionMethod: true } ? 1 : 0;
            var values = list.IsParams ? Math.Max(syntax.Count + receivers - list.Ordinal, 0) : 1;
            return values < Enough && TypeScore.HasValueWithPurpose(argument) ? Enough : values * Hint;
        }

        var hasOtherPlace = own.Alternatives.Length > 0 || own.TakesParameterName || callee.TakesList;
        return hasOtherPlace ? Hints(new Value(argument.Value.Syntax), own, callee, syntax) : 0;
    }

    private static int Hints(Value value, Place own, Callee callee, CallSyntax syntax)
    {
        var hasRole = own == callee.Comparand || (own == callee.Subject && value.Name is null);
        var speaksAlone = value.Name is null
            ? CallTable.HasHole(value.Syntax) && own.Alternatives.Length > 0
            : IsRepeated(value, syntax) || (callee.TakesList && value.HasName(callee.Places[^1].Label));
        if (hasRole || speaksAlone || FormScore.Of(value, own) < 0)
        {
            return Enough;
        }

        var most = 0;
        foreach (var other in own.Alternatives)
        {
            most = Math.Max(most, NameScore.Most(value, other) + FormScore.Of(value, other));
        }

        var mayBeTemplate = callee.TakesList && value.Syntax.IsKind(SyntaxKind.NullLiteralExpression);
        return most >= ScoreTable.Alone ? Enough : most > 0 || mayBeTemplate ? Hint : 0;
    }

    private static bool IsRepeated(Value value, CallSyntax syntax)
    {
        for (var i = 0; i < syntax.Count; i++)
        {
            if (syntax[i].Expression is var other && other != value.Syntax && Value.AreSame(other, value.Syntax))
            {
                return true;
            }
        }

        return false;
    }
}
