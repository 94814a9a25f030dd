using ArgNaming.Analyzers;
using ArgNaming.CodeFixes.Baseline.Members;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Baseline.Proof;

/// <summary>Writes probes as the code of a caller, one member for each.</summary>
internal sealed class ProbeSource(DeclaredMember member)
{
    public const string Caller = "ArgNamingProbe";

    private static SymbolDisplayFormat Qualified => SymbolDisplayFormat.FullyQualifiedFormat;

    private bool Derives => !IsPublic(member.Symbol) || (member.IsConstructor && member.Type.IsAbstract);

    /// <summary>A class to nest in the member's own type, from where private overloads compete too.</summary>
    public string Insider(string members) => $"\n{Open(Caller, member.Type, Derives, [])}\n{members}}}\n";

    /// <summary>
    /// A file of another assembly. It mirrors the nesting of the member's types, for their type parameters and for
    /// what is protected.
    /// </summary>
    public string Outsider(string members)
    {
        var types = member.Types;
        var space = types[0].ContainingNamespace;
        var import = space.IsGlobalNamespace ? "" : $"using {Spell(space)};\n";
        var outer = types
            .Take(types.Count - 1)
            .Select((type, depth) => Open("Outer" + depth, type, !IsPublic(types[depth + 1]), type.TypeParameters));
        var caller = Open(Caller, member.Type, Derives, member.Type.TypeParameters);
        return $"{import}{string.Concat(outer)}{caller}\n{members}{new string('}', types.Count)}";
    }

    public string Write(Probe probe)
    {
        var variables = new List<string>();
        var arguments = string.Join(", ", probe.Arguments.Select(argument => Write(probe, argument, variables)));
        if (member.IsConstructor && Derives)
        {
            return $"{Caller}({string.Join(", ", variables)}) : base({arguments}) {{ }}";
        }

        var target = Target(probe.Form, variables);
        var call = member.Symbol switch
        {
            IPropertySymbol => $"{target}[{arguments}]",
            _ when member.IsConstructor => $"new {target}({arguments})",
            _ => $"{target}.{Display.Identifier(member.Symbol.Name)}{TypeArguments(probe)}({arguments})",
        };
        var declared = TypeParameters(probe.Owner)
            .Concat(TypeParameters(member.Symbol))
            .GroupBy(parameter => parameter.Name, (_, same) => same.First())
            .ToList();
        var header = $"void __Call{Spelling.TypeList(declared)}({string.Join(", ", variables)})";
        return $"{header}{Constraints(declared)} {{ {call}; }}";
    }

    private static string Write(Probe probe, Probe.Argument argument, List<string> variables)
    {
        var name = argument.Name is null ? "" : Display.Identifier(argument.Name) + ": ";
        if (argument.Literal is not null)
        {
            return name + argument.Literal;
        }

        var parameter = probe.Form.Written(probe.Owner)[argument.Ordinal];
        var type = argument.IsElement ? ((IArrayTypeSymbol)parameter.Type).ElementType : parameter.Type;
        var variable = "__" + variables.Count;
        variables.Add($"{Spell(type)} {variable}");
        return parameter.RefKind switch
        {
            RefKind.None or RefKind.In => name + variable,
            RefKind.Out => $"{name}out {variable}",
            _ => $"{name}ref {variable}",
        };
    }

    private string Target(CallForm form, List<string> variables)
    {
        if (!form.IsOnValue)
        {
            return Spell(form.Receiver);
        }

        if (Derives)
        {
            return "this";
        }

        variables.Add(Spell(form.Receiver) + " __receiver");
        return "__receiver";
    }

    private string TypeArguments(Probe probe)
    {
        var ofBlock = member.BlockReceiver is null ? [] : member.Type.TypeParameters.ToList();
        return probe.HasTypeArguments ? Spelling.TypeList(ofBlock.Concat(TypeParameters(probe.Owner))) : "";
    }

    private static ImmutableArray<ITypeParameterSymbol> TypeParameters(ISymbol symbol) =>
        (symbol as IMethodSymbol)?.TypeParameters ?? ImmutableArray<ITypeParameterSymbol>.Empty;

    private static bool IsPublic(ISymbol symbol) => symbol.DeclaredAccessibility == Accessibility.Public;

    private static string Spell(ISymbol symbol) =>
        symbol is IDynamicTypeSymbol ? "object" : symbol.ToDisplayString(Qualified);

    private static string Constraints(IEnumerable<ITypeParameterSymbol> parameters) =>
        Spelling.Constraints(
            parameters,
            (symbol, format) => symbol.ToDisplayParts(Qualified.WithGenericsOptions(format.GenericsOptions)));

    private static string Open(
        string name,
        INamedTypeSymbol mirrored,
        bool derives,
        IReadOnlyList<ITypeParameterSymbol> parameters)
    {
        var keyword = derives && mirrored.TypeKind == TypeKind.Interface ? "interface" : "class";
        var bases = derives ? " : " + Spell(mirrored) : "";
        return $"unsafe {keyword} {name}{Spelling.TypeList(parameters)}{bases}{Constraints(parameters)} {{";
    }
}
