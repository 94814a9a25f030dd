using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Baseline.Format;

/// <summary>Where a member stands in a baseline file.</summary>
/// <param name="Path">The file.</param>
/// <param name="Kind">What the file holds.</param>
/// <param name="Span">The line's text, without the space around it.</param>
/// <param name="Number">The line's number, from 0.</param>
internal sealed record BaselineLine(string Path, BaselineKind Kind, TextSpan Span, int Number)
{
    public bool IsRemoved { get; init; }

    /// <summary>The type in <c>extension(…)</c>, for a member of such a block.</summary>
    public string? Receiver { get; init; }

    /// <summary>PublicAPI files list a C# 14 extension member twice. The other line, its static form, is the one that counts.</summary>
    public bool IsInExtensionBlock => Receiver is not null;
}
