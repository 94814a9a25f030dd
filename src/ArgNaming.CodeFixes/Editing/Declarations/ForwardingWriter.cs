using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Editing.Declarations;

/// <summary>Writes a member that does nothing but call another, in that one's style.</summary>
/// <param name="member">The member to call.</param>
/// <param name="spelling">How to write types where the new member goes.</param>
/// <param name="arguments">Writes the bracketed arguments, given the line so far and its indentation.</param>
internal sealed class ForwardingWriter(
    DeclaredMember member, Spelling spelling, Func<string, string, string> arguments)
{
    private readonly FileStyle _style = new(member.File);

    /// <summary>That of an overload, which a primary constructor has inside its type.</summary>
    public string Indent => _style.IndentOf(member.Declaration) + (member.IsPrimaryConstructor ? _style.Level : "");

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

    /// <summary>For arguments that stay on one line. An extension block's receiver goes before them.</summary>
    public static ForwardingWriter Passing(DeclaredMember member, Spelling spelling, IEnumerable<string> arguments)
    {
        if (member is { BlockReceiver: { } receiver, Symbol.IsStatic: false })
        {
            arguments = arguments.Prepend(ParameterWriter.Argument(receiver, receiver.Name));
        }

        return new ForwardingWriter(member, spelling, (_, _) => $"({string.Join(", ", arguments)})");
    }

    /// <summary>An overload with these parameters, which come without their brackets.</summary>
    public IEnumerable<string> Overload(string parameters, CarriedAttributes attributes)
    {
        if (member.Symbol is IPropertySymbol indexer)
        {
            return Indexer(indexer, parameters);
        }

        var declared = TrialText.TypeList(attributes.Declare(member.Method.TypeParameters));
        var name = member.IsConstructor ? Display.Identifier(member.Type.Name) : $"{Returns} {Name}{declared}";
        return Overload($"{Modifiers()}{name}({parameters}){spelling.Constraints(member.Method.TypeParameters)}");
    }

    /// <summary>An overload of a method or constructor under this header.</summary>
    public IEnumerable<string> Overload(string header)
    {
        if (!member.IsConstructor)
        {
            return Body(header, Ref + Callee(member.Method), !member.Method.ReturnsVoid, arguments);
        }

        var lines = Continued(header, ": this", arguments);
        return [.. lines.Take(lines.Count - 1), .. _style.Block(lines[^1], [])];
    }

    /// <summary>An extension method on the member's type that never has a copy of a struct in its hands.</summary>
    public IEnumerable<string> Extension(string receiver, string parameters, CarriedAttributes attributes)
    {
        var method = member.Method;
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
        var name = Name + TrialText.TypeList(declared);
        var header = $"public static {Unsafe}{Returns} {name}({first}, {parameters}){constraints}";
        var callee = $"{Ref}{receiver}.{Name}{Spelling.TypeList(method.TypeParameters)}";
        return Body(header, callee, !method.ReturnsVoid, arguments);
    }

    /// <summary>The static form is the only one that every member of an extension block has.</summary>
    private string Callee(IMethodSymbol method) => member.BlockReceiver is null
        ? Name + Spelling.TypeList(method.TypeParameters)
        : $"{spelling.Type(member.Type.ContainingType)}.{Name}{Spelling.TypeList(TypeParametersInScope(method))}";

    private List<string> Indexer(IPropertySymbol indexer, string parameters)
    {
        var element = $"this[{arguments("", "")[1..^1]}]";
        var accessors = new List<string>();
        if (indexer.GetMethod is { } get)
        {
            accessors.AddRange(Body(Accessor(get, "get"), Ref + element, returns: true, (_, _) => ""));
        }

        if (indexer.SetMethod is { } set)
        {
            var header = Accessor(set, set.IsInitOnly ? "init" : "set");
            accessors.AddRange(Body(header, element, returns: false, (_, _) => " = value"));
        }

        return _style.Block($"{Modifiers()}{Returns} this[{parameters}]", accessors);
    }

    private string Accessor(IMethodSymbol accessor, string keyword)
    {
        var access = accessor.DeclaredAccessibility;
        var ownAccess = access == member.Symbol.DeclaredAccessibility ? "" : SyntaxFacts.GetText(access) + " ";
        var isReadOnlyAlone = IsReadOnlyMember(accessor) && !IsReadOnlyMember(member.Symbol);
        return ownAccess + (isReadOnlyAlone ? "readonly " : "") + keyword;
    }

    private List<string> Body(string header, string callee, bool returns, Func<string, string, string> rest)
    {
        var (inner, start) = (Indent + _style.Level, returns ? $"return {callee}" : callee);
        return UsesArrow
            ? Continued(header, $"=> {callee}", (before, indent) => rest(before, indent) + ";")
            : _style.Block(header, [$"{start}{rest(inner + start, inner)};"]);
    }

    /// <summary>The call stands on the header's line if it fits there, and otherwise below it.</summary>
    private List<string> Continued(string header, string start, Func<string, string, string> rest)
    {
        var inner = Indent + _style.Level;
        var call = start + rest(inner + start, inner);
        return _style.Fits($"{Indent}{header} {call}") ? [$"{header} {call}"] : [header, _style.Level + call];
    }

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

    private static bool IsPointer(ITypeSymbol type) => type is IArrayTypeSymbol array
        ? IsPointer(array.ElementType)
        : type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer;
}
