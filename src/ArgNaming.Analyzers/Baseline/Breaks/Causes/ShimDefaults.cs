using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.Analyzers.Baseline.Breaks.Causes;

/// <summary>
/// A shim repeats its member's defaults, and nothing keeps them together. Where they differ, a call means one thing
/// with a former name and another without.
/// </summary>
internal static class ShimDefaults
{
    public static IEnumerable<CallBreak> Compare(ApiMember shim, ShippedApi shipped, MemberReader reader)
    {
        // A shim that has shipped has a line of its own to keep to.
        if (!shim.Parameters.Any(parameter => parameter.Has(ParameterTraits.Optional))
            || shipped.LinesOf(shim).Count > 0
            || Shim.Target(shim.Symbol!) is not { } symbol
            || reader.Read(symbol) is not { } target)
        {
            return [];
        }

        var receivers = shim.IsExtension && !target.IsExtension ? 1 : 0;
        var names = ShimSignature.WithoutMarkers(shim.Parameters).Skip(receivers).Select(parameter => parameter.Name);
        var line = shipped.LinesOf(target).Find(line => line.Names.SequenceEqual(names));
        return line is null ? [] : Enumerable.Range(0, line.Parameters.Length)
            .Select(slot => Compare(line, target, shim, slot, slot + receivers))
            .OfType<CallBreak>();
    }

    /// <summary>A shim that has followed its member's new default is part of that member's finding.</summary>
    private static CallBreak? Compare(ApiMember line, ApiMember target, ApiMember shim, int slot, int index)
    {
        var (old, present, own) = (line.Parameters[slot], target.Parameters[slot], shim.Parameters[index]);
        var differs = MemberChanges.HasNewDefault(old, shim, index)
            && MemberChanges.HasNewDefault(present, shim, index);
        var quotesSameArgument = DefaultValue.Of(own).ExpressionSource - (index - slot) is { } source
            && source == DefaultValue.Of(old).ExpressionSource;
        if (!differs || quotesSameArgument || CallOmitting(slot, line, target) is not { } call)
        {
            return null;
        }

        var effect = $"it reaches a shim, where '{own.Name}' is passed {MeaningChange.Show(own)} "
            + $"instead of {MeaningChange.Show(old)}";
        return CallBreak.Differs(BreakCause.ShimDefault, effect) with
        {
            Call = call,
            Shipped = line,
            Successor = target,
            Map = [.. Enumerable.Range(0, line.Parameters.Length)],
            Member = shim,
            ShippedIndex = slot,
            Index = index,
        };
    }

    /// <summary>Only a call that uses a former name reaches the shim. Null where none can omit the parameter.</summary>
    private static string? CallOmitting(int slot, ApiMember line, ApiMember target)
    {
        var former = line.Parameters.Where((one, i) => i != slot && one.Name != target.Parameters[i].Name).ToList();
        var arguments = line.Parameters
            .Where(parameter => !parameter.CanBeOmitted || former.Take(1).Contains(parameter))
            .Select(parameter => (Name: Display.Identifier(parameter.Name), parameter.RefKind))
            .Select(argument => $"{argument.Name}: {Display.Modifier(argument.RefKind)}{argument.Name}");
        var list = string.Join(", ", arguments);
        return line switch
        {
            _ when former.Count == 0 => null,
            { Name: ApiMember.IndexerName } => $"this[{list}]",
            _ => $"{(line.IsConstructor ? "new " : "")}{Display.Identifier(line.Name)}({list})",
        };
    }
}
