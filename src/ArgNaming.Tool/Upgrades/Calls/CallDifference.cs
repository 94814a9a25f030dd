using ArgNaming.Analyzers;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ArgNaming.Tool.Upgrades.Calls;

/// <summary>Where an argument of an edited call comes from.</summary>
/// <param name="Index">Its index in the call as the user wrote it. Null for an argument that was added.</param>
/// <param name="Default">What an added argument passes, as <see cref="DefaultArgument.Describe"/> gives it.</param>
internal sealed record ArgumentOrigin(int? Index, string? Default = null);

/// <summary>One way in which a call that binds with both versions is not the same call.</summary>
/// <param name="Text">A clause that follows the member's name.</param>
/// <param name="Value">The old call's value that it is about, if any.</param>
internal sealed record CallDifference(string Text, Value? Value = null)
{
    /// <summary>Empty if each parameter gets what it got. The same test finds a change and confirms its edit.</summary>
    /// <param name="old">The call as the user wrote it, with the old version.</param>
    /// <param name="now">The call with the new version.</param>
    /// <param name="origins">One for each value of <paramref name="now"/>. Null if the call is not edited.</param>
    public static List<CallDifference> Between(BoundCall old, BoundCall now, IReadOnlyList<ArgumentOrigin>? origins)
    {
        if (OwnerInSource(old.Member) != OwnerInSource(now.Member))
        {
            return [new($"now goes to '{FullName(now.Member)}', not to '{FullName(old.Member)}'")];
        }

        var counterparts = new Counterparts(old.Parameters, now.Parameters);
        var ofValues = now.Values.Select((value, i) => (origins?[i] ?? new ArgumentOrigin(i)) switch
        {
            { Index: { } index } => index < old.Values.Length ? OfValue(old.Values[index], value, counterparts) : null,
            var added => OfAdded(added, value.Parameter, counterparts),
        });
        var ofDefaults = now.Omitted.Select(parameter => OfDefault(old, parameter, counterparts));
        return [.. ofValues.Concat(ofDefaults).OfType<CallDifference>()];
    }

    /// <summary>A package may move a member between its types. The user's own member has no equivalent.</summary>
    private static string? OwnerInSource(ISymbol member) =>
        member.Locations is [{ IsInSource: true }, ..] ? member.ContainingType?.Name ?? "" : null;

    private static string FullName(ISymbol member) =>
        $"{member.ContainingType.OriginalDefinition.ToDisplayString()}.{Display.Member(member)}";

    private static CallDifference? OfValue(Value old, Value now, Counterparts counterparts)
    {
        var (from, to) = (old.Parameter, now.Parameter);
        if (old.Node is ParameterSyntax)
        {
            var isRight = counterparts.Of(from)?.Ordinal == to.Ordinal || old.Text == to.Name;
            return isRight ? null : new($"now receives '{to.Name}' in '{old.Text}', not '{from.Name}'", old);
        }

        if (counterparts.Of(from)?.Ordinal == to.Ordinal)
        {
            var form = now.IsParamsElement ? "one element" : "the whole";
            var changesForm = from.IsParams && to.IsParams && old.IsParamsElement != now.IsParamsElement;
            return changesForm ? new($"now passes {old.Text} as {form} of '{to.Name}'", old) : null;
        }

        // `params args` and `arg0, arg1` take the same values.
        var isSpreadAlike = (old.IsParamsElement || now.IsParamsElement) && Counterparts.HaveSameRole(from, to);
        return isSpreadAlike ? null : new($"now passes {old.Text} to '{to.Name}', not to '{from.Name}'", old);
    }

    /// <summary>An edit is planned in one target, and another may have other defaults.</summary>
    private static CallDifference? OfAdded(ArgumentOrigin added, IParameterSymbol to, Counterparts counterparts)
    {
        var owner = counterparts.Origin(to) ?? to;
        var expected = DefaultArgument.Describe(owner);
        return (owner.IsOptional || owner.IsParams) && expected == added.Default
            ? null
            : new($"now passes {added.Default} for '{to.Name}', not {expected}");
    }

    private static CallDifference? OfDefault(BoundCall old, IParameterSymbol now, Counterparts counterparts)
    {
        // Where the types are the same, a parameter that has no counterpart still took the place of one.
        var was = counterparts.Origin(now);
        var isRepurposed = was is null && counterparts.HaveSameTypes;
        was ??= isRepurposed ? counterparts.Old[counterparts.PlaceOf(now)] : null;
        if (was is null || !old.Omitted.Any(parameter => parameter.Ordinal == was.Ordinal))
        {
            return null;
        }

        if (!isRepurposed && DefaultArgument.AreSame(was, now))
        {
            return null;
        }

        var former = DefaultArgument.Describe(was) + (isRepurposed ? $" for '{was.Name}'" : "");
        return new($"now passes {DefaultArgument.Describe(now)} for '{now.Name}' by default, not {former}");
    }
}
