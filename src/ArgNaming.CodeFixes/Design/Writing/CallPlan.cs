using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Editing.Safety;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Design.Writing;

/// <summary>How one call reaches the new signature, with no change in its order of evaluation that shows.</summary>
/// <param name="Call">The call as it is.</param>
/// <param name="Arguments">Its arguments in their new order, with the options together.</param>
/// <param name="TypeName">The options type, as it is spelled there.</param>
/// <param name="SetsOptions">Whether any of the arguments is an option.</param>
internal sealed record CallPlan(Call Call, List<CallArgument> Arguments, string TypeName, bool SetsOptions)
{
    /// <summary>Null for what is no call, and for a call that has to stay as it is.</summary>
    public static CallPlan? For(
        OptionsType type, SyntaxNode node, SemanticModel model, CancellationToken cancellationToken)
    {
        if (Call.Bind(model, node, cancellationToken) is not { } call || !CanBeEdited(call, type, cancellationToken))
        {
            return null;
        }

        // Unlike the operation's, this symbol has the nullability that was inferred for its type arguments.
        var used = model.GetSymbolInfo(node, cancellationToken).Symbol as IMethodSymbol;
        var name = used is null ? null : TypeReference.For(type, used, new Spelling(model, call.Syntax.List.SpanStart));
        var order = Orders(call, type).FirstOrDefault(order => IsUnobservable(order, model, cancellationToken));
        var setsOptions = call.Arguments.Any(argument => type.Find(argument.Parameter.Ordinal) is not null);
        return name is null || order is null ? null : new CallPlan(call, order, name, setsOptions);
    }

    public bool IsSameAs(CallPlan? other) =>
        other?.TypeName == TypeName && other.Arguments.Select(Key).SequenceEqual(Arguments.Select(Key));

    private static (int Written, int Declared) Key(CallArgument argument) =>
        (argument.Index, argument.Parameter.Ordinal);

    private static bool CanBeEdited(Call call, OptionsType type, CancellationToken cancellationToken)
    {
        var list = call.Syntax.List;
        var hasBranches = list.ContainsDirectives && list.DescendantTrivia(list.Span).Any(trivia =>
            trivia.IsDirective && !call.Arguments.Any(argument => argument.Expression.Span.Contains(trivia.Span)));
        return !hasBranches
            && Language.VersionOf(list.SyntaxTree) >= type.Features.CallerVersion
            && !CapturedText.IsQuoted(call.Model, list, cancellationToken);
    }

    /// <summary>The orders worth trying, the one that needs fewest names first.</summary>
    private static IEnumerable<List<CallArgument>> Orders(Call call, OptionsType type)
    {
        var leading = type.Signature.TakeWhile(ordinal => ordinal != OptionsType.Slot).ToList();
        var kept = call.Arguments.Where(argument => type.Find(argument.Parameter.Ordinal) is null).ToList();
        var options = call.Arguments.Except(kept)
            .OrderByDescending(argument => type.GoesThroughConstructor(argument.Parameter.Ordinal))
            .ToList();
        var declared = kept.Count(argument => leading.Contains(argument.Parameter.Ordinal));

        // The elements of a params argument can have no names, so nothing before them can leave its place.
        var others = kept.Exists(argument => argument.IsParamsElement) ? 0 : kept.Count + 1;
        return Enumerable.Range(start: 0, others)
            .Prepend(declared)
            .Select(place => kept.Take(place).Concat(options).Concat(kept.Skip(place)).ToList());
    }

    private static bool IsUnobservable(
        List<CallArgument> order, SemanticModel model, CancellationToken cancellationToken)
    {
        var evaluated = order.FindAll(argument => !IsFixedVariable(argument, model, cancellationToken));
        var overtakings = evaluated.SelectMany((early, place) => evaluated.Skip(place + 1)
            .Where(late => late.Index < early.Index)
            .Select(late => new[] { early.Expression, late.Expression }));
        return overtakings.All(pair => EvaluationOrder.CannotMatter(model, pair, cancellationToken));
    }

    /// <summary>Passing a variable by reference reads nothing, if it is the same variable at any time.</summary>
    private static bool IsFixedVariable(CallArgument argument, SemanticModel model, CancellationToken cancellationToken)
    {
        if (argument.Parameter.RefKind is not (RefKind.Ref or RefKind.Out))
        {
            return false;
        }

        return argument.Expression is DeclarationExpressionSyntax
            || (argument.Expression is IdentifierNameSyntax name && model.GetSymbolInfo(name, cancellationToken).Symbol
                is ILocalSymbol { IsRef: false } or IParameterSymbol or IFieldSymbol or IDiscardSymbol);
    }
}
