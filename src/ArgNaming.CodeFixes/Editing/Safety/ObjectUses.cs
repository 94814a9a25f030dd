using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Search;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>Finds where one file lets go of an object's type, after which only reflection can make use of it.</summary>
/// <param name="mentions">The file's mentions of the type.</param>
/// <param name="model">The file's model.</param>
/// <param name="cancellationToken">Cancels the search.</param>
internal sealed class ObjectUses(List<Mention> mentions, SemanticModel model, CancellationToken cancellationToken)
{
    private readonly HashSet<string> _variables = [.. mentions.SelectMany(Variables)];
    private readonly HashSet<SyntaxNode?> _nodes = [.. mentions.Select(each => each.Expression ?? each.Token.Parent)];

    /// <summary>As in <c>GetType().Name</c> and <c>GetType() == other.GetType()</c>.</summary>
    public static bool OnlyNamesType(SyntaxNode? call) => call?.Parent
        is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Name" or "FullName" }
        or BinaryExpressionSyntax or InterpolationSyntax;

    public bool AnyEscapes() => model.SyntaxTree.GetRoot(cancellationToken).DescendantNodes().Any(node =>
        IsOwnGetType(node) || (IsObject(node) && Escapes(node)));

    /// <summary>The variables that a mention of the type declares or initialises.</summary>
    private static IEnumerable<string> Variables(Mention mention)
    {
        var parent = mention.Expression?.Parent;
        return (parent is NullableTypeSyntax ? parent.Parent : parent) switch
        {
            VariableDeclarationSyntax declaration => declaration.Variables.Select(each => each.Identifier.ValueText),
            ParameterSyntax parameter => [parameter.Identifier.ValueText],
            PropertyDeclarationSyntax property => [property.Identifier.ValueText],
            ObjectCreationExpressionSyntax { Parent.Parent: VariableDeclaratorSyntax variable } =>
                [variable.Identifier.ValueText],
            _ => [],
        };
    }

    /// <summary>Comparing an object, or showing it as text, keeps no hold on it.</summary>
    private static bool IsUsedUp(IOperation? user) => user switch
    {
        IBinaryOperation or IInterpolatedStringContentOperation or ILockOperation => true,
        IArgumentOperation { Parameter.ContainingSymbol: var callee } =>
            callee.IsStatic && Markers.IsPlain(callee.ContainingType),
        _ => false,
    };

    private bool IsInsideType(SyntaxNode node) => _nodes.Contains(node.FirstAncestorOrSelf<TypeDeclarationSyntax>());

    private bool IsOwnGetType(SyntaxNode node) =>
        node is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.ValueText: "GetType" } }
        && !OnlyNamesType(node)
        && IsInsideType(node);

    private bool IsObject(SyntaxNode node) => node switch
    {
        ObjectCreationExpressionSyntax creation => _nodes.Contains(creation.Type),
        IdentifierNameSyntax name => _variables.Contains(name.Identifier.ValueText),
        ThisExpressionSyntax => IsInsideType(node),
        _ => false,
    };

    private bool Escapes(SyntaxNode value)
    {
        value = value.Parent is MemberAccessExpressionSyntax field && field.Name == value ? field : value;
        return model.GetOperation(value, cancellationToken)?.Parent switch
        {
            IInvocationOperation { TargetMethod.Name: "GetType" } call => !OnlyNamesType(call.Syntax),
            IConversionOperation { Type: { SpecialType: SpecialType.System_Object } or IDynamicTypeSymbol } widened =>
                !IsUsedUp(widened.Parent),
            IArgumentOperation { Parameter: { OriginalDefinition.Type: ITypeParameterSymbol } parameter } =>
                !Markers.IsPlain(parameter.ContainingType),
            _ => false,
        };
    }
}
