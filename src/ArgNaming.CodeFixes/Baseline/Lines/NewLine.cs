using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.CodeFixes.Baseline.Lines;

/// <summary>Lists a new member as shipped, which accepts what it does to the calls of another line.</summary>
internal sealed class NewLine(ShippedApi shipped, ApiMember member, ApiMember other)
{
    public bool IsPossible => shipped.Own?.CanBeEdited ?? Unshipped is not null;

    /// <summary>The member as PublicApiAnalyzers has spelled it, if that line can move.</summary>
    private ApiMember? Unshipped => shipped.Files
        .Where(file => file.CanBeEdited && LineRetirement.FileOf(shipped, other).CanBeEdited)
        .SelectMany(file => file.Unshipped[member.SignatureHash()])
        .FirstOrDefault(member.HasSignatureOf);

    /// <summary>An unshipped line is there for every new member, and so says nothing: it has to move.</summary>
    public async Task AddAsync(LineRetirement lines, Project project, IEnumerable<string> names)
    {
        if (shipped.Own is { CanBeEdited: true } own && LineWriter.Write(member, names) is { } text)
        {
            (await lines.OpenAsync(project, own.Path).ConfigureAwait(false)).Add(text);
        }
        else if (Unshipped is { Line: { } place } line)
        {
            (await lines.OpenAsync(project, other.Line!.Path).ConfigureAwait(false)).Add(shipped.TextOf(line));
            (await lines.OpenAsync(project, place.Path).ConfigureAwait(false)).Replace(place, newText: null);
        }
    }
}
