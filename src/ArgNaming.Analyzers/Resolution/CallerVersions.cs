namespace ArgNaming.Analyzers.Resolution;

/// <summary>The versions of C# in which a library's callers are assumed to be.</summary>
internal static class CallerVersions
{
    /// <summary>The default for net8.0. It ignores priorities, and <c>params</c> on anything but an array.</summary>
    public const LanguageVersion Oldest = LanguageVersion.CSharp12;

    public static readonly LanguageVersion Newest = LanguageVersion.Latest.MapSpecifiedToEffectiveVersion();

    /// <summary>The newest first. On an old compiler they are one.</summary>
    public static readonly LanguageVersion[] Tried = [.. new[] { Newest, Oldest }.Distinct()];

    /// <summary>From the oldest to the newest.</summary>
    public static IEnumerable<LanguageVersion> All => Enum.GetValues(typeof(LanguageVersion))
        .Cast<LanguageVersion>()
        .Where(version => version >= Oldest && version <= Newest);

    /// <summary>As in <c>C# 12</c>.</summary>
    public static string Name(LanguageVersion version) => "C# " + version.ToDisplayString().Split('.')[0];
}
