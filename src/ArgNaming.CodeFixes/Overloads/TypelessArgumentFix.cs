using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.Analyzers.Overloads;
using ArgNaming.Analyzers.Overloads.Alternatives;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Writing;
using ArgNaming.CodeFixes.Overloads.Selection;

namespace ArgNaming.CodeFixes.Overloads;

/// <summary>Fixes ARG403 by writing down the choice that the compiler makes today.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(TypelessArgumentFix)), Shared]
internal sealed class TypelessArgumentFix() : TextFix(ActionKeys.Type, OverloadRules.TypelessArgument.Id)
{
    public override IEnumerable<FixResult> Propose(FixSite site)
    {
        if (site.FindCalls() is not [var call, ..] calls
            || TypelessAlternatives.Of(call).ToList() is not [_, ..] alternatives)
        {
            yield break;
        }

        var arguments = call.Arguments.RemoveAll(each => !alternatives.Exists(other => other.Arguments.Contains(each)));
        var types = arguments.SelectMany(argument => WithType(argument, call.Model)).ToImmutableArray();
        if (site.KeepsMember(calls, types))
        {
            yield return new Edit("State the type", ActionKeys.Type, types);
        }

        var telling = arguments.RemoveAll(argument =>
            argument.IsNamed || NamingContract.IsPositionalOnly(argument.Parameter, site.File.Settings));
        bool IsRuledOut(ISymbol other) =>
            telling.Any(argument => other.Parameters().IndexOfName(argument.Parameter.Name) < 0);
        var namesDecide = alternatives.TrueForAll(other => IsRuledOut(other.Member));
        if (namesDecide && NameEdits.Insert(site, calls, telling) is [_, ..] names)
        {
            yield return new Edit("Name the argument", ActionKeys.Name, names);
        }
    }

    private static IEnumerable<TextChange> WithType(CallArgument argument, SemanticModel model) =>
        TypeEdits.State(argument.Expression, Placement.TypeOf(argument.Parameter, argument.IsParamsElement), model);
}
