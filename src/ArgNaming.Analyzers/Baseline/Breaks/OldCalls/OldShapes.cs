using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks.OldCalls;

/// <summary>Picks the shapes of a line's calls that a change may have broken. It needs no compiler.</summary>
internal static class OldShapes
{
    private const int MostElements = 6;

    /// <summary>With more parameters than this, the number of shapes would be a cost of its own.</summary>
    private const int MostParameters = 64;

    /// <summary>Calls without values. For an intact line, only those that a new candidate could take.</summary>
    public static List<TrialCall> For(AffectedLine affected)
    {
        var parameters = ShimSignature.WithoutMarkers(affected.Line.Parameters);
        if (parameters.Length > MostParameters)
        {
            return [];
        }

        // A call that uses a changed name is ARG301's matter.
        bool CanName(int ordinal) => !affected.Match.IsRenamed(ordinal) && !affected.PositionalOnly.Contains(ordinal);
        bool IsContested(TrialCall shape) => affected.NewCandidates.Exists(each => shape.PlaceIn(each) is not null);

        var elements = affected.Current.Select(member => member.Parameters.Length - parameters.Length + 1).Append(2);
        var list = new ParameterList([.. parameters.Select(parameter => parameter.Outline)]);
        var shapes =
            from hasReceiver in ReceiverForms(affected)
            from shape in CallShapes.Of(list, Math.Min(elements.Max(), MostElements))
            where shape.Arguments.All(argument => argument.Name is null || CanName(argument.Ordinal))
            where !shape.Arguments.IsEmpty || affected.Line.Name != ApiMember.IndexerName
            where !hasReceiver || shape.Arguments is [{ Ordinal: 0, Name: null, IsElement: false }, ..]
            select shape with { HasReceiver = hasReceiver };
        return [.. shapes.Where(shape => !affected.Match.IsIntact || IsContested(shape))];
    }

    /// <summary>The parameter that each argument would fill. Null where names and counts rule it out.</summary>
    public static int[]? PlaceIn(this TrialCall call, ApiMember member) =>
        call.HasReceiver && !member.IsExtension ? null : member.List.Match(call.Names);

    private static bool[] ReceiverForms(AffectedLine affected) => affected switch
    {
        { Line.IsExtension: false } => [false],
        { NeedsReceiver: true } => [true],
        _ => [true, false],
    };
}
