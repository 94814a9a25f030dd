using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;

namespace ArgNaming.Analyzers.Calls.Literals;

/// <summary>The places where convention tells a reader what a number means.</summary>
internal static class NumberIdioms
{
    private static readonly HashSet<string> Starts = ["offset", "off", "index", "idx", "start", "pos", "position", "from", "begin"];

    private static readonly HashSet<string> Extents = ["count", "length", "len", "size", "end", "to", "capacity", "width"];

    /// <summary>Words for "which one" and "how many", which is what a verb's first number is taken to be anyway.</summary>
    private static readonly HashSet<string> Quantities =
        ["count", "length", "len", "size", "amount", "number", "num", "n", "of", "index", "idx", "ordinal", "position", "pos", "offset", "id", "code"];

    /// <summary>Components that everyone writes in one order.</summary>
    private static readonly string[][] Coordinates =
    [
        ["row", "column"], ["row", "col"], ["line", "column"], ["latitude", "longitude"], ["lat", "lng"], ["lat", "lon"], ["dx", "dy", "dz"],
        ["alpha", "red", "green", "blue", "alpha"], ["real", "imaginary"], ["numerator", "denominator"],
        ["year", "month", "day", "hour", "minute", "second", "millisecond"], ["major", "minor", "build", "revision"], ["major", "minor", "patch"],
    ];

    public static bool Explain(CallReading reading, CallArgument argument, string[] words) =>
        reading.Call.Member is IPropertySymbol
        || IsPartOfRange(reading, argument, words)
        || IsObjectOfVerb(reading, argument, words)
        || IsSubscript(reading, argument, words)
        || IsCoordinate(reading, argument)
        || IsMathematics(reading);

    /// <summary><c>Write(buffer, 0, n)</c>, <c>text.Substring(1)</c>, <c>new List&lt;T&gt;(4)</c>, <c>Range(0, n)</c>.</summary>
    private static bool IsPartOfRange(CallReading reading, CallArgument argument, string[] words)
    {
        var (isStart, isExtent) = (Starts.Contains(Noun(words)), Extents.Contains(words[^1]));
        var (previous, next) = (reading.Neighbour(argument, distance: -1), reading.Neighbour(argument, distance: 1));
        if (isStart)
        {
            return IsBuffer(previous?.Type) || EndsIn(next, Extents) || IsSequence(reading.Subject)
                || (previous?.Type.SpecialType == SpecialType.System_String && words[^1] is "index" or "start" or "offset");
        }

        // `bufferSize` and `maxLength` are settings, not the end of a range.
        return isExtent && (EndsIn(previous, Starts)
            || (words.Length == 1 && IsBuffer(previous?.Type))
            || (IsSequence(reading.Subject) && (words is [_] or ["total" or "initial" or "repeat" or "new", _]) && reading.IsAloneOfItsKind(argument)));
    }

    /// <summary><c>Take(5)</c>, <c>ReadBytes(4)</c>, <c>GetString(0)</c>, <c>Exit(1)</c>, <c>Rent(4096)</c>.</summary>
    private static bool IsObjectOfVerb(CallReading reading, CallArgument argument, string[] words) =>
        argument.Index == 0 && !reading.IsConstructor && reading.IsAloneOfItsKind(argument)
        && (words is ["minimum", "length" or "size" or "capacity"] or ["size", "hint"]
            || Array.TrueForAll(words, word => Quantities.Contains(word) || Vocabulary.IsAmong(word, reading.MemberWords)));

    /// <summary><c>GetField(row, 0)</c>: the call's one number says which element is meant.</summary>
    private static bool IsSubscript(CallReading reading, CallArgument argument, string[] words) =>
        words is ["index" or "ordinal"] && !reading.IsConstructor && reading.IsAloneOfItsKind(argument);

    private static bool IsCoordinate(CallReading reading, CallArgument argument) =>
        AreConsecutive(reading.Neighbour(argument, distance: -1), argument.Parameter) || AreConsecutive(argument.Parameter, reading.Neighbour(argument, distance: 1));

    /// <summary>Mathematical functions are written without names everywhere else too: <c>Round(x, 2)</c>, <c>Clamp(x, 0, 1)</c>, <c>Next(1, 7)</c>.</summary>
    private static bool IsMathematics(CallReading reading) =>
        !reading.IsConstructor && reading.Call.Member.ContainingType is var type
        && (type.HasFullName("System.Math") || type.HasFullName("System.MathF") || type.HasFullName("System.Random")
            || (reading.Call.Member.IsStatic && type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double));

    private static bool AreConsecutive(IParameterSymbol? first, IParameterSymbol? second) =>
        first is not null && second is not null && Array.Exists(Coordinates, names =>
            Array.FindIndex(names, name => Words.AreSameName(name, first.Name)) is >= 0 and var at && at + 1 < names.Length && Words.AreSameName(names[at + 1], second.Name));

    private static bool EndsIn(IParameterSymbol? parameter, HashSet<string> endings) =>
        parameter is { Type.SpecialType: >= SpecialType.System_SByte and <= SpecialType.System_UInt64 }
        && Words.Of(parameter.Name) is [_, ..] words && endings.Contains(Noun(words));

    /// <summary>The last word says what a number is, except in <c>offsetIn</c> and <c>offsetOut</c>.</summary>
    private static string Noun(string[] words) => words is [.., var noun, "in" or "out"] ? noun : words[^1];

    private static bool IsBuffer(ITypeSymbol? type) => type is IPointerTypeSymbol || (type is { SpecialType: not SpecialType.System_String } && IsSequence(type));

    private static bool IsSequence(ITypeSymbol type) =>
        type is IArrayTypeSymbol or { SpecialType: SpecialType.System_Collections_IEnumerable }
            or { Name: "Span" or "ReadOnlySpan" or "Memory" or "ReadOnlyMemory" or "StringBuilder" }
        || type.AllInterfaces.Any(static contract => contract.SpecialType == SpecialType.System_Collections_IEnumerable);
}
