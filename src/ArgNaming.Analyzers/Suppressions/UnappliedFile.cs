using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Suppressions;

/// <summary>
/// A suppressions file that is checked for bad lines and hides nothing. The tool passes these to the analyzers, since
/// it must see a finding to know that its entry is still needed.
/// </summary>
internal sealed class UnappliedFile(AdditionalText file) : AdditionalText
{
    public override string Path => file.Path;

    public override SourceText? GetText(CancellationToken cancellationToken = default) =>
        file.GetText(cancellationToken);
}
