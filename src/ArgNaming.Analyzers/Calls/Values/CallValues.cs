using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Values;

/// <summary>A call with the names of its values, read once for all the rules that compare them.</summary>
/// <param name="Call">The call.</param>
/// <param name="Slots">One for each argument, in written order.</param>
internal readonly record struct CallValues(Call Call, Slot[] Slots)
{
    public static CallValues Of(Call call)
    {
        var slots = new Slot[call.Arguments.Length];
        foreach (var argument in call.Arguments)
        {
            var place = argument.IsParamsElement ? "" : argument.Parameter.Name;
            slots[argument.Index] = new Slot(place, argument.Expression);
        }

        return new CallValues(call, slots);
    }
}
