using ArgNaming.Analyzers.Calls.Vetoes;

namespace ArgNaming.CodeFixes.Calls.Commenting;

/// <summary>The comment that tells ARG102, ARG106 and ARG107 that a list is meant as it stands.</summary>
internal static class DeliberateMarker
{
    public static TextChange At(int endOfValue) => new(new TextSpan(endOfValue, length: 0), " " + Remarks.Marker);
}
