using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Contracts;

/// <summary>Records a rename with <c>[FormerName]</c>, by which ARG203 migrates callers once no shim does.</summary>
internal static class FormerNameEdits
{
    /// <summary>Marks each parameter that had another name. Nothing, unless every target of the file can use the attribute.</summary>
    public static IEnumerable<TextChange> Record(SourceFile file, BaseParameterListSyntax list, ImmutableArray<string> formerNames, CancellationToken cancellationToken)
    {
        var types = file.Models.Select(model => AttributeGenerator.FindUsable(model.Compilation, ContractAttributes.FormerName)).ToList();
        if (!types.TrueForAll(type => type is not null && type.InstanceConstructors.Any(constructor => constructor.Parameters is [{ Type.SpecialType: SpecialType.System_String }])))
        {
            return [];
        }

        var attribute = Spelling.Attribute(new Spelling(file.Model, list.SpanStart).Type(types[0]!));

        // An extension block's receiver, which the baseline lists first, is not recorded. Nor is a name that some parameter still has.
        return from rename in list.Parameters.Zip(formerNames.Skip(formerNames.Length - list.Parameters.Count), (syntax, former) => (Syntax: syntax, Former: former))
               let parameter = file.Model.GetDeclaredSymbol(rename.Syntax, cancellationToken)
               where parameter is { ContainingSymbol: IMethodSymbol or IPropertySymbol }
               where parameter.ContainingSymbol.Parameters().IndexOfName(rename.Former) < 0 && !FormerNames.HadName(parameter, rename.Former)
               select new TextChange(new TextSpan(rename.Syntax.SpanStart, length: 0), $"[{attribute}({SymbolDisplay.FormatLiteral(rename.Former, quote: true)})] ");
    }
}
