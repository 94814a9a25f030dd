using System.Globalization;
using ArgNaming.Analyzers;
using ArgNaming.Tool.Upgrades.Calls;
using ArgNaming.Tool.Upgrades.Edits;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Upgrades;

/// <summary>Compares how a copy of a file bound before with how it binds to the new version, after edits.</summary>
internal sealed class Comparison
{
    private readonly IReadOnlyDictionary<SiteKey, CallEdit> _edits;
    private readonly CancellationToken _token;
    private readonly Dictionary<SiteKey, Site> _sites = [];
    private readonly List<Diagnostic> _diagnostics;

    public Comparison(FileCopy copy, IReadOnlyDictionary<SiteKey, CallEdit> edits, CancellationToken token)
    {
        (Copy, _edits, _token) = (copy, edits, token);
        Text = new EditedText(edits.Values.SelectMany(edit => edit.Changes));
        Model = Text.Changes.Count == 0 ? copy.After : Edited(copy.After);
        foreach (var site in Site.In(Model.SyntaxTree.GetRoot(token)))
        {
            _sites.TryAdd(site.Key, site);
        }

        _diagnostics = [.. Model.GetDiagnostics(cancellationToken: token).OrderBy(one => one.Location.SourceSpan)];
        var errors = _diagnostics.Where(one => one.Severity == DiagnosticSeverity.Error).ToLookup(WasThere);
        OldErrorCount = errors[true].Count();
        Compare(errors[false].ToList());
    }

    public FileCopy Copy { get; }

    public EditedText Text { get; }

    /// <summary>The edited code with the new version.</summary>
    public SemanticModel Model { get; }

    public List<Finding> Findings { get; } = [];

    /// <summary>The calls that no longer bind because of an error elsewhere, and so cannot be compared.</summary>
    public HashSet<SiteKey> Hidden { get; } = [];

    /// <summary>The errors that both versions give.</summary>
    public int OldErrorCount { get; }

    /// <summary>The site in the edited code.</summary>
    public Site? Find(SiteKey key) => _sites.GetValueOrDefault(Forward(key));

    /// <summary>An error or a warning in the text that an edit wrote.</summary>
    public string? ComplaintAbout(CallEdit edit)
    {
        var written = edit.Changes.Select(Text.Written).ToList();
        bool IsInNewText(Diagnostic one) => written.Exists(span => span.Contains(one.Location.SourceSpan));
        var complaint = _diagnostics.Find(one => one.Severity >= DiagnosticSeverity.Warning && IsInNewText(one));
        return complaint is null ? null : Describe(complaint);
    }

    public static string Describe(Diagnostic error) =>
        $"{error.Id}: {error.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.')}";

    private SemanticModel Edited(SemanticModel model)
    {
        var tree = model.SyntaxTree.WithChangedText(model.SyntaxTree.GetText(_token).WithChanges(Text.Changes));

        // The severities of .editorconfig are kept by tree, and the edited tree has to get those of the user's.
        var options = model.Compilation.Options;
        var borrowed = BorrowedOptions.For(tree, model.SyntaxTree, options.SyntaxTreeOptionsProvider);
        return model.Compilation
            .WithOptions(options.WithSyntaxTreeOptionsProvider(borrowed))
            .ReplaceSyntaxTree(model.SyntaxTree, tree)
            .GetSemanticModel(tree);
    }

    private SiteKey Forward(SiteKey key) => key with { Position = Text.Forward(key.Position) };

    private TextSpan Place(Diagnostic error) => Text.Back(error.Location.SourceSpan);

    private bool WasThere(Diagnostic error) => Copy.OldErrors.Contains((error.Id, Place(error).Start));

