using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Safety;
using ArgNaming.CodeFixes.Overloads.Selection;
using ArgNaming.Tool.Upgrades.Calls;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Upgrades.Edits;

/// <summary>
/// Proposes ways to write a call so that a successor's parameters get what their counterparts got. Whether one of
/// them reaches the successor is for the compiler to say.
/// </summary>
/// <param name="old">The call as the user wrote it.</param>
/// <param name="model">Its code with the old version.</param>
/// <param name="successor">The member to reach.</param>
/// <param name="spellNew">Writes the default of a parameter that only the new version has.</param>
internal sealed class CallRewriter(
    BoundCall old,
    SemanticModel model,
    Successor successor,
    Func<IParameterSymbol, string?> spellNew)
{
    private readonly Counterparts _pairs = successor.Counterparts;
    private readonly ImmutableArray<CallArgument> _written = old.Written?.Arguments ?? [];

    /// <summary>The smallest edit first. The later ones also steer the call away from other overloads.</summary>
    /// <param name="prefersTypes">Whether to try stating a type before naming an argument.</param>
    public IEnumerable<CallEdit> Proposals(bool prefersTypes)
    {
        if (old.Site.Kind != SiteKind.Call || old.Values.Any(value => successor.Receiver(value.Parameter) is null))
        {
            return [];
        }

        var typeable = _written.Where(CanStateType).OrderBy(one => Typeless.Find(one.Expression) is null).ToArray();
        CallArgument[][] typed = [.. typeable.Select(one => new[] { one }), typeable];
        if (old.Written is { } call && !Language.AllowsNames(call))
        {
            return Changing(typed.Prepend([]).Select(some => ByPosition(some, mayOmit: false)));
        }

        var withTypes = typed.Select(some => ByName(some, firstToName: _written.Length));
        var withNames = Enumerable.Range(start: 0, _written.Length).Reverse().Select(first => ByName(typed: [], first));
        var withDefault = old.Omitted.Select(stated => ByName(typed: [], _written.Length, stated));
        return Changing(new[] { ByName(typed: [], _written.Length) }
            .Concat(prefersTypes ? withTypes.Concat(withNames) : withNames.Concat(withTypes))
            .Concat(withDefault)
            .Append(ByPosition(typed: [], mayOmit: true)));
    }

    private static IEnumerable<CallEdit> Changing(IEnumerable<CallEdit?> edits) =>
        edits.OfType<CallEdit>().Where(edit => edit.Changes.Count > 0);

    private static string Label(IParameterSymbol parameter) => $"{Display.Identifier(parameter.Name)}: ";

    /// <summary>Leaves the arguments in their order, and so in their order of evaluation.</summary>
    private CallEdit? ByName(CallArgument[] typed, int firstToName, IParameterSymbol? stated = null)
    {
        var changes = new List<TextChange>();
        foreach (var argument in _written)
        {
            var to = Target(argument);
            firstToName = IsInPlace(argument, to) ? firstToName : Math.Min(firstToName, argument.Index);
            if (!argument.IsNamed && argument.Index >= firstToName)
            {
                if (argument.IsParamsElement)
                {
                    return null;
                }

                changes.Add(TypeEdits.Insert(argument.Syntax.ValueStart, Label(to)));
            }

            changes.AddRange(Renamed(argument).Concat(typed.Contains(argument) ? WithType(argument) : []));
        }

        var wanted = stated is null ? null : _pairs.Of(stated);
        var added = Unfilled().Where(parameter => MustPass(parameter) || parameter.Ordinal == wanted?.Ordinal).ToList();
        if (added.Exists(parameter => Spell(parameter) is null))
        {
            return null;
        }

        var appended = Append(added.ConvertAll(parameter => Label(parameter) + Spell(parameter)));
        var origins = _written.Select(argument => new ArgumentOrigin(argument.Index)).Concat(added.Select(Added));
        return appended is null ? null : CallEdit.Of([.. changes, .. appended], origins);
    }

    /// <summary>For where names cannot serve: before <c>params</c> elements, and in an expression tree.</summary>
    private CallEdit? ByPosition(CallArgument[] typed, bool mayOmit)
    {
        var sorted = _written.OrderBy(argument => Target(argument).Ordinal).ToList();
        var moves = !sorted.SequenceEqual(_written);
        var needed = sorted.Select(Target).Concat(Unfilled().Where(parameter => !mayOmit || MustPass(parameter)));
        var last = needed.Select(parameter => parameter.Ordinal).DefaultIfEmpty(-1).Max();
        var gaps = new Queue<IParameterSymbol>(Unfilled().Where(one => one.Ordinal <= last && !one.IsParams));
        if (gaps.Any(parameter => Spell(parameter) is null) || (moves && (typed.Length > 0 || !MayReorder())))
        {
            return null;
        }

        var (changes, origins) = (new List<TextChange>(), new List<ArgumentOrigin>());
        foreach (var (place, argument) in _written.Zip(sorted))
        {
            while (gaps.TryPeek(out var gap) && gap.Ordinal < Target(argument).Ordinal)
            {
                changes.Add(TypeEdits.Insert(place.Syntax.Node.SpanStart, $"{Spell(gap)}, "));
                origins.Add(Added(gaps.Dequeue()));
            }

            changes.AddRange(place == argument ? [] : [new(place.Syntax.Node.Span, $"{argument.Syntax.Node}")]);
            changes.AddRange(Renamed(argument).Concat(typed.Contains(argument) ? WithType(argument) : []));
            origins.Add(new ArgumentOrigin(argument.Index));
        }

        var appended = Append([.. gaps.Select(gap => Spell(gap)!)]);
        return appended is null ? null : CallEdit.Of([.. changes, .. appended], [.. origins, .. gaps.Select(Added)]);
    }

    private IParameterSymbol Target(CallArgument argument) => _pairs.Of(argument.Parameter)!;

    private bool IsInPlace(CallArgument argument, IParameterSymbol to) =>
        _pairs.PlaceOf(to) == _written.First(one => one.Parameter.Ordinal == argument.Parameter.Ordinal).Index;

    private IEnumerable<IParameterSymbol> Unfilled() =>
        _pairs.Now.Where(parameter => !_written.Any(argument => Target(argument).Ordinal == parameter.Ordinal));

    private bool MustPass(IParameterSymbol now) =>
        !(now.IsOptional || now.IsParams) || (_pairs.Origin(now) is { } was && !DefaultArgument.AreSame(was, now));

    private ArgumentOrigin Added(IParameterSymbol now) =>
        new(Index: null, DefaultArgument.Describe(_pairs.Origin(now) ?? now));

    /// <summary>What the old call passed unseen. Null if that cannot be written, or there is no such value.</summary>
    private string? Spell(IParameterSymbol now)
    {
        if (_pairs.Origin(now) is not { } was)
        {
            return spellNew(now);
        }

        var statesType = DefaultArgument.IsLifted(was.Type, now.Type)
            && was is { HasExplicitDefaultValue: true, ExplicitDefaultValue: null };
        return DefaultValues.Spell(was, statesType, model, old.Site.Name.SpanStart);
    }

    private IEnumerable<TextChange> Renamed(CallArgument argument) =>
        argument.Syntax.NameColon is { } label && argument.Syntax.Name != Target(argument).Name
            ? [new TextChange(label.Name.Span, Display.Identifier(Target(argument).Name))]
            : [];

    /// <summary>The old parameter's type, so that the value is converted as it was.</summary>
    private IEnumerable<TextChange> WithType(CallArgument argument) =>
        TypeEdits.State(argument.Expression, argument.Parameter.Type, model);

    private bool CanStateType(CallArgument argument) => argument switch
    {
        { Expression: DeclarationExpressionSyntax declaration } => declaration.Type.IsVar,
        { IsParamsElement: true } or { Parameter.RefKind: not RefKind.None } => false,
        { Expression: var value } => Typeless.Find(value) is not null
            || !SymbolEqualityComparer.Default.Equals(model.GetTypeInfo(value).Type, argument.Parameter.Type),
    };

    /// <summary>A call inside a moved argument could no longer be found, to compare it.</summary>
    private bool MayReorder() =>
        !_written.Any(argument => argument.IsNamed || HasCallOrLineBreak(argument.Syntax.Node))
        && EvaluationOrder.CannotMatter(model, _written.Select(one => one.Expression), CancellationToken.None);

    private static bool HasCallOrLineBreak(SyntaxNode argument) =>
        Site.In(argument).Any(site => site.Kind == SiteKind.Call) || argument.ToString().Contains('\n');

    /// <summary>Adds arguments after the written ones. Null where there is no place for them.</summary>
    private TextChange[]? Append(List<string> arguments)
    {
        var text = string.Join(", ", arguments);
        return (old.Site.Node, old.Written?.Syntax) switch
        {
            _ when arguments.Count == 0 => [],
            _ when _written is [.., var last] => [TypeEdits.Insert(last.Syntax.Node.Span.End, $", {text}")],
            (AttributeSyntax { ArgumentList.Arguments: [var first, ..] }, _) =>
                [TypeEdits.Insert(first.SpanStart, $"{text}, ")],
            (_, { } call) => [TypeEdits.Insert(call.List.SpanStart + 1, text)],
            (ConstructorDeclarationSyntax constructor, _) =>
                [TypeEdits.Insert(constructor.ParameterList.Span.End, $" : base({text})")],
            (AttributeSyntax or ObjectCreationExpressionSyntax, _) =>
                [TypeEdits.Insert(old.Site.Name.Span.End, $"({text})")],
            _ => null,
        };
    }
}
