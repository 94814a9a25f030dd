using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Design.Lists;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Design.Planning;

/// <summary>Chooses what kind of type holds the options, and how the member takes it.</summary>
internal sealed class TypeChoice(
    Hierarchy hierarchy, string name, TypePlacement placement, CancellationToken cancellationToken)
{
    private DeclaredMember Root => hierarchy.Root;

    public OptionsType? Choose(bool keepsOldSignature)
    {
        var copies = hierarchy.Members.SelectMany(member => member.Copies);
        var features = Features.Of([.. copies.Select(copy => copy.Model)]);
        if (features.Version < LanguageVersion.CSharp7)
        {
            return null;
        }

        var options = Option.For(Root, ParameterRoles.Gathered(Root.Method), name);
        var parameter = FreeNames.Parameter(hierarchy.Members, name);
        var type = new OptionsType(Root, name, parameter, options, features, placement)
        {
            KeepsOldSignature = keepsOldSignature,
            TypeParameters = TypeParameters(options),
        };
        var overloads = Root.Copies.SelectMany(copy => copy.Overloads(copy.Type)).OfType<IMethodSymbol>()
            .Where(other => keepsOldSignature || !hierarchy.Contains(other))
            .ToList();
        return type with
        {
            IsStruct = overloads.Exists(overload => TakesNullInItsPlace(overload, type)),
            IsOptional = overloads.Count == 0 && options.All(CanBeLeftOut),
        };
    }

    /// <summary>
    /// Whether a call such as <c>Send("ann", null)</c> to another overload would fit the new one too. The compiler
    /// would then find it ambiguous, or prefer the new one for having no parameter left over.
    /// </summary>
    private static bool TakesNullInItsPlace(IMethodSymbol overload, OptionsType type)
    {
        var (signature, own) = (type.Signature, type.Root.Method.Parameters);
        var place = signature.IndexOf(OptionsType.Slot);
        var theirs = overload.Parameters;
        var other = theirs.ElementAtOrDefault(place) ?? theirs.LastOrDefault(last => last.IsParams);
        var refusesNull = other?.Type is { IsValueType: true } value && !value.TakesNull();
        if (other is not { RefKind: RefKind.None } || refusesNull || IsAnotherOptionsType(other))
        {
            return false;
        }

        // Nothing that a call passes for a property would pass for a token.
        var room = signature.Count(ordinal => ordinal == OptionsType.Slot || !IsToken(own[ordinal]));
        var needed = theirs.Count(each => each is { IsOptional: false, IsParams: false } && !IsToken(each));
        return needed <= room || own[^1].IsParams;
    }

    private static bool IsToken(IParameterSymbol parameter) => ParameterRoles.IsCancellationToken(parameter.Type);

    /// <summary>One that an earlier fix introduced, for which no call passes <c>null</c>.</summary>
    private static bool IsAnotherOptionsType(IParameterSymbol parameter) =>
        parameter is { IsOptional: false, NullableAnnotation: not NullableAnnotation.Annotated }
        && ParameterRoles.IsOptionsName(parameter.Type.Name)
        && parameter.Type.Name.Contains(Display.Member(parameter.ContainingSymbol));

    /// <summary>Missing options are made at the start of the body, which is too late for an initializer.</summary>
    private bool CanBeLeftOut(Option option) =>
        !option.IsMandatory && !ParameterUses.Of(Root, option.Ordinal, cancellationToken).IsUsedOutsideBody;

    /// <summary>Those that the properties mention, or their constraints, and that are out of scope there.</summary>
    private ImmutableArray<ITypeParameterSymbol> TypeParameters(ImmutableArray<Option> options)
    {
        var ofType = Root.Type.TypeParameters.Where(_ => !placement.IsNested);
        var all = ofType.Concat(Root.Method.TypeParameters).ToList();
        var used = options.Select(option => option.Parameter.Type).ToList();
        bool IsUsed(ITypeParameterSymbol parameter) => used.Exists(type => TypeShape.Mentions(type, parameter));

        // A chain of constraints is no longer than the list.
        all.ForEach(_ => used.AddRange([.. all.Where(IsUsed).SelectMany(parameter => parameter.ConstraintTypes)]));
        return all.Where(IsUsed).ToImmutableArray();
    }
}
