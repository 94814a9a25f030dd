using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Breaks.Trials;

/// <summary>What an argument says.</summary>
/// <param name="Code">As the compiler gets it, with nothing in scope.</param>
/// <param name="Text">As the reader gets it. With the line's parameters in scope, it binds as the code does.</param>
/// <param name="Type">Null for <c>null</c>, a lambda and <c>out var</c>.</param>
internal sealed record ArgumentValue(string Code, string Text, ITypeSymbol? Type)
{
    public static ArgumentValue Plain(string text, ITypeSymbol? type = null) => new(text, text, type);
}

/// <param name="Slot">The place of its parameter in the line.</param>
/// <param name="Name">The name before it, if any.</param>
/// <param name="IsElement">Whether it is one value for a <c>params</c> parameter.</param>
internal sealed record OldArgument(int Slot, string? Name = null, bool IsElement = false)
{
    public ArgumentValue Value { get; init; } = ArgumentValue.Plain("");
}

/// <summary>A call that a user of the last release may have written. Positional arguments come first.</summary>
/// <param name="Arguments">The arguments, an extension method's receiver included.</param>
internal sealed record OldCall(ImmutableArray<OldArgument> Arguments)
{
    /// <summary>Whether the first argument stands before the dot.</summary>
    public bool HasReceiver { get; init; }

    /// <summary>As in <c>&lt;T&gt;</c>, or empty where they are left to inference.</summary>
    public string TypeArguments { get; init; } = "";

    /// <summary>The call of a method with this name, for the compiler.</summary>
    public string Code(string name, string target = "") => Spell(value => value.Code, target, name);

    /// <summary>The same for the reader.</summary>
    public string Text(string name, string target = "") => Spell(value => value.Text, target, name);

    public bool Passes(int slot) => Arguments.Any(argument => argument.Slot == slot);

    public OldCall With(int index, ArgumentValue value) =>
        this with { Arguments = Arguments.SetItem(index, Arguments[index] with { Value = value }) };

    /// <summary>The parameter that each argument would fill. Null where names and counts rule it out.</summary>
    public int[]? PlaceIn(ApiMember member)
    {
        var last = member.Parameters.Length - 1;
        var isOpenEnded = last >= 0 && member.Parameters[last].Has(ParameterTraits.Params);
        var places = Arguments
            .Select((one, i) => one.Name is { } name ? member.IndexOf(name) : isOpenEnded ? Math.Min(i, last) : i)
            .ToArray();
        if ((HasReceiver && !member.IsExtension) || places.Any(place => place < 0 || place > last))
        {
            return null;
        }

        var omitted = member.Parameters.Where((_, index) => !places.Contains(index));
        return omitted.All(parameter => parameter.CanBeOmitted) ? places : null;
    }

    /// <param name="spell">Spells a value.</param>
    /// <param name="target">What precedes the name, unless the receiver does.</param>
    /// <param name="name">The name, which is empty for an indexer.</param>
    private string Spell(Func<ArgumentValue, string> spell, string target, string name)
    {
        var written = Arguments
            .Skip(HasReceiver ? 1 : 0)
            .Select(one => (one.Name is null ? "" : Display.Identifier(one.Name) + ": ") + spell(one.Value));
        var list = string.Join(", ", written);
        var start = HasReceiver ? spell(Arguments[0].Value) + "." : target;
        return name.Length == 0 ? $"{start}[{list}]" : $"{start}{name}{TypeArguments}({list})";
    }
}
