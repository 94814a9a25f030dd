using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Design.Writing;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Safety;
using ArgNaming.CodeFixes.Editing.Search;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Design.Planning;

/// <summary>The edits, in every file, that one options type takes.</summary>
internal sealed class Rewrite(OptionsType type, Hierarchy hierarchy, CancellationToken cancellationToken)
{
    private readonly Dictionary<object, Draft> _drafts = [];

    /// <summary>The uses that are meant to reach the new signature.</summary>
    public List<Use> Moved { get; } = [];

    /// <summary>Whether a use in the changed solution reaches it.</summary>
    public bool IsNew(Use use) => use.Target?.Parameters().Any(parameter => parameter.Type.Name == type.Name) == true;

    /// <summary>The uses in another version of a file.</summary>
    public async Task<IEnumerable<Use>> UsesInAsync(Solution solution, DocumentId id)
    {
        var document = await SourceFile.FindAsync(solution, id, cancellationToken).ConfigureAwait(false);
        var file = await SearchedFile.LoadAsync(document, cancellationToken).ConfigureAwait(false);
        return Use.In(file, type.Root.Symbol);
    }

    public bool TryDeclare()
    {
        foreach (var member in hierarchy.Members)
        {
            var draft = DraftOf(member.File);
            var spelling = new Spelling(member.Model, member.List.Parameters[0].SpanStart);
            if (TypeReference.For(type, member.Method, spelling) is not { } name)
            {
                return false;
            }

            SignatureWriter.Write(type, name, member, draft);
            if (!new BodyWriter(type, name, member, draft).TryWrite(cancellationToken))
            {
                return false;
            }

            if (type.KeepsOldSignature)
            {
                new OldSignatureWriter(type, name, draft).Write();
            }
        }

        new TypeWriter(type, DraftOf(type.Root.File)).Write();
        return true;
    }

    /// <summary>Rewrites what it can. False if the old signature is to go, and a use still needs it.</summary>
    public async Task<bool> TryFollowAsync(List<Use> uses)
    {
        // Each target framework has its own copy of a use, and all of them get the same text.
        var places = uses.GroupBy(use => (use.Node.SyntaxTree.FilePath, use.Node.Span));
        foreach (var copies in places.Where(copies => copies.Any(Reaches)))
        {
            cancellationToken.ThrowIfCancellationRequested();
            var file = copies.First().File;
            if (!file.IsGenerated && TryFollow([.. copies], await DraftOfAsync(file.Document).ConfigureAwait(false)))
            {
                Moved.AddRange(copies);
            }
            else if (!type.KeepsOldSignature)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The changed solution, and what is wrong with it. Each call that stays must reach what it did.</summary>
    public async Task<(Solution Changed, string? Problem)> ApplyAsync(List<Use> uses)
    {
        var edit = new SolutionEdit(type.Root.Solution);
        _drafts.Values.ToList().ForEach(draft => draft.AddTo(edit));
        var (changed, problem) = await CompileCheck.ApplyAsync(edit, uses, cancellationToken).ConfigureAwait(false);
        var staying = uses.Except(Moved).Where(use => problem is null && !use.IsCref && use.Target is not null);
        foreach (var before in staying.GroupBy(use => use.File.Document.Id))
        {
            // Calls can change places with each other, so they are counted.
            var after = (await UsesInAsync(changed, before.Key).ConfigureAwait(false)).ToLookup(TargetOf);
            if (before.GroupBy(TargetOf).Any(same => after[same.Key].Count() < same.Count()))
            {
                return (changed, "a call that stays as it is would go to another overload");
            }
        }

        return (changed, problem);
    }

    private static string? TargetOf(Use use) =>
        use.IsCref ? null : use.Target?.Definition().GetDocumentationCommentId();

    private bool Reaches(Use use) => hierarchy.Contains(use.Target);

    private bool TryFollow(List<Use> copies, Draft draft)
    {
        if (!copies.TrueForAll(Reaches))
        {
            return false;
        }

        if (copies[0] is { Node: NameMemberCrefSyntax cref } use)
        {
            return CrefWriter.TryWrite(type, cref, (IMethodSymbol)use.Target!, use.Model, draft);
        }

        var calls = copies.ConvertAll(copy => CallPlan.For(type, copy.Node, copy.Model, cancellationToken));
        if (calls[0] is not { } call || !calls.TrueForAll(call.IsSameAs))
        {
            return false;
        }

        // A call that sets no option stays as it is, on whichever signature takes it.
        if (!call.SetsOptions)
        {
            return type.IsOptional;
        }

        CallWriter.Write(type, call, draft);
        return true;
    }

    private async Task<Draft> DraftOfAsync(TextDocument document) =>
        _drafts.TryGetValue(SourceFile.IdentityOf(document), out var draft)
            ? draft
            : DraftOf(await SourceFile.LoadAsync((Document)document, cancellationToken).ConfigureAwait(false));

    private Draft DraftOf(SourceFile file)
    {
        var key = SourceFile.IdentityOf(file.Document);
        return _drafts.TryGetValue(key, out var draft) ? draft : _drafts[key] = new Draft(file);
    }
}
