using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Breaks.OldCalls;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks.Causes;

/// <summary>
/// Decides what has become of a call, and which member is at fault. Only one that is new or changed can be, so what
/// the lines do not record never makes a finding by itself.
/// </summary>
internal sealed class BreakFinder(AffectedLine affected, ReleaseBinder binder)
{
    private readonly LineMatch _match = affected.Match;

    public IEnumerable<CallBreak> Examine(TrialCall call)
    {
        var compiles = binder.Compiles(call, out var bound);
        var isAsBefore = compiles && (bound is null || (bound == _match.Member && _match.IsIntact));
        if (isAsBefore || !binder.Compiled(call) || (bound != _match.Member && IsInDoubt(call)))
        {
            return [];
        }

        var breaks = bound is null ? Failure(call) : Meaning(call, bound);
        return breaks.OfType<CallBreak>().Select(one => one with
        {
            Call = CallTarget.Text(affected, call) + one.Call,
            Shipped = affected.Shipped,
            Successor = _match.Declared,
            Map = _match.Map,
            Member = one.Member ?? _match.Member,
        });
    }

    private IEnumerable<CallBreak?> Failure(TrialCall call)
    {
        var applicable = affected.Current.FindAll(member => binder.Applies(member, call));
        if (applicable.Count == 0 && !_match.IsIntact)
        {
            return LacksType() ? [] : [new SignatureChange(_match, binder.StubOf(_match.Member), call).Explain()];
        }

        var culprit = applicable
            .Where(member => affected.NewCandidates.Contains(member) && IsKnownToApply(member))
            .OrderBy(member => member == _match.Member)
            .FirstOrDefault();
        var other = applicable
            .Where(member => member != culprit && IsKnownToApply(member))
            .OrderByDescending(member => member == _match.Member)
            .FirstOrDefault();
        if (culprit is null || other is null)
        {
            return [];
        }

        var effect = $"it is ambiguous between '{Describe(other)}' and '{Describe(culprit)}'";
        return [CallBreak.Fails(BreakCause.Ambiguous, effect) with { Member = culprit }];
    }

    private IEnumerable<CallBreak?> Meaning(TrialCall call, ApiMember bound)
    {
        // An old overload gets a call only because the line's member has let go of it.
        var isAtFault = bound == _match.Member || affected.NewCandidates.Contains(bound);
        var wasLeftOver = !_match.IsIntact && !binder.Applies(_match.Member, call);
        if (!(isAtFault || wasLeftOver) || !IsKnownToApply(bound) || LacksType())
        {
            return [];
        }

        var changes = new MeaningChange(affected, call, bound, Describe(bound)).Find();
        return isAtFault
            ? changes.Select(one => one with { Member = bound })
            : changes.Select(one => one with { Index = one.ShippedIndex < 0 ? -1 : _match.Map[one.ShippedIndex] });
    }

    /// <summary>Another baseline file does not tell what constraints keep a generic method out.</summary>
    private bool IsKnownToApply(ApiMember member) =>
        member.Symbol is not null || member == _match.Member || member.TypeParameterCount == affected.TypeArity;

    /// <summary>Whether the line uses a type that this target framework lacks, and so is not one of its own.</summary>
    private bool LacksType()
    {
        if (_match.HasSameSignature || _match.Symbol is null)
        {
            return false;
        }

        var present = binder.StubOf(_match.Member).Parameters.Select(parameter => TrialText.FullName(parameter.Type));
        return binder.Line.Parameters
            .Select(parameter => TrialText.FullName(parameter.Type))
            .Except(present)
            .Any(TypeSource.HasPlaceholder);
    }

    /// <summary>Whether some overload might take the call through a conversion that is not at hand.</summary>
    private bool IsInDoubt(TrialCall call) => affected.Current.Exists(member =>
        call.PlaceIn(member) is { } places && MayConvertUnseen(call, binder.StubOf(member), places));

    private static bool MayConvertUnseen(TrialCall call, IMethodSymbol stub, int[] places) => call.Arguments
        .Select((argument, i) => (From: argument.Value.Type, To: Target(argument, stub.Parameters[places[i]])))
        .Where(pair => pair.From is null || TrialText.FullName(pair.From) != TrialText.FullName(pair.To))
        .Any(pair => ReleaseBinder.IsOpaque(pair.To) || (pair.From is not null && ReleaseBinder.IsOpaque(pair.From)));

    private static ITypeSymbol Target(TrialArgument argument, IParameterSymbol parameter) =>
        Placement.TypeOf(parameter, argument.IsElement && parameter.IsParams);

    private static string Describe(IParameterSymbol parameter) =>
        (parameter.IsParams ? "params " : Display.Modifier(parameter.RefKind)) + TrialText.ShortName(parameter.Type);

    private string Describe(ApiMember member)
    {
        var stub = binder.StubOf(member);
        var list = string.Join(", ", stub.Parameters.Select(Describe));
        var owner = member.Container == _match.Member.Container ? "" : member.TypeName + ".";
        var variables = TrialText.TypeList(stub.TypeParameters.Select(variable => variable.Name));
        return member.Name == ApiMember.IndexerName ? $"this[{list}]" : $"{owner}{member.Name}{variables}({list})";
    }
}
