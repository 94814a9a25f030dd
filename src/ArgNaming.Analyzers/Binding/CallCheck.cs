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

    /// <summary>Whether any call of the file can have a finding. It is asked once for each file.</summary>
    public virtual bool AppliesTo(SyntaxTree tree, Compilation compilation, AnalyzerOptions options) => true;

    /// <summary>A cheap test, on syntax where that tells. Most calls should end here.</summary>
    public abstract bool MayReport(CallSyntax syntax, IOperation operation);

    public abstract void Analyze(Call call, OperationAnalysisContext context);
}
