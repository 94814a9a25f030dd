using ArgNaming.Analyzers.Design.Lists;
using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Design.Writing;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Design.Planning;

/// <summary>The reported member, and then all that override or implement it. They change together.</summary>
internal sealed record Hierarchy(List<Member> Members)
{
    public Member Root => Members[0];

    /// <summary>Null where one of them cannot follow. Other assemblies are the gate's concern.</summary>
    public static async Task<Hierarchy?> OfAsync(Member root, Sight sight)
    {
        var hierarchy = new Hierarchy([root]);
        var relatives = root.IsOverridable ? await Relatives.OfAsync(root.Symbol, sight).ConfigureAwait(false) : [];
        foreach (var symbol in relatives.Where(symbol => !hierarchy.Contains(symbol)))
        {
            var member = await LoadAsync(symbol, root.Solution, sight.CancellationToken).ConfigureAwait(false);
            if (member is null || !CanFollow(member.Symbol, root.Symbol))
            {
                return null;
            }

            hierarchy.Members.Add(member);
        }

        return hierarchy;
    }

    public bool Contains(ISymbol? symbol) =>
        Place.Of(symbol) is { } place && Members.Exists(member => member.Place == place);

    /// <summary>A derived type may implement an interface with the old signature, or hide it with <c>new</c>.</summary>
    public async Task<bool> IsReliedOnByHeirAsync(Sight sight)
    {
        var root = Root.Symbol;
        if (root is { MethodKind: MethodKind.Constructor } or { DeclaredAccessibility: Accessibility.Private })
        {
            return false;
        }

        var relatives = await Relatives.OfAsync(root, sight).ConfigureAwait(false);
        var types = await Relatives.TypesAsync(sight).ConfigureAwait(false);
        return !relatives.TrueForAll(Contains)
            || types.SelectMany(type => type.GetMembers(root.Name)).OfType<IMethodSymbol>().Any(MayHideRoot);
    }

    private static async Task<Member?> LoadAsync(ISymbol symbol, Solution solution, CancellationToken cancellationToken)
    {
        if (symbol is not { Language: LanguageNames.CSharp, Locations: [var name] }
            || SourceFile.Editable(solution, name.SourceTree) is not { } document)
        {
            return null;
        }

        var file = await SourceFile.LoadAsync(document, cancellationToken).ConfigureAwait(false);
        return Member.At(file, file.Model, name.SourceSpan.Start, cancellationToken);
    }

    private static bool CanFollow(IMethodSymbol member, IMethodSymbol root) =>
        TypeReference.Owner(root, member) is not null
        && ParameterRoles.Gathered(root).TrueForAll(model => CanFollow(member.Parameters[model.Ordinal], model));

    /// <summary>A call gets the defaults of the declaration that it sees, and the type can hold only one set.</summary>
    private static bool CanFollow(IParameterSymbol own, IParameterSymbol model)
    {
        var addsNoDefault = !own.HasExplicitDefaultValue
            || (model.HasExplicitDefaultValue && Equals(own.ExplicitDefaultValue, model.ExplicitDefaultValue));
        return addsNoDefault && ParameterRoles.CanMove(own);
    }

    private bool MayHideRoot(IMethodSymbol other)
    {
        var root = Root.Symbol;
        var isInHeir = !Sight.AreSame(other.ContainingType, root.ContainingType)
            && TypeReference.Owner(root, other) is not null;
        return isInHeir && other.Parameters.Length == root.Parameters.Length && !Contains(other);
    }
}
