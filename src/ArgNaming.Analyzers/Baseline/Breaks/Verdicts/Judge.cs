using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Breaks.Trials;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks.Verdicts;

/// <summary>
/// Decides what has become of a call, and which member is at fault. Only one that is new or changed can be, so what
/// the lines do not record never makes a finding by itself.
/// </summary>
internal sealed class Judge(Scene scene, Stage stage)
{
    private readonly Succession _subject = scene.Subject;

    public IEnumerable<CallBreak> Examine(OldCall call)
    {
        var compiles = stage.Compiles(call, out var bound);
        var isAsBefore = compiles && (bound is null || (bound == _subject.Member && _subject.IsIntact));
        if (isAsBefore || !stage.Compiled(call) || (bound != _subject.Member && IsInDoubt(call)))
        {
            return [];
        }

        var breaks = bound is null ? Failure(call) : Meaning(call, bound);
        return breaks.OfType<CallBreak>().Select(one => one with
        {
            Call = CallTarget.Text(scene, call) + one.Call,
            Shipped = scene.Shipped,
            Successor = _subject.Declared,
            Map = _subject.Map,
            Member = one.Member ?? _subject.Member,
        });
    }

    private IEnumerable<CallBreak?> Failure(OldCall call)
    {
        var applicable = scene.Current.FindAll(member => stage.Applies(member, call));
        if (applicable.Count == 0 && !_subject.IsIntact)
        {
            return LacksType() ? [] : [new SignatureChange(_subject, stage.StubOf(_subject.Member), call).Explain()];
        }

        var culprit = applicable
            .Where(member => scene.Rivals.Contains(member) && IsKnownToApply(member))
            .OrderBy(member => member == _subject.Member)
            .FirstOrDefault();
        var other = applicable
            .Where(member => member != culprit && IsKnownToApply(member))
            .OrderByDescending(member => member == _subject.Member)
            .FirstOrDefault();
        if (culprit is null || other is null)
        {
            return [];
        }

        var effect = $"it is ambiguous between '{Describe(other)}' and '{Describe(culprit)}'";
        return [CallBreak.Fails(BreakCause.Ambiguous, effect) with { Member = culprit }];
    }

    private IEnumerable<CallBreak?> Meaning(OldCall call, ApiMember bound)
    {
        // An old overload gets a call only because the line's member has let go of it.
        var isAtFault = bound == _subject.Member || scene.Rivals.Contains(bound);
        var wasLeftOver = !_subject.IsIntact && !stage.Applies(_subject.Member, call);
        if (!(isAtFault || wasLeftOver) || !IsKnownToApply(bound) || LacksType())
        {
            return [];
        }

        var changes = new MeaningChange(scene, call, bound, Describe(bound)).Find();
        return isAtFault
            ? changes.Select(one => one with { Member = bound })
            : changes.Select(one => one with { Index = one.ShippedIndex < 0 ? -1 : _subject.Map[one.ShippedIndex] });
    }

    /// <summary>Another baseline file does not tell what constraints keep a generic method out.</summary>
    private bool IsKnownToApply(ApiMember member) =>
        member.Symbol is not null || member == _subject.Member || member.TypeParameterCount == scene.TypeArity;

    /// <summary>Whether the line uses a type that this target framework lacks, and so is not one of its own.</summary>
    private bool LacksType()
    {
        if (_subject.HasSameSignature || _subject.Symbol is null)
        {
            return false;
        }

        var present = stage.StubOf(_subject.Member).Parameters.Select(parameter => TypeSource.Of(parameter.Type));
        return stage.Line.Parameters
            .Select(parameter => TypeSource.Of(parameter.Type))
            .Except(present)
            .Any(TypeSource.HasPlaceholder);
    }

    /// <summary>Whether some overload might take the call through a conversion that is not at hand.</summary>
    private bool IsInDoubt(OldCall call) => scene.Current.Exists(member =>
        call.PlaceIn(member) is { } places && MayConvertUnseen(call, stage.StubOf(member), places));

    private static bool MayConvertUnseen(OldCall call, IMethodSymbol stub, int[] places) => call.Arguments
        .Select((argument, i) => (From: argument.Value.Type, To: Target(argument, stub.Parameters[places[i]])))
        .Where(pair => pair.From is null || TypeSource.Of(pair.From) != TypeSource.Of(pair.To))
        .Any(pair => Stage.IsOpaque(pair.To) || (pair.From is not null && Stage.IsOpaque(pair.From)));

    private static ITypeSymbol Target(OldArgument argument, IParameterSymbol parameter) =>
        Placement.TypeOf(parameter, argument.IsElement && parameter.IsParams);

    private static string Describe(IParameterSymbol parameter) =>
        (parameter.IsParams ? "params " : Display.Modifier(parameter.RefKind)) + TypeSource.ForReader(parameter.Type);

    private string Describe(ApiMember member)
    {
        var stub = stage.StubOf(member);
        var list = string.Join(", ", stub.Parameters.Select(Describe));
        var owner = member.Container == _subject.Member.Container ? "" : member.TypeName + ".";
        var variables = TypeSource.Arguments(stub.TypeParameters.Select(variable => variable.Name));
        return member.Name == ApiMember.IndexerName ? $"this[{list}]" : $"{owner}{member.Name}{variables}({list})";
    }
}
