using System.Globalization;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Breaks;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Tool.Diffing;

/// <summary>What a change means for a library's users, from the worst on.</summary>
internal enum ChangeKind
{
    BreaksSource,
    ChangesMeaning,
    BreaksCompiledCallers,
    RenamedWithShim,
    Removed,
    Added,
    Compatible,
}

/// <summary>One change between two releases.</summary>
/// <param name="Kind">What it means for users.</param>
/// <param name="Member">The member in full, since there is no source to point at.</param>
/// <param name="Message">What happened to it, without advice: the library may be somebody else's.</param>
internal sealed record ApiChange(ChangeKind Kind, string Member, string Message)
{
    /// <summary>The rule that reports it, if any does.</summary>
    public DiagnosticDescriptor? Rule { get; init; }

    /// <summary>The member's line, where NEW is a baseline file.</summary>
    public BaselineLine? Line { get; init; }

    /// <summary>The lines whose calls it breaks.</summary>
    public IReadOnlyList<ApiMember> Broken { get; init; } = [];

    /// <summary>Equal for the findings that several targets give for one change.</summary>
    public string Cause { get; init; } = Message;

    public bool NamesMember => Rule != BaselineRules.NoLongerCompiles && Rule != BaselineRules.ChangedMeaning;

    /// <summary>The message, and the member unless that starts it.</summary>
    public string Text => NamesMember ? Message : $"{Message} [{Member}]";

    public static ApiChange Of(Finding finding)
    {
        var member = NameOf(finding.Member);
        var kind = finding.IsSwap ? ChangeKind.ChangesMeaning : ChangeKind.BreaksSource;
        return new ApiChange(kind, member, Fact(finding.Rule, finding.MessageArguments(member)))
        {
            Rule = finding.Rule,
            Line = finding.Member.Line,
            Broken = finding.Renames.ConvertAll(rename => rename.Shipped),
            Cause = finding.DescribeNames(),
        };
    }

    public static ApiChange Of(CallBreak found)
    {
        var kind = found.Rule == BaselineRules.ChangedMeaning ? ChangeKind.ChangesMeaning : ChangeKind.BreaksSource;
        return new ApiChange(kind, NameOf(found.Member), Fact(found.Rule, found.Call, found.Effect))
        {
            Rule = found.Rule,
            Line = found.Member.Line,
            Broken = [found.Shipped],
            Cause = found.IsAboutBinding ? "binding" : $"{found.Cause} {found.Index}",
        };
    }

    public static string NameOf(ApiMember member) => member switch
    {
        { IsUncovered: true } => $"{member.Container}, through {NameOf(member.Origin!)}",
        { Symbol: null } => $"{member.Container}.{member.Name}",
        _ => LineWriter.Write(member) ?? member.Name,
    };

    /// <summary>A rule's advice follows the last semicolon of its message.</summary>
    private static string Fact(DiagnosticDescriptor rule, params object[] arguments)
    {
        var message = Diagnostic.Create(rule, Location.None, arguments).GetMessage(CultureInfo.InvariantCulture);
        return message[..message.LastIndexOf("; ", StringComparison.Ordinal)];
    }
}
