using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Design.Writing;

/// <summary>Points a <c>cref</c> at the new signature where it would otherwise be ambiguous, or dangle.</summary>
internal static class CrefWriter
{
    public static bool TryWrite(
        OptionsType type, NameMemberCrefSyntax cref, IMethodSymbol target, SemanticModel model, Draft draft)
    {
        // A bare name still finds the only member, and a full list still finds the forwarder.
        if (cref.Parameters is null ? !type.KeepsOldSignature : type.KeepsOldSignature)
        {
            return true;
        }

        var spelling = new Spelling(model, cref.SpanStart);
        if (TypeReference.For(type, target, spelling) is not { } name)
        {
            return false;
        }

        var parameters = type.Signature.Select(ordinal =>
            ordinal == OptionsType.Slot ? name : spelling.InCref(target.Parameters[ordinal]));
        var list = Spelling.Cref(name: "", parameters);
        draft.Splices.Replace(cref.Parameters?.Span ?? new TextSpan(cref.Span.End, length: 0), list);
        return true;
    }
}
