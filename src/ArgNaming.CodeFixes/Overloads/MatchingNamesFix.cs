using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Overloads;
using ArgNaming.Analyzers.Overloads.Naming;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Renames;
using ArgNaming.CodeFixes.Overloads.Matching;

namespace ArgNaming.CodeFixes.Overloads;

/// <summary>Fixes ARG404 and ARG405 by renaming parameters, where that breaks no shipped name and changes no call's meaning.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MatchingNamesFix)), Shared]
internal sealed class MatchingNamesFix() : SolutionFix("ArgNaming.UseMatchingNames", OverloadRules.CrossedNames.Id, OverloadRules.DifferentName.Id)
{
    protected override async Task<(string Title, Solution Solution)?> FixAsync(
        Solution solution, List<(Document Document, Diagnostic Diagnostic)> findings, CancellationToken cancellationToken)
    {
        var requests = new List<Renaming>();
        foreach (var (document, diagnostic) in findings)
        {
            var site = new FixSite(await SourceFile.LoadAsync(document, cancellationToken).ConfigureAwait(false), diagnostic, cancellationToken);
            if (diagnostic.Properties.TryGetValue(NameMismatch.NamesKey, out var names)
                && ReportedMember.At(site.FindNode(site.File.Model), site.File.Model, cancellationToken) is { } member
                && new Renaming(member, names!.Split(' ')) is var request && await request.PlanAsync(solution, cancellationToken).ConfigureAwait(false) is not null)
            {
                requests.Add(request);
            }
        }

        // Renames interfere only within one member name. Where they do, each is tried again on top of those that passed.
        var (changed, faulty) = await TryAsync(solution, requests, cancellationToken).ConfigureAwait(false);
        if (faulty.Count > 0)
        {
            var doubtful = requests.FindAll(request => faulty.Contains(request.GroupName));
            requests.RemoveAll(doubtful.Contains);
            foreach (var group in doubtful.GroupBy(request => request.GroupName).Where(group => group.Count() > 1))
            {
                var passed = new List<Renaming>();
                foreach (var request in group)
                {
                    passed.AddRange((await TryAsync(solution, [.. passed, request], cancellationToken).ConfigureAwait(false)).Faulty.Count == 0 ? [request] : []);
                }

                requests.AddRange(passed);
            }

            (changed, _) = await TryAsync(solution, requests, cancellationToken).ConfigureAwait(false);
        }

        return requests is [var first, ..]
            ? ($"Rename to {Display.Names(first.Names.Where((name, i) => name != first.Member.Parameters()[i].Name))}", changed)
            : null;
    }

    private static async Task<(Solution Changed, HashSet<string> Faulty)> TryAsync(Solution solution, List<Renaming> requests, CancellationToken cancellationToken)
    {
        var renamings = await Followers.AddAsync(solution, requests, cancellationToken).ConfigureAwait(false);
        var plans = new List<ParameterRename>();
        foreach (var renaming in renamings)
        {
            if (await renaming.PlanAsync(solution, cancellationToken).ConfigureAwait(false) is { } plan)
            {
                plans.Add(plan);
            }
        }

        var (changed, faulty) = await ParameterRename.ApplyAsync(solution, plans, cancellationToken).ConfigureAwait(false);
        faulty.UnionWith(await RenameCheck.FaultyGroupsAsync(solution, changed, renamings, cancellationToken).ConfigureAwait(false));
        return (changed, faulty);
    }
}
