using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.Tool.Writing;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Fixing;

/// <summary>Goes through the findings as <c>git add -p</c> goes through hunks.</summary>
internal sealed class InteractiveFix(FixSession session, Terminal terminal)
{
    private const string Help = """
        y - apply the first fix
        1, 2, ... - apply that fix; with an a in front, to the rest of this rule's findings too
        n - leave this finding
        a - apply the first fix here, and to the rest of this rule's findings where it has no other risk
        d - leave this finding, and the rest of this rule's
        q - stop, and write the fixes that you chose. Ctrl+C writes nothing
        """;

    /// <summary>What <c>a</c> and <c>d</c> have settled for a rule. Null leaves its findings.</summary>
    private readonly Dictionary<string, Choice?> _standing = [];

    private readonly List<object> _left = [];

    /// <summary>Edits to calls wait here, since a large project is too slow to check after each answer.</summary>
    private readonly List<(string? Path, TextSpan Span)> _editedCalls = [];

    private SolutionEdit _waiting = new(session.Solution);
    private int _seen;
    private bool _hasQuit;

    public async Task RunAsync()
    {
        var queue = Unanswered();
        while (!_hasQuit && queue.TryDequeue(out var finding))
        {
            if (DependsOnWaitingEdits(finding))
            {
                await FlushAsync();
                queue = Unanswered();
            }
            else if (await VisitAsync(finding, queue.Count))
            {
                queue = Unanswered();
            }
        }

        await FlushAsync();
    }

    /// <summary>The outermost call around a finding. Each edit was checked without the others.</summary>
    private static (string? Path, TextSpan Span) CallOf(Reported copy)
    {
        var place = copy.Diagnostic.Location;
        var nodes = place.SourceTree!.GetRoot().FindNode(place.SourceSpan).AncestorsAndSelf();
        var list = nodes.LastOrDefault(node => node is BaseArgumentListSyntax or AttributeArgumentListSyntax);
        return (place.SourceTree.FilePath, list?.Parent!.Span ?? place.SourceSpan);
    }

    private static bool IsAboutDeclaration(Finding finding) =>
        Fixes.All.Any(fix => fix is not TextFix && finding.IsFor(fix));

    private bool DependsOnWaitingEdits(Finding finding) =>
        _editedCalls.Count > 0 && (IsAboutDeclaration(finding) || finding.Copies.Select(CallOf).Any(IsEdited));

    private bool IsEdited((string? Path, TextSpan Span) call) =>
        _editedCalls.Exists(edited => edited.Path == call.Path && edited.Span.OverlapsWith(call.Span));

    private object KeyOf(Finding finding) =>
        (finding.Shown.Path, session.AsLoaded(finding).Shown.Place?.Start.Line, finding.Shown.Message);

    private Queue<Finding> Unanswered()
    {
        var left = _left.ToList();
        return new Queue<Finding>(session.Findings.Where(finding => !left.Remove(KeyOf(finding))));
    }

    private async Task FlushAsync()
    {
        await session.MoveToAsync(await _waiting.ApplyAsync(terminal.Cancellation), onlyCalls: true);
        _waiting = new SolutionEdit(session.Solution);
        _editedCalls.Clear();
    }

    /// <summary>Whether the session has moved on to other findings.</summary>
    private async Task<bool> VisitAsync(Finding finding, int remaining)
    {
        var (key, chosen) = (KeyOf(finding), await ChooseAsync(finding, remaining));
        if (chosen is { Result: Edit edit } && _waiting.Add(chosen.Site.File.Model.SyntaxTree, edit.Changes))
        {
            _editedCalls.AddRange(finding.Copies.Select(CallOf));
            return false;
        }

        var edited = chosen is { Result: not Edit } ? await ApplyAsync(finding, chosen) : session.Solution;
        if (await session.MoveToAsync(edited, onlyCalls: false))
        {
            _waiting = new SolutionEdit(session.Solution);
            return true;
        }

        _left.Add(key);
        return false;
    }

    private async Task<Proposal?> ChooseAsync(Finding finding, int remaining)
    {
        _seen++;
        if (_standing.TryGetValue(finding.Rule, out var standing) && standing is null)
        {
            return null;
        }

        var proposals = await finding.ProposeAsync(terminal.Cancellation);
        proposals.RemoveAll(one => session.Request.Action is { } action && one.Result.Key != action);
        var offers = proposals.FindAll(proposal => proposal.Result is Offer);
        if (offers.Find(one => one.IsTakenBy(standing)) is { } same)
        {
            return same;
        }

        if (proposals.Count > 0 || session.Request.Action is null)
        {
            await ShowAsync(finding, proposals, offers);
        }

        return offers.Count == 0 ? null : Ask(finding, offers, $"({_seen}/{_seen + remaining})");
    }

    private async Task ShowAsync(Finding finding, List<Proposal> proposals, List<Proposal> offers)
    {
        void Say(string line) => terminal.Output.WriteLine(Printable.Of(line));

        Say("");
        Say(finding.Shown.From(terminal).Headline);
        Advice.Refusals(proposals).ToList().ForEach(Say);
        foreach (var (index, proposal) in offers.Index())
        {
            Say("");
            Say($"{index + 1}. {((Offer)proposal.Result).FullTitle}");
            var edited = await ApplyAsync(finding, proposal);
            var files = await TextEdit.BetweenAsync(session.Solution, edited, terminal.Cancellation);
            files.ForEach(file => UnifiedDiff.Show(file.Path, file.Before?.ToString(), $"{file.After}", terminal));
        }
    }

    private Proposal? Ask(Finding finding, List<Proposal> offers, string progress)
    {
        var question = offers.Count == 1 ? "Apply this fix [y" : $"Apply which fix [y,1-{offers.Count}";
        while (true)
        {
            terminal.Output.Write($"{progress} {question},n,a,d,q,?]? ");
            terminal.Output.Flush();
            var answer = terminal.Input.ReadLine()?.Trim().ToLowerInvariant() ?? "q";
            terminal.Cancellation.ThrowIfCancellationRequested();
            if (!terminal.InputIsTerminal)
            {
                terminal.Output.WriteLine(Printable.Of(answer));
            }

            if (answer is "n" or "no" or "d" or "q")
            {
                _hasQuit = answer == "q";
                return answer == "d" ? Remember(finding, chosen: null) : null;
            }

            var number = answer is "y" or "yes" or "a" ? "1" : answer.TrimStart('a');
            if (int.TryParse(number, out var index) && offers.ElementAtOrDefault(index - 1) is { } chosen)
            {
                return answer.StartsWith('a') ? Remember(finding, chosen) : chosen;
            }

            terminal.Output.WriteLine(Help);
        }
    }

    private Proposal? Remember(Finding finding, Proposal? chosen)
    {
        _standing[finding.Rule] = chosen?.Result is Offer offer ? new Choice(offer.Key, offer.Risk) : null;
        return chosen;
    }

    private Task<Solution> ApplyAsync(Finding finding, Proposal proposal) => proposal.Fix.ApplyAsync(
        session.Solution, finding.Copies, new Choice(proposal.Result.Key, Risk.Any), terminal.Cancellation);
}
