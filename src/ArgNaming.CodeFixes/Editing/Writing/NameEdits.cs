using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Editing.Writing;

/// <summary>Names arguments in a way that holds in every compilation of a file.</summary>
internal static class NameEdits
{
    /// <summary>Names the <paramref name="wanted"/> arguments of the first call, if that is safe in all.</summary>
    public static ImmutableArray<TextChange> Insert(
        FixSite site, ImmutableArray<Call> calls, IEnumerable<CallArgument> wanted)
    {
        var starts = new HashSet<int>(wanted.Select(argument => argument.Syntax.ValueStart));
        var changes = new ChangeSet();

        // One target's language version or overloads can add names, which the others then have to accept.
        for (var count = 0; count != starts.Count;)
        {
            count = starts.Count;
            foreach (var call in calls)
            {
                var chosen = call.Arguments.Where(argument => starts.Contains(argument.Syntax.ValueStart));
                var plan = NamingContract.PlanNames(call, chosen, site.File.Settings, site.CancellationToken);
                if (plan.IsEmpty || !changes.TryAdd([.. plan.Select(NameInsertion.Insert)]))
                {
                    return ImmutableArray<TextChange>.Empty;
                }

                starts.UnionWith(plan.Select(argument => argument.Syntax.ValueStart));
            }
        }

        return changes.Changes.ToImmutableArray();
    }

    /// <summary>Removes a name and its colon. Comments around them stay.</summary>
    public static TextChange Remove(WrittenArgument argument, SourceText text)
    {
        var name = argument.NameColon!;
        var between = text.ToString(TextSpan.FromBounds(name.Name.Span.End, name.ColonToken.SpanStart))
            + text.ToString(TextSpan.FromBounds(name.Span.End, argument.ValueStart));

        // A directive has to stay at the start of its line.
        var kept = argument.Node.ContainsDirectives ? between.TrimStart(' ') : between.TrimStart();
        return new TextChange(TextSpan.FromBounds(name.SpanStart, argument.ValueStart), kept);
    }
}
