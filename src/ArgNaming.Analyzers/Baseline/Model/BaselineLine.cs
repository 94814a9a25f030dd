using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Baseline.Model;

/// <summary>Where a member stands in a baseline file.</summary>
/// <param name="Path">The file.</param>
/// <param name="Kind">What the file holds.</param>
/// <param name="Span">The line's text, without the space around it.</param>
/// <param name="Number">The line's number, from 0.</param>
internal sealed record BaselineLine(string Path, BaselineKind Kind, TextSpan Span, int Number)
{
    /// <summary>The format version of its file. A file that states none is of version 1.</summary>
    public int Version { get; init; } = 1;

    public bool IsRemoved { get; init; }

    /// <summary>Whether it is a base class's line, standing for an override that has none yet.</summary>
    public bool IsInherited { get; init; }

    /// <summary>The type in <c>extension(…)</c>, for a member of such a block.</summary>
    public string? Receiver { get; init; }

    /// <summary>The target frameworks that had the member, where the file says that others did not.</summary>
    public IReadOnlyList<string>? Targets { get; init; }

    /// <summary>
    /// PublicAPI files list a C# 14 extension member twice. The other line, its static form, is the one that counts.
    /// </summary>
    public bool IsInExtensionBlock => Receiver is not null;

    /// <summary>Whether its file would say so if only some target frameworks had the member.</summary>
    public bool RecordsTargets => Version >= 2;

    /// <summary>Whether its file would list an overload of the member that has no parameters.</summary>
    public bool RecordsParameterless => Version >= 2 || Kind == BaselineKind.Shipped;
}
