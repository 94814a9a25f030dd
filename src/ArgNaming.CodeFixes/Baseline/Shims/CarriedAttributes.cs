using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>
/// Repeats on a shim the attributes that change how a call is compiled or checked. All others stay behind:
/// a second <c>[JsonConstructor]</c> or <c>[HttpGet]</c> would be found at run time.
/// </summary>
internal sealed class CarriedAttributes(RenamedMember member, Spelling spelling, string? receiverName)
{
    private const string Compiler = "System.Runtime.CompilerServices.";
    private const string ClsCompliant = "System.CLSCompliantAttribute";

    private static readonly string[] Namespaces = ["System.Diagnostics.CodeAnalysis", "System.Runtime.Versioning"];

    private static readonly string[] Names =
    [
        Compiler + "CallerMemberNameAttribute", Compiler + "CallerFilePathAttribute", Compiler + "CallerLineNumberAttribute",
        Compiler + "CallerArgumentExpressionAttribute", Compiler + "InterpolatedStringHandlerArgumentAttribute",
        Compiler + "OverloadResolutionPriorityAttribute", Compiler + "IndexerNameAttribute", Compiler + "DateTimeConstantAttribute", Compiler + "DecimalConstantAttribute",
        "System.Runtime.InteropServices.OptionalAttribute", "System.Runtime.InteropServices.DefaultParameterValueAttribute", ClsCompliant,
    ];

    private static readonly string[] NamingParameters = ["NotNullIfNotNullAttribute", "CallerArgumentExpressionAttribute", "InterpolatedStringHandlerArgumentAttribute"];

    private static readonly string[] AboutThis = ["MemberNotNullAttribute", "MemberNotNullWhenAttribute"];

    private static readonly string[] InheritedFromType = ["CLSCompliantAttribute", "SupportedOSPlatformAttribute", "UnsupportedOSPlatformAttribute", "RequiresPreviewFeaturesAttribute"];

    public IEnumerable<string> OfMember()
    {
        var own = member.Symbol.GetAttributes().Where(IsCarried).ToList();
        if (receiverName is not null)
        {
            // An extension method stands outside the type, so it has no 'this' and none of what the type says of all its members.
            own.RemoveAll(attribute => AboutThis.Contains(attribute.AttributeClass!.Name));
            foreach (var type in member.Types.AsEnumerable().Reverse())
            {
                own.AddRange([.. type.GetAttributes().Where(attribute => IsCarried(attribute) && InheritedFromType.Contains(attribute.AttributeClass!.Name)
                    && !own.Exists(nearer => nearer.AttributeClass!.Name == attribute.AttributeClass.Name))]);
            }
        }

        var returned = (member.Symbol as IMethodSymbol)?.GetReturnTypeAttributes().Where(IsCarried) ?? [];
        return own.Select(attribute => $"[{Write(attribute)}]").Concat(returned.Select(attribute => $"[return: {Write(attribute)}]"));
    }

    /// <summary>An overload that differs only by <c>in</c> is not CLS-compliant, and has to say so where its surroundings claim to be (CS3006).</summary>
    public IEnumerable<string> OfOverloadByReference()
    {
        ISymbol[] scopes = [member.Symbol.ContainingAssembly, .. member.Types, member.Symbol];
        var claim = scopes.Select(scope => scope.FindAttribute(ClsCompliant)).LastOrDefault(attribute => attribute is not null);
        return claim is { ConstructorArguments: [{ Value: true }], AttributeClass: { } type } ? [$"[{Spelling.Attribute(spelling.Type(type))}(false)]"] : [];
    }

    public string Of(IParameterSymbol parameter) => string.Concat(parameter.GetAttributes().Where(IsCarried).Select(attribute => $"[{Write(attribute)}] "));

    private static bool IsCarried(AttributeData attribute) =>
        attribute is { AttributeClass: { } type, AttributeConstructor: not null } && (Namespaces.Any(type.ContainingNamespace.HasFullName) || Names.Any(type.HasFullName));

    private string Write(AttributeData attribute)
    {
        var namesParameters = NamingParameters.Contains(attribute.AttributeClass!.Name);
        var arguments = attribute.ConstructorArguments
            .SelectMany(argument => argument is { Kind: TypedConstantKind.Array, IsNull: false } ? argument.Values : ImmutableArray.Create(argument))
            .Select(argument => namesParameters && argument.Value is string name ? SymbolDisplay.FormatLiteral(NameInShim(name), quote: true) : Write(argument))
            .Concat(attribute.NamedArguments.Select(argument => $"{argument.Key} = {Write(argument.Value)}"))
            .ToList();
        return Spelling.Attribute(spelling.Type(attribute.AttributeClass)) + (arguments.Count == 0 ? "" : $"({string.Join(", ", arguments)})");
    }

    private string Write(TypedConstant constant) => constant switch
    {
        { IsNull: true } or { Type: null } or { Kind: TypedConstantKind.Array } => "null",
        { Value: ITypeSymbol type } => $"typeof({spelling.Type(type)})",
        _ => spelling.Constant(constant.Type, constant.Value),
    };

    /// <summary>An interpolated string handler calls the receiver by the empty name.</summary>
    private string NameInShim(string name) =>
        member.Parameters.IndexOfName(name) is var ordinal and >= 0 ? member.FormerNames[ordinal] : name.Length == 0 ? receiverName ?? name : name;
}
