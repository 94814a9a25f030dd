using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Resolution;

/// <summary>
/// A class from which trial calls to a member and its overloads are made. It repeats the nesting and the type
/// parameters of the member's type, and derives from that type where only a derived class can make the call.
/// </summary>
/// <param name="member">The member, in any version of its library: only its spelling is used.</param>
/// <param name="overloads">The members whose type parameters the calls may mention.</param>
internal sealed class CallerClass(ISymbol member, IEnumerable<ISymbol> overloads)
{
    private const string Name = "__Caller";

    private readonly List<string> _methods = [.. overloads.Select(each => Method(each, member)).Distinct()];

    /// <summary>Binds a call that was written for one of the overloads.</summary>
    /// <param name="call">The call.</param>
    /// <param name="overload">The overload.</param>
    /// <param name="target">What stands before the dot.</param>
    public delegate SymbolInfo Binder(TrialCall call, ISymbol overload, string target);

    private INamedTypeSymbol Type => member.ContainingType;

    private bool IsConstructor => member is IMethodSymbol { MethodKind: MethodKind.Constructor };

    private bool Derives => !IsPublic(member) || (IsConstructor && Type.IsAbstract);

    /// <summary>The class in another assembly.</summary>
    public Binder Outside(Compilation library, LanguageVersion language, CancellationToken cancellationToken)
    {
        var source = Class(Name, Type, Derives, Type.TypeParameters, Members());
        for (var inner = Type; inner.ContainingType is { } outer; inner = outer)
        {
            source = Class("__" + outer.Name, outer, derives: !IsPublic(inner), outer.TypeParameters, source);
        }

        var space = Type.ContainingNamespace;
        var import = space.IsGlobalNamespace ? "" : $"using {space.ToDisplayString()};";
        return In(new CallerAssembly(library).ModelOf(import + source, language, cancellationToken), cancellationToken);
    }

    /// <summary>The class nested in a declaration of the member's type, where private overloads compete too.</summary>
    public Binder Inside(Compilation library, TypeDeclarationSyntax type, CancellationToken cancellationToken)
    {
        // A declaration that ends in a semicolon has no braces yet.
        var source = Class(Name, Type, Derives, [], Members());
        var change = type.OpenBraceToken.RawKind == 0
            ? new TextChange(type.SemicolonToken.Span, $"{{ {source} }}")
            : new TextChange(new TextSpan(type.OpenBraceToken.Span.End, length: 0), source);
        var tree = type.SyntaxTree.WithChangedText(type.SyntaxTree.GetText(cancellationToken).WithChanges(change));
#pragma warning disable RS1030 // The host does not know this compilation, so it has no model to share.
        return In(library.ReplaceSyntaxTree(type.SyntaxTree, tree).GetSemanticModel(tree), cancellationToken);
#pragma warning restore RS1030
    }

    private static bool IsPublic(ISymbol symbol) => symbol.DeclaredAccessibility == Accessibility.Public;

    private static string Method(ISymbol overload, ISymbol member)
    {
        var variables = new[] { overload, member }
            .OfType<IMethodSymbol>()
            .SelectMany(method => method.TypeParameters)
            .GroupBy(variable => variable.Name, (_, namesakes) => namesakes.First())
            .ToList();
        return $"void __Call{TrialText.TypeList(variables.Select(TrialText.FullName))}(){Where(variables)} {{ }}";
    }

    private static string Class(
        string name, INamedTypeSymbol model, bool derives, IReadOnlyList<ITypeParameterSymbol> variables, string body)
    {
        var keyword = derives && model.TypeKind == TypeKind.Interface ? "interface" : "class";
        var list = TrialText.TypeList(variables.Select(TrialText.FullName));
        var bases = derives ? " : " + TrialText.FullName(model) : "";
        return $" unsafe {keyword} {name}{list}{bases}{Where(variables)} {{ {body} }} ";
    }

    private static string Where(IEnumerable<ITypeParameterSymbol> variables) => string.Concat(
        variables.Select(each => TrialText.Constraints(each, TrialText.FullName(each), TrialText.FullName)));

    private string Members() => IsConstructor && Derives ? Name + "() : base() { }" : string.Concat(_methods);

    private Binder In(SemanticModel model, CancellationToken cancellationToken)
    {
        var binders = model.SyntaxTree.GetRoot(cancellationToken)
            .DescendantNodes(node => node is not BaseMethodDeclarationSyntax)
            .OfType<BaseMethodDeclarationSyntax>()
            .Where(method => method.Parent is TypeDeclarationSyntax { Identifier.Text: Name })
            .Select(method => (method as ConstructorDeclarationSyntax)?.Initializer?.ArgumentList.SpanStart
                ?? method.Body!.OpenBraceToken.Span.End)
            .Select(position => new TrialBinder(model, position, cancellationToken))
            .ToList();
        return (call, overload, target) =>
        {
            var isOnThis = Derives && !member.IsStatic;
            var code = IsConstructor && Derives ? call.Code("base") : call.Code(member, isOnThis ? "this" : target);
            return binders.ElementAtOrDefault(_methods.IndexOf(Method(overload, member)))?.Bind(code) ?? default;
        };
    }
}
