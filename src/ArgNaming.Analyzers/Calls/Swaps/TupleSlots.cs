using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.Analyzers.Calls.Swaps;

/// <summary>The places of a list that is no call: a tuple literal, the variables of a deconstruction, or a positional pattern.</summary>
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
            IRecursivePatternOperation pattern => (PlacesOf(pattern.NarrowedType, pattern.DeconstructSymbol as IMethodSymbol), true),
            _ when Deconstructed(list!, model, cancellationToken) is { } source => (PlacesOf(source.Type, source.Info.Method), true),
            _ when list is TupleExpressionSyntax literal && !IsComparedOrUnpacked(operation) => (PlacesOf(literal, model, cancellationToken), false),
            _ => ([], false),
        };
        return places.Length == entries.Length
            ? new TupleSlots(list!, [.. entries.Select((entry, i) => new Slot(places[i].Name, entry))], Array.ConvertAll(places, place => place.Type), areVariables)
            : null;
    }

    /// <summary>Whether the code would still compile in the other order. A variable of another type would have shown the mistake where it is used.</summary>
    public bool Accepts(Suspect suspect, SemanticModel model) => suspect.Indexes.Select((from, i) => (From: from, To: suspect.Indexes[(i + 1) % suspect.Indexes.Length])).All(move =>
        SymbolEqualityComparer.Default.Equals(Types[move.From], Types[move.To])
        || (!AreVariables && model.ClassifyConversion((ExpressionSyntax)Slots[move.From].Value, Types[move.To]).IsImplicit));

    private static SyntaxNode[] EntriesOf(SyntaxNode? list) => list switch
    {
        TupleExpressionSyntax tuple => [.. tuple.Arguments.Select(argument => argument.Expression)],
        ParenthesizedVariableDesignationSyntax variables => [.. variables.Variables],
        PositionalPatternClauseSyntax pattern => [.. pattern.Subpatterns.Select(subpattern => subpattern.Pattern)],
        _ => [],
    };

    private static (string Name, ITypeSymbol Type)[] PlacesOf(ITypeSymbol? type, IMethodSymbol? deconstruct) => (type, deconstruct) switch
    {
        (_, not null) => [.. deconstruct.Parameters.Where(parameter => parameter.RefKind == RefKind.Out).Select(parameter => (parameter.Name, parameter.Type))],
        (INamedTypeSymbol { IsTupleType: true } tuple, _) =>
            [.. tuple.TupleElements.Select(element => (element.IsExplicitlyNamedTupleElement ? element.Name : "", element.Type))],
        (INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T, TypeArguments: [var underlying] }, _) => PlacesOf(underlying, deconstruct: null),
        _ => [],
    };

    /// <summary>A name written in the literal comes first: where the target has another, the compiler warns.</summary>
    private static (string Name, ITypeSymbol Type)[] PlacesOf(TupleExpressionSyntax literal, SemanticModel model, CancellationToken cancellationToken) =>
        [.. PlacesOf(model.GetTypeInfo(literal, cancellationToken).ConvertedType, deconstruct: null)
            .Zip(literal.Arguments, (place, argument) => (argument.NameColon?.Name.Identifier.ValueText ?? place.Name, place.Type))];

    /// <summary>The right side of a deconstruction is judged from the left. In a comparison, either side may be the reversed one.</summary>
    private static bool IsComparedOrUnpacked(IOperation literal)
    {
        var user = literal.Parent;
        while (user is IConversionOperation or ITupleOperation)
        {
            user = user.Parent;
        }

        return user is IDeconstructionAssignmentOperation or ITupleBinaryOperation;
    }

    /// <summary>What is unpacked into <paramref name="list"/>, if that is the target of a deconstruction or a part of one.</summary>
    private static (ITypeSymbol? Type, DeconstructionInfo Info)? Deconstructed(SyntaxNode list, SemanticModel model, CancellationToken cancellationToken)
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

        (ITypeSymbol? Type, DeconstructionInfo Info)? source = target.Parent switch
        {
            AssignmentExpressionSyntax assignment when assignment.Left == target => (model.GetTypeInfo(assignment.Right, cancellationToken).Type, model.GetDeconstructionInfo(assignment)),
            ForEachVariableStatementSyntax loop when loop.Variable == target => (model.GetForEachStatementInfo(loop).ElementType, model.GetDeconstructionInfo(loop)),
            _ => null,
        };
        foreach (var index in path)
        {
            if (source is var (type, info))
            {
                source = (PlacesOf(type, info.Method).ElementAtOrDefault(index).Type, index < info.Nested.Length ? info.Nested[index] : default);
            }
        }

        return source;
    }

    private static (SyntaxNode Node, int Index)? Outer(SyntaxNode target) => target.Parent switch
    {
        DeclarationExpressionSyntax declaration => (declaration, -1),
        ParenthesizedVariableDesignationSyntax variables => (variables, variables.Variables.IndexOf((VariableDesignationSyntax)target)),
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } argument => (tuple, tuple.Arguments.IndexOf(argument)),
        _ => null,
    };
}
