using System.Text;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Format;

/// <summary>Reads the lines of one file. Types, fields, properties and operators are checked, but give no member: no caller can name their parameters.</summary>
internal sealed class LineParser
{
    private static readonly string[] Modifiers =
    [
        "static", "virtual", "override", "abstract", "sealed", "readonly", "const", "extern", "volatile", "required",
        "public", "protected", "internal", "new", "unsafe", "async", "partial", "event",
    ];

    private static readonly (string Word, ParameterTraits Traits)[] ParameterModifiers =
    [
        ("this", ParameterTraits.Receiver), ("params", ParameterTraits.Params), ("scoped", ParameterTraits.None), ("ref", ParameterTraits.ByReference),
        ("out", ParameterTraits.ByReference), ("in", ParameterTraits.ByReference | ParameterTraits.In), ("readonly", ParameterTraits.In),
    ];

    private readonly LineScanner _scanner;
    private readonly TypeParser _types;
    private readonly StringBuilder _container = new();

    public LineParser(string text)
    {
        _scanner = new LineScanner(text);
        _types = new TypeParser(_scanner);
    }

    /// <summary>Why the last line could not be read.</summary>
    public (int Position, string Cause)? Failure => _scanner.Failure;

    /// <summary>The line's member, if it has one with parameters.</summary>
    public ApiMember? Parse(BaselineLine line)
    {
        _scanner.Start(line.Span);
        _types.StartLine();
        _container.Clear();

        var member = Member(_scanner.Take(BaselineFormat.Removed) ? line with { IsRemoved = true } : line);
        if (_scanner.Take("->"))
        {
            _types.TypeWithRefKind();
        }

        if (!_scanner.AtEnd && !_scanner.Take("(forwarded"))
        {
            _scanner.FailExpecting("the end of the line");
        }

        return Failure is null && member is { Parameters.IsEmpty: false } ? member : null;
    }

    private ApiMember? Member(BaselineLine line)
    {
        SkipPrefixes();
        while (!SkipUnnameable())
        {
            var name = _scanner.Name("a name");
            var arity = _types.TypeParameters();
            if (name == "this" && _scanner.Take('['))
            {
                var indexer = Create(ApiMember.IndexerName, Parameters(']'), line);
                _ = _scanner.Take('.') && _scanner.NameSpan("an accessor").IsEmpty;
                return indexer;
            }

            if (name == "extension" && Receiver() is { } receiver)
            {
                line = line with { Receiver = receiver };
            }
            else if (!_scanner.Take("(forwarded,") && _scanner.Take('('))
            {
                return Create(name, Parameters(')'), line);
            }
            else
            {
                _container.Append(_container.Length > 0 ? "." : "").Append(CanonicalType.WithArity(name, arity));
            }

            if (!_scanner.Take('.'))
            {
                // A constant's value, or the assembly that a type is forwarded to.
                if (_scanner.Take('=') || _scanner.Take("contained in"))
                {
                    _scanner.SkipRest();
                }

                break;
            }
        }

        return null;
    }

    private ApiMember Create(string name, ImmutableArray<ApiParameter> parameters, BaselineLine line)
    {
        if (_container.Length == 0)
        {
            _scanner.Position = line.Span.Start;
            _scanner.Fail("a member needs its namespace and type before it, as in Shop.Cart.Add(int count)");
        }

        return new ApiMember(_types.Share(_container.ToString()), name, _types.TypeParameterCount, parameters) { Line = line };
    }

    /// <summary>Skips <c>~</c> (no nullable annotations), <c>[ID]</c> (experimental) and the modifiers.</summary>
    private void SkipPrefixes()
    {
        _scanner.Take('~');
        if (_scanner.Take('['))
        {
            _scanner.SkipValue();
            _scanner.Expect(']');
            _scanner.Take('~');
        }

        for (var i = 0; i < Modifiers.Length && char.IsLower(_scanner.Next); i++)
        {
            i = _scanner.TakeModifier(Modifiers[i]) ? -1 : i;
        }

        _scanner.Take("global::");
    }

    /// <summary>Skips an operator, a finalizer or a compiler-named member such as <c>&lt;Clone&gt;$</c>.</summary>
    private bool SkipUnnameable()
    {
        var start = _scanner.Position;
        var found = _container.Length > 0
            && (_scanner.Next is '~' or '<' || _scanner.TakeModifier("implicit") || _scanner.TakeModifier("explicit") || _scanner.TakeModifier("operator")
                || (_scanner.Take("operator") && "+-*/%&|^!~<>=".Contains(_scanner.Next)));
        if (found || Failure is not null)
        {
            _scanner.SkipRest();
            return true;
        }

        _scanner.Position = start;
        return false;
    }

    /// <summary>Reads the receiver of an extension block. A method that is called <c>extension</c> has parameter names instead.</summary>
    private string? Receiver()
    {
        var start = _scanner.Position;
        if (!_scanner.Take('(') || _scanner.Next == ')')
        {
            _scanner.Position = start;
            return null;
        }

        ReadModifiers();
        var type = _types.Type();
        var isBlock = _scanner.Take(')') || Failure is not null;
        _scanner.Position = isBlock ? _scanner.Position : start;
        return isBlock ? type : null;
    }

    private ImmutableArray<ApiParameter> Parameters(char closer)
    {
        var parameters = ImmutableArray.CreateBuilder<ApiParameter>(initialCapacity: 2);
        if (_scanner.Next != closer)
        {
            do
            {
                if (!_scanner.Take("__arglist"))
                {
                    parameters.Add(Parameter());
                }
            }
            while (_scanner.Take(','));
        }

        _scanner.Expect(closer);
        return parameters.ToImmutable();
    }

    private ApiParameter Parameter()
    {
        var traits = _scanner.Take($"[{BaselineFormat.PositionalOnly}]") ? ParameterTraits.PositionalOnly : ParameterTraits.None;
        traits |= ReadModifiers();
        var type = _types.Type();
        var name = _scanner.NameSpan("a parameter name");
        if (_scanner.Take('='))
        {
            traits |= ParameterTraits.Optional;
            _scanner.SkipValue();
        }

        return new ApiParameter(_types.Share(_scanner.Text(name)), type, traits, name);
    }

    private ParameterTraits ReadModifiers()
    {
        var traits = ParameterTraits.None;
        for (var i = 0; i < ParameterModifiers.Length && char.IsLower(_scanner.Next); i++)
        {
            if (_scanner.TakeModifier(ParameterModifiers[i].Word))
            {
                traits |= ParameterModifiers[i].Traits;
                i = -1;
            }
        }

        return traits;
    }
}
