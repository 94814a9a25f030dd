using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks;

/// <summary>
/// Decides whether a value that goes to another overload's parameter takes another role there. Overloads often name
/// one role differently, above all after a narrower type, so a different name alone is not enough.
/// </summary>
internal static class RoleChange
{
    /// <summary>Words that say no more of a number or a string than its type does.</summary>
    private static readonly Phrase TypeWords = Phrase.Of("number integer int long boolean bool character text");

    /// <summary>A text with holes is still the text.</summary>
    private static readonly Phrase Templates = Phrase.Of("format template");

    public static bool Between(IParameterSymbol old, IParameterSymbol now)
    {
        if (Words.AreSameName(old.Name, now.Name))
        {
            return false;
        }

        var (was, @is) = (Phrase.Of(old.Name), Phrase.Of(now.Name));
        if (was.Excludes(@is) || IsNameOfAnother(old, now) || BecomesMany(old, now))
        {
            return true;
        }

        var isRelated = Array.Exists(was.Terms, @is.HasLike) || AreOfOneKind(was, @is);
        return !isRelated && Describes(now) && NameDecides(old, now);
    }

    /// <summary>In <c>Log(category, message)</c>, the first value of <c>Log(message, …)</c> is no message.</summary>
    private static bool IsNameOfAnother(IParameterSymbol old, IParameterSymbol now) =>
        now.ContainingSymbol.Parameters().IndexOfName(old.Name) >= 0
        || old.ContainingSymbol.Parameters().IndexOfName(now.Name) >= 0;

    /// <summary>A list that was one <c>item</c> is now taken for the <c>items</c>.</summary>
    private static bool BecomesMany(IParameterSymbol old, IParameterSymbol now) =>
        IsList(now) && !IsPlural(old) && !IsSequence(old.Type)
        && Array.Exists(Phrase.Of(old.Name).Terms, Phrase.Of(now.Name).Has);

    private static bool IsList(IParameterSymbol parameter) =>
        IsPlural(parameter) && IsSequence(parameter.Type) && !parameter.IsParams;

    private static bool IsPlural(IParameterSymbol parameter) => parameter.Name is [.., not 's', 's'];

    private static bool IsSequence(ITypeSymbol type) =>
        type.SpecialType != SpecialType.System_String && Sequences.ElementOf(type) is not null;

    /// <summary>Units that differ exclude each other, and have been told apart before this.</summary>
    private static bool AreOfOneKind(Phrase one, Phrase other) =>
        (one.Has(Sense.Duration) && other.Has(Sense.Duration)) || (IsProse(one) && IsProse(other));

    private static bool IsProse(Phrase name) => name.Has(Sense.Prose) || Array.Exists(Templates.Terms, name.Has);

    /// <summary>Whether the name says more than <c>value</c>, <c>i</c> or the name of its type.</summary>
    private static bool Describes(IParameterSymbol parameter)
    {
        var type = Phrase.Of(parameter.IsParams ? "" : parameter.Type.Name);
        bool IsEmpty(Term term) =>
            term.Root.Length < 2 || term.Has(Sense.Placeholder) || TypeWords.Has(term) || type.Has(term);
        return !Array.TrueForAll(Phrase.Of(parameter.Name).Terms, IsEmpty);
    }

    /// <summary>
    /// A class or a delegate shows its role by its type. A number or a string has only its name. A mere
    /// <c>item</c> gets a role from an <c>int</c>, which counts or picks things, and by leaving a <c>params</c> list.
    /// </summary>
    private static bool NameDecides(IParameterSymbol old, IParameterSymbol now)
    {
        var type = now.Type is INamedTypeSymbol { Name: "Nullable", TypeArguments: [var inner] } ? inner : now.Type;
        var isPrimitive = type.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_String;
        return (isPrimitive, Describes(old)) switch
        {
            _ when old.IsParams && !now.IsParams && !IsSequence(type) => true,
            (true, true) => true,
            (true, false) => type.SpecialType == SpecialType.System_Int32,
            _ => false,
        };
    }
}
