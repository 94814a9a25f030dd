using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Design.Text;
using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Design.Writing;

/// <summary>A value for one of the old parameters.</summary>
/// <param name="Parameter">The parameter, with the name that this call would use.</param>
/// <param name="Item">Its text, with any <c>ref</c> or <c>out</c>.</param>
/// <param name="IsNamed">Whether it keeps a name even in its own position.</param>
/// <param name="OwnName">The name of the variable or member that it reads, if it is just that.</param>
internal sealed record Value(IParameterSymbol Parameter, Item Item, bool IsNamed, string? OwnName);

/// <summary>Writes the arguments of a call to the new signature.</summary>
/// <param name="type">The options type.</param>
/// <param name="typeName">Its spelling at the call.</param>
/// <param name="style">The style of the call's file.</param>
/// <param name="version">The language of the call's file.</param>
internal sealed class ArgumentWriter(OptionsType type, string typeName, FileStyle style, LanguageVersion version)
{
    /// <summary>Whether a contract asks for the new parameter's name.</summary>
    public bool NamesOptions { get; init; }

    /// <summary>The number of parameters that the call passes before its brackets: an extension's receiver.</summary>
    public int Skipped { get; init; }

    /// <summary>The arguments for values that are in their order of evaluation, with the options together.</summary>
    /// <param name="values">The values.</param>
    /// <param name="isSpread">Whether the options take several lines.</param>
    public List<Item> Arguments(IReadOnlyList<Value> values, bool isSpread)
    {
        var signature = type.Signature;
        var options = values.Where(IsOption).ToList();
        var creation = new Item(indent => Creation(options, indent, isSpread), []);
        var arguments = values
            .Where(value => !options.Skip(1).Contains(value))
            .Select(value => value == options.FirstOrDefault()
                ? new Argument(creation, type.ParameterName, signature.IndexOf(OptionsType.Slot), NamesOptions)
                : new Argument(
                    value.Item,
                    Display.Identifier(value.Parameter.Name),
                    signature.IndexOf(value.Parameter.Ordinal),
                    value.IsNamed,
                    value.Parameter.IsParams));
        return WithNames(arguments, Skipped);
    }

    /// <summary>The bracketed list, on one line if that fits after <paramref name="before"/>.</summary>
    public string List(IReadOnlyList<Value> values, string before, string indent)
    {
        var flat = $"({ListLayout.Flat(Arguments(values, isSpread: false), indent)})";
        if (style.Fits($"{before}{flat};") && !ListLayout.HaveComments(values.Select(value => value.Item)))
        {
            return flat;
        }

        // An initializer that ends the call hangs below it. Anything else gets a line for each argument.
        var arguments = Arguments(values, isSpread: true);
        var hanging = $"({ListLayout.Flat(arguments, indent)})";
        var endsWithInitializer = IsOption(values[^1]) && !values.Any(GoesThroughConstructor);
        var canHang = endsWithInitializer && !ListLayout.HaveComments(arguments);
        return canHang && style.Fits(before + hanging.Split('\r', '\n')[0])
            ? hanging
            : ListLayout.Wrapped(Stacked(values, indent + style.Level), indent, style);
    }

    /// <summary>The arguments for a list that has a line for each.</summary>
    public List<Item> Stacked(IReadOnlyList<Value> values, string indent)
    {
        var flat = Arguments(values, isSpread: false);
        var hasComments = values.Any(value => IsOption(value) && value.Item.Comments.Count > 0);
        return hasComments || !flat.TrueForAll(item => style.Fits($"{indent}{item.At(indent)});"))
            ? Arguments(values, isSpread: true)
            : flat;
    }

    private string Creation(List<Value> values, string indent, bool isSpread)
    {
        var passed = WithNames(ConstructorArguments(values), position: 0);
        var assigned = values.Where(value => !GoesThroughConstructor(value))
            .Select(value => value.Item.After($"{type.Find(value.Parameter.Ordinal)!.Name} = "))
            .ToList();

        var text = $"new {typeName}";
        if (passed.Count > 0)
        {
            var flat = $"({ListLayout.Flat(passed, indent)})";
            var fits = style.Fits(indent + text + flat) && !ListLayout.HaveComments(passed);
            text += !isSpread || (fits && assigned.Count > 0) ? flat : ListLayout.Wrapped(passed, indent, style);
        }

        if (assigned.Count == 0)
        {
            return text;
        }

        var end = style.UsesTrailingCommas ? "," : "";
        return isSpread
            ? text + style.Braces(ListLayout.Stacked(assigned, indent + style.Level, end, style), indent)
            : $"{text} {{ {ListLayout.Flat(assigned, indent)} }}";
    }

    private bool IsOption(Value value) => type.Find(value.Parameter.Ordinal) is not null;

    private bool GoesThroughConstructor(Value value) => type.GoesThroughConstructor(value.Parameter.Ordinal);

    /// <summary>Every value gets its name, as in an initializer, unless it already has that name.</summary>
    private IEnumerable<Argument> ConstructorArguments(List<Value> values) =>
        from value in values
        where GoesThroughConstructor(value)
        let option = type.Find(value.Parameter.Ordinal)!
        let speaksForItself = value.OwnName is { } own && Words.AreSameName(own.TrimEnd('_'), option.Name)
        select new Argument(value.Item, option.ArgumentName, type.ConstructorOptions.IndexOf(option), !speaksForItself);

    /// <summary>Adds the names that are wanted, and those that the language then needs.</summary>
    private List<Item> WithNames(IEnumerable<Argument> arguments, int position)
    {
        var items = new List<Item>();
        var mustName = false;
        foreach (var argument in arguments)
        {
            var isInPlace = argument.IsParams ? argument.Position <= position : argument.Position == position;
            var isNamed = mustName || argument.IsNamed || !isInPlace;
            mustName |= !isInPlace || (isNamed && version < LanguageVersion.CSharp7_2);
            items.Add(isNamed ? argument.Item.After($"{argument.Name}: ") : argument.Item);
            position++;
        }

        return items;
    }

    private sealed record Argument(Item Item, string Name, int Position, bool IsNamed, bool IsParams = false);
}
