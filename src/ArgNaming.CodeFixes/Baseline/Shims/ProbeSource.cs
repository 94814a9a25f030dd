using ArgNaming.Analyzers;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>Writes probes as the code of a caller, one member for each, and reads back what they bind to.</summary>
internal sealed class ProbeSource
{
    private const string Caller = "ArgNamingProbe";

    private readonly RenamedMember _member;
    private readonly Dictionary<string, int> _indexes = [];

    public ProbeSource(RenamedMember member, IEnumerable<Probe> probes)
    {
        _member = member;
        foreach (var text in probes.Select(Write).Where(text => !_indexes.ContainsKey(text)))
        {
            _indexes.Add(text, _indexes.Count);
        }
    }

    private bool Derives => !IsPublic(_member.Symbol) || (_member.IsConstructor && _member.Type.IsAbstract);

    private string Members => string.Concat(_indexes.OrderBy(entry => entry.Value).Select(entry => entry.Key + "\n"));

    /// <summary>A class to nest in the member's own type, from where private overloads compete too.</summary>
    public string Insider => $"\n{Open(Caller, _member.Type, Derives, [])}\n{Members}}}\n";

    /// <summary>A file of another assembly. It mirrors the nesting of the member's types, for their type parameters and for what is protected.</summary>
    public string Outsider
    {
        get
        {
            var types = _member.Types;
            var import = types[0].ContainingNamespace is { IsGlobalNamespace: false } space ? $"using {Spell(space)};\n" : "";
            var outer = types.Take(types.Count - 1).Select((type, depth) => Open("Outer" + depth, type, !IsPublic(types[depth + 1]), type.TypeParameters));
            return $"{import}{string.Concat(outer)}{Open(Caller, _member.Type, Derives, _member.Type.TypeParameters)}\n{Members}{new string('}', types.Count)}";
        }
    }

    /// <summary>Binds every probe in a tree that holds <see cref="Insider"/> or <see cref="Outsider"/>.</summary>
    public Func<Probe, Outcome> Bind(SemanticModel model, CancellationToken cancellationToken)
    {
        var caller = model.SyntaxTree.GetRoot(cancellationToken).DescendantNodes(node => node is not BaseMethodDeclarationSyntax)
            .OfType<TypeDeclarationSyntax>().FirstOrDefault(type => type.Identifier.Text == Caller && type.Members.Count == _indexes.Count);
        var outcomes = new Outcome?[_indexes.Count];
        return probe =>
        {
            var index = _indexes[Write(probe)];
            SyntaxNode? call = caller?.Members[index] switch
            {
                ConstructorDeclarationSyntax constructor => constructor.Initializer,
                MethodDeclarationSyntax { Body.Statements: [ExpressionStatementSyntax statement] } => statement.Expression,
                _ => null,
            };
            return outcomes[index] ??= Outcome.Of(call is null ? null : Callee(model, call, cancellationToken));
        };
    }

    /// <summary>An indexer is chosen even where it cannot be read, or stand alone as a statement.</summary>
    private static ISymbol? Callee(SemanticModel model, SyntaxNode call, CancellationToken cancellationToken) => model.GetSymbolInfo(call, cancellationToken) switch
    {
        { CandidateReason: CandidateReason.NotAValue, CandidateSymbols: [IPropertySymbol indexer] } => indexer,
        var info => info.Symbol,
    };

    private static bool IsPublic(ISymbol symbol) => symbol.DeclaredAccessibility == Accessibility.Public;

    private static string Spell(ISymbol symbol) => symbol is IDynamicTypeSymbol ? "object" : symbol.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    private static string Constraints(IEnumerable<ITypeParameterSymbol> parameters) => Spelling.Constraints(parameters, (symbol, format) =>
        symbol.ToDisplayParts(SymbolDisplayFormat.FullyQualifiedFormat.WithGenericsOptions(format.GenericsOptions)));

    private static string Open(string name, INamedTypeSymbol mirrored, bool derives, IReadOnlyList<ITypeParameterSymbol> parameters) =>
        $"unsafe {(derives && mirrored.TypeKind == TypeKind.Interface ? "interface" : "class")} {name}{Spelling.TypeList(parameters)}"
        + $"{(derives ? " : " + Spell(mirrored) : "")}{Constraints(parameters)} {{";

    private string Write(Probe probe)
    {
        var parameters = probe.Form.Written(probe.Owner);
        var variables = new List<string>();
        var arguments = string.Join(", ", probe.Arguments.Select(argument =>
        {
            var name = argument.Name is null ? "" : Display.Identifier(argument.Name) + ": ";
            if (argument.Literal is not null)
            {
                return name + argument.Literal;
            }

            var (parameter, variable) = (parameters[argument.Ordinal], "__" + variables.Count);
            variables.Add($"{Spell(argument.IsElement ? ((IArrayTypeSymbol)parameter.Type).ElementType : parameter.Type)} {variable}");
            return name + parameter.RefKind switch { RefKind.None or RefKind.In => "", RefKind.Out => "out ", _ => "ref " } + variable;
        }));

        var target = Spell(probe.Form.Receiver);
        if (_member.IsConstructor && Derives)
        {
            return $"{Caller}({string.Join(", ", variables)}) : base({arguments}) {{ }}";
        }

        if (probe.Form.IsOnValue)
        {
            variables.AddRange(Derives ? [] : [target + " __receiver"]);
            target = Derives ? "this" : "__receiver";
        }

        var own = (probe.Owner as IMethodSymbol)?.TypeParameters ?? ImmutableArray<ITypeParameterSymbol>.Empty;
        var declared = own.Concat((_member.Symbol as IMethodSymbol)?.TypeParameters ?? Enumerable.Empty<ITypeParameterSymbol>())
            .GroupBy(parameter => parameter.Name, (_, same) => same.First()).ToList();
        var typeArguments = probe.HasTypeArguments ? Spelling.TypeList(_member.BlockReceiver is null ? own : _member.Type.TypeParameters.AddRange(own)) : "";
        var call = _member.IsConstructor ? $"new {target}({arguments})"
            : _member.Symbol is IPropertySymbol ? $"{target}[{arguments}]"
            : $"{target}.{Display.Identifier(_member.Symbol.Name)}{typeArguments}({arguments})";
        return $"void __Call{Spelling.TypeList(declared)}({string.Join(", ", variables)}){Constraints(declared)} {{ {call}; }}";
    }
}
