namespace ArgNaming.Analyzers.Calls.Values;

/// <summary>A named place and what stands in it: a parameter, a tuple element or a hole of a template.</summary>
/// <param name="Name">The name of the place, or nothing if it has none.</param>
/// <param name="Value">The expression, variable or pattern in it.</param>
/// <param name="ValueName">What the value calls itself, if anything.</param>
/// <param name="Label">How a message shows the place.</param>
internal sealed record Slot(string Name, SyntaxNode Value, ValueName? ValueName, string Label)
{
    public Slot(string name, SyntaxNode value)
        : this(name, value, Values.ValueName.Of(value), name)
    {
    }

    /// <summary>The name of a value that is known to have one.</summary>
    public ValueName KnownName => ValueName!;
}
