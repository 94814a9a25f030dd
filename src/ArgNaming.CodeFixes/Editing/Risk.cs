namespace ArgNaming.CodeFixes.Editing;

/// <summary>Why a change is left to a person, in words that follow the fix's title.</summary>
internal sealed record Risk(string Text)
{
    /// <summary>For a <see cref="Choice"/> that accepts whichever risk there is.</summary>
    public static readonly Risk Any = new("any");

    public static readonly Risk Behaviour = new("changes behaviour");
    public static readonly Risk NotPrivate = new("it is not private, so code elsewhere may depend on it");
    public static readonly Risk Partial = new("another part of the type may depend on it");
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
    public static readonly Risk OtherConfiguration = new("#if may make it mean something else in another build");

    public static Risk Marked(INamedTypeSymbol attribute) => new($"a framework may read it through '{attribute.Name}'");
}
