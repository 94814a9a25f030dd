using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Naming;

/// <summary>A positional argument whose comment names another parameter of the call.</summary>
internal sealed record Mislabelled(CallArgument Argument, NameComment Comment)
{
    public static List<Mislabelled> In(Call call)
    {
        var found = new List<Mislabelled>();
        foreach (var argument in call.Arguments)
        {
            var comment = argument.IsParamsElement || argument.IsNamed ? null : NameComment.Of(call, argument);
            if (comment is { } label && label.Parameter.Ordinal != argument.Parameter.Ordinal)
            {
                found.Add(new Mislabelled(argument, label));
            }
        }

        return found;
    }
}
