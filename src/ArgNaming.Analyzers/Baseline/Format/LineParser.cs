using System.Text;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Format;

/// <summary>
/// Reads the lines of one file. Types, fields, properties and operators are checked, but give no member: no caller
/// writes an argument list for them.
/// </summary>
internal sealed class LineParser
{
    private static readonly string[] Modifiers =
    [
        "static", "virtual", "override", "abstract", "sealed", "readonly", "const", "extern", "volatile", "required",
        "public", "protected", "internal", "new", "unsafe", "async", "partial", "event",
    ];

    private readonly LineScanner _scanner;
    private readonly TypeParser _types;
    private readonly ParameterParser _parameters;
    private readonly StringBuilder _container = new();
    private string? _receiver;

    public LineParser(string text)
    {
        _scanner = new LineScanner(text);
        _types = new TypeParser(_scanner);
        _parameters = new ParameterParser(_scanner, _types);
    }

    /// <summary>Why the last line could not be read.</summary>
    public (int Position, string Cause)? Failure => _scanner.Failure;

    /// <summary>The type that the last line listed by itself, as PublicAPI files do.</summary>
    public string? ListedType { get; private set; }

    /// <summary>The line's method, constructor or indexer, if it has one.</summary>
    public ApiMember? Parse(BaselineLine line)
    {
        _scanner.Start(line.Span);
        _types.StartLine();
        _container.Clear();
        _receiver = null;

        var isRemoved = _scanner.Take(BaselineFormat.Removed);
        var signature = Signature();
        if (signature is not null && _container.Length == 0)
        {
            _scanner.Position = line.Span.Start;
            _scanner.Fail("a member needs its namespace and type before it, as in Shop.Cart.Add(int count)");
        }

        var hasType = _scanner.Take("->");
        ListedType = (signature, isRemoved, hasType) is (null, false, false) ? _container.ToString() : null;
        var returns = hasType ? ReturnType() : null;
        var targets = _scanner.Take(BaselineFormat.Only) ? Targets() : null;
        if (!_scanner.AtEnd && !_scanner.Take("(forwarded"))
        {
            _scanner.FailExpecting("the end of the line");
        }

        if (Failure is not null || signature is not var (name, parameters))
        {
            return null;
        }

        var isPlain = (isRemoved, _receiver, targets) is (false, null, null);
        return new ApiMember(_types.Share(_container.ToString()), name, _types.TypeParameterCount, parameters)
        {
            Line = isPlain ? line : line with { IsRemoved = isRemoved, Receiver = _receiver, Targets = targets },
            Returns = returns,
        };
    }

    private (string Name, ImmutableArray<ApiParameter> Parameters)? Signature()
    {
        SkipPrefixes();
        while (!SkipUnnameable())
        {
            var name = _scanner.Name("a name");
            var arity = _types.TypeParameters();
            if (name == "this" && _scanner.Take('['))
            {
                var parameters = _parameters.List(']');
                _ = _scanner.Take('.') && _scanner.NameSpan("an accessor").IsEmpty;
                return (ApiMember.IndexerName, parameters);
            }

            if (name == "extension" && _parameters.Receiver() is { } receiver)
            {
                _receiver = receiver;
            }
            else if (!_scanner.Take("(forwarded,") && _scanner.Take('('))
            {
                return (name, _parameters.List(')'));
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

    /// <summary>Reads a return type, and gives its text if it holds a tuple.</summary>
    private string? ReturnType()
    {
        _ = _scanner.TakeModifier("ref") && _scanner.TakeModifier("readonly");
        var start = _scanner.Position;
        _types.TypeWithRefKind();
        return _scanner.HasRead('(', start) ? _scanner.TextFrom(start) : null;
    }

    private List<string> Targets()
    {
        var targets = new List<string>();
        do
        {
            var start = _scanner.Position;
            _scanner.SkipValue();
            targets.Add(_types.Share(_scanner.TextFrom(start)));
        }
        while (_scanner.Take(','));
        _scanner.Expect(')');
        return targets;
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
        var found = _container.Length > 0 && (_scanner.Next is '~' or '<' || TakeOperator());
        if (found || Failure is not null)
        {
            _scanner.SkipRest();
            return true;
        }

        _scanner.Position = start;
        return false;
    }

    private bool TakeOperator() =>
        _scanner.TakeModifier("implicit")
        || _scanner.TakeModifier("explicit")
        || _scanner.TakeModifier("operator")
        || (_scanner.Take("operator") && "+-*/%&|^!~<>=".Contains(_scanner.Next));
}
