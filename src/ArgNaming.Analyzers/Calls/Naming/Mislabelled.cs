using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Naming;

/// <summary>A positional argument whose comment names another parameter of the call.</summary>
internal sealed record Mislabelled(CallArgument Argument, NameComment Comment)
{
    public static List<Mislabelled> In(Call call) =>
    [
        .. from argument in call.Arguments
           where argument is { IsParamsElement: false, IsNamed: false }
           let comment = NameComment.Of(call, argument)
           where comment is { } label && label.Parameter.Ordinal != argument.Parameter.Ordinal
           select new Mislabelled(argument, comment.Value),
    ];
}
