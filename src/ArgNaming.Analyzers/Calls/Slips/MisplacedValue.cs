using ArgNaming.Analyzers.Calls.Intent;
using ArgNaming.Analyzers.Calls.Templates;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Slips;

/// <summary>The kinds of ARG106, surest first.</summary>
internal static class MisplacedValue
{
    public static Slip? Find(CallValues values, FormatCall? format, CancellationToken cancellationToken)
    {
        var call = values.Call;
        var slip = format is null
            ? MisplacedText.UnfilledFormat(call, cancellationToken)
            : SwallowedValue.Find(format, cancellationToken) ?? MisplacedText.TemplateAmongValues(format);
        slip ??= MisplacedText.SentenceAsName(call) ?? Namesake.Find(values, cancellationToken);
        return slip is null || Deliberate.IsEvident(call.Syntax.List) ? null : slip;
    }
}
