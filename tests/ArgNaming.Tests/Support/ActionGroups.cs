using System.Reflection;
using Microsoft.CodeAnalysis.CodeActions;

namespace ArgNaming.Tests.Support;

internal static class ActionGroups
{
    // Roslyn 4.8 keeps the property internal, under another name.
    private static readonly PropertyInfo Nested =
        typeof(CodeAction).GetProperty("NestedActions") ?? typeof(CodeAction).GetProperty("NestedCodeActions", BindingFlags.Instance | BindingFlags.NonPublic)!;

    /// <summary>What a user can pick: the actions in a group, or the action itself.</summary>
    public static IEnumerable<CodeAction> Choices(this CodeAction action) =>
        ((IEnumerable<CodeAction>)Nested.GetValue(action)!).SelectMany(Choices).DefaultIfEmpty(action);
}
