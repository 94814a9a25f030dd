namespace ArgNaming.Analyzers.Calls.Templates;

/// <summary>A place for a value in a format string or a log template.</summary>
/// <param name="Index">Which of the values fills it.</param>
/// <param name="Name">Its own name, or for a numbered hole the words before it. Empty if it has neither.</param>
/// <param name="Label">The hole as a reader finds it: <c>{OrderId}</c>, <c>Path: {1}</c>.</param>
internal sealed record Hole(int Index, string Name, string Label);
