using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.Analyzers.Overloads;
using ArgNaming.Analyzers.Overloads.Rivals;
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
        if (site.FindCalls() is not [var call, ..] calls || TypelessRivals.Of(call).ToList() is not [_, ..] rivals)
        {
            yield break;
        }

        var arguments = call.Arguments.Where(argument => rivals.Exists(rival => rival.Arguments.Contains(argument))).ToList();
        ImmutableArray<TextChange> TypesIn(Call target) => target.Arguments
            .Where(argument => arguments.Exists(reported => reported.Expression.Span == argument.Expression.Span))
            .SelectMany(argument => TypeEdits.State(argument.Expression, Placement.TypeOf(argument.Parameter, argument.IsParamsElement), target.Model))
            .ToImmutableArray();

        var types = TypesIn(call);
        if (calls.All(target => Speculation.KeepsMember(target, types, site.CancellationToken)))
        {
            yield return new Edit("State the type", StateType, types);
        }

        var telling = arguments.FindAll(argument => !argument.IsNamed && !NamingContract.IsPositionalOnly(argument.Parameter, site.File.Settings));
        if (rivals.TrueForAll(rival => telling.Exists(argument => rival.Member.Parameters().IndexOfName(argument.Parameter.Name) < 0))
            && NameEdits.Insert(site, calls, telling) is [_, ..] names)
        {
            yield return new Edit("Name the argument", StateName, names);
        }
    }
}
