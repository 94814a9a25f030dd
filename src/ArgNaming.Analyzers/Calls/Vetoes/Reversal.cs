using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Calls.Proposals;
using ArgNaming.Analyzers.Calls.Scoring;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Vetoes;

/// <summary>Code whose job is to turn something round passes it the other way round.</summary>
internal static class Reversal
{
    public static bool IsThePoint(Proposal proposal)
    {
        var list = proposal.Table.List;
        return IsSymmetric(proposal)
            || IsDownwardScale(proposal)
            || LooksBack(proposal)
            || list.Ancestors().Any(node => IsNamedSo(node, proposal))
            || Surroundings.Guards(list).SelectMany(guard => guard.DescendantTokens()).Any(token =>
                token.IsKind(SyntaxKind.IdentifierToken) && Reverses(token.ValueText))
            || (AreOpposites(proposal) && RebuildsItsSource(proposal))
            || AssignsToItsSource(proposal);
    }

    /// <summary><c>new Vector2(size.Y, size.X)</c> makes a thing from the parts of another of its type.</summary>
    public static bool RebuildsItsSource(Proposal proposal)
    {
        var table = proposal.Table;
        var made = table.List is TupleExpressionSyntax ? table.List : table.List.Parent;
        if (made is not ExpressionSyntax || proposal.Values.Select(value => $"{value.Receiver}").Distinct().Count() > 1)
        {
            return false;
        }

        var type = table.Model.GetTypeInfo(made, table.CancellationToken).ConvertedType;
        return proposal.Values.All(value =>
            table.SymbolOf(value.Syntax) is { Kind: SymbolKind.Field or SymbolKind.Property, IsStatic: false } part
            && SymbolEqualityComparer.Default.Equals(part.ContainingType, type?.WithoutNullable()));
    }

    private static bool AreOpposites(Proposal proposal) =>
        proposal.Places is [var one, var other] && one.Phrase.Excludes(other.Phrase);

    private static bool IsSymmetric(Proposal proposal) =>
        proposal is { Path: [var i, var j], Table.Call: { } call } && Operands.AreSymmetric(call.Member, i, j);

    /// <summary>Constant bounds in the wrong order would fail at once, so this scale runs downwards.</summary>
    private static bool IsDownwardScale(Proposal proposal) =>
        proposal.Places.All(place => place.Phrase.Has(Sense.Lower | Sense.Upper) && !place.Phrase.Has(Sense.Direction))
        && proposal.Values.All(value => proposal.Table.SymbolOf(value.Syntax) is IFieldSymbol { IsConst: true });

    /// <summary>A test asks whether there is a way back, and a <c>catch</c> or <c>finally</c> takes it.</summary>
    private static bool LooksBack(Proposal proposal)
    {
        var isTest = proposal.Table.Call?.Operation is { Type.SpecialType: SpecialType.System_Boolean } result
            && result.Parent?.Kind != OperationKind.ExpressionStatement;
        var undoes = proposal.Table.List.Ancestors().Any(node => node is CatchClauseSyntax or FinallyClauseSyntax);
        return (isTest || undoes)
            && proposal.Places.Any(place => place.Phrase.Has(Sense.Direction | (undoes ? Sense.Old : Sense.None)));
    }

    /// <summary>The type or member that holds the code, or the variable that takes its result.</summary>
    private static bool IsNamedSo(SyntaxNode holder, Proposal proposal)
    {
        var callee = Phrase.Of(proposal.Table.Call is { } call ? Display.Member(call.Member) : "");
        bool SaysSo(string? name) => name is not null && (Reverses(name) || AreConverse(Phrase.Of(name), callee));

        return holder switch
        {
            // An operator is commonly written as its converse, or with its operands the other way round.
            OperatorDeclarationSyntax => true,
            BaseTypeDeclarationSyntax { Identifier.ValueText: var type } =>
                AreOpposites(proposal) && Reverses(type) && !Phrase.Of(type).Has(Sense.Exchange),
            MethodDeclarationSyntax method => !HearsOfIt(method) && SaysSo(method.Identifier.ValueText),
            LocalFunctionStatementSyntax function => SaysSo(function.Identifier.ValueText),
            PropertyDeclarationSyntax property => SaysSo(property.Identifier.ValueText),
            VariableDeclaratorSyntax variable => SaysSo(variable.Identifier.ValueText),
            AssignmentExpressionSyntax assignment => SaysSo(ValueName.Of(assignment.Left)?.Name),
            _ => false,
        };
    }

    /// <summary><c>Size Swapped()</c> makes an exchange. <c>void OnSwapped()</c> only hears of one.</summary>
    private static bool HearsOfIt(MethodDeclarationSyntax method) =>
        method.ReturnType is PredefinedTypeSyntax { Keyword.Text: "void" }
        && Words.Of(method.Identifier.ValueText) is [.., "swapped" or "exchanged" or "reverted"];

    /// <summary><c>RevRange</c> is a reversed range, but <c>firstRev</c> a revision.</summary>
    private static bool Reverses(string name) =>
        Phrase.Of(name).Has(Sense.Reversal) || Words.Of(name) is ["rev", _, ..];

    /// <summary><c>IsGreater</c> calls <c>IsLess</c>.</summary>
    private static bool AreConverse(Phrase caller, Phrase callee) =>
        caller.Has(Sense.Converse) && callee.Has(Sense.Converse) && caller.Excludes(callee);

    /// <summary><c>(low, high) = (high, low)</c>.</summary>
    private static bool AssignsToItsSource(Proposal proposal) =>
        proposal.Table.List.Parent is AssignmentExpressionSyntax { Right: TupleExpressionSyntax sources } assignment
        && assignment.Left == proposal.Table.List
        && sources.Arguments.Any(old => proposal.Values.Any(value => Value.AreSame(value.Syntax, old.Expression)));
}
