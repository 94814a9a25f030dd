namespace ArgNaming.Analyzers.Resolution;

/// <summary>Has the compiler bind code as if it stood at one place in a file. Each text is bound once.</summary>
internal sealed class TrialBinder(SemanticModel model, int position, CancellationToken cancellationToken)
{
    private readonly Dictionary<string, SymbolInfo> _bound = [];

    /// <summary>What a call binds to. A call of <c>base(…)</c> needs a position inside another.</summary>
    public SymbolInfo Bind(string call)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return _bound.TryGetValue(call, out var known) ? known : _bound[call] = Speculate(Parse(call));
    }

    /// <summary>The member that a call reaches. Null where it does not compile.</summary>
    public ISymbol? Callee(string call) => CalleeOf(Bind(call));

    /// <inheritdoc cref="Callee"/>
    public static ISymbol? CalleeOf(SymbolInfo call) => call switch
    {
        // An indexer is chosen even where it cannot be read.
        { CandidateReason: CandidateReason.NotAValue, CandidateSymbols: [IPropertySymbol indexer] } => indexer,
        _ => call.Symbol,
    };

    public bool Converts(TrialValue value, ITypeSymbol type) => value.IsVariable
        ? model.Compilation.ClassifyConversion(value.Type!, type).IsImplicit
        : model.ClassifyConversion(position, Parse(value.Code), type).IsImplicit;

    private ExpressionSyntax Parse(string code) =>
        SyntaxFactory.ParseExpression(code, options: model.SyntaxTree.Options);

    private SymbolInfo Speculate(ExpressionSyntax call) =>
        call is InvocationExpressionSyntax { Expression: BaseExpressionSyntax, ArgumentList: var arguments }
            ? model.GetSpeculativeSymbolInfo(
                position,
                SyntaxFactory.ConstructorInitializer(SyntaxKind.BaseConstructorInitializer, arguments))
            : model.GetSpeculativeSymbolInfo(position, call, SpeculativeBindingOption.BindAsExpression);
}
