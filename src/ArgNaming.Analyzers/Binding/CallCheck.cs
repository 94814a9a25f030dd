namespace ArgNaming.Analyzers.Binding;

/// <summary>
/// A rule about calls. It sees each call that a person wrote and that has arguments once, whatever its form, in C# and
/// in Razor. Checks share an analyzer, so that a call is visited and read once for all of them.
/// </summary>
internal abstract class CallCheck(params DiagnosticDescriptor[] rules)
{
    public DiagnosticDescriptor[] Rules => rules;

    /// <summary>
    /// Registers actions for what is no call. They run in generated code too, so they ask <see cref="WrittenCode"/>.
    /// </summary>
    public virtual void Register(AnalysisContext context)
    {
    }

    /// <summary>The check as it runs in one file, or null if no call there can have a finding.</summary>
    public virtual CallCheck? For(SyntaxTree tree, Compilation compilation, AnalyzerOptions options) => this;

    /// <summary>A cheap test, on syntax where that tells. Most calls should end here.</summary>
    public abstract bool MayReport(CallSyntax syntax, IOperation operation);

    public abstract void Analyze(Call call, OperationAnalysisContext context);
}
