using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.Analyzers.Calls.Scoring;

/// <summary>Ends most calls before they get a table: by their types, and by values named for their places.</summary>
internal static class Screening
{
    public static bool MayHaveProposal(CallSyntax syntax, IOperation operation)
    {
        var (member, arguments) = Call.Parts(operation);
        if (member is null || arguments.IsEmpty || Math.Max(arguments.Length, syntax.Count) > ScoreTable.MostPlaces)
        {
            return false;
        }

        if (TypeScore.HasCharacterAsNumber(arguments))
        {
            return true;
        }

        if (arguments is [{ ArgumentKind: ArgumentKind.Explicit } only])
        {
            return Place.IsForName(only.Parameter);
        }

        Callee? callee = null;
        foreach (var argument in arguments)
        {
            if (IsOpen(argument, syntax) && MayBeWrong(argument, callee ??= Callee.Of(member), syntax))
            {
                return true;
            }
        }

        return NearbyComments.MayExist(syntax);
    }

    /// <summary>It is written in the brackets, and is no lambda and no variable of its parameter's name.</summary>
    private static bool IsOpen(IArgumentOperation argument, CallSyntax syntax)
    {
        if (argument is not { ArgumentKind: ArgumentKind.Explicit, Parameter: { } parameter })
        {
            return argument.ArgumentKind != ArgumentKind.DefaultValue;
        }

        return argument.Value.Syntax switch
        {
            AnonymousFunctionExpressionSyntax => false,
            IdentifierNameSyntax variable when variable.Identifier.ValueText == parameter.Name => false,
            var value => !argument.IsImplicit || value.SpanStart > syntax.List.SpanStart,
        };
    }

    private static bool MayBeWrong(IArgumentOperation argument, Callee callee, CallSyntax syntax)
    {
        var place = argument.Parameter is { } parameter ? callee.Places[parameter.Ordinal] : null;
        if (place is null or { Kind: PlaceKind.Element })
        {
            return syntax.Count > 1 && callee.TakesList;
        }

        var mayHaveName = argument.Value.Syntax is not LiteralExpressionSyntax;
        return callee.JudgesLiterals || (mayHaveName && (place.Alternatives.Length > 0 || callee.TakesList));
    }
}
