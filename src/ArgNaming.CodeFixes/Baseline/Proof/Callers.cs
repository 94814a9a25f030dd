using ArgNaming.CodeFixes.Baseline.Members;

namespace ArgNaming.CodeFixes.Baseline.Proof;

/// <summary>Has the compiler bind probes, as calls to one version or another of the member's library.</summary>
internal sealed class Callers
{
    /// <summary>Overload resolution has changed between the newest callers and the oldest that are served.</summary>
    public static readonly LanguageVersion[] Languages = [LanguageVersion.Latest, LanguageVersion.CSharp7_3];

    private readonly ProbeSource _source;
    private readonly CancellationToken _cancellationToken;
    private readonly Dictionary<string, int> _indexes = [];
    private readonly string _members;

    public Callers(DeclaredMember member, IEnumerable<Probe> probes, CancellationToken cancellationToken)
    {
        _source = new ProbeSource(member);
        _cancellationToken = cancellationToken;
        var texts = probes.Select(_source.Write).Distinct().ToList();
        texts.ForEach(text => _indexes.Add(text, _indexes.Count));
        _members = string.Concat(texts.Select(text => text + "\n"));
    }

    /// <summary>What each probe binds to in an assembly that refers to the library.</summary>
    public Func<Probe, Outcome> Outside(DeclaredMember member, LanguageVersion language)
    {
        var library = member.Model.Compilation;
        var text = _source.Outsider(_members);
        var tree = CSharpSyntaxTree.ParseText(text, new(language), cancellationToken: _cancellationToken);
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            allowUnsafe: true,
            assemblyIdentityComparer: library.Options.AssemblyIdentityComparer);
        var references = library.References.Append(library.ToMetadataReference());
        return Bind(CSharpCompilation.Create("ArgNaming.Consumer", [tree], references, options).GetSemanticModel(tree));
    }

    /// <summary>What each probe binds to within the member's own type.</summary>
    public Func<Probe, Outcome> Inside(DeclaredMember member)
    {
        var tree = member.List.SyntaxTree;
        var change = new Layout(member).Inside(member.TypeDeclaration, [_source.Insider(_members)]);
        var changed = tree.WithChangedText(tree.GetText(_cancellationToken).WithChanges(change));
        return Bind(member.Model.Compilation.ReplaceSyntaxTree(tree, changed).GetSemanticModel(changed));
    }

    private Func<Probe, Outcome> Bind(SemanticModel model)
    {
        var caller = model.SyntaxTree.GetRoot(_cancellationToken)
            .DescendantNodes(node => node is not BaseMethodDeclarationSyntax)
            .OfType<TypeDeclarationSyntax>()
            .FirstOrDefault(type => type.Identifier.Text == ProbeSource.Caller && type.Members.Count == _indexes.Count);
        var outcomes = new Outcome?[_indexes.Count];
        return probe =>
        {
            var index = _indexes[_source.Write(probe)];
            return outcomes[index] ??= Outcome.Of(Callee(model, caller?.Members[index]));
        };
    }

    private ISymbol? Callee(SemanticModel model, MemberDeclarationSyntax? probe)
    {
        SyntaxNode? call = probe switch
        {
            ConstructorDeclarationSyntax constructor => constructor.Initializer,
            MethodDeclarationSyntax { Body.Statements: [ExpressionStatementSyntax only] } => only.Expression,
            _ => null,
        };
        var info = call is null ? default : model.GetSymbolInfo(call, _cancellationToken);

        // An indexer is chosen even where it cannot be read, or stand alone as a statement.
        return info is { CandidateReason: CandidateReason.NotAValue, CandidateSymbols: [IPropertySymbol indexer] }
            ? indexer
            : info.Symbol;
    }
}