    private void Compare(List<Diagnostic> errors)
    {
        var calls = new Dictionary<SiteKey, (BoundCall Old, Site Site, BoundCall? Now)>();
        foreach (var old in Copy.OldCalls)
        {
            if (Find(old.Site.Key) is { } site)
            {
                calls.TryAdd(site.Key, (old, site, BoundCall.Of(site, Model, _token)));
            }
        }

        // An error at a type's name is seldom about its unwritten `base()`.
        bool MayOwnError(SiteKey key) => calls.TryGetValue(key, out var call)
            && (call.Now is null || call.Site is not { Kind: SiteKind.Call, Node: MemberDeclarationSyntax });

        // An error that marks a call in another's argument is about the one that does not bind.
        var root = Model.SyntaxTree.GetRoot(_token);
        var errorsByCall = errors.ToLookup(error => Site
            .Around(root.FindNode(error.Location.SourceSpan, getInnermostNodeForTie: true))
            .Where(MayOwnError)
            .OrderBy(key => calls[key].Now is not null)
            .Cast<SiteKey?>()
            .FirstOrDefault());
        Findings.AddRange(errorsByCall[null].Select(error =>
            new Finding(UpgradeRules.Broken, Place(error), $"This no longer compiles: {Describe(error)}")));
        foreach (var (key, (old, site, now)) in calls)
        {
            var finding = errorsByCall[key].FirstOrDefault() is { } error ? Broken(old, site, now, error)
                : now is null ? Unbound(old, site, errors)
                : Changed(old, now);
            Findings.AddRange(finding is null ? [] : [finding with { Old = old }]);
        }
    }

    private Finding Broken(BoundCall old, Site site, BoundCall? now, Diagnostic error)
    {
        var isCall = now is null && site.Kind == SiteKind.Call;
        var successor = isCall ? Successor.Of(old, site.Node, Model, _token).FirstOrDefault() : null;

        // Only these errors say that the parameters do not fit, rather than that the member is out of reach.
        var isAboutParameters = error.Id is "CS1739" or "CS1746" or "CS7036" or "CS1501" or "CS1729" or "CS1744";
        var obstacles = isAboutParameters ? successor?.Obstacles(old).ToList() : null;
        var cause = obstacles is [_, ..] ? Display.List(obstacles) : Describe(error);
        var message = $"'{Display.Member(old.Member)}' no longer compiles: {cause}";
        var nearest = successor is null ? "" : $"; the nearest is {successor.Signature()}";
        return new Finding(UpgradeRules.Broken, Place(error), message)
        {
            After = $"error {error.Id}{nearest}",
            ErrorId = error.Id,
        };
    }

    private Finding? Changed(BoundCall old, BoundCall now)
    {
        var origins = _edits.GetValueOrDefault(old.Site.Key)?.Origins;
        if (CallDifference.Between(old, now, origins) is not [var first, ..] differences)
        {
            return null;
        }

        var message = $"'{Display.Member(old.Member)}' {string.Join("; it ", differences.Select(one => one.Text))}";
        var span = first.Value?.Node?.Span ?? old.Site.Name.Span;
        return new Finding(UpgradeRules.Changed, span, message) { After = now.Describe() };
    }

    /// <summary>A member that an interface has dropped still compiles, and is never called again.</summary>
    private Finding? Unbound(BoundCall old, Site site, List<Diagnostic> errors)
    {
        if (site is { Kind: SiteKind.Override, Node.Parent: TypeDeclarationSyntax type })
        {
            var bases = Model.GetDeclaredSymbol(type, _token) as INamedTypeSymbol;
            var isSilent = bases?.AllInterfaces.Any(one => one.Name == old.Member.ContainingType.Name) == true
                && !errors.Exists(error => type.BaseList?.Span.Contains(error.Location.SourceSpan) == true);
            var contract = $"{old.Member.ContainingType.Name}.{Display.Member(old.Member)}";
            var message = $"'{Display.Member(old.Member)}' no longer implements '{contract}'";
            return isSilent ? new Finding(UpgradeRules.Changed, old.Site.Name.Span, message) : null;
        }

        Hidden.Add(old.Site.Key);
        return null;
    }
}
