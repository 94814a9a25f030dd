using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Safety;
using ArgNaming.Tool.Upgrades.Calls;
using ArgNaming.Tool.Upgrades.Edits;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Upgrades;

/// <summary>
/// Finds what an upgrade does to one file, and the edits that every target's compiler confirms. It works in rounds,
/// since a call that does not compile hides those that depend on its result.
/// </summary>
internal sealed class FileUpgrade
{
    private readonly Solution _before;
    private readonly CancellationToken _token;
    private readonly Dictionary<SiteKey, CallEdit> _edits = [];
    private readonly Dictionary<SiteKey, Finding> _mended = [];
    private readonly Dictionary<SiteKey, string> _refusals = [];
    private readonly List<Comparison> _comparisons;

    public FileUpgrade(Solution before, List<FileCopy> copies, CancellationToken token)
    {
        (_before, _token) = (before, token);
        do
        {
            _comparisons = copies.ConvertAll(copy => new Comparison(copy, _edits, token));
        }
        while (Withdraw(Objection) || Propose() || Withdraw(StaysHidden));

        var left = Open().Select(open => open.Finding).Select(finding => finding with
        {
            Refusal = finding.Old is { } old ? _refusals.GetValueOrDefault(old.Site.Key) : null,
        });
        var mended = _mended.Select(pair => pair.Value with { Fix = AsEdited(pair.Key, pair.Value.Old!) });

        // Each target has its own words for what happens to a call.
        Findings = [.. mended.Concat(left).DistinctBy(one => (object?)one.Old?.Site.Key ?? (one.Span, one.Message))];
    }

    public List<Finding> Findings { get; }

    /// <summary>The user's file.</summary>
    public SyntaxTree Tree => (First.Copy.Before ?? First.Copy.After).SyntaxTree;

    public IReadOnlyList<TextChange> Changes => First.Text.Changes;

    public int HiddenCount => _comparisons.SelectMany(one => one.Hidden).Distinct().Count();

    public int OldErrorCount => _comparisons.Max(one => one.OldErrorCount);

    private Comparison First => _comparisons[0];

    /// <summary>A call's member and arguments on one line, without its receiver.</summary>
    public static string Show(Site site, ISymbol member)
    {
        if (site.Kind != SiteKind.Call || !CallSyntax.TryCreate(site.Node, out var call))
        {
            return site.Kind is SiteKind.Element or SiteKind.MethodGroup ? Display.Code(site.Node) : $"{site.Name}";
        }

        var arguments = Enumerable.Range(start: 0, call.Count).Select(index => Display.Code(call[index].Node));
        return $"{Display.Member(member)}({string.Join(", ", arguments)})";
    }

    /// <summary>Where a finding stands, in the user's text or once the edits are made.</summary>
    public Location Locate(Finding finding, bool isEdited) => isEdited
        ? First.Model.SyntaxTree.GetLocation(First.Text.Forward(finding.Span))
        : Tree.GetLocation(finding.Span);

    /// <summary>The findings of the last round, at the severity that the project gives them.</summary>
    private IEnumerable<(Finding Finding, Comparison Comparison)> Open() =>
        from comparison in _comparisons
        let model = comparison.Copy.Before ?? comparison.Copy.After
        let compilation = WithWarnings(model.Compilation)
        from finding in comparison.Findings
        let plain = Diagnostic.Create(finding.Rule, model.SyntaxTree.GetLocation(finding.Span), finding.Message)
        from effective in CompilationWithAnalyzers.GetEffectiveDiagnostics([plain], compilation)
        where effective is { IsSuppressed: false, Severity: >= DiagnosticSeverity.Warning }
        select (finding with { Severity = effective.Severity }, comparison);

    /// <summary><c>WarningLevel</c> 0 is for the compiler's warnings, and must not pass a broken upgrade.</summary>
    private static Compilation WithWarnings(Compilation compilation) =>
        compilation.Options is CSharpCompilationOptions { WarningLevel: 0 } options
            ? compilation.WithOptions(options.WithWarningLevel(warningLevel: 1))
            : compilation;

    private bool Propose()
    {
        var count = _edits.Count;
        foreach (var (finding, comparison) in Open())
        {
            if (finding.Old is not { Site.Key: var key } || _edits.ContainsKey(key) || _refusals.ContainsKey(key))
            {
                continue;
            }

            if (EditPlanner.Plan(finding, comparison, _token) is not { } edit)
            {
                continue;
            }

            if (Obstacle(edit, finding.Old, comparison.Copy.Before!) is { } obstacle)
            {
                _refusals[key] = obstacle;
            }
            else
            {
                (_edits[key], _mended[key]) = (edit, finding);
            }
        }

        return _edits.Count > count;
    }

    private string? Obstacle(CallEdit edit, BoundCall old, SemanticModel model)
    {
        if (SourceFile.Editable(_before, model.SyntaxTree) is null)
        {
            return "Razor files and generated code are edited by hand";
        }

        var spans = _edits.Values.SelectMany(other => other.Changes).Select(change => change.Span);
        if (spans.Any(span => edit.Changes.Any(change => change.Span == span || change.Span.OverlapsWith(span))))
        {
            return "the edit of another call changes the same text";
        }

        return edit.Changes.Any(change => CapturedText.Includes(model, old.Site.Node, change, _token))
            ? "its text is passed on by [CallerArgumentExpression], and an edit would change that"
            : null;
    }

    private bool Withdraw(Func<SiteKey, Comparison, string?> reason)
    {
        var count = _edits.Count;
        foreach (var key in _edits.Keys.ToList())
        {
            if (_comparisons.Select(comparison => reason(key, comparison)).OfType<string>().FirstOrDefault() is { } why)
            {
                _refusals[key] = why;
                _edits.Remove(key);
                _mended.Remove(key);
            }
        }

        return _edits.Count < count;
    }

    private string? Objection(SiteKey key, Comparison comparison)
    {
        var problem = comparison.ComplaintAbout(_edits[key])
            ?? comparison.Findings.Find(finding => finding.Old?.Site.Key == key)?.Message;
        var where = _comparisons.Count > 1 ? " in one of the targets" : "";
        return problem is null ? null : $"{AsEdited(key, _mended[key].Old!)} would not do{where}: {problem}";
    }

    private static string? StaysHidden(SiteKey key, Comparison comparison) =>
        comparison.Hidden.Contains(key) ? "another error keeps the compiler from confirming an edit" : null;

    private string AsEdited(SiteKey key, BoundCall old) =>
        Show(_comparisons.Select(comparison => comparison.Find(key)).First(site => site is not null)!, old.Member);
}
