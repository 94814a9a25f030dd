using ArgNaming.Analyzers.Binding;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Contracts.Declarations;

/// <summary>What moves one call to a member's current names.</summary>
/// <param name="Member">The member that the call means.</param>
/// <param name="Renames">Each argument that has a former name, with the parameter that it means.</param>
internal sealed record Migration(
    ISymbol Member, ImmutableArray<(WrittenArgument Argument, IParameterSymbol Parameter)> Renames)
{
    public ImmutableArray<TextChange> Changes =>
        ImmutableArray.CreateRange(Renames, rename => Rename(rename.Argument, rename.Parameter));

    /// <summary>Whether the call reaches <see cref="Member"/> after <paramref name="changes"/>.</summary>
    public bool IsMadeBy(
        IEnumerable<TextChange> changes, SemanticModel model, CallSyntax call, CancellationToken cancellationToken)
    {
        var reached = Speculation.Resolve(model, call, changes, cancellationToken);
        return Speculation.IsSame(Member.Definition(), reached?.Definition());
    }

    private static TextChange Rename(WrittenArgument argument, IParameterSymbol parameter) =>
        new(argument.NameColon!.Name.Span, Display.Identifier(parameter.Name));
}
