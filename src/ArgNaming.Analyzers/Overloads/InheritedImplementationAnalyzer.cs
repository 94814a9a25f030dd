using ArgNaming.Analyzers.Overloads.Naming;

namespace ArgNaming.Analyzers.Overloads;

/// <summary>
/// ARG404 and ARG405 for a class that adds an interface, and leaves implementing it to a member of a base class.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class InheritedImplementationAnalyzer()
    : RuleAnalyzer(OverloadRules.CrossedNames, OverloadRules.DifferentName)
{
    protected override void Register(AnalysisContext context) =>
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);

    private static void Analyze(SymbolAnalysisContext context)
    {
        if (context.Symbol is not INamedTypeSymbol { TypeKind: TypeKind.Class, Interfaces.IsEmpty: false } type
            || type.BaseType is not { SpecialType: not SpecialType.System_Object } parent)
        {
            return;
        }

        var done = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        foreach (var contract in type.AllInterfaces)
        {
            // An interface that the base class has too was checked there.
            if (parent.AllInterfaces.Contains(contract, SymbolEqualityComparer.Default))
            {
                continue;
            }

            foreach (var required in contract.GetMembers())
            {
                var isSuspect = MayBeRenamed(required, parent) && InheritedNames.CanBeCalled(required);
                var member = isSuspect ? InheritedImplementation(required, type) : null;
                if (member is not null && done.Add(member))
                {
                    InheritedNames.Check(member, type, context);
                }
            }
        }
    }

    private static ISymbol? InheritedImplementation(ISymbol required, INamedTypeSymbol type)
    {
        var member = type.FindImplementationForInterfaceMember(required);
        var isInherited = member?.ContainingType is { TypeKind: TypeKind.Class } owner
            && !SymbolEqualityComparer.Default.Equals(owner, type);
        return isInherited ? member : null;
    }

    private static bool MayBeRenamed(ISymbol required, INamedTypeSymbol type)
    {
        for (var owner = type; owner is not null; owner = owner.BaseType)
        {
            foreach (var member in owner.GetMembers(required.Name))
            {
                if (InheritedNames.HasOtherNames(member, required))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
