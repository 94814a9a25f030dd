using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Breaks.OldCalls;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks.Causes;

/// <summary>
/// Decides what has become of a call, and which member is at fault. Only one that is new or changed can be, so what
/// the lines do not record never makes a finding by itself.
/// </summary>
/// <param name="binder">Has the line.</param>
/// <param name="blame">What is known already, and so need not be traced to its cause again.</param>
internal sealed class BreakFinder(ReleaseBinder binder, Blame blame)
{
    private readonly AffectedLine _affected = binder.Affected;
    private readonly LineMatch _match = binder.Affected.Match;

    public ReleaseBinder Binder => binder;

    public IEnumerable<CallBreak> Examine(TrialCall call)
    {
        var compiles = binder.Compiles(call, out var bound);
        var isAsBefore = compiles && (bound is null || (bound == _match.Member && _match.IsIntact));
        if (isAsBefore)
        {
            return [];
        }

        var breaks = (bound is null ? Failure(call) : Meaning(call, bound)).OfType<CallBreak>().ToList();
        var holds = breaks.Count > 0 && binder.Compiled(call) && (bound == _match.Member || !IsInDoubt(call));
        return holds ? breaks.Select(one => Complete(one, call)) : [];
    }

    private CallBreak Complete(CallBreak found, TrialCall call)
    {
        // The tuple in an out parameter is reached through a variable that takes its type from it.
        var shown = !found.IsAboutResult ? call : call.With((argument, _) => argument.Ordinal == found.ShippedIndex
            ? argument with { Value = TrialValue.Plain("var tuple") }
            : argument);
        var choices = binder.Line.ContainingType.TypeParameters
            .Zip(binder.TypeArguments, (variable, type) => (variable.Name, Type: TrialText.ShortName(type)))
            .Where(choice => choice.Name != choice.Type)
            .Select(choice => $"when {choice.Name} is {choice.Type}, ");
        return found with
        {
            Call = found.Usage.Replace("{0}", CallTarget.Text(_affected, shown)),
            Effect = string.Concat(choices) + found.Effect,
            Shipped = _affected.Shipped,
            Successor = found.Successor ?? _match.Declared,
            Map = found.Successor is null ? _match.Map : found.Map,
            Member = found.Member ?? _match.Member,
        };
    }

    private IEnumerable<CallBreak?> Failure(TrialCall call)
    {
        var mayBeNews = !(_match.IsIntact || blame.HasWorst(_match.Member))
            || _affected.NewCandidates.Exists(member => !blame.Has(member) && call.PlaceIn(member) is not null);
        if (!mayBeNews || !binder.Compiled(call))
        {
            return [];
        }

        var applicable = _affected.Current.FindAll(member => binder.Applies(member, call));
        if (applicable.Count == 0 && !_match.IsIntact)
        {
            return LacksType() ? [] : [Mismatch(call)];
        }

        return [Ambiguity(call, applicable.FindAll(IsKnownToApply))];
    }

    /// <summary>The failure is explained by the overload that is most like the line, whoever else has it.</summary>
    private CallBreak? Mismatch(TrialCall call)
    {
        var closest = _affected.Current
            .Where(member => !_match.HasSameSignature && member.Container == _match.Member.Container)
            .Prepend(_match.Member)
            .OrderByDescending(member => Replacements.Likeness(_match.Line, member))
            .ThenBy(member => member.TypeParameterCount != _match.Line.TypeParameterCount)
            .ThenBy(member => Math.Abs(member.Parameters.Length - _match.Line.Parameters.Length))
            .First();
        var match = closest == _match.Member ? _match : LineMatch.ByName(_match.Line, closest);
        return new SignatureChange(match, binder, call).Explain() is { } found
            ? found with { Member = closest, Successor = match.Declared, Map = match.Map, IsMerged = match != _match }
            : null;
    }

    /// <summary>The compiler names two overloads that no third one beats.</summary>
    private CallBreak? Ambiguity(TrialCall call, List<ApiMember> applicable)
    {
        if (!applicable.Exists(member => _affected.NewCandidates.Contains(member) && !blame.Has(member)))
        {
            return null;
        }

        var best = applicable.Count <= 2 ? applicable : applicable.FindAll(member =>
            !applicable.Exists(other => other != member && binder.Beats(other, member, call)));
        var tied = best.Count < 2 ? applicable : best;
        var culprit = tied
            .Where(_affected.NewCandidates.Contains)
            .OrderBy(member => member == _match.Member)
            .FirstOrDefault();
        var partner = tied
            .Where(member => member != culprit)
            .OrderByDescending(member => member == _match.Member)
            .FirstOrDefault();
        if (culprit is null || partner is null)
        {
            return null;
        }

        var effect = $"it is ambiguous between '{Describe(partner)}' and '{Describe(culprit)}'";
        return CallBreak.Fails(BreakCause.Ambiguous, effect) with { Member = culprit };
    }

    private IEnumerable<CallBreak?> Meaning(TrialCall call, ApiMember bound)
    {
        // An old overload gets a call only because the line's member has let go of it.
        var isAtFault = bound == _match.Member || _affected.NewCandidates.Contains(bound);
        var changes = new MeaningChange(binder, call, bound, () => Describe(bound)).Find().ToList();
        bool WasLeftOver() => !_match.IsIntact && !binder.Applies(_match.Member, call);
        if (changes.Count == 0 || !(isAtFault || WasLeftOver()) || !IsKnownToApply(bound) || LacksType())
        {
            return [];
        }

        return isAtFault
            ? changes.Select(one => one with { Member = bound })
            : changes.Select(one => one with { Index = one.ShippedIndex < 0 ? -1 : _match.Map[one.ShippedIndex] });
    }

    /// <summary>Another baseline file does not tell what constraints keep a generic method out.</summary>
    private bool IsKnownToApply(ApiMember member) =>
        member.Symbol is not null || member == _match.Member || member.TypeParameterCount == _affected.TypeArity;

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
    private bool IsInDoubt(TrialCall call) => _affected.Current.Exists(member =>
        call.PlaceIn(member) is { } places && MayConvertUnseen(call, binder.StubOf(member), places));

    private static bool MayConvertUnseen(TrialCall call, IMethodSymbol stub, int[] places) => call.Arguments
        .Select((argument, i) => (From: argument.Value.Type, To: Target(argument, stub.Parameters[places[i]])))
        .Where(pair => pair.From is null || TrialText.FullName(pair.From) != TrialText.FullName(pair.To))
        .Any(pair => ReleaseBinder.IsOpaque(pair.To) || (pair.From is not null && ReleaseBinder.IsOpaque(pair.From)));

    private static ITypeSymbol Target(TrialArgument argument, IParameterSymbol parameter) =>
        Placement.TypeOf(parameter, argument.IsElement && parameter.IsParams);

    private string Describe(ApiMember member)
    {
        var stub = binder.StubOf(member).OriginalDefinition;
        var list = string.Join(", ", stub.Parameters.Select(SignatureChange.TypeOf));
        var owner = member.Container == _match.Member.Container ? "" : (member.Origin ?? member).TypeName + ".";
        var variables = TrialText.TypeList(stub.TypeParameters.Select(variable => variable.Name));
        return member.Name == ApiMember.IndexerName ? $"this[{list}]" : $"{owner}{member.Name}{variables}({list})";
    }
}
