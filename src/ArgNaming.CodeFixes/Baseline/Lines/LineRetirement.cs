using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.CodeFixes.Baseline.Lines;

/// <summary>
/// Takes shipped lines out of force, in either kind of baseline. The project's own file is rewritten. A PublicAPI
/// file stays as it is, and its unshipped partner records the change.
/// </summary>
internal sealed class LineRetirement(Solution solution, CancellationToken cancellationToken)
    : BaselineEdits(solution, cancellationToken)
{
    private readonly Dictionary<BaselineFile, ILookup<(string, string), ApiMember>> _groups = [];

    /// <summary>Spells what takes a line's place, given the file that has the line. Null for nothing.</summary>
    public delegate string? Successor(SourceText file, ApiMember line);

    public static bool IsPossible(ShippedApi shipped, ApiMember line) =>
        FileOf(shipped, line) is { CanBeEdited: true } file
        && (file.Kind == BaselineKind.Own || UnshippedFor(shipped, file).CanBeEdited);

    public async Task RetireAsync(Project project, ShippedApi shipped, ApiMember line, Successor successor)
    {
        var file = FileOf(shipped, line);
        var edits = await OpenAsync(project, file.Path).ConfigureAwait(false);
        var (oldText, newText) = (edits.Text.ToString(line.Line!.Span), successor(edits.Text, line));
        if (file.Kind == BaselineKind.Own)
        {
            edits.Replace(line.Line, newText);
            return;
        }

        if (newText == oldText)
        {
            return;
        }

        if (shipped.AddedAgain(line) is { } again)
        {
            await RespellAsync(project, FileOf(shipped, again), again, successor).ConfigureAwait(false);
            return;
        }

        var unshipped = UnshippedFor(shipped, file);
        var additions = await OpenAsync(project, unshipped.Path).ConfigureAwait(false);
        additions.Add(BaselineFormat.Removed + oldText);
        if (newText is not null && !Group(unshipped, line.Group).Any(listed => TakesOver(listed, line)))
        {
            additions.Add(newText);
        }
    }

    /// <summary>The line, and those that PublicAPI files have for the same parameter list.</summary>
    public IEnumerable<ApiMember> WithTwins(ShippedApi shipped, ApiMember line, ISymbol member)
    {
        var file = FileOf(shipped, line);
        var twins = HasOwnDeconstruct(member)
            ? Group(file, (line.Container, "Deconstruct")).Where(other => Repeats(other, line.Parameters))
            : Group(file, line.Group).Where(other => IsFormInBlock(other, line));
        return twins.Where(other => !other.Line!.IsRemoved).Prepend(line);
    }

    public static BaselineFile FileOf(ShippedApi shipped, ApiMember line) =>
        shipped.Files.First(file => file.Path == line.Line!.Path);

    /// <summary>Its partner, any other unshipped file, or a new one. An unlisted file is never overwritten.</summary>
    private static BaselineFile UnshippedFor(ShippedApi shipped, BaselineFile file)
    {
        var path = BaselineFormat.UnshippedPathFor(file.Path);
        var listed = shipped.Files.Where(other => other.Kind == BaselineKind.Unshipped).ToList();
        return listed.Find(other => other.Path.Equals(path, StringComparison.OrdinalIgnoreCase))
            ?? listed.FirstOrDefault()
            ?? new BaselineFile(path, BaselineKind.Unshipped, [], []) { CanBeEdited = !File.Exists(path) };
    }

    private static bool TakesOver(ApiMember listed, ApiMember line) =>
        !listed.Line!.IsRemoved && listed.HasSignatureOf(line) && !listed.HasNamesOf(line);

    /// <summary>A positional record, whose <c>Deconstruct</c> the compiler writes from the constructor.</summary>
    private static bool HasOwnDeconstruct(ISymbol member) =>
        member is IMethodSymbol { MethodKind: MethodKind.Constructor, ContainingType: { IsRecord: true } type }
        && type.GetMembers("Deconstruct").All(method => method.IsImplicitlyDeclared);

    /// <summary>An extension member as it stands in its block, where the line has its static form.</summary>
    private static bool IsFormInBlock(ApiMember other, ApiMember line)
    {
        if (other.Line!.Receiver is not { } receiver)
        {
            return false;
        }

        return line.Parameters is [var first, ..] && first.Has(ParameterTraits.Receiver)
            ? CanonicalType.AreSame(receiver, first.Type) && Repeats(other, line.Parameters.RemoveAt(0))
            : Repeats(other, line.Parameters);
    }

    private static bool Repeats(ApiMember other, ImmutableArray<ApiParameter> parameters) =>
        other.Parameters.SequenceEqual(
            parameters,
            (left, right) => left.Name == right.Name && CanonicalType.AreSame(left.Type, right.Type));

    /// <summary>A line that was removed and added again is in force through the unshipped file alone.</summary>
    private async Task RespellAsync(Project project, BaselineFile unshipped, ApiMember again, Successor successor)
    {
        var edits = await OpenAsync(project, unshipped.Path).ConfigureAwait(false);
        var accessors = Group(unshipped, again.Group)
            .Where(line => !line.Line!.IsRemoved && line.HasSignatureOf(again) && line.HasNamesOf(again));
        foreach (var line in accessors)
        {
            edits.Replace(line.Line!, successor(edits.Text, line));
        }
    }

    private IEnumerable<ApiMember> Group(BaselineFile file, (string, string) group)
    {
        if (!_groups.TryGetValue(file, out var groups))
        {
            _groups[file] = groups = file.Lines.ToLookup(line => ((string, string))line.Group);
        }

        return groups[group];
    }
}
