using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Proposals;

/// <summary>Asks the compiler whether another value could stand where one is written.</summary>
internal static class Scope
{
    private const SpeculativeBindingOption AsExpression = SpeculativeBindingOption.BindAsExpression;

    /// <summary>Whether <paramref name="other"/> has the same type, and can be read there.</summary>
    public static bool Reaches(
        SemanticModel model, ExpressionSyntax written, ExpressionSyntax other, CancellationToken cancellationToken)
    {
        var type = model.GetTypeInfo(written, cancellationToken).Type;
        var otherType = model.GetSpeculativeTypeInfo(written.SpanStart, other, AsExpression).Type;
        if (type is null || !SymbolEqualityComparer.Default.Equals(type, otherType))
        {
            return false;
        }

        // A cast has its type whatever is inside it.
        return other.DescendantNodesAndSelf()
            .OfType<ExpressionSyntax>()
            .Where(IsWholeName)
            .All(name => CanRead(model, name, written));
    }

    private static bool IsWholeName(ExpressionSyntax part) => part switch
    {
        MemberAccessExpressionSyntax => true,
        IdentifierNameSyntax { Parent: MemberAccessExpressionSyntax access } => access.Name != part,
        IdentifierNameSyntax { Parent: MemberBindingExpressionSyntax } => false,
        IdentifierNameSyntax name => name.Identifier.Text != "nameof",
        _ => false,
    };

    private static bool CanRead(SemanticModel model, ExpressionSyntax name, ExpressionSyntax place)
    {
        var bound = model.GetSpeculativeSymbolInfo(place.SpanStart, name, AsExpression);
        if (name is IdentifierNameSyntax && bound.Symbol is { } variable
            && (IsShutOut(variable, place) || LacksInstance(model, variable, place)))
        {
            return false;
        }

        return bound.Symbol switch
        {
            ILocalSymbol { IsConst: true } constant => constant.Locations[0].SourceSpan.End < place.SpanStart,
            ILocalSymbol or IParameterSymbol { RefKind: RefKind.Out } => IsAssigned(model, bound.Symbol, place),
            IPropertySymbol { GetMethod: null } => false,
            { } symbol => !symbol.IsObsolete(),

            // The name of a method, taken without its arguments.
            null => bound.CandidateReason == CandidateReason.OverloadResolutionFailure,
        };
    }

    /// <summary>The compiler binds a name that a static lambda or local function may not capture.</summary>
    private static bool IsShutOut(ISymbol variable, ExpressionSyntax place)
    {
        static bool IsStatic(SyntaxNode node) => node switch
        {
            LocalFunctionStatementSyntax function => function.Modifiers.Any(SyntaxKind.StaticKeyword),
            AnonymousFunctionExpressionSyntax lambda => lambda.Modifiers.Any(SyntaxKind.StaticKeyword),
            _ => false,
        };

        var isShared = variable is { IsStatic: true } or INamespaceOrTypeSymbol or ILocalSymbol { IsConst: true };
        return !isShared
            && place.Ancestors().FirstOrDefault(IsStatic) is { } function
            && !variable.DeclaringSyntaxReferences.Any(declaration => function.Contains(declaration.GetSyntax()));
    }

    /// <summary>It also binds an instance member in a static one, in an initializer and in a nested type.</summary>
    private static bool LacksInstance(SemanticModel model, ISymbol member, ExpressionSyntax place)
    {
        if (member.IsStatic || member is not (IFieldSymbol or IPropertySymbol))
        {
            return false;
        }

        var self = model.GetSpeculativeSymbolInfo(place.SpanStart, SyntaxFactory.ThisExpression(), AsExpression);
        var types = Ancestry.SelfAndBases((self.Symbol as IParameterSymbol)?.Type);
        return !types.Contains(member.ContainingType, SymbolEqualityComparer.Default)
            || place.FirstAncestorOrSelf<ConstructorInitializerSyntax>() is not null;
    }

    /// <summary>The compiler's flow analysis reads the whole member each time, so a long one is not asked.</summary>
    private static bool IsAssigned(SemanticModel model, ISymbol variable, ExpressionSyntax place)
    {
        const int LongestMember = 20_000;
        var declaration = variable.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        if (declaration is VariableDeclaratorSyntax { Initializer: not null, Parent.Parent.Parent: BlockSyntax })
        {
            return declaration.Span.End < place.SpanStart;
        }

        return place.FirstAncestorOrSelf<MemberDeclarationSyntax>() is { Span.Length: <= LongestMember }
            && model.AnalyzeDataFlow(place) is { Succeeded: true } flow
            && flow.DefinitelyAssignedOnEntry.Contains(variable, SymbolEqualityComparer.Default);
    }
}
