using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Overloads.Selection;

/// <summary>
/// The edits that might make an ambiguous call pick one candidate.
/// None changes what an argument means; the caller asks the compiler which works.
/// </summary>
internal sealed class OverloadSelection(
    CallSyntax call, ISymbol candidate, SourceFile file, CancellationToken cancellationToken)
{
    private SemanticModel Model => file.Model;

    private IEnumerable<int> Indexes => Enumerable.Range(start: 0, call.Count);

    /// <summary>Smallest first.</summary>
    public IEnumerable<List<TextChange>> Attempts() => Placement.Of(call, candidate.Parameters(), firstWritten: 0)
        .Where(placement => Indexes.All(i => Fits(call[i], placement.TypeAt(i))))
        .Take(1)
        .SelectMany(Attempts)
        .Select(Merge)
        .Where(changes => changes.Count > 0);

    /// <summary>Changes at one position become one, in the order given.</summary>
    private static List<TextChange> Merge(IEnumerable<TextChange> changes) => changes
        .GroupBy(change => change.Span, change => change.NewText)
        .Select(texts => new TextChange(texts.Key, string.Concat(texts)))
        .OrderBy(change => change.Span)
        .ToList();

    private static bool IsByReference(WrittenArgument argument) => argument.ValueStart != argument.Expression.SpanStart;

    private IEnumerable<IEnumerable<TextChange>> Attempts(Placement placement)
    {
        var names = Indexes
            .Where(i => call[i].Name is null && !placement.IsElement(i) && MayName(placement.Parameters[i]))
            .Select(i => TypeEdits.Insert(call[i].ValueStart, Display.Identifier(placement.Parameters[i].Name) + ": "))
            .ToList();
        var types = Indexes
            .Where(i => NeedsType(call[i], placement.TypeAt(i)))
            .Select(i => TypeEdits.State(call[i].Expression, placement.TypeAt(i), Model).ToList())
            .ToList();
        var allTypes = types.SelectMany(changes => changes).ToList();
        var omitted = candidate.Parameters().Except(placement.Parameters).Where(MayName).ToList();
        IEnumerable<List<TextChange>> Passing(bool statesType) => omitted
            .Select(parameter => Pass([parameter], placement, statesType, isNamed: true))
            .Append(Pass(omitted, placement, statesType, isNamed: true));

        IEnumerable<IEnumerable<TextChange>>[] kinds =
        [
            names.Select(name => new[] { name }).Append([.. names]),
            types.Append(allTypes).Append([.. names, .. allTypes]),
            Passing(statesType: false),
            Passing(statesType: true).SelectMany(added => new[] { added, [.. names, .. allTypes, .. added] }),
            [ByPosition(placement), WithTypeArguments(), ThroughItsClass()],

            // An older expression tree takes neither names nor omissions.
            [[.. allTypes, .. Pass(omitted, placement, statesType: true, isNamed: false)]],
        ];
        return kinds.SelectMany(attempts => attempts);
    }

    private bool MayName(IParameterSymbol parameter) =>
        !NamingContract.IsPositionalOnly(parameter, file.Settings) && SyntaxFacts.IsValidIdentifier(parameter.Name);

    /// <summary>A cast could force an argument into an overload that the call never fitted.</summary>
    private bool Fits(WrittenArgument argument, ITypeSymbol type)
    {
        var isVariable = argument.Expression is DeclarationExpressionSyntax || IsByReference(argument);
        var getsNoCast = isVariable || IsUnknown(type);
        return getsNoCast || Model.ClassifyConversion(argument.ValueStart, argument.Expression, type).IsImplicit;
    }

    private bool IsUnknown(ITypeSymbol type) =>
        !TypeShape.IsSound(type)
        || (candidate is IMethodSymbol method && method.TypeParameters.Any(each => TypeShape.Mentions(type, each)));

    private bool NeedsType(WrittenArgument argument, ITypeSymbol type) => argument.Expression switch
    {
        _ when IsUnknown(type) => false,
        DeclarationExpressionSyntax variable => variable.Type.IsVar || !IsByReference(argument),
        _ when IsByReference(argument) => false,
        var value => Typeless.Find(value) is not null
            || !SymbolEqualityComparer.Default.Equals(Model.GetTypeInfo(value, cancellationToken).Type, type),
    };

    /// <summary>
    /// Passes omitted parameters their defaults, each where it keeps the arguments in declared order.
    /// </summary>
    private List<TextChange> Pass(List<IParameterSymbol> parameters, Placement placement, bool statesType, bool isNamed)
    {
        var changes = new List<TextChange>();
        foreach (var parameter in parameters)
        {
            if (IsUnknown(parameter.Type)
                || DefaultValues.Spell(parameter, statesType, Model, call.List.SpanStart) is not { } value)
            {
                return [];
            }

            var argument = isNamed ? $"{Display.Identifier(parameter.Name)}: {value}" : value;
            var later = Indexes.Where(i => placement.Parameters[i].Ordinal > parameter.Ordinal).ToList();
            changes.Add(later switch
            {
                [var next, ..] => TypeEdits.Insert(call[next].Node.SpanStart, argument + ", "),
                _ when call.Count > 0 => TypeEdits.Insert(call[call.Count - 1].Node.Span.End, ", " + argument),
                _ => TypeEdits.Insert(call.List.SpanStart + 1, (changes.Count > 0 ? ", " : "") + argument),
            });
        }

        return changes;
    }

    /// <summary>
    /// For overloads with the same names in another order. Values move only where that cannot matter.
    /// </summary>
    private IEnumerable<TextChange> ByPosition(Placement placement)
    {
        var order = Indexes.OrderBy(i => placement.Parameters[i].Ordinal).ToList();
        var leavesNoGap = order.Select(i => placement.Parameters[i].Ordinal).SequenceEqual(Indexes);
        var needsNames = Indexes.Any(i => NamingContract.RequiresName(placement.Parameters[i], file.Settings));
        var writer = new ArgumentOrder(call, order);
        return leavesNoGap && !needsNames && writer.Obstacle(Model) is null
            ? writer.Changes([.. Indexes.Where(i => call[i].Name is not null)], file.Text)
            : Enumerable.Empty<TextChange>();
    }

    private IEnumerable<TextChange> WithTypeArguments()
    {
        var name = call.List.GetFirstToken().GetPreviousToken();
        var types = (candidate as IMethodSymbol)?.TypeArguments ?? ImmutableArray<ITypeSymbol>.Empty;
        if (types.IsEmpty || types.Any(IsUnknown) || name.Parent is not IdentifierNameSyntax)
        {
            return [];
        }

        var spelled = types.Select(type => TypeEdits.Spell(type, Model, name.SpanStart, type.NullableAnnotation));
        return [TypeEdits.Insert(name.Span.End, $"<{string.Join(", ", spelled)}>")];
    }

    /// <summary>Nothing but its class tells an extension method from its twin in another class.</summary>
    private IEnumerable<TextChange> ThroughItsClass()
    {
        if (candidate is not IMethodSymbol { ContainingType: { IsStatic: true } type } method
            || call.Node is not InvocationExpressionSyntax { Expression: var callee })
        {
            return [];
        }

        var owner = TypeEdits.Spell(type, Model, callee.SpanStart, NullableAnnotation.NotAnnotated);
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
