using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Design.Model;

/// <summary>Everything that is decided before any text is written.</summary>
/// <param name="Root">The reported member.</param>
/// <param name="Name">The type's name.</param>
/// <param name="ParameterName">The name of the parameter that takes it.</param>
/// <param name="Options">Its properties, in parameter order.</param>
/// <param name="Features">What it may use.</param>
/// <param name="Placement">Where it is declared.</param>
internal sealed record OptionsType(
    DeclaredMember Root,
    string Name,
    string ParameterName,
    ImmutableArray<Option> Options,
    Features Features,
    TypePlacement Placement)
{
    /// <summary>Stands for the new parameter among the ordinals of the old ones.</summary>
    public const int Slot = -1;

    /// <summary>Whether the old signature stays, as an overload that forwards.</summary>
    public bool KeepsOldSignature { get; init; }

    /// <summary>Whether a call can leave the options out.</summary>
    public bool IsOptional { get; init; }

    /// <summary>A struct takes no <c>null</c>, so it cannot draw a call away from another overload.</summary>
    public bool IsStruct { get; init; }

    public ImmutableArray<ITypeParameterSymbol> TypeParameters { get; init; } =
        ImmutableArray<ITypeParameterSymbol>.Empty;

    /// <summary>The new parameter list: the ordinals that stay, and <see cref="Slot"/>.</summary>
    public List<int> Signature
    {
        get
        {
            var kept = Root.Method.Parameters.Where(parameter => Find(parameter.Ordinal) is null).ToList();
            var before = kept.TakeWhile(parameter => parameter.Ordinal < Options[0].Ordinal)
                .TakeWhile(parameter => IsOptional || !parameter.IsOptional)
                .Count();
            var ordinals = kept.ConvertAll(parameter => parameter.Ordinal);
            ordinals.Insert(before, Slot);
            return ordinals;
        }
    }

    public List<Option> ConstructorOptions => [.. Options.Where(option => GoesThroughConstructor(option.Ordinal))];

    public Option? Find(int ordinal) => Options.FirstOrDefault(option => option.Ordinal == ordinal);

    public bool GoesThroughConstructor(int ordinal) => !Features.HasRequired && Find(ordinal) is { IsMandatory: true };
}
