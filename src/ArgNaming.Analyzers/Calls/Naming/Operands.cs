using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Naming;

/// <summary>Recognises parameters that are only a first and a second operand.</summary>
internal static class Operands
{
    /// <summary>Whether these are the two that <c>Equals</c>, <c>Compare</c> or <c>Swap</c> takes.</summary>
    public static bool AreSymmetric(ISymbol member, int one, int other) =>
        one + other == 1
        && member.Name != WellKnownMemberNames.InstanceConstructorName
        && Phrase.Of(Display.Member(member)).Terms is [var first, ..] terms
        && (first.Has(Sense.Symmetric) || terms[^1].Has(Sense.Symmetric));

    public static bool AreTwo(string first, string second) =>
        (first, second) is ("left", "right") or ("lhs", "rhs") or ("first", "second") or ("a", "b");

    /// <summary><c>a, b</c>, <c>path1, path2</c>, <c>left, right</c>: the names only repeat the order.</summary>
    public static bool AreAnonymous(Phrase one, Phrase other)
    {
        static bool SaysNothing(Term term) =>
            term.Has(Sense.Placeholder) || term.Root.Length == 1 || char.IsDigit(term.Root[0]);

        return AreTwo(one.Text, other.Text) || one.Without(other).Concat(other.Without(one)).All(SaysNothing);
    }
}
