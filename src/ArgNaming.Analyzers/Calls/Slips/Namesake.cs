using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Intent;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Slips;

/// <summary>Finds a value, or a shifted run of them, that is named like another parameter than its own.</summary>
internal static class Namesake
{
    /// <summary>Each argument is compared with each parameter.</summary>
    private const int MostParameters = 64;

    public static Slip? Find(CallValues values, CancellationToken cancellationToken)
    {
        var call = values.Call;
        if (call.Parameters.Length > MostParameters)
        {
            return null;
        }

        List<Move>? moves = null;
        foreach (var argument in call.Arguments)
        {
            if (Meant(call, argument, values.Slots[argument.Index]) is { } parameter)
            {
                (moves ??= []).Add(new Move(argument, parameter));
            }
        }

        return moves is null ? null : FirstEvident(call, moves, cancellationToken);
    }

    private static Slip? FirstEvident(Call call, List<Move> moves, CancellationToken cancellationToken)
    {
        var shift = Shift.Among(call, moves).FirstOrDefault(IsEvident);
        if (shift is null)
        {
            return null;
        }

        if (ReversingNames.Surround(call.Syntax.List, call.Member) || Deliberate.IsRecursion(call, cancellationToken))
        {
            return null;
        }

        var (argument, meant) = shift.Moves[0];
        var claim = $"{Slip.Quote(argument)} is passed as '{argument.Parameter.Name}' instead of '{meant.Name}'";
        return new Slip(argument, claim, shift.Undo(call));
    }

    /// <summary>The other parameter of the same type that the value is named for.</summary>
    private static IParameterSymbol? Meant(Call call, CallArgument argument, Slot slot)
    {
        var own = argument.Parameter;
        if (!slot.IsMisfit || argument.IsNamed || own.IsParams)
        {
            return null;
        }

        var value = slot.KnownName;
        var (ordinal, type) = (own.Ordinal, Plain(own.Type));
        for (var i = call.FirstWritten; i < call.Parameters.Length; i++)
        {
            var other = call.Parameters[i];
            var isAlike = i != ordinal && SymbolEqualityComparer.Default.Equals(type, Plain(other.Type));
            if (isAlike && own.RefKind == other.RefKind && IsNamedFor(value.Name, other.Name))
            {
                return MayServe(value, own, other) ? null : other;
            }
        }

        return null;
    }

    private static ITypeSymbol Plain(ITypeSymbol type) =>
        type is INamedTypeSymbol { Arity: 1, OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;

    /// <summary>The same words will do, and a <c>host</c> is a <c>hostName</c>.</summary>
    private static bool IsNamedFor(string value, string place)
    {
        var (words, wanted) = (NameWords.Of(value), NameWords.Of(place));
        if (words.Length == 0 || wanted.Length < words.Length || words[0] != wanted[0])
        {
            return false;
        }

        var addsName = wanted.Length == words.Length + 1 && wanted[^1] == Vocabulary.Root("name");
        var length = addsName && !Roles.IsVague(value) ? words.Length : wanted.Length;
        return wanted.Take(length).SequenceEqual(words);
    }

    /// <summary>Whether the value may be right where it is: its place takes anything, or has a like name.</summary>
    private static bool MayServe(ValueName value, IParameterSymbol own, IParameterSymbol meant)
    {
        var (here, there) = (NameWords.Of(own.Name), NameWords.Of(meant.Name));
        var onlyHere = NameWords.Without(here, there);
        var isNarrowerOrWider = onlyHere.Length == 0 || NameWords.Without(there, here).Length == 0;
        return TakesAnything(own) || isNarrowerOrWider || NameWords.Meet(NameWords.Of(value), onlyHere);
    }

    private static bool TakesAnything(IParameterSymbol parameter) =>
        parameter.OriginalDefinition.Type is ITypeParameterSymbol or { SpecialType: SpecialType.System_Object }
        || parameter.Name is "value" or "expected" or "actual" or "key" or { Length: 1 };

    private static bool IsEvident(Shift shift)
    {
        var (moves, argument) = (shift.Moves, shift.Moves[0].Argument);

        // Numbered values slide along: `Line(point2, point3)` follows `Line(point1, point2)`.
        if (moves.Exists(move => move.To.Name.Any(char.IsDigit)))
        {
            return false;
        }

        if (shift.Displaced is not { } displaced)
        {
            return argument.Parameter.IsOptional || moves.Count > 1;
        }

        if (displaced.IsNamed || !moves.Exists(HasFixedRoles) || HasClaim(displaced, moves[^1]))
        {
            return false;
        }

        // A member's name says what it is to its owner, which may be something else to the callee.
        var isMember = ValueName.Of(argument.Expression)?.Owner is not null;
        return !isMember || moves.Count > 1 || displaced.Expression is LiteralExpressionSyntax;
    }

    private static bool HasFixedRoles(Move move) =>
        !Roles.IsVague(move.To.Name)
        && !Roles.IsRelative(move.To.Name)
        && !Roles.IsRelative(move.Argument.Parameter.Name);

    /// <summary>Whether the argument that holds the place may be meant for it too.</summary>
    private static bool HasClaim(CallArgument holder, Move rival)
    {
        var wanted = NameWords.Without(NameWords.Of(rival.To.Name), NameWords.Of(rival.Argument.Parameter.Name));
        bool IsWanted(string word) => NameWords.Has(wanted, word) || wanted.Any(other => Abbreviates(other, word));

        return holder.Expression is ThisExpressionSyntax || holder.Expression.DescendantTokens()
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
            .SelectMany(token => NameWords.Of(token.ValueText))
            .Any(IsWanted);
    }

    /// <summary><c>cmd</c> and <c>command</c>: the letters of one stand in the other, from its first on.</summary>
    private static bool Abbreviates(string one, string other)
    {
        var (brief, full) = one.Length < other.Length ? (one, other) : (other, one);
        var found = 0;
        foreach (var letter in full)
        {
            found += found < brief.Length && letter == brief[found] ? 1 : 0;
        }

        return brief[0] == full[0] && found == brief.Length;
    }
}
