namespace ArgNaming.Benchmarks.Contenders;

/// <summary>
/// Registers the callbacks that another analyzer does, and does nothing in them: the least that it could cost.
/// Only its start of a compilation runs, since that decides what is registered.
/// </summary>
#pragma warning disable RS1001, RS1012, RS1025, RS1026 // No compiler loads it, and the original does the set-up.
internal sealed class FloorAnalyzer(DiagnosticAnalyzer original) : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => original.SupportedDiagnostics;

    public override void Initialize(AnalysisContext context) => original.Initialize(new Session(context));

    private sealed class Session(AnalysisContext real) : AnalysisContext
    {
        public override void EnableConcurrentExecution() => real.EnableConcurrentExecution();

        public override void ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags analysisMode) =>
            real.ConfigureGeneratedCodeAnalysis(analysisMode);

        public override void RegisterCompilationStartAction(Action<CompilationStartAnalysisContext> action) =>
            real.RegisterCompilationStartAction(start => action(new Start(start)));

        public override void RegisterCompilationAction(Action<CompilationAnalysisContext> action) =>
            real.RegisterCompilationAction(static _ => { });

        public override void RegisterSyntaxTreeAction(Action<SyntaxTreeAnalysisContext> action) =>
            real.RegisterSyntaxTreeAction(static _ => { });

        public override void RegisterAdditionalFileAction(Action<AdditionalFileAnalysisContext> action) =>
            real.RegisterAdditionalFileAction(static _ => { });

        public override void RegisterSemanticModelAction(Action<SemanticModelAnalysisContext> action) =>
            real.RegisterSemanticModelAction(static _ => { });

        public override void RegisterSymbolAction(
            Action<SymbolAnalysisContext> action, ImmutableArray<SymbolKind> symbolKinds) =>
            real.RegisterSymbolAction(static _ => { }, symbolKinds);

        public override void RegisterCodeBlockAction(Action<CodeBlockAnalysisContext> action) =>
            real.RegisterCodeBlockAction(static _ => { });

        public override void RegisterCodeBlockStartAction<TKind>(Action<CodeBlockStartAnalysisContext<TKind>> action) =>
            real.RegisterCodeBlockStartAction<TKind>(static _ => { });

        public override void RegisterSyntaxNodeAction<TKind>(
            Action<SyntaxNodeAnalysisContext> action, ImmutableArray<TKind> syntaxKinds) =>
            real.RegisterSyntaxNodeAction<TKind>(static _ => { }, syntaxKinds);

        public override void RegisterOperationAction(
            Action<OperationAnalysisContext> action, ImmutableArray<OperationKind> operationKinds) =>
            real.RegisterOperationAction(static _ => { }, operationKinds);

        public override void RegisterOperationBlockAction(Action<OperationBlockAnalysisContext> action) =>
            real.RegisterOperationBlockAction(static _ => { });
    }

    private sealed class Start(CompilationStartAnalysisContext real)
        : CompilationStartAnalysisContext(real.Compilation, real.Options, real.CancellationToken)
    {
        public override void RegisterCompilationEndAction(Action<CompilationAnalysisContext> action) =>
            real.RegisterCompilationEndAction(static _ => { });

        public override void RegisterSyntaxTreeAction(Action<SyntaxTreeAnalysisContext> action) =>
            real.RegisterSyntaxTreeAction(static _ => { });

        public override void RegisterAdditionalFileAction(Action<AdditionalFileAnalysisContext> action) =>
            real.RegisterAdditionalFileAction(static _ => { });

        public override void RegisterSemanticModelAction(Action<SemanticModelAnalysisContext> action) =>
            real.RegisterSemanticModelAction(static _ => { });

        public override void RegisterSymbolAction(
            Action<SymbolAnalysisContext> action, ImmutableArray<SymbolKind> symbolKinds) =>
            real.RegisterSymbolAction(static _ => { }, symbolKinds);

        public override void RegisterCodeBlockAction(Action<CodeBlockAnalysisContext> action) =>
            real.RegisterCodeBlockAction(static _ => { });

        public override void RegisterCodeBlockStartAction<TKind>(Action<CodeBlockStartAnalysisContext<TKind>> action) =>
            real.RegisterCodeBlockStartAction<TKind>(static _ => { });

        public override void RegisterSyntaxNodeAction<TKind>(
            Action<SyntaxNodeAnalysisContext> action, ImmutableArray<TKind> syntaxKinds) =>
            real.RegisterSyntaxNodeAction<TKind>(static _ => { }, syntaxKinds);

        public override void RegisterOperationAction(
            Action<OperationAnalysisContext> action, ImmutableArray<OperationKind> operationKinds) =>
            real.RegisterOperationAction(static _ => { }, operationKinds);

        public override void RegisterOperationBlockAction(Action<OperationBlockAnalysisContext> action) =>
            real.RegisterOperationBlockAction(static _ => { });
    }
}
