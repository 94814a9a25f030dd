using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Baseline.Proof;
using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>Tells when the extension shim of an interface or a base class makes a member's own needless.</summary>
internal static class InheritedShim
{
    public static bool Serves(RenamedMember member)
    {
        if (member.Type.IsValueType || member.Symbol.DeclaredAccessibility != Accessibility.Public)
        {
            return false;
        }

        var overridden = Ancestry.Overridden(member.Symbol).ToList();
        var parents = overridden
            .Prepend(member.Symbol)
            .SelectMany(each => Ancestry.Implemented(each, member.Type))
            .Concat(overridden)
            .OfType<IMethodSymbol>()
            .Where(parent => IsCalledAlike(parent, member))
            .ToList();
        return parents.Count > 0 && member.Overloads(member.Type)
            .Where(shim => TakesEveryOldCall(shim, member))
            .Any(shim => parents.Exists(parent => Outcome.AreSame(Shim.Target(shim), parent)));
    }

    private static bool TakesEveryOldCall(ISymbol overload, RenamedMember member)
    {
        if (overload is not IMethodSymbol { ReducedFrom: { } shim })
        {
            return false;
        }

        var space = member.Type.ContainingNamespace;
        var isInScope = SymbolEqualityComparer.Default.Equals(shim.ContainingNamespace, space);
        var mustInfer = Shim.Self(shim) is not null && shim.Arity > 1;
        var names = Shim.WithoutMarkers(overload).Select(parameter => parameter.Name);
        return isInScope && !mustInfer && names.SequenceEqual(member.FormerNames);
    }

    /// <summary>The parent's shim has the parent's result and defaults, which need not be the member's.</summary>
    private static bool IsCalledAlike(IMethodSymbol parent, RenamedMember member)
    {
        var method = (IMethodSymbol)member.Symbol;
        var constructed = method.IsGenericMethod ? parent.Construct([.. method.TypeArguments]) : parent;
        return SymbolEqualityComparer.Default.Equals(constructed.ReturnType, method.ReturnType)
            && parent.Parameters.Select(WhenOmitted).SequenceEqual(method.Parameters.Select(WhenOmitted));
    }

    private static (bool, bool, object?, string) WhenOmitted(IParameterSymbol parameter) => (
        parameter.IsOptional,
        parameter.IsParams,
        DeclaredMember.DefaultOf(parameter),
        string.Concat(DeclaredMember.CallerInformation(parameter)));
}
