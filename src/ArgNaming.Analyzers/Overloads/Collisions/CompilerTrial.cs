using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Collisions;

/// <summary>Binds trial calls inside the overloads' own type, or else in a caller's assembly.</summary>
/// <param name="compilation">Has the overloads.</param>
/// <param name="callers">The language of the caller's assembly, or null for none.</param>
/// <param name="cancellationToken">Cancels the binding.</param>
internal sealed class CompilerTrial(
    Compilation compilation, LanguageVersion? callers, CancellationToken cancellationToken)
{
    private readonly Dictionary<(TrialCall, bool IsStatic, ISymbol Owner), (string, SymbolInfo)> _results = [];
    private SemanticModel? _model;

    /// <summary>The call as C#, and what it binds to in the declaration of <paramref name="scope"/>.</summary>
    public (string Text, SymbolInfo Result) Bind(TrialCall call, Overload scope)
    {
        var key = (call, scope.IsStatic, scope.Owner);
        if (!_results.TryGetValue(key, out var result))
        {
            var (member, target) = (scope.Symbol, TrialText.TargetOf(scope.Symbol));
            var text = call.Code(member, target);
            var outside = callers is { } language
                ? new CallerClass(member, [member]).Outside(compilation, language, cancellationToken)
                : null;
            var bound = outside?.Invoke(call, member, target) ?? Bind(text, member.Locations[0]);
            _results[key] = result = (text, bound);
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
