using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>Writes the lines of one shim. It forwards by position, so that the next rename leaves it working.</summary>
internal sealed class ShimWriter(RenamedMember member, ShimShape shape, Spelling spelling, Layout layout, string marker)
{
    public const string MessageStart = "Renamed: ";

    private readonly string? _receiver = shape.IsExtension ? member.FreeName("self", name => name + "1") : null;

    private CarriedAttributes Attributes => new(member, spelling, _receiver);

    private bool UsesArrow => member.Declaration is not (BaseMethodDeclarationSyntax { Body: not null } or IndexerDeclarationSyntax { AccessorList.Accessors: [{ Body: not null }, ..] })
        && Language.VersionOf(member.List.SyntaxTree) >= LanguageVersion.CSharp7;

    /// <summary>The text of the obsolete warning, as a literal.</summary>
    public static string Message(IEnumerable<(string Former, string Current)> renames) =>
        SymbolDisplay.FormatLiteral($"{MessageStart}{string.Join(", ", renames.Select(rename => $"'{rename.Former}' is now '{rename.Current}'"))}.", quote: true);

    public static string Hidden(Spelling spelling) =>
        $"[{Spelling.Attribute(spelling.Type("System.ComponentModel.EditorBrowsableAttribute"))}({spelling.Type("System.ComponentModel.EditorBrowsableState")}.Never)]";

