using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Overloads.Naming;

namespace ArgNaming.Analyzers.Overloads;

/// <summary>ARG404 and ARG405 for the overrides and implementations that a type declares.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class InheritedNameAnalyzer() : RuleAnalyzer(OverloadRules.CrossedNames, OverloadRules.DifferentName)
{
    protected override GeneratedCodeAnalysisFlags GeneratedCode => ReportsWhereItLooks;

    protected override void Register(AnalysisContext context) => context.RegisterSymbolAction(Analyze, SymbolKind.Method, SymbolKind.Property);

    private static void Analyze(SymbolAnalysisContext context)
    {
        // A partial member comes once for each of its halves.
        var member = context.Symbol;
        if (member is not (IMethodSymbol { PartialDefinitionPart: not null } or IPropertySymbol { IsIndexer: false }) && IsSuspect(member))
        {
            InheritedNames.Check(member, member.ContainingType, context);
        }
    }

    /// <summary>Whether its names differ from those of a member that it may stand for. Names are compared first, since the interface map is costly.</summary>
    private static bool IsSuspect(ISymbol member)
    {
        if ((member.IsOverride ? member.Overridden() : Ancestry.Named(member).FirstOrDefault()) is { } parent && Differs(member, parent))
        {
            return true;
        }

        if (InheritedNames.CanBeCalled(member) && member is { DeclaredAccessibility: Accessibility.Public, ContainingType: { TypeKind: not TypeKind.Interface, Interfaces.IsEmpty: false } type })
        {
            foreach (var contract in type.AllInterfaces)
            {
                foreach (var namesake in contract.GetMembers(member.Name))
                {
                    if (Differs(member, namesake))
                    {
                        return true;
                    }
                }
            }
        }

        return false;
    }

    private static bool Differs(ISymbol member, ISymbol parent) => InheritedNames.CanBeCalled(parent) && InheritedNames.HasOtherNames(member, parent);
}
