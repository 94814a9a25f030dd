using ArgNaming.Analyzers.Baseline.Breaks.OldCalls;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;

namespace ArgNaming.Analyzers.Baseline.Breaks.Causes;

/// <summary>
/// The compiler writes a record's <c>Deconstruct</c> from its primary constructor, and a baseline lists only the
/// constructor. A new parameter may be optional there, but never in a deconstruction.
/// </summary>
internal static class RecordDeconstruction
{
    private const string Name = WellKnownMemberNames.DeconstructMethodName;

    public static IEnumerable<CallBreak> Compare(
        ApiMember constructor, List<ApiMember> members, ShippedApi shipped, SymbolApi api)
    {
        if (!IsPrimary(constructor) || shipped.LinesOf(constructor).Count > 0)
        {
            yield break;
        }

        // A line does not say that it was the primary one. Its names were those of the record's properties.
        var line = shipped.Overloads(constructor)
            .Where(one => one.Names.All(constructor.Names.Contains) && !api.IsForOtherTargets(one))
            .OrderByDescending(one => one.Parameters.Length)
            .FirstOrDefault();
        var count = line?.Parameters.Length ?? 0;
        var hasGrown = count > 1 && count < constructor.Parameters.Length;
        if (line is null || !hasGrown || Deconstructs(constructor, count, api))
        {
            yield break;
        }

        var successor = members.Find(line.HasSignatureOf) ?? constructor;
        var added = constructor.Names.Except(line.Names).ToList();
        var effect = $"the record's 'Deconstruct' now gives {Display.Names(added)} too";
        var variables = string.Join(", ", line.Names.Select(CallTarget.Variable));
        yield return CallBreak.Fails(BreakCause.Deconstruction, effect) with
        {
            Call = $"var ({variables}) = the{line.TypeName}",
            Shipped = line,
            Successor = successor,
            Map = [.. line.Names.Select(successor.IndexOf)],
            Member = constructor,
            Index = constructor.IndexOf(added[0]),
        };
    }

    /// <summary>Metadata does not mark a primary constructor, but the compiler's own method repeats it.</summary>
    private static bool IsPrimary(ApiMember member) =>
        member.IsConstructor && member.Symbol!.ContainingType.GetMembers(Name).OfType<IMethodSymbol>().Any(method =>
            !PublicSurface.Includes(method) && method.Parameters.Select(one => one.Name).SequenceEqual(member.Names));

    private static bool Deconstructs(ApiMember constructor, int count, SymbolApi api)
    {
        var type = constructor.Symbol!.ContainingType;
        var own = StandInReader.BaseTypes(type).Prepend(type).SelectMany(owner => owner.GetMembers(Name));
        return own.Any(one => one is IMethodSymbol method && method.Parameters.Length == count)
            || api.StandIns.ExtensionsIn(type.ContainingNamespace, Name).Any(method =>
                method.Parameters.Length == count + 1 && method.Parameters[0].Type.Name == type.Name);
    }
}
