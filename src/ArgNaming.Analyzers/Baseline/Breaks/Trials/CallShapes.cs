using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Breaks.Trials;

/// <summary>Lists the ways to call a line: which parameters are passed, and how. The plainest come first.</summary>
internal static class CallShapes
{
    private const int MostElements = 6;

    /// <summary>With more parameters than this, the number of shapes would be a cost of its own.</summary>
    private const int MostParameters = 64;

    /// <summary>Calls without values. For an intact line, only those that a rival could take.</summary>
    public static List<OldCall> For(Scene scene)
    {
        var parameters = ShimSignature.WithoutMarkers(scene.Line.Parameters);
        if (parameters.Length > MostParameters)
        {
            return [];
        }

        var lists = Positional(parameters, scene)
            .Concat(Named(parameters, scene))
            .Where(list => list.Count > 0 || scene.Line.Name != ApiMember.IndexerName)
            .ToList();
        var shapes =
            from typeArguments in TypeArguments(scene)
            from hasReceiver in ReceiverForms(scene)
            from list in lists
            where !hasReceiver || list is [{ Slot: 0, Name: null, IsElement: false }, ..]
            select new OldCall(list.ToImmutableArray()) { HasReceiver = hasReceiver, TypeArguments = typeArguments };
        bool IsContested(OldCall shape) => scene.Rivals.Exists(rival => shape.PlaceIn(rival) is not null);
        return [.. shapes.Where(shape => !scene.Subject.IsIntact || IsContested(shape))];
    }

    private static bool[] ReceiverForms(Scene scene) => (scene.Line.IsExtension, scene.NeedsReceiver) switch
    {
        (false, _) => [false],
        (true, true) => [true],
        (true, false) => [true, false],
    };

    private static string[] TypeArguments(Scene scene)
    {
        var written = TypeSource.Variables(scene.TypeArity, scene.Line.TypeParameterCount);
        var hasNewArity = scene.Line.TypeParameterCount != scene.Subject.Member.TypeParameterCount;

        // What an inferred type argument could be depends on constraints that are gone.
        if (scene.MethodArity == 0 || hasNewArity)
        {
            return [written];
        }

        // Type arguments for an extension method would include those that its receiver fixes.
        return scene.Line.Declared is { IsExtension: true } ? [""] : ["", written];
    }

    private static int Required(ImmutableArray<ApiParameter> parameters) =>
        parameters.Length - parameters.Reverse().TakeWhile(parameter => parameter.CanBeOmitted).Count();

    private static List<OldArgument> First(int count) =>
        [.. Enumerable.Range(0, count).Select(slot => new OldArgument(slot))];

    private static IEnumerable<List<OldArgument>> Positional(ImmutableArray<ApiParameter> parameters, Scene scene)
    {
        var required = Required(parameters);
        var counts = Enumerable.Range(required, parameters.Length - required + 1).Select(First);
        if (parameters is not [.., var last] || !last.Has(ParameterTraits.Params))
        {
            return counts;
        }

        var slot = parameters.Length - 1;
        var longest = scene.Current.Select(member => member.Parameters.Length - slot).Append(2).Max();
        var expanded = Enumerable.Range(1, Math.Min(longest, MostElements))
            .Select(count => Enumerable.Repeat(new OldArgument(slot, IsElement: true), count))
            .Select(elements => First(slot).Concat(elements).ToList());
        return expanded.Concat(counts);
    }

    /// <summary>Each optional parameter alone, each left out, and names from each position on.</summary>
    private static IEnumerable<List<OldArgument>> Named(ImmutableArray<ApiParameter> parameters, Scene scene)
    {
        var required = Required(parameters);
        var all = Enumerable.Range(0, parameters.Length).ToList();
        var optional = all.FindAll(slot => parameters[slot].CanBeOmitted);
        IEnumerable<(int Positional, IEnumerable<int> Named)> choices =
        [
            .. optional.Select(slot => (Math.Min(slot, required), all.Where(one => one == slot))),
            .. optional.Select(slot => (slot, all.Where(one => one > slot))),
            .. all.Select(slot => (slot, all.Skip(slot))),
            .. all.Take(required).Select(slot => (slot, all.Take(required).Skip(slot))),
        ];

        // A call that uses a changed name is ARG301's matter.
        bool CanName(int slot) => !scene.Subject.IsRenamed(slot) && !scene.PositionalOnly.Contains(slot);
        return
            from choice in choices
            where choice.Named.Any() && choice.Named.All(CanName)
            let named = choice.Named.Select(slot => new OldArgument(slot, parameters[slot].Name))
            select First(choice.Positional).Concat(named).ToList();
    }
}
