using System.Runtime.CompilerServices;
using ArgNaming.Analyzers.Baseline.Model;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Baseline.Format;

/// <summary>A part of a file that cannot be read, and why.</summary>
internal sealed record BaselineProblem(TextSpan Span, LinePositionSpan Place, string Cause);

/// <summary>One version of one baseline file, read and indexed.</summary>
internal sealed class BaselineFile
{
    // A host keeps one AdditionalText for each version of a file, across edits to the code.
    private static readonly ConditionalWeakTable<AdditionalText, BaselineFile> Parsed = new();

    private HashSet<string>? _mentioned;

    public BaselineFile(
        string path,
        BaselineKind kind,
        IReadOnlyList<ApiMember> lines,
        IReadOnlyList<BaselineProblem> problems)
    {
        (Path, Kind, AllLines, Problems) = (path, kind, lines, problems);
        Lines = [.. lines.Where(member => !member.Parameters.IsEmpty)];
        var counted = lines.Where(member => member.Line is { IsInExtensionBlock: false }).ToList();
        var listed = counted.FindAll(member => !member.Line!.IsRemoved);
        var (shipped, unshipped) = kind == BaselineKind.Unshipped ? (new List<ApiMember>(), listed) : (listed, []);
        Unshipped = unshipped.ToLookup(member => member.SignatureHash());
        BySignature = shipped.ToLookup(member => member.SignatureHash());
        ByGroup = shipped.ToLookup(member => member.Group);
        StandIns = shipped
            .SelectMany(line => ShimSignature.StandIns(line, ByGroup[line.Group]))
            .ToLookup(member => member.Group);
        Removed = counted.Where(member => member.Line!.IsRemoved).ToLookup(member => member.SignatureHash());
    }

    public string Path { get; }

    public BaselineKind Kind { get; }

    /// <summary>Every line that is a member with parameters, in the file's order.</summary>
    public IReadOnlyList<ApiMember> Lines { get; }

    /// <summary>The same, with the methods and constructors that have none.</summary>
    public IReadOnlyList<ApiMember> AllLines { get; }

    /// <summary>The text in which the lines have their spans.</summary>
    public string Text { get; init; } = "";

    /// <summary>The format version that the file states, or 1.</summary>
    public int Version { get; init; } = 1;

    public IReadOnlyList<BaselineProblem> Problems { get; }

    /// <summary>Whether the file as a whole could not be read.</summary>
    public bool IsRefused { get; init; }

    /// <summary>False where an edit could damage the file, such as one of a newer format.</summary>
    public bool CanBeEdited { get; init; }

    public ILookup<int, ApiMember> BySignature { get; }

    public ILookup<(string Container, string Name), ApiMember> ByGroup { get; }

    public ILookup<string, ApiMember> ByContainer => field ??= Shipped.ToLookup(line => line.Container);

    public ILookup<string, ApiMember> ByName => field ??= Shipped.ToLookup(line => line.Name);

    /// <summary>The types that have a line to themselves.</summary>
    public IReadOnlyList<string> ListedTypes { get; init; } = [];

    /// <summary>The shipped shims, under the overloads that they stand in for.</summary>
    public ILookup<(string Container, string Name), ApiMember> StandIns { get; }

    public ILookup<int, ApiMember> Removed { get; }

    /// <summary>The lines that an unshipped file adds, by their signatures' hashes.</summary>
    public ILookup<int, ApiMember> Unshipped { get; }

    private IEnumerable<ApiMember> Shipped => ByGroup.SelectMany(overloads => overloads);

    /// <summary>Null for a file that is no baseline.</summary>
    public static BaselineFile? For(AdditionalText file, CancellationToken cancellationToken) =>
        BaselineFormat.KindOf(file.Path) is { } kind ? Read(file, kind, cancellationToken) : null;

    /// <summary>Whether the file shows that a type has shipped: it lists the type, or a member of or with it.</summary>
    public bool Mentions(string type) =>
        Kind != BaselineKind.Unshipped && (_mentioned ??= ListMentioned()).Contains(type);

    private static BaselineFile Read(AdditionalText file, BaselineKind kind, CancellationToken cancellationToken) =>
        Parsed.GetValue(
            file,
            file => BaselineReader.Read(file.Path, kind, file.GetText(cancellationToken), cancellationToken));

    private HashSet<string> ListMentioned() =>
    [
        .. ListedTypes,
        .. AllLines.Select(line => line.Container),
        .. AllLines.SelectMany(line => line.Parameters).SelectMany(one => CanonicalType.Definitions(one.Type)),
    ];
}
