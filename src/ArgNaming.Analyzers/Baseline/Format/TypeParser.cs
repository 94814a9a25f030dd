using System.Text;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Format;

/// <summary>Reads a type as PublicAPI files spell it, and gives its <see cref="CanonicalType"/>.</summary>
internal sealed class TypeParser(LineScanner scanner)
{
    private static readonly string TooDeep =
        FormattableString.Invariant($"a type is nested more than {BaselineFormat.MaxNesting} levels deep");

    private readonly Dictionary<string, int> _typeParameters = new(StringComparer.Ordinal);

    // A file has few distinct types, and its members stay in memory as long as the project is open.
    private readonly Dictionary<string, string> _shared = new(StringComparer.Ordinal);

    public int TypeParameterCount { get; private set; }

    public void StartLine()
    {
        _typeParameters.Clear();
        TypeParameterCount = 0;
    }

    /// <summary>Reads the list that may follow a declared name, brings its names into scope and counts them.</summary>
    public int TypeParameters()
    {
        var before = TypeParameterCount;
        if (scanner.Take('<'))
        {
            do
            {
                _ = scanner.TakeModifier("in") || scanner.TakeModifier("out");
                _typeParameters[scanner.Name("a type parameter")] = TypeParameterCount++;
            }
            while (scanner.Take(','));
            scanner.Expect('>');
        }

        return TypeParameterCount - before;
    }

    public string Share(string text) => _shared.TryGetValue(text, out var known) ? known : _shared[text] = text;

    public string Type() => Share(Type(depth: 1));

    /// <summary>A return type, or a part of a function pointer.</summary>
    public string TypeWithRefKind(int depth = 1)
    {
        var isByReference = scanner.TakeModifier("ref") || scanner.TakeModifier("in") || scanner.TakeModifier("out");
        scanner.TakeModifier("readonly");
        return isByReference ? "&" + Type(depth) : Type(depth);
    }

    /// <summary>A reference type may be null anyway, so <c>?</c> changes only the others.</summary>
    private static string MarkNullable(string type) =>
        type is [.., CanonicalType.Reference] ? type : CanonicalType.WithMark(type, CanonicalType.Nullable);

    private static bool IsShortTuple(string name, int arity) =>
        arity is > 1 and < 8 && name == CanonicalType.WithArity("System.ValueTuple", arity);

    private string Type(int depth)
    {
        if (depth > BaselineFormat.MaxNesting)
        {
            scanner.Fail(TooDeep);
            return "";
        }

        var type = scanner.Take('(') ? Tuple(depth)
            : scanner.Take("delegate*") ? FunctionPointer(depth)
            : Named(depth);
        while (scanner.Next is '!' or '?' or '*' or '[')
        {
            type = scanner.Take('!') ? CanonicalType.WithMark(type, CanonicalType.Reference)
                : scanner.Take('?') ? MarkNullable(type)
                : Wrap(type, ref depth);
        }

        return type;
    }

    private string Wrap(string type, ref int depth)
    {
        if (scanner.Take('*'))
        {
            Deepen(ref depth);
            return type + "*" + CanonicalType.Value;
        }

        // C# writes a run of brackets outermost first. An annotation ends the run.
        var ranks = new Stack<int>();
        while (scanner.Take('['))
        {
            var rank = 1;
            while (scanner.Take(','))
            {
                rank++;
            }

            scanner.Expect(']');
            ranks.Push(rank);
            Deepen(ref depth);
        }

        return ranks.Aggregate(type, CanonicalType.OfArray);
    }

    private void Deepen(ref int depth)
    {
        if (++depth > BaselineFormat.MaxNesting)
        {
            scanner.Fail(TooDeep);
        }
    }

    private string Tuple(int depth)
    {
        var elements = new List<string>();
        do
        {
            elements.Add(Type(depth + 1));
            if (scanner.AtName())
            {
                scanner.NameSpan("an element name");
            }
        }
        while (scanner.Take(','));
        scanner.Expect(')');
        return CanonicalType.OfTuple(elements);
    }

    private string FunctionPointer(int depth)
    {
        var hasConvention = scanner.Take("managed") || scanner.Take("unmanaged");
        if (hasConvention && scanner.Take('['))
        {
            do
            {
                scanner.NameSpan("a calling convention");
            }
            while (scanner.Take(','));
            scanner.Expect(']');
        }

        var types = new List<string>();
        scanner.Expect('<');
        do
        {
            types.Add(TypeWithRefKind(depth + 1));
        }
        while (scanner.Take(','));
        scanner.Expect('>');
        return CanonicalType.OfFunctionPointer(types);
    }

    private string Named(int depth)
    {
        scanner.Take("global::");
        var first = scanner.Name("a type");
        if (scanner.Next is not ('.' or '<'))
        {
            return _typeParameters.TryGetValue(first, out var index)
                ? CanonicalType.OfTypeParameter(index)
                : CanonicalType.OfBuiltIn(first) ?? first;
        }

        var path = new StringBuilder();
        var arguments = new List<string>();
        path.Append(CanonicalType.WithArity(first, TypeArguments(arguments, depth)));
        while (scanner.Take('.'))
        {
            path.Append('.').Append(CanonicalType.WithArity(scanner.Name("a type"), TypeArguments(arguments, depth)));
        }

        var name = path.ToString();
        return arguments switch
        {
            [] => CanonicalType.OfBuiltIn(name) ?? name,
            [var only] when name == "System.Nullable`1" => CanonicalType.WithMark(only, CanonicalType.Nullable),
            _ when IsShortTuple(name, arguments.Count) => CanonicalType.OfTuple(arguments),
            _ => CanonicalType.OfGeneric(name, arguments),
        };
    }

    private int TypeArguments(List<string> arguments, int depth)
    {
        var before = arguments.Count;
        if (scanner.Take('<'))
        {
            do
            {
                arguments.Add(Type(depth + 1));
            }
            while (scanner.Take(','));
            scanner.Expect('>');
        }

        return arguments.Count - before;
    }
}
