using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Dispatch;

namespace ArgNaming.Tests.Support;

/// <summary>An analyzer with one check, so that a test's code need not satisfy the others.</summary>
#pragma warning disable RS1001 // No compiler loads it.
internal sealed class Alone<TCheck>() : CallAnalyzer(new TCheck())
    where TCheck : CallCheck, new();
