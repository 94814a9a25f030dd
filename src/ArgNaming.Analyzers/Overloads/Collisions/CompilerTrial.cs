using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Collisions;

/// <summary>Binds trial calls inside the overloads' own type, where all of them can be seen.</summary>
internal sealed class CompilerTrial(Compilation compilation, CancellationToken cancellationToken)
{
    private readonly Dictionary<(TrialCall, bool IsStatic, ISymbol Owner), (string, SymbolInfo)> _results = [];
    private SemanticModel? _model;

    /// <summary>The call as C#, and what it binds to in the declaration of <paramref name="scope"/>.</summary>
    public (string Text, SymbolInfo Result) Bind(TrialCall call, Overload scope)
    {
        var key = (call, scope.IsStatic, scope.Owner);
        if (!_results.TryGetValue(key, out var result))
        {
            var text = call.Code(scope.Symbol, TrialText.TargetOf(scope.Symbol));
            _results[key] = result = (text, Bind(text, scope.Symbol.Locations[0]));
        }

        return result;
    }

    private SymbolInfo Bind(string text, Location location)
    {
        if (location.SourceTree is not { } tree || !compilation.ContainsSyntaxTree(tree))
        {
            return default;
        }

        // Private members and type parameters are in scope from a method's parameter list, and from a type's brace.
        var position = tree.GetRoot(cancellationToken).FindToken(location.SourceSpan.Start).Parent switch
        {
            BaseMethodDeclarationSyntax method => method.ParameterList.SpanStart,
            TypeDeclarationSyntax { OpenBraceToken: { RawKind: not 0 } brace } => brace.SpanStart,
            _ => location.SourceSpan.Start,
        };

        // A symbol action is given no model. This one binds a single expression, and only on the way to a finding.
#pragma warning disable RS1030
        _model = _model?.SyntaxTree == tree ? _model : compilation.GetSemanticModel(tree);
#pragma warning restore RS1030
        return new TrialBinder(_model, position, cancellationToken).Bind(text);
    }
}
