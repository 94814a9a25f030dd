using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Binding;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Baseline.Format;

/// <summary>
/// Spells a member as a baseline line. Modifiers, nullable annotations and return types without tuple names are left
/// out, so that changing them changes no line. Every line that it writes can stand in a file of version 1 too.
/// </summary>
internal static class LineWriter
{
    /// <summary>Null where the line would not read back as the member, as for an obfuscated name.</summary>
    /// <param name="member">A member that was read from a symbol.</param>
    /// <param name="names">The parameter names to write, if not the member's own.</param>
    public static string? Write(ApiMember member, IEnumerable<string>? names = null)
    {
        // A member that has moved gets its line where it is now. One that was there all along has one already.
        if (member.Origin is { } origin)
        {
            return member.IsUncovered ? null : Write(origin, names);
        }

        var written = (names ?? member.Names).ToList();
        var signature = Signature(member, written);
        var withResult = NamesTupleElements(member) ? $"{signature} -> {member.Returns}" : signature;
        return new[] { withResult, signature }.FirstOrDefault(line => ReadsBack(line, member, written));
    }

    /// <summary>A type by itself, as PublicAPI files list it. Null where that would not read back.</summary>
    public static string? Write(INamedTypeSymbol type)
    {
        var line = TypeSpelling.Path(type);
        var parser = new LineParser(line);
        parser.Parse(PlaceOf(line));
        return BaselineReader.IsOneLine(line) && parser is { Failure: null, ListedType: not null } ? line : null;
    }

    /// <summary>
    /// The members of a type that a file is incomplete without, although they have no parameters: those that return
    /// named tuple elements, and those with overloads, which would be taken for a member that has lost its parameters.
    /// </summary>
    public static List<ApiMember> ParameterlessInNeedOfLines(List<ApiMember> members)
    {
        var overloaded = new HashSet<string>(StringComparer.Ordinal);
        foreach (var member in members)
        {
            if (!member.Parameters.IsEmpty)
            {
                overloaded.Add(member.Name);
            }
        }

        return members.FindAll(member =>
            member.Parameters.IsEmpty && (overloaded.Contains(member.Name) || NamesTupleElements(member)));
    }

    private static bool NamesTupleElements(ApiMember member) =>
        member.Returns is { } type && TupleNames.Of(type).Exists(tuple => tuple.Exists(name => name is [_, ..]));

    private static string Signature(ApiMember member, List<string> names)
    {
        var symbol = member.Symbol!;
        var parameters = string.Join(", ", symbol.Parameters().Zip(names, Parameter));
        var type = TypeSpelling.Path(symbol.ContainingType);
        return symbol is IMethodSymbol method
            ? $"{type}.{member.Name}{TypeSpelling.Arguments(method.TypeArguments)}({parameters})"
            : $"{type}.this[{parameters}]";
    }

    private static string Parameter(IParameterSymbol parameter, string name) =>
        (FixedSettings.IsMarkedPositionalOnly(parameter) ? $"[{BaselineFormat.PositionalOnly}] " : "")
        + (parameter.IsReceiver() ? "this " : "")
        + (parameter.IsParams ? "params " : "")
        + $"{Display.Modifier(parameter.RefKind)}{TypeOf(parameter)} {name}"
        + (parameter.IsOptional ? " = " + DefaultSpelling.Of(parameter) : "");

    /// <summary>A caller gets the tuple names of an <c>out</c> parameter with <c>out var</c>.</summary>
    private static string TypeOf(IParameterSymbol parameter) =>
        parameter.RefKind == RefKind.Out ? TypeSpelling.WithNames(parameter.Type) : TypeSpelling.Of(parameter.Type);

    private static BaselineLine PlaceOf(string line) =>
        new("", BaselineKind.Own, new TextSpan(0, line.Length), Number: 0);

    private static bool ReadsBack(string line, ApiMember member, List<string> names)
    {
        var read = BaselineReader.IsOneLine(line) ? new LineParser(line).Parse(PlaceOf(line)) : null;
        return read?.HasSignatureOf(member) == true && read.Names.SequenceEqual(names);
    }
}
