using ArgNaming.Analyzers.Calls;
using ArgNaming.Analyzers.Contracts;
using ArgNaming.Analyzers.Overloads;

namespace ArgNaming.Analyzers.Dispatch;

// Checks are grouped by default severity, because a build skips an analyzer that has no warning to give.

/// <summary>The call rules that warn by default.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class CallWarningAnalyzer() : CallAnalyzer(
    new AmbiguousLiteralCheck(),
    new WrongArgumentCheck(),
    new MustBeNamedCheck(),
    new MustNotBeNamedCheck(),
    new FormerNameCheck());

/// <summary>Those that are an info by default.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class CallInfoAnalyzer() : CallAnalyzer(new CommentAsNameCheck(), new TypelessArgumentCheck());

/// <summary>Those that are off by default.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class CallStyleAnalyzer() : CallAnalyzer(
    new OutOfOrderCheck(),
    new RedundantNameCheck(),
    new ConfusableCheck());
