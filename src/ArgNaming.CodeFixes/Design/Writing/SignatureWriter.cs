using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Design.Text;
using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Design.Writing;

/// <summary>Gives a member its new parameter list.</summary>
internal static class SignatureWriter
{
    public static void Write(OptionsType type, string typeName, DeclaredMember member, Draft draft)
    {
        var (list, style) = (member.List, draft.Style);
        var items = type.Signature.ConvertAll(ordinal =>
            ordinal == OptionsType.Slot ? Added(type, typeName, member) : Kept(list.Parameters[ordinal], draft));
        var indent = style.IndentAt(list.SpanStart);
        var flat = $"({ListLayout.Flat(items, indent)})";
        var wasFlat = !list.ToString().Contains('\n');
        if (ListLayout.StackedIndent(list.Parameters, style) is { } stacked)
        {
            draft.Splices.Replace(list.Span, ListLayout.Restacked(items, list.Parameters[0], stacked, style));
        }
        else
        {
            var fits = wasFlat || style.Fits(style.Before(list.SpanStart) + flat);
            var staysFlat = fits && !ListLayout.HaveComments(items);
            draft.Splices.Replace(list.Span, staysFlat ? flat : ListLayout.Wrapped(items, indent, style));
        }

        // With a parameter of a new type, the member no longer hides anything.
        var modifiers = member.IsPrimaryConstructor ? default : member.Declaration.Modifiers;
        foreach (var span in SpansOf(modifiers, SyntaxKind.NewKeyword))
        {
            draft.Splices.Replace(span, "");
        }

        new Documentation(type, member).Update(draft);
    }

    /// <summary>A modifier with the space after it, if it is there.</summary>
    public static IEnumerable<TextSpan> SpansOf(SyntaxTokenList modifiers, SyntaxKind kind) => modifiers
        .Where(modifier => modifier.IsKind(kind))
        .Select(modifier => TextSpan.FromBounds(modifier.SpanStart, modifier.FullSpan.End));

    private static Item Kept(ParameterSyntax parameter, Draft draft) =>
        Item.Of(parameter, parameter.Span, draft.Splices, draft.Style) with { Comments = Item.CommentsOf(parameter) };

    private static Item Added(OptionsType type, string typeName, DeclaredMember member)
    {
        var isNullable = type.IsOptional && member.Model.GetNullableContext(member.List.SpanStart).AnnotationsEnabled();

        // An override or an implementation that did not repeat the defaults does not start to.
        var hasDefault = type.IsOptional
            && type.Options.All(option => member.Method.Parameters[option.Ordinal].IsOptional);
        var text = $"{typeName}{(isNullable ? "?" : "")} {type.ParameterName}{(hasDefault ? " = null" : "")}";

        // The reported member's comments go with the properties.
        var comments = type.Options.SelectMany(option => Item.CommentsOf(member.List.Parameters[option.Ordinal]));
        return Item.Of(text) with { Comments = member == type.Root ? [] : [.. comments] };
    }
}
