using System.Text.RegularExpressions;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Safety;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.CodeFixes.Design.Model;

/// <summary>What a member does with one of its parameters, in all of its target frameworks.</summary>
/// <param name="Reads">Where a property can stand in for it.</param>
/// <param name="Names">Each <c>nameof</c> of it that no local can serve.</param>
/// <param name="NeedsLocal">Whether the body needs a variable, or this very name.</param>
/// <param name="IsUsedOutsideBody">Whether an initializer reads it, or the type of a primary constructor.</param>
/// <param name="CanBeRewritten">Whether a property or a local can serve each use.</param>
internal sealed record ParameterUses(
    List<TextSpan> Reads, List<TextSpan> Names, bool NeedsLocal, bool IsUsedOutsideBody, bool CanBeRewritten)
{
    public static ParameterUses Of(DeclaredMember member, int ordinal, CancellationToken cancellationToken)
    {
        var (name, span) = (member.Method.Parameters[ordinal].Name, member.Declaration.Span);
        var uses = member.Copies.SelectMany(copy => In(copy, ordinal, cancellationToken)).ToList();
        var switchedOff = member.Declaration.DescendantTrivia(span)
            .Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia) && span.Contains(trivia.Span))
            .Where(trivia => Regex.IsMatch(trivia.ToString(), $@"\b{Regex.Escape(name)}\b"))
            .ToList();
        var inside = uses.FindAll(use => IsInBody(use.Syntax.Span));
        var outside = uses.FindAll(use => !IsInBody(use.Syntax.Span));
        var needsLocal = inside.Exists(use => !use.IsRead) || switchedOff.Count > 0;

        // A lambda in an initializer shares the parameter with the body, and could not share the local.
        var isShared = needsLocal && outside.Exists(use => use.Syntax.Ancestors().Any(IsFunction));
        var isReachable = outside.TrueForAll(use => use.IsRead || NameOfAround(use.Syntax) is not null)
            && switchedOff.TrueForAll(trivia => IsInBody(trivia.Span));
        var reads = (needsLocal ? outside : uses).Where(use => use.IsRead);
        var names = outside.Select(use => NameOfAround(use.Syntax)).OfType<SyntaxNode>();
        return new ParameterUses(
            Reads: [.. reads.Select(use => use.Syntax.Span).Distinct()],
            Names: [.. names.Select(call => call.Span).Distinct()],
            needsLocal,
            IsUsedOutsideBody: outside.Count > 0,
            CanBeRewritten: isReachable && !isShared);

        bool IsInBody(TextSpan code) => member.Body?.Span.Contains(code) == true;
    }

    private static IEnumerable<(IdentifierNameSyntax Syntax, bool IsRead)> In(
        DeclaredMember member, int ordinal, CancellationToken cancellationToken)
    {
        var parameter = member.Method.Parameters[ordinal];
        return from name in member.Declaration.DescendantNodes().OfType<IdentifierNameSyntax>()
               where name.Identifier.ValueText == parameter.Name && name.Parent is not NameColonSyntax
               let symbol = member.Model.GetSymbolInfo(name, cancellationToken).Symbol
               where SymbolEqualityComparer.Default.Equals(symbol, parameter)
               select (name, IsPlainRead(name, parameter.Type, member.Model, cancellationToken));
    }

    private static bool IsFunction(SyntaxNode node) =>
        node is AnonymousFunctionExpressionSyntax or QueryExpressionSyntax;

    private static SyntaxNode? NameOfAround(IdentifierNameSyntax name) =>
        name.Parent?.Parent?.Parent is var call && NameOf.Is(call) ? call : null;

    private static bool IsPlainRead(
        IdentifierNameSyntax name, ITypeSymbol type, SemanticModel model, CancellationToken cancellationToken)
    {
        SyntaxNode value = name;
        while (value.Parent is ParenthesizedExpressionSyntax
            || value.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression))
        {
            value = value.Parent;
        }

        if (IsWritten(value) || LendsItsName(value) || (CanChangeItself(type) && !IsCopied(value)))
        {
            return false;
        }

        // An extension's receiver and an in parameter take a reference without a keyword.
        var operation = model.GetOperation(name, cancellationToken);
        return operation is { Parent: not IArgumentOperation { Parameter.RefKind: not RefKind.None } }
            && !CapturedText.IsQuoted(model, name, cancellationToken);
    }

    private static bool IsWritten(SyntaxNode value) => value.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == value,
        ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
        var parent => parent?.Kind() is SyntaxKind.RefExpression or SyntaxKind.AddressOfExpression
            or SyntaxKind.PreIncrementExpression or SyntaxKind.PreDecrementExpression
            or SyntaxKind.PostIncrementExpression or SyntaxKind.PostDecrementExpression or SyntaxKind.MakeRefExpression,
    };

    /// <summary>To an anonymous type's property or a tuple's element. A tuple may also be assigned to.</summary>
    private static bool LendsItsName(SyntaxNode value) => value.Parent
        is AnonymousObjectMemberDeclaratorSyntax { NameEquals: null }
        or ArgumentSyntax { Parent: TupleExpressionSyntax };

    /// <summary>A member of a struct can change it, and on a property would change a copy.</summary>
    private static bool CanChangeItself(ITypeSymbol type) => type switch
    {
        INamedTypeSymbol { ConstructedFrom.SpecialType: SpecialType.System_Nullable_T } nullable =>
            CanChangeItself(nullable.TypeArguments[0]),
        { IsReferenceType: true } or { IsReadOnly: true } or { TypeKind: TypeKind.Enum } => false,
        _ => type.SpecialType == SpecialType.None,
    };

    private static bool IsCopied(SyntaxNode value) => value.Parent
        is ArgumentSyntax or ReturnStatementSyntax or ArrowExpressionClauseSyntax or EqualsValueClauseSyntax
        or InterpolationSyntax or BinaryExpressionSyntax
        or AssignmentExpressionSyntax { Left: not (TupleExpressionSyntax or DeclarationExpressionSyntax) };
}
