using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Baseline.Members;

/// <summary>Writes a member that does nothing but call another, in that one's style.</summary>
/// <param name="member">The member to call.</param>
/// <param name="spelling">How to write types where the new member goes.</param>
/// <param name="attributes">The attributes to repeat.</param>
/// <param name="parameters">The new member's parameters, without the brackets.</param>
/// <param name="arguments">What it passes.</param>
internal sealed class ForwardingWriter(
    DeclaredMember member,
    Spelling spelling,
    CarriedAttributes attributes,
    string parameters,
    string arguments)
{
    private readonly Layout _layout = new(member);

    private string Name => Display.Identifier(member.Symbol.Name);

    private string Unsafe =>
        IsPointer(member.ReturnType) || member.Parameters.Any(parameter => IsPointer(parameter.Type)) ? "unsafe " : "";

    private string Returns =>
        member.ReturnKind switch { RefKind.None => "", RefKind.Ref => "ref ", _ => "ref readonly " }
        + spelling.Type(member.ReturnType);

    private string Ref => member.ReturnKind == RefKind.None ? "" : "ref ";

    private bool UsesArrow
    {
        get
        {
            var hasBlock = member.Declaration is BaseMethodDeclarationSyntax { Body: not null }
                or IndexerDeclarationSyntax { AccessorList.Accessors: [{ Body: not null }, ..] };
            return !hasBlock && Language.VersionOf(member.List.SyntaxTree) >= LanguageVersion.CSharp7;
        }
    }

    public IEnumerable<string> Overload() => member.Symbol switch
    {
        IPropertySymbol indexer => Indexer(indexer),
        _ when member.IsConstructor => Constructor(),
        var method => Method((IMethodSymbol)method),
    };

    /// <summary>An extension method on the member's type that never has a copy of a struct in its hands.</summary>
    public IEnumerable<string> Extension(string receiver)
    {
        var method = (IMethodSymbol)member.Symbol;
        var inScope = TypeParametersInScope(method);
        var declared = attributes.Declare(inScope).ToList();
        var constraints = spelling.Constraints(inScope);
        var type = spelling.Type(member.Type);
        if (member.Type.TypeKind == TypeKind.Interface)
        {
            // A parameter of the interface's own type would take a struct too, in a box.
            var self = FreeTypeName("TSelf", inScope);
            declared.Add(self);
            constraints += $" where {self} : class, {type}";
            type = self;
        }

        var first = $"this {(member.Type.IsValueType ? "in " : "")}{type} {receiver}";
        var header = $"public static {Unsafe}{Returns} {Name}{Angled(declared)}({first}, {parameters}){constraints}";
        var call = $"{Ref}{receiver}.{Name}{Spelling.TypeList(method.TypeParameters)}({arguments})";
        return Body(header, call, returns: !method.ReturnsVoid);
    }

    private IEnumerable<string> Constructor() =>
        _layout.Block($"{Modifiers()}{Display.Identifier(member.Type.Name)}({parameters}) : this({arguments})", []);

    private IEnumerable<string> Method(IMethodSymbol method)
    {
        var declared = Angled([.. attributes.Declare(method.TypeParameters)]);
        var constraints = spelling.Constraints(method.TypeParameters);
        var header = $"{Modifiers()}{Returns} {Name}{declared}({parameters}){constraints}";
        return Body(header, Ref + Call(method), returns: !method.ReturnsVoid);
    }

    private string Call(IMethodSymbol method)
    {
        if (member.BlockReceiver is not { } receiver)
        {
            return $"{Name}{Spelling.TypeList(method.TypeParameters)}({arguments})";
        }

        // The static form is the only one that every member of an extension block has.
        var callee = $"{spelling.Type(member.Type.ContainingType)}.{Name}";
        var first = method.IsStatic ? "" : ParameterWriter.Argument(receiver, receiver.Name) + ", ";
        return $"{callee}{Spelling.TypeList(TypeParametersInScope(method))}({first}{arguments})";
    }

    private IEnumerable<string> Indexer(IPropertySymbol indexer)
    {
        var element = $"this[{arguments}]";
        var accessors = new List<string>();
        if (indexer.GetMethod is { } get)
        {
            accessors.AddRange(Body(Accessor(get, "get"), Ref + element, returns: true));
        }

        if (indexer.SetMethod is { } set)
        {
            var header = Accessor(set, set.IsInitOnly ? "init" : "set");
            accessors.AddRange(Body(header, element + " = value", returns: false));
        }

        return _layout.Block($"{Modifiers()}{Returns} this[{parameters}]", accessors);
    }

    private string Accessor(IMethodSymbol accessor, string keyword)
    {
        var access = accessor.DeclaredAccessibility;
        var ownAccess = access == member.Symbol.DeclaredAccessibility ? "" : SyntaxFacts.GetText(access) + " ";
        var isReadOnlyAlone = IsReadOnlyMember(accessor) && !IsReadOnlyMember(member.Symbol);
        return ownAccess + (isReadOnlyAlone ? "readonly " : "") + keyword;
    }

    private IEnumerable<string> Body(string header, string expression, bool returns) => UsesArrow
        ? [$"{header} => {expression};"]
        : _layout.Block(header, [$"{(returns ? "return " : "")}{expression};"]);

    private string Modifiers()
    {
        var kind = member switch
        {
            { Symbol.IsStatic: true } => "static ",
            { Type.TypeKind: TypeKind.Interface } => "sealed ",
            _ => IsReadOnlyMember(member.Symbol) ? "readonly " : "",
        };
        return $"{SyntaxFacts.GetText(member.Symbol.DeclaredAccessibility)} {kind}{Unsafe}";
    }

    private bool IsReadOnlyMember(ISymbol symbol) => !member.Type.IsReadOnly && symbol switch
    {
        IPropertySymbol indexer =>
            indexer is { GetMethod: null or { IsReadOnly: true }, SetMethod: null or { IsReadOnly: true } },
        _ => ((IMethodSymbol)symbol).IsReadOnly,
    };

    private List<ITypeParameterSymbol> TypeParametersInScope(IMethodSymbol method) =>
        [.. member.Types.SelectMany(type => type.TypeParameters), .. method.TypeParameters];

    private string FreeTypeName(string name, List<ITypeParameterSymbol> inScope)
    {
        var isTaken = inScope.Exists(parameter => parameter.Name == name)
            || member.Parameters.IndexOfName(name) >= 0
            || !member.Model.LookupNamespacesAndTypes(spelling.Position, name: name).IsEmpty;
        return isTaken ? FreeTypeName(name + "1", inScope) : name;
    }

    private static string Angled(List<string> items) => items.Count == 0 ? "" : $"<{string.Join(", ", items)}>";

    private static bool IsPointer(ITypeSymbol type) => type is IArrayTypeSymbol array
        ? IsPointer(array.ElementType)
        : type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer;
}
