using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Calls;

[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AmbiguousLiteralFix)), Shared]
internal sealed class AmbiguousLiteralFix() : TextFix(ActionKeys.Name, CallRules.AmbiguousLiteral.Id)
{
    public override IEnumerable<FixResult> Propose(FixSite site)
    {
        if (site.FindCalls() is not [var call, ..] calls)
        {
            yield break;
        }

        // Naming only the unclear ones would leave `MakeWindow(67, 98, width: 100, height: 100)` half done.
        var settings = site.File.Settings;
        var literals = NameEdits.Insert(site, calls, AmbiguousLiteralCheck.Literals(call, settings));
        if (literals.IsEmpty)
        {
            literals = NameEdits.Insert(site, calls, AmbiguousLiteralCheck.Unclear(call, settings));
        }

        if (literals.IsEmpty)
        {
            yield break;
        }

        yield return new Edit("Name the literal arguments", ActionKeys.Name, literals);

        var avoidsRepeats = RedundantNames.AreReported(call, site.CancellationToken);
        bool MayName(CallArgument argument) =>
            !argument.IsParamsElement
            && !NamingContract.IsPositionalOnly(argument.Parameter, settings)
            && !(avoidsRepeats && RedundantNames.WouldRepeat(argument));

        // Offered even where it changes no more than the first, so that its Fix All can start from any finding.
        var every = NameEdits.Insert(site, calls, call.Arguments.Where(MayName));
        yield return new Edit("Name every argument", ActionKeys.NameAll, every.IsEmpty ? literals : every);
    }
}
