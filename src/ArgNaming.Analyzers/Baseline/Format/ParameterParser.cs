using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Format;

/// <summary>Reads the parameter list of a line.</summary>
internal sealed class ParameterParser(LineScanner scanner, TypeParser types)
{
    private const string PositionalOnly = $"[{BaselineFormat.PositionalOnly}]";

    private static readonly (string Word, ParameterTraits Traits)[] Modifiers =
    [
        ("this", ParameterTraits.Receiver),
        ("params", ParameterTraits.Params),
        ("scoped", ParameterTraits.None),
        ("ref", ParameterTraits.ByReference | ParameterTraits.Ref),
        ("out", ParameterTraits.ByReference | ParameterTraits.Out),
        ("in", ParameterTraits.ByReference | ParameterTraits.In),
        ("readonly", ParameterTraits.In),
    ];

    /// <summary>Reads from after the opening bracket to after the closing one.</summary>
    public ImmutableArray<ApiParameter> List(char closer)
    {
        var parameters = ImmutableArray.CreateBuilder<ApiParameter>(initialCapacity: 2);
        if (scanner.Next != closer)
        {
            do
            {
                if (!scanner.Take("__arglist"))
                {
                    parameters.Add(Parameter());
                }
            }
            while (scanner.Take(','));
        }

        scanner.Expect(closer);
        return parameters.ToImmutable();
    }

    /// <summary>Reads the receiver of an extension block. A method called <c>extension</c> has names instead.</summary>
    public string? Receiver()
    {
        var start = scanner.Position;
        if (scanner.Take('(') && scanner.Next != ')')
        {
            ReadModifiers();
            var type = types.Type();
            if (scanner.Take(')') || scanner.Failure is not null)
            {
                return type;
            }
        }

        scanner.Position = start;
        return null;
    }

    private ApiParameter Parameter()
    {
        var traits = scanner.Take(PositionalOnly) ? ParameterTraits.PositionalOnly : ParameterTraits.None;
        traits |= ReadModifiers();
        var start = scanner.Position;
        var type = types.Type();
        traits |= scanner.Previous() == '!' ? ParameterTraits.NotNull : ParameterTraits.None;
        var givesTuple = (traits & ParameterTraits.Out) != 0 && scanner.HasRead('(', start);
        var gives = givesTuple ? scanner.TextFrom(start) : null;
        var name = scanner.NameSpan("a parameter name");
        var value = scanner.Take('=') ? Value() : null;
        traits |= value is null ? ParameterTraits.None : ParameterTraits.Optional;
        return new ApiParameter(types.Share(scanner.Text(name)), type, traits, name) { Default = value, Gives = gives };
    }

    private string Value()
    {
        var start = scanner.Position;
        scanner.SkipValue();
        return types.Share(scanner.TextFrom(start));
    }

    private ParameterTraits ReadModifiers()
    {
        var traits = ParameterTraits.None;
        for (var i = 0; i < Modifiers.Length && char.IsLower(scanner.Next); i++)
        {
            if (scanner.TakeModifier(Modifiers[i].Word))
            {
                traits |= Modifiers[i].Traits;
                i = -1;
            }
        }

        return traits;
    }
}
