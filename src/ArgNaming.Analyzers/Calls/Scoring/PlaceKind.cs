namespace ArgNaming.Analyzers.Calls.Scoring;

internal enum PlaceKind
{
    /// <summary>A parameter, filled or left out, or an element of a tuple.</summary>
    Parameter,

    /// <summary>A parameter of a sibling overload, for a type that this one has no parameter for.</summary>
    OfOverload,

    /// <summary>A hole of a template.</summary>
    Hole,

    /// <summary>An element of a <c>params</c> list. If there is a template, its text is not known.</summary>
    Element,

    /// <summary>A <c>params</c> parameter that the call leaves empty.</summary>
    EmptyList,

    /// <summary>A format argument for which the template has no hole.</summary>
    Surplus,

    /// <summary>A hole in a message that this overload does not format.</summary>
    UnfilledHole,

    /// <summary>A template that is <c>null</c>, though values follow it.</summary>
    MissingTemplate,
}
