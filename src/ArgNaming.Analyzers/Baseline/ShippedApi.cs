using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Baseline;

/// <summary>What a project has shipped, according to all of its baseline files. Other families ask <see cref="Contains"/> and <see cref="NamesOf"/>.</summary>
internal sealed class ShippedApi(ImmutableArray<BaselineFile> files)
{
    public ImmutableArray<BaselineFile> Files { get; } = files;

    /// <summary>The project's own baseline, which is meant to list every member.</summary>
    public BaselineFile? Own { get; } = files.FirstOrDefault(file => file is { Kind: BaselineKind.Own, IsRefused: false });

    /// <summary>Null where the project has no baseline. Each version of a file is parsed once, so this is cheap to call.</summary>
    public static ShippedApi? For(AnalyzerOptions options, CancellationToken cancellationToken)
    {
        List<BaselineFile>? files = null;
        foreach (var text in options.AdditionalFiles)
        {
            if (BaselineFile.For(text, cancellationToken) is { } file && files?.Any(known => known.Path == file.Path) != true)
            {
                (files ??= []).Add(file);
            }
        }

        return files is null ? null : new ShippedApi(files.ToImmutableArray());
    }

    /// <summary>Whether a method, constructor or indexer has shipped with this signature.</summary>
    public bool Contains(ISymbol member) => !NamesOf(member).IsEmpty;

    /// <summary>The parameter names that a member has shipped with, or none. Where target frameworks differ, its present names are preferred.</summary>
    public ImmutableArray<string> NamesOf(ISymbol member)
    {
        if (new MemberReader().Read(PublicSurface.Listed(member)) is not { } current || LinesOf(current) is not [var first, ..] lines)
        {
            return ImmutableArray<string>.Empty;
        }

        // The line of a C# 14 extension member starts with the receiver, which is not among the member's own parameters.
        var names = (lines.Find(current.HasNamesOf) ?? first).Names;
        return names.Skip(current.Parameters.Length - member.Definition().Parameters().Length).ToImmutableArray();
    }

    /// <summary>The lines with the member's signature.</summary>
    public List<ApiMember> LinesOf(ApiMember member)
    {
        var hash = member.SignatureHash();
        var lines = new List<ApiMember>(capacity: 1);
        foreach (var file in Files)
        {
            foreach (var line in file.BySignature[hash])
            {
                if (line.HasSignatureOf(member) && !IsRemoved(line))
                {
                    lines.Add(line);
                }
            }
        }

        return lines;
    }

    public IEnumerable<ApiMember> Overloads(ApiMember member) => Files.SelectMany(file => file.ByGroup[member.Group]).Where(line => !IsRemoved(line));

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

    public bool IsRemoved(ApiMember line)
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

    private static bool Removes(BaselineFile file, ApiMember line) =>
        file.Removed[line.SignatureHash()].Any(removed => removed.HasSignatureOf(line) && removed.HasNamesOf(line));
}