    public IEnumerable<string> Write()
    {
        var renames = member.Renamed.Select(parameter => (Former: member.FormerNames[parameter.Ordinal], Current: parameter.Name)).ToList();
        return
        [
            $"/// <summary>Serves calls that still name {string.Join(" or ", renames.Select(rename => $"<paramref name=\"{rename.Former}\"/>"))}.</summary>",
            $"[{Spelling.Attribute(spelling.Type("System.ObsoleteAttribute"))}({Message(renames)})]",
            Hidden(spelling),
            .. Attributes.OfMember(),
            .. shape.InOrdinal is null ? [] : Attributes.OfOverloadByReference(),
            .. member.Symbol is IPropertySymbol indexer ? Indexer(indexer) : member.IsConstructor ? Constructor() : Method((IMethodSymbol)member.Symbol),
        ];
    }

    private IEnumerable<string> Constructor() => layout.Block($"{Modifiers(member.Symbol)}{Display.Identifier(member.Type.Name)}({Parameters()}) : this({Arguments()})", []);

    private IEnumerable<string> Method(IMethodSymbol method)
    {
        var name = Display.Identifier(method.Name);
        var outer = member.Types.SelectMany(type => type.TypeParameters).Concat(method.TypeParameters).ToList();
        var declared = shape.IsExtension ? outer : [.. method.TypeParameters];
        var header = $"{Modifiers(method)}{Returns(method.RefKind, method.ReturnType)} {name}{Spelling.TypeList(declared)}({Parameters()}){spelling.Constraints(declared)}";

        // The static form is the only one that every member of an extension block has.
        var call = member.BlockReceiver is { } receiver
            ? $"{spelling.Type(member.Type.ContainingType)}.{name}{Spelling.TypeList(outer)}({(method.IsStatic ? "" : Argument(receiver, receiver.Name) + ", ")}{Arguments()})"
            : $"{(shape.IsExtension ? _receiver + "." : "")}{name}{Spelling.TypeList(method.TypeParameters)}({Arguments()})";
        return Body(header, (method.RefKind == RefKind.None ? "" : "ref ") + call, returns: !method.ReturnsVoid);
    }

    private IEnumerable<string> Indexer(IPropertySymbol indexer)
    {
        var element = $"this[{Arguments()}]";
        string Header(IMethodSymbol accessor, string keyword) =>
            (accessor.DeclaredAccessibility == indexer.DeclaredAccessibility ? "" : SyntaxFacts.GetText(accessor.DeclaredAccessibility) + " ")
            + (IsReadOnlyMember(accessor) && !IsReadOnlyMember(indexer) ? "readonly " : "") + keyword;

        return layout.Block($"{Modifiers(indexer)}{Returns(indexer.RefKind, indexer.Type)} this[{Parameters()}]",
        [
            .. indexer.GetMethod is { } get ? Body(Header(get, "get"), (indexer.RefKind == RefKind.None ? "" : "ref ") + element, returns: true) : [],
            .. indexer.SetMethod is { } set ? Body(Header(set, set.IsInitOnly ? "init" : "set"), element + " = value", returns: false) : [],
        ]);
    }

    private IEnumerable<string> Body(string header, string expression, bool returns) =>
        UsesArrow ? [$"{header} => {expression};"] : layout.Block(header, [$"{(returns ? "return " : "")}{expression};"]);

    private string Modifiers(ISymbol symbol)
    {
        var types = member.Parameters.Select(parameter => parameter.Type).Append((symbol as IMethodSymbol)?.ReturnType ?? ((IPropertySymbol)symbol).Type);
        var isUnsafe = types.Any(IsPointer) ? "unsafe " : "";
        if (shape.IsExtension)
        {
            return "public static " + isUnsafe;
        }

        // An interface's shim is sealed, so that nobody has to implement it.
        var kind = symbol.IsStatic ? "static " : member.Type.TypeKind == TypeKind.Interface ? "sealed " : IsReadOnlyMember(symbol) ? "readonly " : "";
        return $"{SyntaxFacts.GetText(symbol.DeclaredAccessibility)} {kind}{isUnsafe}";
    }

    private bool IsReadOnlyMember(ISymbol symbol) => !member.Type.IsReadOnly && symbol switch
    {
        IPropertySymbol indexer => indexer.GetMethod is not { IsReadOnly: false } && indexer.SetMethod is not { IsReadOnly: false },
        _ => ((IMethodSymbol)symbol).IsReadOnly,
    };

    private static bool IsPointer(ITypeSymbol type) => type is IArrayTypeSymbol array ? IsPointer(array.ElementType) : type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer;

    private string Returns(RefKind kind, ITypeSymbol type) => kind switch { RefKind.None => "", RefKind.Ref => "ref ", _ => "ref readonly " } + spelling.Type(type);

    private string Parameters()
    {
        var parameters = member.Parameters.Select(Parameter).ToList();
        if (shape.IsExtension)
        {
            parameters.Insert(index: 0, $"this {spelling.Type(member.Type)} {_receiver}");
        }

        var name = "";
        for (var left = shape.Markers; left > 0; left--)
        {
            name = member.FreeName(name + "_", taken => taken + "_");
            parameters.Add(left > 1 ? $"{marker} {name} = {spelling.Default(marker)}" : $"params {marker}[] {name}");
        }

        return string.Join(", ", parameters);
    }

    private string Parameter(IParameterSymbol parameter)
    {
        var modifiers = string.Concat(member.List.Parameters[parameter.Ordinal].Modifiers.Where(modifier => !modifier.IsKind(SyntaxKind.ParamsKeyword)).Select(modifier => modifier.Text + " "));

        // An override inherits 'params' whether or not it says so.
        modifiers += parameter.IsParams ? "params " : parameter.Ordinal == shape.InOrdinal ? "in " : "";
        return $"{Attributes.Of(parameter)}{modifiers}{spelling.Type(parameter.Type)} {Display.Identifier(member.FormerNames[parameter.Ordinal])}{Default(parameter)}";
    }

    private string Default(IParameterSymbol parameter)
    {
        parameter = (member.Symbol as IMethodSymbol)?.PartialDefinitionPart?.Parameters[parameter.Ordinal] ?? parameter;
        return parameter.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is ParameterSyntax { Default.Value: var value } && parameter.HasExplicitDefaultValue
            ? " = " + (MeansTheSameInShim(value) ? value.ToString() : spelling.Constant(parameter.Type, parameter.ExplicitDefaultValue))
            : "";
    }

    /// <summary>A default is copied as written where it can be, so that it follows the constant that it names.</summary>
    private bool MeansTheSameInShim(ExpressionSyntax value) =>
        value.SyntaxTree == member.List.SyntaxTree && value.ToString().IndexOfAny(['\r', '\n']) < 0
        && value.DescendantNodesAndSelf(node => node is not (NameSyntax or MemberAccessExpressionSyntax)).Where(node => node is NameSyntax or MemberAccessExpressionSyntax).All(name =>
            member.Model.GetSymbolInfo(name).Symbol is { } symbol and not IParameterSymbol
            && SymbolEqualityComparer.Default.Equals(symbol, member.Model.GetSpeculativeSymbolInfo(spelling.Position, name, SpeculativeBindingOption.BindAsExpression).Symbol));

    private string Arguments() => string.Join(", ", member.Parameters.Select(parameter => Argument(parameter, member.FormerNames[parameter.Ordinal])));

    private static string Argument(IParameterSymbol parameter, string name) => parameter.RefKind switch
    {
        RefKind.Ref => "ref ",
        RefKind.Out => "out ",

        // A dynamic argument would leave the choice of overload to run time.
        RefKind.None => parameter.Type.TypeKind != TypeKind.Dynamic ? "" : parameter.NullableAnnotation == NullableAnnotation.Annotated ? "(object?)" : "(object)",
        _ => "in ",
    } + Display.Identifier(name);
}
