using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Intent;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Swaps;

/// <summary>The signs that an author meant an order in which the names look crossed.</summary>
internal static class DeliberateOrder
{
    private static readonly HashSet<string> Ends = Vocabulary.Roots(
        "start begin end stop minimum maximum left right top bottom input output 1 2");

    /// <summary>Words that say how an end is given, not whose it is.</summary>
    private static readonly HashSet<string> Measures = Vocabulary.Roots(
        "index position offset time date value length size stream path file");

    private static readonly string[] Origins = [.. Vocabulary.Roots("source old")];

    public static bool IsEvident(Suspect suspect, Call call, CancellationToken cancellationToken) =>
        (suspect.Indexes is [0, 1] && ReversingNames.IsSymmetric(call.Member))
        || IsEvident(suspect, call.Member, call.Model, cancellationToken)
        || Deliberate.IsRecursion(call, cancellationToken);

    public static bool IsEvident(
        Suspect suspect, ISymbol? callee, SemanticModel model, CancellationToken cancellationToken) =>
        Deliberate.IsEvident(suspect.List)
        || JoinsTwoThings(suspect.Cycle)
        || PassesItselfAsAnother(suspect)
        || TurnsItsTarget(suspect)
        || UndoesAfterFailure(suspect)
        || UnpacksIntoItsSources(suspect, model, cancellationToken)
        || HasPlaceholders(suspect)
        || CloserName.IsPassedOver(suspect, model, cancellationToken)
        || ReversingNames.Surround(suspect.List, callee)
        || Surroundings.Guards(suspect.List).Any(guard => Compares(guard, suspect) || ReversingNames.AreIn(guard))
        || Mirrors.StandNearby(suspect, model, cancellationToken);

    /// <summary>
    /// Opposite ends of two different things rightly look crossed: the gap between two ranges is
    /// <c>(header.End, footer.Start)</c>, and a pipe runs from one's output to another's input.
    /// </summary>
    private static bool JoinsTwoThings(Slot[] pair)
    {
        static bool IsEnd(Slot slot) => slot.ValueName is { } value && NameWords.Of(value.Name).Any(Ends.Contains);
        static IEnumerable<string> Thing(Slot slot) => NameWords.Of(slot.KnownName).Except(Ends).Except(Measures);

        if (pair is not [var first, var second] || !IsEnd(first) || !IsEnd(second))
        {
            return false;
        }

        var haveOtherOwners = (OwnerOf(first), OwnerOf(second)) is ({ } one, { } other) && !IsSame(one, other);
        return haveOtherOwners || !new HashSet<string>(Thing(first)).SetEquals(Thing(second));
    }

    /// <summary>The caller's <c>self</c> is not the <c>self</c> of the object that it calls.</summary>
    private static bool PassesItselfAsAnother(Suspect suspect) =>
        suspect.Cycle.Any(slot => slot.ValueName is { Name: "self" });

    /// <summary><c>size = (size.Height, size.Width)</c>, <c>delta = new(delta.Y, delta.X)</c>.</summary>
    private static bool TurnsItsTarget(Suspect suspect)
    {
        var value = suspect.List is TupleExpressionSyntax ? suspect.List : suspect.List.Parent;
        while (value?.Parent is ConditionalExpressionSyntax or ParenthesizedExpressionSyntax)
        {
            value = value.Parent;
        }

        return value?.Parent is AssignmentExpressionSyntax assignment
            && suspect.Cycle.All(slot => OwnerOf(slot) is { } owner && IsSame(owner, assignment.Left));
    }

    /// <summary>A <c>catch</c> or <c>finally</c> moves things back to where they came from.</summary>
    private static bool UndoesAfterFailure(Suspect suspect)
    {
        static bool IsOrigin(Slot slot) => NameWords.Meet(NameWords.Of(slot.Name), Origins);

        return suspect.Cycle.Any(IsOrigin)
            && suspect.List.Ancestors().Any(node => node is CatchClauseSyntax or FinallyClauseSyntax);
    }

    /// <summary><c>(low, high) = (high, low)</c>.</summary>
    private static bool UnpacksIntoItsSources(Suspect suspect, SemanticModel model, CancellationToken cancellationToken)
    {
        ISymbol? SymbolOf(SyntaxNode value) => model.GetSymbolInfo(value, cancellationToken).Symbol;

        if (suspect.List.Parent is not AssignmentExpressionSyntax { Right: TupleExpressionSyntax right }
            || right == suspect.List)
        {
            return false;
        }

        var sources = right.Arguments.Select(source => SymbolOf(source.Expression)).OfType<ISymbol>();
        return suspect.Cycle.Any(slot => sources.Contains(SymbolOf(slot.Value), SymbolEqualityComparer.Default));
    }

    /// <summary>Letters that only mean "first" and "second" are no initials and no axes.</summary>
    private static bool HasPlaceholders(Suspect suspect)
    {
        static bool AreAAndB(IEnumerable<string?> names) => names.All(name => name is "a" or "b");

        var values = suspect.Cycle.Select(slot => slot.ValueName?.Name);
        return AreAAndB(values) != AreAAndB(suspect.Cycle.Select(slot => slot.Name)) || ForwardsLetters(suspect);
    }

    /// <summary><c>(x, y) => Atan2(x, y)</c>.</summary>
    private static bool ForwardsLetters(Suspect suspect)
    {
        var lambda = suspect.List.FirstAncestorOrSelf<ParenthesizedLambdaExpressionSyntax>();
        bool IsForwarded(Slot slot, int index) =>
            slot.Value is IdentifierNameSyntax { Identifier.ValueText: { Length: 1 } letter }
            && lambda?.ParameterList.Parameters.ElementAtOrDefault(index)?.Identifier.ValueText == letter;

        return suspect.Cycle.Zip(suspect.Indexes, IsForwarded).All(isForwarded => isForwarded);
    }

    /// <summary><c>low &gt; high</c>, <c>first.CompareTo(second) &gt; 0</c>. Equality says nothing of order.</summary>
    private static bool Compares(SyntaxNode condition, Suspect suspect)
    {
        int Mentions(SyntaxNode node) =>
            suspect.Cycle.Count(slot => node.DescendantNodesAndSelf().Any(part => IsSame(part, slot.Value)));
        bool Weighs(BinaryExpressionSyntax comparison) =>
            comparison.Right is LiteralExpressionSyntax
            || (Mentions(comparison.Left) > 0 && Mentions(comparison.Right) > 0);
        static bool Orders(InvocationExpressionSyntax call) =>
            ValueName.Of(call.Expression) is { } method && ReversingNames.Orders(method.Name);

        return condition.DescendantNodesAndSelf().Any(node => node switch
        {
            BinaryExpressionSyntax { OperatorToken.Text: "<" or "<=" or ">" or ">=" } comparison =>
                Mentions(comparison) > 1 && Weighs(comparison),
            IsPatternExpressionSyntax { Pattern: RelationalPatternSyntax } => Mentions(node) > 1,
            InvocationExpressionSyntax call => Orders(call) && Mentions(call) > 1,
            _ => false,
        });
    }

    private static ExpressionSyntax? OwnerOf(Slot slot) => (slot.Value as MemberAccessExpressionSyntax)?.Expression;

    private static bool IsSame(SyntaxNode left, SyntaxNode right) => Spellings.AreSame(left, right);
}
