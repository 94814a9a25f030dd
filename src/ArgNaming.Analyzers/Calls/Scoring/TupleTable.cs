using ArgNaming.Analyzers.Calls.Values;
using Microsoft.CodeAnalysis.Operations;
using Part = (string Name, Microsoft.CodeAnalysis.ITypeSymbol Type);
using Source = (Microsoft.CodeAnalysis.ITypeSymbol? Type, Microsoft.CodeAnalysis.CSharp.DeconstructionInfo Info);

namespace ArgNaming.Analyzers.Calls.Scoring;

/// <summary>Lays out a tuple literal, the variables of a deconstruction, or a positional pattern.</summary>
internal static class TupleTable
{
    public static ScoreTable? Of(IOperation operation, CancellationToken cancellationToken)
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
        if (entries.Length > ScoreTable.MostPlaces || entries.Count(entry => ValueName.Of(entry) is not null) < 2)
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

        var values = Array.ConvertAll(entries, entry => new Value(entry));
        var named = Array.ConvertAll(places, place => new Place(place.Name, place.Type));
        Place.Relate(named);
        return new ScoreTable(model, list!, named, values, cancellationToken) { HoldsVariables = areVariables };
    }

    private static SyntaxNode[] EntriesOf(SyntaxNode? list) => list switch
    {
        TupleExpressionSyntax tuple => [.. tuple.Arguments.Select(argument => argument.Expression)],
        ParenthesizedVariableDesignationSyntax variables => [.. variables.Variables],
        PositionalPatternClauseSyntax pattern => [.. pattern.Subpatterns.Select(subpattern => subpattern.Pattern)],
        _ => [],
    };

    private static Part[] PlacesOf(ITypeSymbol? type, IMethodSymbol? deconstruct)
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

    private static Part PlaceOf(IFieldSymbol element) =>
        (element.IsExplicitlyNamedTupleElement ? element.Name : "", element.Type);

    /// <summary>A name written in the literal comes first: where the target has another, the compiler warns.</summary>
    private static Part[] PlacesOf(
        TupleExpressionSyntax literal, SemanticModel model, CancellationToken cancellationToken)
    {
        static Part AsWritten(Part place, ArgumentSyntax entry) =>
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
