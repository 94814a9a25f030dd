using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Intent;
using ArgNaming.Analyzers.Calls.Values;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Calls.Slips;

/// <summary>Finds one value that is passed for two parameters, while one named for the second is in reach.</summary>
internal static class RepeatedValue
{
    /// <summary>How far apart the two may stand.</summary>
    private const int Reach = 8;

    public static Slip? Find(CallValues values, CancellationToken cancellationToken)
    {
        var (call, slots) = values;
        for (var second = 1; second < slots.Length; second++)
        {
            for (var first = Math.Max(second - Reach, 0); first < second; first++)
            {
                if (!IsRepeat(slots[first], slots[second]) || IsPattern(slots, slots[first]))
                {
                    continue;
                }

                var (one, other) = (call.Arguments[first], call.Arguments[second]);
                var slip = Replace(call, right: one, wrong: other, cancellationToken)
                    ?? Replace(call, right: other, wrong: one, cancellationToken);
                if (slip is not null)
                {
                    return Deliberate.IsEvident(call.Syntax.List) ? null : slip;
                }
            }
        }

        return null;
    }

    private static bool IsRepeat(Slot first, Slot second) =>
        first is { ValueName: not null, Name.Length: > 0 }
        && first.ValueName.Name == second.ValueName?.Name
        && second.Name.Length > 0
        && Spellings.AreSame(first.Value, second.Value);

    /// <summary>
    /// One value for three places is a grey or a uniform scale. Beside a constant coordinate, it is a projection such
    /// as <c>(0, z, z)</c>.
    /// </summary>
    private static bool IsPattern(Slot[] slots, Slot repeated)
    {
        static bool IsConstantCoordinate(Slot slot) => slot is { Name.Length: 1, Value: LiteralExpressionSyntax };

        return slots.Count(slot => Spellings.AreSame(slot.Value, repeated.Value)) > 2
            || (repeated.Name.Length == 1 && slots.Any(IsConstantCoordinate));
    }

    private static Slip? Replace(Call call, CallArgument right, CallArgument wrong, CancellationToken cancellationToken)
    {
        var (value, fitting, lacking) = (wrong.Expression, right.Parameter.Name, wrong.Parameter.Name);
        var names = value.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>();
        foreach (var old in names.OrderByDescending(name => name.SpanStart))
        {
            foreach (var name in Counterparts.Of(old.Identifier.ValueText, fitting, lacking))
            {
                var isLikely = ShouldDiffer(old, fitting, lacking) || IsNeverUsed(call, name);
                if (!isLikely || IsPassed(call, name))
                {
                    continue;
                }

                var replacement = SyntaxFactory.IdentifierName(SyntaxFactory.ParseToken(Display.Identifier(name)));
                var counterpart = value.ReplaceNode(old, replacement).WithoutTrivia();
                if (!Scope.Reaches(call.Model, value, counterpart, cancellationToken))
                {
                    continue;
                }

                var places = Display.Names(right.Index < wrong.Index ? [fitting, lacking] : [lacking, fitting]);
                var shown = Display.Code(counterpart);
                var change = ImmutableArray.Create(new TextChange(old.Span, replacement.ToString()));
                return new Slip(
                    wrong,
                    $"{Slip.Quote(wrong)} is passed as both {places}, though '{shown}' is in reach",
                    new Remedy($"Pass '{shown}' as '{lacking}'", change, KeepsMember: true));
            }
        }

        return null;
    }

    private static bool ShouldDiffer(IdentifierNameSyntax name, string one, string other) =>
        !Counterparts.AreEnds(one, other) && (Counterparts.ArePair(one, other) || IsMember(name));

    /// <summary>An owner that has a member for each parameter is being copied into the call.</summary>
    private static bool IsMember(IdentifierNameSyntax name) =>
        name.Parent is MemberAccessExpressionSyntax access && access.Name == name;

    /// <summary>Whether the caller declares the name and then forgets it.</summary>
    private static bool IsNeverUsed(Call call, string name) =>
        call.Syntax.List.FirstAncestorOrSelf<BaseMethodDeclarationSyntax>() is { } caller
        && caller.DescendantTokens().Where(token => IsMention(token, name)).ToList()
            is [{ Parent: ParameterSyntax or VariableDeclaratorSyntax }];

    /// <summary>An author who passes the counterpart too has not forgotten it.</summary>
    private static bool IsPassed(Call call, string name) =>
        call.Syntax.List.DescendantTokens().Any(token => IsMention(token, name));

    private static bool IsMention(SyntaxToken token, string name) =>
        token.ValueText == name && token.Parent?.Parent is not NameColonSyntax;
}
