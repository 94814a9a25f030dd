using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Values;

/// <summary>A named place and what stands in it: a parameter, a tuple element or a hole of a template.</summary>
internal sealed class Slot(string name, SyntaxNode value, ValueName? valueName, string label)
{
    public Slot(string name, SyntaxNode value)
        : this(name, value, Values.ValueName.Of(value), name)
    {
    }

    /// <summary>The name of the place, or nothing if it has none.</summary>
    public string Name { get; } = name;

    /// <summary>The expression, variable or pattern in it.</summary>
    public SyntaxNode Value { get; } = value;

    /// <summary>What the value calls itself, if anything.</summary>
    public ValueName? ValueName { get; } = valueName;

    /// <summary>How a message shows the place.</summary>
    public string Label { get; } = label;

    /// <summary>Whether a named value stands in a place of another name.</summary>
    public bool IsMisfit { get; } = valueName is not null && name != "" && !Words.AreSameName(valueName.Name, name);

    /// <summary>The name of a value that is known to have one.</summary>
    public ValueName KnownName => ValueName!;

    /// <summary>The same value in another place.</summary>
    public Slot In(string name, string label) => new(name, Value, ValueName, label);
}
