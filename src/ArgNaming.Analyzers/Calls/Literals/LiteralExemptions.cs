using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;

namespace ArgNaming.Analyzers.Calls.Literals;

/// <summary>Where a name would tell the reader of a literal nothing new. Numbers have more such places: see <see cref="NumberIdioms"/>.</summary>
internal static class LiteralExemptions
{
    /// <summary>Words that fill the place of a name without describing anything.</summary>
    private static readonly HashSet<string> Placeholders =
        ["value", "val", "values", "obj", "object", "arg", "args", "argument", "param", "parameter", "item", "element", "other", "operand", "str", "num", "input", "data", "flag"];

    /// <summary>Words that may pad a parameter's name without adding to what the member's name said.</summary>
    private static readonly HashSet<string> Padding = ["is", "has", "should", "the", "new", "of", "to", "value", "enable", "enabled", "on"];

    private static readonly HashSet<string> SetterVerbs = ["set", "with", "is", "has", "enable", "allow", "use"];

    /// <summary>A name that ends in one of these runs on into its first argument: <c>NotNullWhen(true)</c>, <c>RemoveAt(0)</c>.</summary>
    private static readonly HashSet<string> Connectives = ["when", "if", "unless", "at", "by", "than"];

    private static readonly HashSet<string> AssertionWords = ["assert", "asserts", "assertion", "assertions", "assume", "shouldly"];

    public static bool IsSelfEvident(CallReading reading, CallArgument argument)
    {
        if (argument.Parameter.IsParams || FillsTypeParameter(argument.Parameter) || IsUniversalIdiom(reading) || IsKey(reading))
        {
            return true;
        }

        var words = Words.Of(argument.Parameter.Name);
        return IsPlaceholder(words)
            || IsSymmetricOperand(reading, argument)
            || IsSetterLike(reading, argument, words)
            || IsSpelledByMember(reading, argument, words)
            || CompletesMemberName(reading, argument)
            || IsSpelledByStatedType(argument, words)
            || IsAssertion(reading)
            || (Literal.KindOf(argument.Expression) == LiteralKinds.Number && NumberIdioms.Explain(reading, argument, words));
    }

    /// <summary>Generic code cannot know what its value means, so neither can its parameter's name.</summary>
    private static bool FillsTypeParameter(IParameterSymbol parameter) => parameter.OriginalDefinition.Type
        is ITypeParameterSymbol
        or INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T, TypeArguments: [ITypeParameterSymbol] };

    /// <summary>Every C# reader knows these by heart.</summary>
    private static bool IsUniversalIdiom(CallReading reading) =>
        reading.Call is { Arguments.Length: 1, Member.Name: "ConfigureAwait" or "Dispose" or "DisposeAsync" };

    /// <summary>The one argument in square brackets is the key.</summary>
    private static bool IsKey(CallReading reading) => reading.Call is { Member: IPropertySymbol, Arguments.Length: 1 };

    /// <summary><c>value</c>, <c>arg1</c>, <c>objA</c>, <c>x</c>.</summary>
    private static bool IsPlaceholder(string[] words) =>
        Array.TrueForAll(words, word => word.Length == 1 || char.IsDigit(word[0]) || Placeholders.Contains(word));

    private static bool IsSymmetricOperand(CallReading reading, CallArgument argument) =>
        reading.Call.Parameters is [{ Name: "left" or "lhs" or "first" }, { Name: "right" or "rhs" or "second" }, ..] and not [_, _, { Name: "top" or "bottom" }, ..]
        && argument.Parameter.Ordinal < 2;

    /// <summary><c>SetVisible(false)</c>, <c>IsRequired(false)</c> and <c>[Browsable(false)]</c> read as assignments, and so does <c>SetFlag(key, true)</c>.</summary>
    private static bool IsSetterLike(CallReading reading, CallArgument argument, string[] words)
    {
        if (reading.IsAttribute)
        {
            return reading.Call.Arguments.Length == 1;
        }

        // `IsValid(true)` asks a question, and its flag changes the question.
        var isQuestion = reading.Call.Member is IMethodSymbol { ReturnType.SpecialType: SpecialType.System_Boolean } && reading.MemberWords is ["is" or "has", ..];
        return !reading.IsConstructor && !isQuestion && reading.MemberWords is [var verb, ..] && SetterVerbs.Contains(verb)
            && (reading.Call.Arguments.Length == 1 || (reading.IsAloneOfItsKind(argument) && Array.TrueForAll(words, Padding.Contains)));
    }

    /// <summary><c>FromMinutes(minutes: 2)</c> would say it twice. The <c>Async</c> suffix says nothing about an <c>isAsync</c> flag.</summary>
    private static bool IsSpelledByMember(CallReading reading, CallArgument argument, string[] words) =>
        IsSpelledBy(reading.MemberWords, words) && words is not [.., "async"] && reading.IsAloneOfItsKind(argument);

    private static bool CompletesMemberName(CallReading reading, CallArgument argument) =>
        argument.Index == 0 && reading.IsAloneOfItsKind(argument)
        && Connectives.Contains(reading.MemberWords.LastOrDefault(word => word != "attribute"));

    /// <summary><c>default(CancellationToken)</c> and <c>(Encoding)null</c> say what they are.</summary>
    private static bool IsSpelledByStatedType(CallArgument argument, string[] words)
    {
        var type = argument.Expression switch
        {
            DefaultExpressionSyntax stated => stated.Type,
            CastExpressionSyntax cast => cast.Type,
            _ => null,
        };
        return type is not null && IsSpelledBy(Words.Of(type.ToString()), words);
    }

    /// <summary>In a test, the literal is the expectation, whatever the library calls it.</summary>
    private static bool IsAssertion(CallReading reading)
    {
        var type = reading.Call.Member.ContainingType;
        return reading.MemberWords is ["assert", ..]
            || (reading.MemberWords is ["should", ..] && reading.Call.FirstWritten == 1)
            || reading.Call.Parameters[reading.Call.FirstWritten].Name == "expected"
            || Array.Exists(Words.Of(type.Name), static word => AssertionWords.Contains(word));
    }

    private static bool IsSpelledBy(string[] visible, string[] words)
    {
        var saysSomething = false;
        foreach (var word in words)
        {
            if (!Padding.Contains(word))
            {
                if (!Vocabulary.IsAmong(word, visible))
                {
                    return false;
                }

                saysSomething = true;
            }
        }

        return saysSomething;
    }
}
