using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Design.Writing;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Design.Planning;

/// <summary>The edits, in every file, that one options type takes.</summary>
internal sealed class Rewrite(OptionsType type, Hierarchy hierarchy, CancellationToken cancellationToken)
{
    private readonly Dictionary<object, Draft> _drafts = [];
    private readonly HashSet<Place> _moved = [];

    public IEnumerable<Draft> Drafts => _drafts.Values;

    /// <summary>Whether the use is meant to reach the new signature.</summary>
    public bool Moves(Use use) => _moved.Contains(Place.Of(use.Node));

    /// <summary>Whether a use in the changed solution reaches it.</summary>
    public bool IsNew(Use use) =>
        use.Target?.OriginalDefinition.Parameters.Any(parameter => parameter.Type.Name == type.Name) == true;

    public bool TryDeclare()
    {
        foreach (var member in hierarchy.Members)
        {
            var draft = DraftOf(member.File);
            var spelling = new Spelling(member.Model, member.List.Parameters[0].SpanStart);
            if (TypeReference.For(type, member.Symbol, spelling) is not { } name)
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
                new ForwarderWriter(type, name, draft).Write();
            }
        }

        new TypeWriter(type, DraftOf(type.Root.File)).Write();
        return type.KeepsOldSignature || !LosesImplicitCalls();
    }

    /// <summary>Rewrites what it can. False if the old signature is to go, and a use still needs it.</summary>
    public async Task<bool> TryFollowAsync(Uses uses, bool includesCalls)
    {
        // Each target framework has its own copy of a use, and all of them get the same text.
        foreach (var copies in uses.All.GroupBy(use => Place.Of(use.Node)).Where(copies => copies.Any(Reaches)))
        {
            cancellationToken.ThrowIfCancellationRequested();
            var first = copies.First();
            var mayEdit = (includesCalls || first.IsInDocumentation) && !first.IsGenerated;
            if (mayEdit && TryFollow([.. copies], await DraftOfAsync(first.Document).ConfigureAwait(false)))
            {
                _moved.Add(copies.Key);
            }
            else if (!type.KeepsOldSignature)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A derived constructor calls one that needs no argument without a word.</summary>
    private bool LosesImplicitCalls() => !type.IsOptional
        && type.Root.Symbol is { MethodKind: MethodKind.Constructor, Parameters: [{ IsOptional: true }, ..] };

    private bool Reaches(Use use) => hierarchy.Contains(use.Target);

    private bool TryFollow(List<Use> copies, Draft draft)
    {
        if (!copies.TrueForAll(Reaches))
        {
            return false;
        }

        if (copies[0] is { Node: NameMemberCrefSyntax cref } use)
        {
            return CrefWriter.TryWrite(type, cref, use.Target!, use.Model, draft);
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

    private async Task<Draft> DraftOfAsync(Document document) =>
        _drafts.TryGetValue(SourceFile.IdentityOf(document), out var draft)
            ? draft
            : DraftOf(await SourceFile.LoadAsync(document, cancellationToken).ConfigureAwait(false));

    private Draft DraftOf(SourceFile file)
    {
        var key = SourceFile.IdentityOf(file.Document);
        return _drafts.TryGetValue(key, out var draft) ? draft : _drafts[key] = new Draft(file);
    }
}
