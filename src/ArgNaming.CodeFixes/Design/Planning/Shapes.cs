using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Design.Lists;
using ArgNaming.CodeFixes.Design.Model;

namespace ArgNaming.CodeFixes.Design.Planning;

/// <summary>Chooses what kind of type holds the options, and how the member takes it.</summary>
internal sealed class Shapes(Hierarchy hierarchy, string name, Home home, CancellationToken cancellationToken)
{
    private Member Root => hierarchy.Root;

    public OptionsType? Choose(bool keepsOldSignature)
    {
        var features = Features.Of([.. hierarchy.Members.SelectMany(Copies).Select(copy => copy.Model)]);
        if (features.Version < LanguageVersion.CSharp7)
        {
            return null;
        }

        var options = Option.For(Root, ParameterRoles.Gathered(Root.Symbol), name);
        var type = new OptionsType(Root, name, FreeNames.Parameter(hierarchy.Members, name), options, features, home)
        {
            KeepsOldSignature = keepsOldSignature,
            TypeParameters = TypeParameters(options),
        };
        var rivals = Overloads().Where(other => keepsOldSignature || !hierarchy.Contains(other)).ToList();
        return type with
        {
            IsStruct = rivals.Exists(rival => TakesNullInItsPlace(rival, type)),
            IsOptional = rivals.Count == 0 && options.All(CanBeLeftOut),
        };
    }

    private static bool TakesNull(ITypeSymbol type) =>
        !type.IsValueType || type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    /// <summary>
    /// Whether a call such as <c>Send("ann", null)</c> to another overload would fit the new one too. The compiler
    /// would then find it ambiguous, or prefer the new one for having no parameter left over.
    /// </summary>
    private static bool TakesNullInItsPlace(IMethodSymbol rival, OptionsType type)
    {
        var (signature, own) = (type.Signature, type.Root.Symbol.Parameters);
        var place = signature.IndexOf(OptionsType.Slot);
        var other = rival.Parameters.ElementAtOrDefault(place) ?? rival.Parameters.LastOrDefault(last => last.IsParams);
        if (other is not { RefKind: RefKind.None } || !TakesNull(other.Type) || IsAnotherOptionsType(other))
        {
            return false;
        }

        // Nothing that a call passes for a property would pass for a token.
        var room = signature.Count(ordinal => ordinal == OptionsType.Slot || !IsToken(own[ordinal]));
        var needed = rival.Parameters.Count(each => each is { IsOptional: false, IsParams: false } && !IsToken(each));
        return needed <= room || own[^1].IsParams;
    }

    private static bool IsToken(IParameterSymbol parameter) => ParameterRoles.IsCancellationToken(parameter.Type);

    /// <summary>One that an earlier fix introduced, for which no call passes <c>null</c>.</summary>
    private static bool IsAnotherOptionsType(IParameterSymbol parameter) =>
        parameter is { IsOptional: false, NullableAnnotation: not NullableAnnotation.Annotated }
        && ParameterRoles.IsOptionsName(parameter.Type.Name)
        && parameter.Type.Name.Contains(Display.Member(parameter.ContainingSymbol));

    private static IEnumerable<ITypeSymbol> PartsOf(ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => [array.ElementType],
        INamedTypeSymbol named => [.. named.TypeArguments, .. PartsOf(named.ContainingType)],
        ITypeParameterSymbol parameter => [.. parameter.ConstraintTypes],
        _ => [],
    };

    private IEnumerable<Member> Copies(Member member) => member.Copies(cancellationToken);

    /// <summary>Missing options are made at the start of the body, which is too late for an initializer.</summary>
    private bool CanBeLeftOut(Option option) =>
        !option.IsMandatory && !ParameterUses.Of(Root, option.Ordinal, cancellationToken).IsUsedOutsideBody;

    private IEnumerable<IMethodSymbol> Overloads() => Copies(Root).SelectMany(copy =>
        copy.Symbol.MethodKind == MethodKind.Constructor
            ? copy.Symbol.ContainingType.InstanceConstructors
            : copy.Model.LookupSymbols(copy.List.SpanStart, copy.Symbol.ContainingType, copy.Symbol.Name)
                .OfType<IMethodSymbol>());

    /// <summary>Those that the properties mention, or their constraints, and that are not in scope at home.</summary>
    private ImmutableArray<ITypeParameterSymbol> TypeParameters(ImmutableArray<Option> options)
    {
        var mentioned = new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default);
        var pending = new Stack<ITypeSymbol>(options.Select(option => option.Parameter.Type));
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            foreach (var part in mentioned.Add(next) ? PartsOf(next) : [])
            {
                pending.Push(part);
            }
        }

        var ofType = Root.Symbol.ContainingType.TypeParameters.Where(_ => !home.IsNested);
        return ofType.Concat(Root.Symbol.TypeParameters).Where(mentioned.Contains).ToImmutableArray();
    }
}
