using System.Runtime.CompilerServices;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Literals;

/// <summary>Says which literals of a call need no name. A member's names are read once per shape of call.</summary>
internal readonly struct LiteralVerdicts(Call call)
{
    private const int Shapes = (int)LiteralShape.All + 1;

    /// <summary>For each declared member, a verdict per parameter and shape. Racing threads write the same.</summary>
    private static readonly ConditionalWeakTable<ISymbol, Verdict[]> Known = new();

    private readonly LiteralKinds _repeated = RepeatedKinds(call);

    private enum Verdict : byte
    {
        Unknown,
        Clear,
        Unclear,
    }

    public bool IsSelfEvident(CallArgument argument, LiteralKinds kind) =>
        IsExempt(argument.Parameter.Ordinal, ShapeOf(kind))
        || LiteralExemptions.IsSpelledByStatedType(argument)
        || (kind == LiteralKinds.Number && NumberValues.Explain(call, argument))
        || (kind == LiteralKinds.Null && ThrowTests.ExpectNullToBeRefused(call.Syntax.Node))
        || AreIgnoredByMock(call.Syntax.Node);

    /// <summary><c>store.DidNotReceiveWithAnyArgs().Save(default)</c>: the values only fill their places.</summary>
    private static bool AreIgnoredByMock(SyntaxNode call) =>
        (call as InvocationExpressionSyntax)?.Expression is MemberAccessExpressionSyntax { Expression: var receiver }
        && (SaysAnyArgs(call.Parent) || SaysAnyArgs((receiver as InvocationExpressionSyntax)?.Expression));

    private static bool SaysAnyArgs(SyntaxNode? link) =>
        link is not null && ValueName.LastName(link)?.EndsWith("AnyArgs", StringComparison.Ordinal) == true;

    private static LiteralKinds RepeatedKinds(Call call)
    {
        var seen = LiteralKinds.None;
        var repeated = LiteralKinds.None;
        for (var i = 0; i < call.Arguments.Length && call.Arguments.Length > 1; i++)
        {
            var kind = Literal.KindOfPositional(call.Arguments[i]);
            repeated |= seen & kind;
            seen |= kind;
        }

        return repeated;
    }

    private static LiteralShape If(bool holds, LiteralShape flag) => holds ? flag : LiteralShape.None;

    private LiteralShape ShapeOf(LiteralKinds kind) =>
        If(kind == LiteralKinds.Number, LiteralShape.Number)
        | If((_repeated & kind) == LiteralKinds.None, LiteralShape.AloneOfItsKind)
        | If(call.Arguments.Length == 1, LiteralShape.OnlyArgument)
        | If(call.FirstWritten == 1, LiteralShape.AfterReceiver)
        | If(call.Syntax.Node is AttributeSyntax, LiteralShape.InAttribute);

    private bool IsExempt(int ordinal, LiteralShape shape)
    {
        var member = call.Member.OriginalDefinition;
        var verdicts = Known.GetValue(member, static member => new Verdict[member.Parameters().Length * Shapes]);
        ref var verdict = ref verdicts[(ordinal * Shapes) + (int)shape];
        if (verdict == Verdict.Unknown)
        {
            var site = new LiteralSite(member, ordinal, shape);
            verdict = LiteralExemptions.Cover(site) ? Verdict.Clear : Verdict.Unclear;
        }

        return verdict == Verdict.Clear;
    }
}
