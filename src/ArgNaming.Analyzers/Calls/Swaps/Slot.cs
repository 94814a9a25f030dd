namespace ArgNaming.Analyzers.Calls.Swaps;

/// <summary>A named place in a list and what stands in it: a parameter and its argument, a tuple element and its value or variable.</summary>
/// <param name="Name">The name of the place.</param>
/// <param name="Value">The expression, variable or pattern in it.</param>
/// <param name="ValueName">What the value calls itself, if anything.</param>
internal readonly record struct Slot(string Name, SyntaxNode Value, ValueName? ValueName)
{
    public Slot(string name, SyntaxNode value)
        : this(name, value, Swaps.ValueName.Of(value))
    {
    }
}
