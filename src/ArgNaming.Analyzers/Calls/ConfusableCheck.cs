using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Literals;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Calls.Scoring;
using ArgNaming.Analyzers.Calls.Values;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.Analyzers.Calls;

/// <summary>ARG108.</summary>
internal sealed class ConfusableCheck() : CallCheck(CallRules.Confusable)
{
    /// <summary>What to name: all that say nothing if they are too many, or else the confusable ones.</summary>
    public static List<CallArgument> Find(Call call, Settings settings, CancellationToken cancellationToken)
    {
        var anonymous = Anonymous(call, settings, cancellationToken);
        if (anonymous.Count > settings.MaxPositionalArguments)
        {
            return anonymous;
        }

        bool IsConfusableWithNext(int i) =>
            i >= 0 && i + 1 < anonymous.Count && AreConfusable(call, anonymous[i], anonymous[i + 1]);

        return [.. anonymous.Where((_, i) => IsConfusableWithNext(i - 1) || IsConfusableWithNext(i))];
    }

    /// <summary>It shares its analyzer with rules that <c>strict</c> turns on.</summary>
    public override CallCheck? For(SyntaxTree tree, Compilation compilation, AnalyzerOptions options) =>
        RuleSeverity.IsOn(CallRules.Confusable, compilation, tree, CancellationToken.None) ? this : null;

    public override bool MayReport(CallSyntax syntax, IOperation operation) => syntax.Count > 1;

    public override void Analyze(Call call, OperationAnalysisContext context)
    {
        var settings = Settings.For(context.Options, call.Syntax.Node.SyntaxTree);
        var arguments = Find(call, settings, context.CancellationToken);
        if (arguments.Count == 0 || settings.ExcludedSymbols.Matches(call.Member))
        {
            return;
        }

        if (!NamingContract.PlanNames(call, arguments, settings, context.CancellationToken).IsEmpty)
        {
            var reason = arguments.Count > settings.MaxPositionalArguments
                ? $"more than {settings.MaxPositionalArguments} are passed by position"
                : "they could change places unnoticed";
            context.ReportIfOn(call.Finding(CallRules.Confusable, arguments, reason));
        }
    }

    /// <summary>The positional arguments that do not show their parameter, and that no other rule will name.</summary>
    private static List<CallArgument> Anonymous(Call call, Settings settings, CancellationToken cancellationToken)
    {
        bool IsAnonymous(CallArgument argument) =>
            argument is { IsNamed: false, IsParamsElement: false }
            && !NamesItself(argument)
            && !(NameOf.Is(argument.Expression) && Place.IsForName(argument.Parameter))
            && NameComment.Of(call, argument) is null
            && !NamingContract.IsPositionalOnly(argument.Parameter, settings)
            && !NamingContract.RequiresName(argument, call, settings);

        var anonymous = call.Arguments.Where(IsAnonymous).ToList();
        var literalsAreReported = anonymous.Count > 1
            && AmbiguousLiteralCheck.Unclear(call, settings).Count > 0
            && RuleSeverity.IsOn(
                CallRules.AmbiguousLiteral, call.Model.Compilation, call.Model.SyntaxTree, cancellationToken);
        return literalsAreReported ? [.. anonymous.Except(AmbiguousLiteralCheck.Literals(call, settings))] : anonymous;
    }

    /// <summary>For <c>payerId</c>: <c>_payerId</c>, <c>order.PayerId</c>, <c>payer.Id</c>.</summary>
    private static bool NamesItself(CallArgument argument) =>
        ValueName.Of(argument.Expression) is { } value
        && (Words.AreSameName(value.Name, argument.Parameter.Name)
            || Phrase.Of(argument.Parameter.Name).Without(Phrase.Of(value.Name))
                .All(Phrase.Of(value.Owner ?? "").Has));

    private static bool AreConfusable(Call call, CallArgument first, CallArgument second) =>
        first.Index + 1 == second.Index
        && first.Parameter.RefKind == second.Parameter.RefKind
        && SymbolEqualityComparer.Default.Equals(first.Parameter.Type, second.Parameter.Type)
        && !IsOrderKnown(call.Member, first.Parameter, second.Parameter);

    /// <summary>The order cannot matter, everyone knows it, or the names would not tell it either.</summary>
    private static bool IsOrderKnown(ISymbol member, IParameterSymbol first, IParameterSymbol second)
    {
        var site = new LiteralSite(member.OriginalDefinition, first.Ordinal, LiteralShape.None);
        var (one, other) = (Phrase.Of(first.Name), Phrase.Of(second.Name));
        return Operands.AreSymmetric(member, first.Ordinal, second.Ordinal)
            || NumberIdioms.IsMathematics(site)
            || FamiliarOrders.AreFamiliar(first, second)
            || Operands.AreAnonymous(one, other)
            || IsConvention(one, other);
    }

    private static bool IsConvention(Phrase one, Phrase other) => (one.Text, other.Text) switch
    {
        ("key" or "name" or "propertyName", "value") or ("category", "checkId") => true,
        ("oldValue", "newValue") or ("oldChar", "newChar") => true,
        _ => (one.Has(Sense.Expected) != other.Has(Sense.Expected) && one.Excludes(other))
            || (one.Has(Sense.Across) && other.Has(Sense.Down))
            || (one.Has(Sense.Position) && other.Has(Sense.Extent))
            || (IsEndOfRange(one, Sense.Lower) && IsEndOfRange(other, Sense.Upper)),
    };

    /// <summary>Unlike a start, <c>from</c> and <c>first</c> may be an account and a name.</summary>
    private static bool IsEndOfRange(Phrase name, Sense end) =>
        name.Terms.Any(term => term.Has(end) && !term.Has(Sense.Direction) && term.Root is not ("first" or "last"));
}
