using ArgNaming.Analyzers.Calls.Values;
using Microsoft.CodeAnalysis.Operations;
using Place = (string Name, Microsoft.CodeAnalysis.ITypeSymbol Type);
using Source = (Microsoft.CodeAnalysis.ITypeSymbol? Type, Microsoft.CodeAnalysis.CSharp.DeconstructionInfo Info);

namespace ArgNaming.Analyzers.Calls.Swaps;

/// <summary>The places of a tuple literal, of a deconstruction's variables, or of a positional pattern.</summary>
/// <param name="List">The brackets.</param>
/// <param name="Slots">One for each entry. A place without a name of its own has an empty one.</param>
/// <param name="Types">The type of each place.</param>
/// <param name="AreVariables">Whether the entries receive the values, instead of giving them.</param>
internal sealed record TupleSlots(SyntaxNode List, Slot[] Slots, ITypeSymbol[] Types, bool AreVariables)
{
    public static TupleSlots? Of(IOperation operation, CancellationToken cancellationToken)
    {
        var model = operation.SemanticModel!;
        var list = operation.Syntax switch
        {
            RecursivePatternSyntax pattern => pattern.PositionalPatternClause,
            VarPatternSyntax pattern => pattern.Designation,
            DeclarationExpressionSyntax declaration => declaration.Designation,
            var syntax => syntax,
        };
        var entries = EntriesOf(list);
        if (entries.Count(entry => ValueName.Of(entry) is not null) < 2)
        {
            return null;
        }

        var (places, areVariables) = operation switch
        {
            IRecursivePatternOperation pattern =>
                (PlacesOf(pattern.NarrowedType, pattern.DeconstructSymbol as IMethodSymbol), true),
            _ when Deconstructed(list!, model, cancellationToken) is { } source =>
                (PlacesOf(source.Type, source.Info.Method), true),
            _ when list is TupleExpressionSyntax literal && !IsComparedOrUnpacked(operation) =>
                (PlacesOf(literal, model, cancellationToken), false),
            _ => ([], false),
        };
        if (places.Length != entries.Length)
        {
            return null;
        }

        Slot[] slots = [.. places.Zip(entries, (place, entry) => new Slot(place.Name, entry))];
        return new TupleSlots(list!, slots, Array.ConvertAll(places, place => place.Type), areVariables);
    }

    /// <summary>
    /// Whether the code would still compile in the other order. A variable of another type would have shown the
    /// mistake where it is used.
    /// </summary>
    public bool Accepts(Suspect suspect, SemanticModel model)
    {
        bool Converts(int from, int to) =>
            !AreVariables && model.ClassifyConversion((ExpressionSyntax)Slots[from].Value, Types[to]).IsImplicit;

        return suspect.Indexes
            .Select((from, i) => (From: from, To: suspect.TargetIndex(i)))
            .All(move => SymbolEqualityComparer.Default.Equals(Types[move.From], Types[move.To])
                || Converts(move.From, move.To));
    }

    private static SyntaxNode[] EntriesOf(SyntaxNode? list) => list switch
    {
        TupleExpressionSyntax tuple => [.. tuple.Arguments.Select(argument => argument.Expression)],
        ParenthesizedVariableDesignationSyntax variables => [.. variables.Variables],
        PositionalPatternClauseSyntax pattern => [.. pattern.Subpatterns.Select(subpattern => subpattern.Pattern)],
        _ => [],
    };

    private static Place[] PlacesOf(ITypeSymbol? type, IMethodSymbol? deconstruct)
    {
        if (deconstruct is not null)
        {
            var parts = deconstruct.Parameters.Where(parameter => parameter.RefKind == RefKind.Out);
            return [.. parts.Select(part => (part.Name, part.Type))];
        }

        return type switch
        {
            INamedTypeSymbol { IsTupleType: true } tuple => [.. tuple.TupleElements.Select(PlaceOf)],
            INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable =>
                PlacesOf(nullable.TypeArguments[0], deconstruct: null),
            _ => [],
        };
    }

    private static Place PlaceOf(IFieldSymbol element) =>
        (element.IsExplicitlyNamedTupleElement ? element.Name : "", element.Type);

    /// <summary>A name written in the literal comes first: where the target has another, the compiler warns.</summary>
    private static Place[] PlacesOf(
        TupleExpressionSyntax literal, SemanticModel model, CancellationToken cancellationToken)
    {
        static Place AsWritten(Place place, ArgumentSyntax entry) =>
            (entry.NameColon?.Name.Identifier.ValueText ?? place.Name, place.Type);

        var target = model.GetTypeInfo(literal, cancellationToken).ConvertedType;
        return [.. PlacesOf(target, deconstruct: null).Zip(literal.Arguments, AsWritten)];
    }

    /// <summary>A deconstruction is judged from its left. In a comparison, either side may be reversed.</summary>
    private static bool IsComparedOrUnpacked(IOperation literal)
    {
        var user = literal.Parent;
        while (user is IConversionOperation or ITupleOperation)
        {
            user = user.Parent;
        }

        return user is IDeconstructionAssignmentOperation or ITupleBinaryOperation;
    }

    /// <summary>What is unpacked into the list, if that is the target of a deconstruction or a part of one.</summary>
    private static Source? Deconstructed(SyntaxNode list, SemanticModel model, CancellationToken cancellationToken)
    {
        var path = new Stack<int>();
        var target = list;
        while (Outer(target) is var (outer, index))
        {
            target = outer;
            if (index >= 0)
            {
                path.Push(index);
            }
        }

        Source? source = target.Parent switch
        {
            AssignmentExpressionSyntax assignment when assignment.Left == target =>
                (model.GetTypeInfo(assignment.Right, cancellationToken).Type, model.GetDeconstructionInfo(assignment)),
            ForEachVariableStatementSyntax loop when loop.Variable == target =>
                (model.GetForEachStatementInfo(loop).ElementType, model.GetDeconstructionInfo(loop)),
            _ => null,
        };
        foreach (var index in path)
        {
            if (source is var (type, info))
            {
                var part = PlacesOf(type, info.Method).ElementAtOrDefault(index);
                source = (part.Type, index < info.Nested.Length ? info.Nested[index] : default);
            }
        }

        return source;
    }

    private static (SyntaxNode Node, int Index)? Outer(SyntaxNode target) => target.Parent switch
    {
        DeclarationExpressionSyntax declaration => (declaration, -1),
        ParenthesizedVariableDesignationSyntax variables =>
            (variables, variables.Variables.IndexOf((VariableDesignationSyntax)target)),
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } argument => (tuple, tuple.Arguments.IndexOf(argument)),
        _ => null,
    };
}
