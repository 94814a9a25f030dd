using ArgNaming.Analyzers.Overloads.Naming;

namespace ArgNaming.Analyzers.Overloads;

/// <summary>ARG404 and ARG405 for a class that adds an interface, and leaves implementing it to a member of a base class.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class InheritedImplementationAnalyzer() : RuleAnalyzer(OverloadRules.CrossedNames, OverloadRules.DifferentName)
{
    protected override void Register(AnalysisContext context) => context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);

    private static void Analyze(SymbolAnalysisContext context)
    {
        if (context.Symbol is not INamedTypeSymbol { TypeKind: TypeKind.Class, BaseType: { SpecialType: not SpecialType.System_Object } parent, Interfaces.IsEmpty: false } type)
        {
            return;
        }

        // An interface that the base class has too was checked there.
        var members =
            from contract in type.AllInterfaces
            where !parent.AllInterfaces.Contains(contract, SymbolEqualityComparer.Default)
            from required in contract.GetMembers()
            where MayBeRenamed(required, parent) && InheritedNames.CanBeCalled(required)
            let member = type.FindImplementationForInterfaceMember(required)
            where member is { ContainingType.TypeKind: TypeKind.Class } && !SymbolEqualityComparer.Default.Equals(member.ContainingType, type)
            select member;
        foreach (var member in members.Distinct(SymbolEqualityComparer.Default))
        {
            InheritedNames.Check(member, type, context);
        }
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
