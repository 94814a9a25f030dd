using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Baseline;

/// <summary>
/// What a project has shipped, according to all of its baseline files. Other families ask <see cref="Contains"/>,
/// <see cref="NamesOf"/> and <see cref="HasShippedDefault"/>.
/// </summary>
internal sealed class ShippedApi(ImmutableArray<BaselineFile> files)
{
    public ImmutableArray<BaselineFile> Files { get; } = files;

    /// <summary>The project's own baseline, which is meant to list every member.</summary>
    public BaselineFile? Own { get; } =
        files.FirstOrDefault(file => file is { Kind: BaselineKind.Own, IsRefused: false });

    /// <summary>Null where the project has no baseline. A version of a file is parsed once, so this is cheap.</summary>
    public static ShippedApi? For(AnalyzerOptions options, CancellationToken cancellationToken)
    {
        List<BaselineFile>? files = null;
        foreach (var text in options.AdditionalFiles)
        {
            var file = BaselineFile.For(text, cancellationToken);
            if (file is not null && files?.Any(known => known.Path == file.Path) != true)
            {
                (files ??= []).Add(file);
            }
        }

        return files is null ? null : new ShippedApi(files.ToImmutableArray());
    }

    public static bool IsBaselineFile(string path) => BaselineFormat.KindOf(path) is not null;

    /// <summary>Whether a method, constructor or indexer has shipped with this signature, and has parameters.</summary>
    public bool Contains(ISymbol member) => !NamesOf(member).IsEmpty;

    /// <summary>
    /// The parameter names that a member has shipped with, or none. Where target frameworks differ, its present names
    /// are preferred.
    /// </summary>
    public ImmutableArray<string> NamesOf(ISymbol member)
    {
        if (Read(member) is not { } current || LinesOf(current) is not [var first, ..] lines)
        {
            return ImmutableArray<string>.Empty;
        }

        var names = (lines.Find(current.HasNamesOf) ?? first).Names;
        return names.Skip(HiddenParameters(member, current)).ToImmutableArray();
    }

    /// <summary>Whether callers of the last release may omit the parameter.</summary>
    public bool HasShippedDefault(IParameterSymbol parameter)
    {
        var member = parameter.ContainingSymbol;
        if (Read(member) is not { } current)
        {
            return false;
        }

        // Counted from the end, since a line may start with a receiver that the member does not have.
        var fromEnd = member.Parameters().Length - parameter.Ordinal;
        if (LinesOf(current) is [_, ..] lines)
        {
            return fromEnd > 0 && lines.Exists(line => line.Parameters[^fromEnd].Has(ParameterTraits.Optional));
        }

        // The member may have taken the place of one that has shipped.
        return Overloads(current)
            .SelectMany(line => line.Parameters)
            .Any(shipped => shipped.Name == parameter.Name && shipped.Has(ParameterTraits.Optional));
    }

    /// <summary>The lines with the member's signature, in a shared list.</summary>
    public List<ApiMember> LinesOf(ApiMember member)
    {
        var found = member.Found is { } known && known.In == this ? known : member.Found = new(this, Find(member));
        return found.Lines.Count == 0 && member.InheritedLine is { } inherited ? [inherited] : found.Lines;
    }

    /// <summary>The lines of one type.</summary>
    public IEnumerable<ApiMember> LinesIn(string container) =>
        Files.SelectMany(file => file.ByContainer[container]).Where(line => !IsRemoved(line));

    /// <summary>The lines of one name, in any type.</summary>
    public IEnumerable<ApiMember> LinesNamed(string name) =>
        Files.SelectMany(file => file.ByName[name]).Where(line => !IsRemoved(line));

    public IEnumerable<ApiMember> Overloads(ApiMember member) =>
        Files.SelectMany(file => file.ByGroup[member.Group]).Where(line => !IsRemoved(line));

    /// <summary>A line as its file has it.</summary>
    public string TextOf(ApiMember line) =>
        Files.First(file => file.Path == line.Line!.Path).Text.Substring(line.Line!.Span.Start, line.Line.Span.Length);

    /// <summary>Whether a type is known to have shipped. One that no line mentions may be new.</summary>
    public bool HasType(string definition) => Files.Any(file => file.Mentions(definition));

    /// <summary>Whether a member without parameters would have a line, had it shipped beside its namesakes.</summary>
    public bool WouldList(ApiMember member)
    {
        foreach (var file in Files)
        {
            if (file.ByGroup.Contains(member.Group) && file.ByGroup[member.Group].First().Line!.RecordsParameterless)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The stand-ins of the shipped shims for a member and its overloads.</summary>
    public IReadOnlyList<ApiMember> StandIns(ApiMember member)
    {
        List<ApiMember>? found = null;
        foreach (var file in Files)
        {
            foreach (var standIn in file.StandIns[member.Group])
            {
                if (!IsRemoved(standIn.Declared!))
                {
                    (found ??= []).Add(standIn);
                }
            }
        }

        return found ?? (IReadOnlyList<ApiMember>)[];
    }

    /// <summary>Whether the loss of a line has been accepted. One that is added again keeps its names.</summary>
    public bool IsRemoved(ApiMember line) => IsMarkedRemoved(line) && AddedAgain(line) is null;

    /// <summary>Whether a <c>*REMOVED*</c> line repeats this one.</summary>
    public bool IsMarkedRemoved(ApiMember line)
    {
        foreach (var file in Files)
        {
            if (file.Removed.Count > 0 && Removes(file, line))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The unshipped line that takes a removed one's place under the same names. That is how PublicAPI files record a
    /// new annotation, default or modifier.
    /// </summary>
    public ApiMember? AddedAgain(ApiMember line) => !IsMarkedRemoved(line) ? null : Files
        .SelectMany(file => file.Unshipped[line.SignatureHash()])
        .FirstOrDefault(added => added.MayHaveSignatureOf(line) && added.HasNamesOf(line));

    private List<ApiMember> Find(ApiMember member)
    {
        var lines = new List<ApiMember>(capacity: 1);
        foreach (var file in Files)
        {
            foreach (var line in file.BySignature[member.SignatureHash()])
            {
                if (line.HasSignatureOf(member) && !IsRemoved(line))
                {
                    lines.Add(line);
                }
            }
        }

        return lines;
    }

    private static ApiMember? Read(ISymbol member) => new MemberReader().Read(PublicSurface.Listed(member));

    /// <summary>The line of a C# 14 extension member starts with the receiver, which is no parameter of it.</summary>
    private static int HiddenParameters(ISymbol member, ApiMember listed) =>
        listed.Parameters.Length - member.Definition().Parameters().Length;

    private static bool Removes(BaselineFile file, ApiMember line) =>
        file.Removed[line.SignatureHash()].Any(removed => removed.HasSignatureOf(line) && removed.HasNamesOf(line));
}
