using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Overloads.Naming;

namespace ArgNaming.Analyzers.Overloads;

/// <summary>ARG404 and ARG405 for the overrides and implementations that a type declares.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class InheritedNameAnalyzer() : RuleAnalyzer(OverloadRules.CrossedNames, OverloadRules.DifferentName)
{
    protected override GeneratedCodeAnalysisFlags GeneratedCode => ReportsWhereItLooks;

    protected override void Register(AnalysisContext context) =>
        context.RegisterSymbolAction(Analyze, SymbolKind.Method, SymbolKind.Property);

    private static void Analyze(SymbolAnalysisContext context)
    {
        var member = context.Symbol;
        if (MayInheritNames(member) && (DiffersFromNamedParent(member) || DiffersFromInterfaceNamesake(member)))
        {
            InheritedNames.Check(member, member.ContainingType, context);
        }
    }

    /// <summary>A partial member comes once for each of its halves.</summary>
    private static bool MayInheritNames(ISymbol member) => member is IMethodSymbol method
        ? method.MethodKind is MethodKind.Ordinary or MethodKind.ExplicitInterfaceImplementation
            && !method.Parameters.IsEmpty
            && method.PartialDefinitionPart is null
        : member is IPropertySymbol { IsIndexer: true };

    /// <summary>The member that it overrides, or that it implements explicitly.</summary>
    private static bool DiffersFromNamedParent(ISymbol member)
    {
        var parent = member.IsOverride ? member.Overridden()
            : member.DeclaredAccessibility == Accessibility.Private ? Ancestry.Named(member).FirstOrDefault()
            : null;
        return parent is not null && Differs(member, parent);
    }

    /// <summary>Names are compared first, since the interface map is costly.</summary>
    private static bool DiffersFromInterfaceNamesake(ISymbol member)
    {
        if (!MayImplementImplicitly(member))
        {
            return false;
        }

        foreach (var contract in member.ContainingType.AllInterfaces)
        {
            foreach (var namesake in contract.GetMembers(member.Name))
            {
                if (Differs(member, namesake))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static bool MayImplementImplicitly(ISymbol member) =>
        member.DeclaredAccessibility == Accessibility.Public
        && member.ContainingType is { TypeKind: not TypeKind.Interface, Interfaces.IsEmpty: false };

    private static bool Differs(ISymbol member, ISymbol parent) =>
        InheritedNames.CanBeCalled(parent) && InheritedNames.HasOtherNames(member, parent);
}
