using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>Makes the baseline say that the new names are the shipped ones. It changes no C#.</summary>
internal sealed class AcceptBreak
{
    public const string Key = "ArgNaming.AcceptBreak";

    private readonly BaselineEdits _edits;
    private readonly Dictionary<BaselineFile, ILookup<(string, string), ApiMember>> _overloads = [];

    private AcceptBreak(Solution solution) => _edits = new BaselineEdits(solution);

    public static bool IsPossible(BaselineSite site) => site.Finding.Renames.TrueForAll(rename => FileOf(site, rename) is { CanBeEdited: true } file
        && (file.Kind == BaselineKind.Own || UnshippedFor(site, file) is { CanBeEdited: true }));

    public static async Task<Solution> ApplyAsync(Solution solution, IReadOnlyList<BaselineSite> sites, CancellationToken cancellationToken)
    {
        var accept = new AcceptBreak(solution);
        foreach (var site in sites.Where(IsPossible))
        {
            foreach (var rename in site.Finding.Renames)
            {
                cancellationToken.ThrowIfCancellationRequested();
                await accept.AcceptAsync(site, rename, cancellationToken).ConfigureAwait(false);
            }
        }

        return accept._edits.Apply();
    }

    private static BaselineFile FileOf(BaselineSite site, Rename rename) => site.Shipped.Files.First(file => file.Path == (rename.Shipped.Declared ?? rename.Shipped).Line!.Path);

    /// <summary>The shipped file's partner, any other unshipped file, or a new one. A file on disk that the project does not list is never overwritten.</summary>
    private static BaselineFile UnshippedFor(BaselineSite site, BaselineFile shipped)
    {
        var path = BaselineFormat.UnshippedPathFor(shipped.Path);
        return site.Shipped.Files.Where(file => file.Kind == BaselineKind.Unshipped).OrderByDescending(file => file.Path.Equals(path, StringComparison.OrdinalIgnoreCase)).FirstOrDefault()
            ?? new BaselineFile(path, BaselineKind.Unshipped, [], []) { CanBeEdited = !File.Exists(path) };
    }

    private static string WithNewNames(SourceText text, ApiMember line, Rename rename)
    {
        var span = line.Line!.Span;
        var skipped = rename.Shipped.Parameters.Length - line.Parameters.Length;
        var changes = rename.Changes.Where(change => change.ShippedIndex >= skipped)
            .Select(change => (line.Parameters[change.ShippedIndex - skipped].NameSpan, change.New))
            .Select(change => new TextChange(new TextSpan(change.NameSpan.Start - span.Start, change.NameSpan.Length), change.New));
        return SourceText.From(text.ToString(span)).WithChanges(changes).ToString();
    }

    private async Task AcceptAsync(BaselineSite site, Rename rename, CancellationToken cancellationToken)
    {
        var file = FileOf(site, rename);
        var edits = await _edits.OpenAsync(site.Project, file.Path, cancellationToken).ConfigureAwait(false);
        foreach (var line in rename.Shipped.Declared is { } shim ? [shim] : Twins(site, file, rename.Shipped).Prepend(rename.Shipped))
        {
            // A shim that is gone leaves no line behind.
            var (oldText, newText) = (edits.Text.ToString(line.Line!.Span), rename.Shipped.Declared is null ? WithNewNames(edits.Text, line, rename) : null);
            if (file.Kind == BaselineKind.Own)
            {
                edits.Replace(line.Line, newText);
            }
            else if (newText != oldText)
            {
                var unshipped = UnshippedFor(site, file);
                var additions = await _edits.OpenAsync(site.Project, unshipped.Path, cancellationToken).ConfigureAwait(false);
                additions.Add(BaselineFormat.Removed + oldText);

                // Where more than names changed, only PublicApiAnalyzers knows how to spell the new line.
                if (newText is not null && rename.Shipped.HasSignatureOf(site.Finding.Member)
                    && !Overloads(unshipped)[line.Group].Any(listed => !listed.Line!.IsRemoved && listed.HasSignatureOf(line) && !listed.HasNamesOf(line)))
                {
                    additions.Add(newText);
                }
            }
        }
    }

    /// <summary>The lines that repeat this one's names: a record's <c>Deconstruct</c>, and an extension member as it stands in its block.</summary>
    private IEnumerable<ApiMember> Twins(BaselineSite site, BaselineFile file, ApiMember line)
    {
        var isPositional = site.Member is IMethodSymbol { MethodKind: MethodKind.Constructor, ContainingType: { IsRecord: true } type }
            && type.GetMembers("Deconstruct").All(method => method.IsImplicitlyDeclared);
        var candidates = isPositional ? Overloads(file)[(line.Container, "Deconstruct")] : Overloads(file)[line.Group].Where(other => other.Line!.IsInExtensionBlock);
        var own = !isPositional && line.Parameters[0].Has(ParameterTraits.Receiver) ? line.Parameters.RemoveAt(0) : line.Parameters;
        return candidates.Where(other => !other.Line!.IsRemoved && other.Parameters.Length == own.Length
            && own.Zip(other.Parameters, (left, right) => left.Name == right.Name && CanonicalType.AreSame(left.Type, right.Type)).All(same => same)
            && (isPositional || own.Length == line.Parameters.Length || CanonicalType.AreSame(other.Line.Receiver!, line.Parameters[0].Type)));
    }

    private ILookup<(string, string), ApiMember> Overloads(BaselineFile file) =>
        _overloads.TryGetValue(file, out var known) ? known : _overloads[file] = file.Lines.ToLookup(line => ((string, string))line.Group);
}
