using ArgNaming.CodeFixes.Editing.Search;
using Microsoft.CodeAnalysis.CodeActions;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>Why a change is left to a person, in words that follow the fix's title.</summary>
internal sealed record Risk(string Text)
{
    public static readonly Risk OtherAssemblies = new("callers in other assemblies may break");
    public static readonly Risk CrossedNames = new("check which order the body and the callers were written for");
    public static readonly Risk Constructor = new("serializers and containers read a constructor's parameters");
    public static readonly Risk MethodGroup = new("the method is used as a delegate");
    public static readonly Risk LookedUp = new("the method may be looked up by name");
    public static readonly Risk Reflection = new("reflection may read the member");
    public static readonly Risk ExpressionTree = new("an expression tree exposes it");
    public static readonly Risk NameAsText = new("the program uses the name as text");
    public static readonly Risk CodeAsText = new("[CallerArgumentExpression] passes this code on as text");
    public static readonly Risk LineNumber = new("a [CallerLineNumber] below will change");
    public static readonly Risk Dynamic = new("a dynamic call may depend on it");
    public static readonly Risk InactiveCode = new("code in an inactive #if branch may depend on it");

    /// <summary>For an attribute, or a base class from a library.</summary>
    public static Risk Marked(INamedTypeSymbol marker) => new($"a framework may read it through '{marker.Name}'");

    /// <summary>For a mention that the fix cannot both bind and edit.</summary>
    public static Risk OutOfSight(Mention mention) =>
        mention.Kind == MentionKind.Inactive ? InactiveCode : new($"{mention.File.Document.Name} may depend on it");

    /// <summary>
    /// The light bulb's entry for a change. One with a risk has no key, so an editor offers no Fix All from it,
    /// and <c>dotnet format</c> falls back on the changes that are proven.
    /// </summary>
    public static CodeAction Offer(
        string title, string key, Risk? risk, Func<CancellationToken, Task<Solution>> apply) =>
        risk is null ? CodeAction.Create(title, apply, key) : CodeAction.Create($"{title} ({risk.Text})", apply);
}
