using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Editing.Declarations;

/// <summary>
/// Repeats on a forwarding member the attributes that change how a call is compiled or checked. All others stay
/// behind: a second <c>[JsonConstructor]</c> or <c>[HttpGet]</c> would be found at run time.
/// </summary>
/// <param name="member">The member that has the attributes.</param>
/// <param name="spelling">How to write types where the copy goes.</param>
/// <param name="names">What the copy calls each of the member's parameters.</param>
/// <param name="receiverName">What it calls <c>this</c>, if it is an extension method.</param>
internal sealed class CarriedAttributes(
    DeclaredMember member,
    Spelling spelling,
    ImmutableArray<string> names,
    string? receiverName = null)
{
    private const string Compiler = "System.Runtime.CompilerServices.";
    private const string ClsCompliant = "System.CLSCompliantAttribute";

    private static readonly string[] Namespaces = ["System.Diagnostics.CodeAnalysis", "System.Runtime.Versioning"];

    private static readonly string[] FullNames =
    [
        Compiler + "CallerMemberNameAttribute",
        Compiler + "CallerFilePathAttribute",
        Compiler + "CallerLineNumberAttribute",
        Compiler + "CallerArgumentExpressionAttribute",
        Compiler + "InterpolatedStringHandlerArgumentAttribute",
        Compiler + "OverloadResolutionPriorityAttribute",
        Compiler + "IndexerNameAttribute",
        Compiler + "DateTimeConstantAttribute",
        Compiler + "DecimalConstantAttribute",
        "System.Runtime.InteropServices.OptionalAttribute",
        "System.Runtime.InteropServices.DefaultParameterValueAttribute",
        ClsCompliant,
    ];

    private static readonly string[] AboutThis = ["MemberNotNullAttribute", "MemberNotNullWhenAttribute"];

    private static readonly string[] InheritedFromType =
    [
        "CLSCompliantAttribute",
        "SupportedOSPlatformAttribute",
        "UnsupportedOSPlatformAttribute",
        "RequiresPreviewFeaturesAttribute",
    ];

    /// <summary>Whether the attribute's strings are names of parameters.</summary>
    public static bool QuotesParameters(string attribute) => Spelling.Attribute(attribute)
        is "NotNullIfNotNull" or "CallerArgumentExpression" or "InterpolatedStringHandlerArgument";

    public IEnumerable<string> OfMember()
    {
        var own = member.Symbol.GetAttributes().Where(IsCarried).ToList();
        if (receiverName is not null)
        {
            // An extension method stands outside the type: it has no 'this', nor what the type says of its members.
            own.RemoveAll(attribute => AboutThis.Contains(Name(attribute)));
            foreach (var type in member.Types.AsEnumerable().Reverse())
            {
                var missing = InheritedFromType.Except(own.Select(Name)).ToList();
                own.AddRange(type.GetAttributes().Where(IsCarried).Where(outer => missing.Contains(Name(outer))));
            }
        }

        var returned = (member.Symbol as IMethodSymbol)?.GetReturnTypeAttributes().Where(IsCarried) ?? [];
        return own.Select(attribute => $"[{Write(attribute)}]")
            .Concat(returned.Select(attribute => $"[return: {Write(attribute)}]"));
    }

    /// <summary>An overload that differs only by reference is not CLS-compliant, and has to say so (CS3006).</summary>
    public IEnumerable<string> OfOverloadByReference()
    {
        ISymbol[] scopes = [member.Symbol.ContainingAssembly, .. member.Types, member.Symbol];
        var claim = scopes.Select(scope => scope.FindAttribute(ClsCompliant)).LastOrDefault(found => found is not null);
        return claim is { ConstructorArguments: [{ Value: true }], AttributeClass: { } type }
            ? [$"[{Spelling.Attribute(spelling.Type(type))}(false)]"]
            : [];
    }

    public string Of(IParameterSymbol parameter) => Inline(parameter.GetAttributes().Where(IsCarried));

    /// <summary>
    /// A list of type parameters with all their attributes. These say what a type argument has to offer, as to the
    /// trimmer, and the copy passes its own on.
    /// </summary>
    public IEnumerable<string> Declare(IEnumerable<ITypeParameterSymbol> parameters) =>
        from parameter in parameters
        select Inline(parameter.GetAttributes().Where(IsWithinReach)) + Display.Identifier(parameter.Name);

    private static string Name(AttributeData attribute) => attribute.AttributeClass!.Name;

    private static bool IsCarried(AttributeData attribute) =>
        attribute is { AttributeClass: { } type, AttributeConstructor: not null }
        && (Namespaces.Any(type.ContainingNamespace.HasFullName) || FullNames.Any(type.HasFullName));

    private bool IsWithinReach(AttributeData attribute)
    {
        ISymbol scope = receiverName is null ? member.Type : member.Symbol.ContainingAssembly;
        return attribute.AttributeConstructor is { } constructor
            && member.Model.Compilation.IsSymbolAccessibleWithin(constructor, scope);
    }

    private string Inline(IEnumerable<AttributeData> attributes) =>
        string.Concat(attributes.Select(attribute => $"[{Write(attribute)}] "));

    private string Write(AttributeData attribute)
    {
        var namesParameters = QuotesParameters(Name(attribute));
        var arguments = Positional(attribute)
            .Select(argument => namesParameters && argument.Value is string name
                ? SymbolDisplay.FormatLiteral(NameInCopy(name), quote: true)
                : Write(argument))
            .Concat(attribute.NamedArguments.Select(argument => $"{argument.Key} = {Write(argument.Value)}"))
            .ToList();
        var list = arguments.Count == 0 ? "" : $"({string.Join(", ", arguments)})";
        return Spelling.Attribute(spelling.Type(attribute.AttributeClass!)) + list;
    }

    /// <summary>The arguments with a <c>params</c> array spread out.</summary>
    private static ImmutableArray<TypedConstant> Positional(AttributeData attribute)
    {
        var arguments = attribute.ConstructorArguments;
        var isSpread = attribute.AttributeConstructor!.Parameters is [.., { IsParams: true }]
            && arguments is [.., { Kind: TypedConstantKind.Array, IsNull: false }];
        return isSpread ? arguments.RemoveAt(arguments.Length - 1).AddRange(arguments[^1].Values) : arguments;
    }

    private string Write(TypedConstant constant) => constant switch
    {
        { IsNull: true } or { Type: null } => "null",
        { Kind: TypedConstantKind.Array } =>
            $"new {spelling.Type(constant.Type)} {{ {string.Join(", ", constant.Values.Select(Write))} }}",
        { Value: ITypeSymbol type } => $"typeof({spelling.Type(type)})",
        _ => spelling.Constant(constant.Type, constant.Value),
    };

    private string NameInCopy(string name)
    {
        // An interpolated string handler calls the receiver by the empty name.
        if (name.Length == 0)
        {
            return receiverName ?? name;
        }

        var ordinal = member.Parameters.IndexOfName(name);
        return ordinal >= 0 ? names[ordinal] : name;
    }
}
