using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Contracts.Migrating;

/// <summary>
/// A shim is recognised by its shape, which an obsolete <c>Wait(seconds)</c> beside <c>Wait(milliseconds)</c> has too.
/// So a call leaves one in bulk only where the shim is known to pass its values on unchanged.
/// </summary>
internal static class ShimTrust
{
    private static readonly Risk DoesMore = new("the obsolete member may do more than forward");
    private static readonly Risk OtherDefault = new("the obsolete member has other defaults");

    public static Risk? RiskOfBypassing(Call call, Migration migration, CancellationToken cancellationToken)
    {
        // An extension shim has the receiver of its target as one more parameter.
        var offset = call.Member.IsStatic && !migration.Member.IsStatic ? 1 : 0;
        var omitted = Shim.WithoutMarkers(call.Member.Definition()).Skip(offset)
            .Zip(migration.Member.Parameters(), (old, current) => (Old: old, Current: current))
            .Where(pair => !call.Arguments.Any(argument => argument.Parameter.Ordinal == pair.Old.Ordinal));
        if (omitted.Any(pair => !Equals(DeclaredMember.DefaultOf(pair.Old), DeclaredMember.DefaultOf(pair.Current))))
        {
            return OtherDefault;
        }

        var source = call.Member.Definition().DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellationToken);
        var isTrusted = source is null
            ? SaysItIsARename(call.Member, migration)
            : ModelOf(source.SyntaxTree, call.Model.Compilation) is { Language: LanguageNames.CSharp } model
                && ShimBody.OnlyForwards(model, source, call.Member.Definition(), cancellationToken);
        return isTrusted ? null : DoesMore;
    }

    private static SemanticModel? ModelOf(SyntaxTree tree, Compilation caller) =>
        caller.References.OfType<CompilationReference>().Select(project => project.Compilation).Prepend(caller)
            .FirstOrDefault(compilation => compilation.ContainsSyntaxTree(tree))?.GetSemanticModel(tree);

    /// <summary>The body of a compiled shim cannot be read, so its author's word has to do.</summary>
    private static bool SaysItIsARename(ISymbol shim, Migration migration)
    {
        var message = shim.FindAttribute("System.ObsoleteAttribute")?.ConstructorArguments.FirstOrDefault().Value;
        return Shim.HasMarker(shim)
            || $"{message}".IndexOf("renamed", StringComparison.OrdinalIgnoreCase) >= 0
            || migration.Renames.All(rename => FormerNames.HadName(rename.Parameter, rename.Argument.Name!));
    }
}
