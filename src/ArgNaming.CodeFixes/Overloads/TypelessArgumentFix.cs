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
internal sealed class TypelessArgumentFix() : TextFix(StateType, OverloadRules.TypelessArgument.Id)
{
    private const string StateType = "ArgNaming.StateType";
    private const string StateName = "ArgNaming.StateName";

    public override IEnumerable<Edit> Propose(FixSite site)
    {
        if (site.FindCalls() is not [var call, ..] calls
            || TypelessAlternatives.Of(call).ToList() is not [_, ..] rivals)
        {
            yield break;
        }

        var arguments = call.Arguments.RemoveAll(each => !rivals.Exists(rival => rival.Arguments.Contains(each)));
        var types = arguments.SelectMany(argument => WithType(argument, call.Model)).ToImmutableArray();
        if (site.KeepsMember(calls, types))
        {
            yield return new Edit("State the type", StateType, types);
        }

        var telling = arguments.RemoveAll(argument =>
            argument.IsNamed || NamingContract.IsPositionalOnly(argument.Parameter, site.File.Settings));
        bool IsRuledOut(ISymbol rival) =>
            telling.Any(argument => rival.Parameters().IndexOfName(argument.Parameter.Name) < 0);
        var namesDecide = rivals.TrueForAll(rival => IsRuledOut(rival.Member));
        if (namesDecide && NameEdits.Insert(site, calls, telling) is [_, ..] names)
        {
            yield return new Edit("Name the argument", StateName, names);
        }
    }

    private static IEnumerable<TextChange> WithType(CallArgument argument, SemanticModel model) =>
        TypeEdits.State(argument.Expression, Placement.TypeOf(argument.Parameter, argument.IsParamsElement), model);
}
