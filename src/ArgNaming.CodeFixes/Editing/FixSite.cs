using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Editing;

/// <summary>A finding, with the copy of the file that it was reported in.</summary>
internal sealed record Reported(Document Document, Diagnostic Diagnostic);

/// <summary>A diagnostic and the code around it.</summary>
internal sealed record FixSite(SourceFile File, Diagnostic Diagnostic, CancellationToken CancellationToken)
{
    public Solution Solution => File.Document.Project.Solution;

    public Reported Finding => new(File.Document, Diagnostic);

    /// <summary>
    /// Loads each file once, and keeps one of the findings that several target frameworks report alike.
    /// </summary>
    public static async Task<List<FixSite>> LoadAsync(
        IEnumerable<Reported> findings, CancellationToken cancellationToken)
    {
        var distinct = findings
            .GroupBy(each => (SourceFile.IdentityOf(each.Document), each.Diagnostic.Id, Places(each.Diagnostic)))
            .Select(copies => copies.First());
        var sites = new List<FixSite>();
        foreach (var diagnostics in distinct.GroupBy(finding => finding.Document, finding => finding.Diagnostic))
        {
            var file = await SourceFile.LoadAsync(diagnostics.Key, cancellationToken).ConfigureAwait(false);
            sites.AddRange(diagnostics.Select(diagnostic => new FixSite(file, diagnostic, cancellationToken)));
        }

        return sites;
    }

    /// <summary>
    /// The outermost node with the diagnostic's span, or null where the model has that code switched off.
    /// </summary>
    public SyntaxNode? FindNode(SemanticModel model)
    {
        var root = model.SyntaxTree.GetRoot(CancellationToken);
        var span = Diagnostic.Location.SourceSpan;
        var isActive = root.FullSpan.Contains(span) && root.FindToken(span.Start).SpanStart == span.Start;
        return isActive ? root.FindNode(span) : null;
    }

    /// <summary>What has the reported argument in its list, whether or not it binds.</summary>
    public SyntaxNode? FindCallNode(SemanticModel model) => FindNode(model)?.AncestorsAndSelf()
        .FirstOrDefault(node => node is ArgumentSyntax or AttributeArgumentSyntax)?.Parent?.Parent;

    /// <summary>
    /// The call that has the reported argument, as each compilation of the file binds it, the diagnostic's own first.
    /// Empty if any of them cannot bind it.
    /// </summary>
    public ImmutableArray<Call> FindCalls()
    {
        var calls = ImmutableArray.CreateBuilder<Call>();
        foreach (var model in File.Models)
        {
            var node = FindCallNode(model);
            if (Call.Bind(model, node, CancellationToken) is { } call)
            {
                calls.Add(call);
            }
            else if (node is not null || calls.Count == 0)
            {
                return ImmutableArray<Call>.Empty;
            }
        }

        return calls.ToImmutable();
    }

    /// <summary>Whether each of the calls binds as it does now after the changes.</summary>
    public bool KeepsMember(ImmutableArray<Call> calls, ImmutableArray<TextChange> changes) =>
        calls.All(call => Speculation.KeepsMember(call, changes, CancellationToken));

    /// <summary>The method, constructor or indexer that the finding is about, in each target that has it.</summary>
    public List<DeclaredMember> FindMembers() =>
        [.. DeclaredMember.FindNamed(File, Diagnostic.Location.SourceSpan.Start)?.Copies ?? []];

    private static (TextSpan Own, TextSpan? Partner) Places(Diagnostic diagnostic) =>
        (diagnostic.Location.SourceSpan, diagnostic.AdditionalLocations is [var other, ..] ? other.SourceSpan : null);
}
