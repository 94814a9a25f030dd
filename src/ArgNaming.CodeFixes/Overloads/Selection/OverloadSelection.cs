using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Safety;

namespace ArgNaming.CodeFixes.Overloads.Selection;

/// <summary>The edits that might make an ambiguous call pick one candidate. None changes what an argument means; the caller asks the compiler which works.</summary>
internal sealed class OverloadSelection(CallSyntax call, ISymbol candidate, SemanticModel model, SourceFile file, CancellationToken cancellationToken)
{
    private IEnumerable<int> Indexes => Enumerable.Range(start: 0, call.Count);

    /// <summary>Smallest first. Changes at one position are merged, in the order given.</summary>
    public IEnumerable<List<TextChange>> Attempts() =>
        from placement in Placement.Of(call, candidate.Parameters(), firstWritten: 0).Where(IsApplicable).Take(1)
        from changes in Attempts(placement)
        select changes.GroupBy(change => change.Span, (span, same) => new TextChange(span, string.Concat(same.Select(change => change.NewText)))).OrderBy(change => change.Span).ToList()
        into merged
        where merged.Count > 0
        select merged;

    private IEnumerable<IEnumerable<TextChange>> Attempts(Placement placement)
    {
        var names = Indexes.Where(i => call[i].Name is null && !placement.IsElement(i) && MayName(placement.Parameters[i]))
            .Select(i => TypeEdits.Insert(call[i].ValueStart, Display.Identifier(placement.Parameters[i].Name) + ": ")).ToList();
        var types = Indexes.Where(i => NeedsType(i, placement.TypeAt(i))).Select(i => TypeEdits.State(call[i].Expression, placement.TypeAt(i), model).ToList()).ToList();
        var allTypes = types.SelectMany(changes => changes).ToList();
        var omitted = candidate.Parameters().Except(placement.Parameters).Where(MayName).ToList();
        IEnumerable<List<TextChange>> Passing(bool statesType) => omitted.Select(parameter => Pass([parameter], placement, statesType)).Append(Pass(omitted, placement, statesType));

        IEnumerable<IEnumerable<TextChange>>[] kinds =
        [
            names.Select(name => new[] { name }).Append([.. names]),
            types.Append(allTypes).Append([.. names, .. allTypes]),
            Passing(statesType: false),
            Passing(statesType: true).SelectMany(added => new[] { added, [.. names, .. allTypes, .. added] }),
            [ByPosition(placement), WithTypeArguments(), ThroughItsClass()],
        ];
        return kinds.SelectMany(attempts => attempts);
    }

    private bool MayName(IParameterSymbol parameter) => !NamingContract.IsPositionalOnly(parameter, file.Settings) && SyntaxFacts.IsValidIdentifier(parameter.Name);

    /// <summary>A cast could force an argument into an overload that the call never fitted.</summary>
    private bool IsApplicable(Placement placement) => Indexes.All(i =>
        IsUnknown(placement.TypeAt(i)) || call[i].Expression is DeclarationExpressionSyntax || call[i].ValueStart != call[i].Expression.SpanStart
        || model.ClassifyConversion(call[i].ValueStart, call[i].Expression, placement.TypeAt(i)).IsImplicit);

    private bool IsUnknown(ITypeSymbol type) =>
        !TypeShape.IsSound(type) || (candidate is IMethodSymbol method && method.TypeParameters.Any(variable => TypeShape.Mentions(type, variable)));

    private bool NeedsType(int index, ITypeSymbol type) =>
        !IsUnknown(type) && (call[index].ValueStart == call[index].Expression.SpanStart || call[index].Expression is DeclarationExpressionSyntax { Type.IsVar: true })
        && (Typeless.Find(call[index].Expression) is not null || call[index].Expression is DeclarationExpressionSyntax
            || !SymbolEqualityComparer.Default.Equals(model.GetTypeInfo(call[index].Expression, cancellationToken).Type, type));

    /// <summary>Passes omitted parameters their defaults, each where it keeps named arguments in declared order.</summary>
    private List<TextChange> Pass(List<IParameterSymbol> parameters, Placement placement, bool statesType)
    {
        var changes = new List<TextChange>();
        foreach (var parameter in parameters)
        {
            if ((IsUnknown(parameter.Type) ? null : DefaultValues.Spell(parameter, statesType, model, call.List.SpanStart)) is not { } value)
            {
                return [];
            }

            var argument = $"{Display.Identifier(parameter.Name)}: {value}";
            var next = Indexes.Where(i => placement.Parameters[i].Ordinal > parameter.Ordinal).DefaultIfEmpty(-1).First();
            changes.Add(next >= 0 ? TypeEdits.Insert(call[next].Node.SpanStart, argument + ", ")
                : call.Count > 0 ? TypeEdits.Insert(call[call.Count - 1].Node.Span.End, ", " + argument)
                : TypeEdits.Insert(call.List.SpanStart + 1, (changes.Count > 0 ? ", " : "") + argument));
        }

        return changes;
    }

    /// <summary>For overloads with the same names in another order. Values move only if their order of evaluation cannot matter.</summary>
    private IEnumerable<TextChange> ByPosition(Placement placement)
    {
        var order = Indexes.OrderBy(i => placement.Parameters[i].Ordinal).ToList();
        var isPossible = order.Select((from, to) => placement.Parameters[from].Ordinal == to && !NamingContract.RequiresName(placement.Parameters[from], file.Settings)).All(isFine => isFine)
            && (order.SequenceEqual(Indexes) || EvaluationOrder.CannotMatter(model, Indexes.Select(i => call[i].Expression), cancellationToken));
        return Indexes.Where(_ => isPossible && call.HasNamedArgument()).Select(to =>
            new TextChange(call[to].Node.Span, file.Text.ToString(TextSpan.FromBounds(call[order[to]].ValueStart, call[order[to]].Node.Span.End))));
    }

    private IEnumerable<TextChange> WithTypeArguments() =>
        candidate is IMethodSymbol { TypeArguments: [_, ..] types } && !types.Any(IsUnknown) && call.List.GetFirstToken().GetPreviousToken() is { Parent: IdentifierNameSyntax } name
            ? [TypeEdits.Insert(name.Span.End, $"<{string.Join(", ", types.Select(type => TypeEdits.Spell(type, model, name.SpanStart, type.NullableAnnotation)))}>")]
            : [];

    /// <summary>Nothing but its class tells an extension method from its twin in another class.</summary>
    private IEnumerable<TextChange> ThroughItsClass()
    {
        if (candidate is not IMethodSymbol { ContainingType: { IsStatic: true } type } method || call.Node is not InvocationExpressionSyntax { Expression: var callee })
        {
            return [];
        }

        var owner = TypeEdits.Spell(type, model, callee.SpanStart, NullableAnnotation.NotAnnotated);
        if (callee is not MemberAccessExpressionSyntax { Expression: var receiver, Name: var name })
        {
            return callee is SimpleNameSyntax ? [TypeEdits.Insert(callee.SpanStart, owner + ".")] : [];
        }

        var modifier = method.ReducedFrom?.Parameters[0].RefKind == RefKind.Ref ? "ref " : "";
        return method.ReducedFrom is null ? [] :
        [
            TypeEdits.Insert(callee.SpanStart, $"{owner}.{name}({modifier}"),
            new(TextSpan.FromBounds(receiver.Span.End, call.List.SpanStart + 1), call.Count > 0 ? ", " : ""),
        ];
    }
}
