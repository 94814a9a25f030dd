using System.Globalization;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>
/// Decides where a shim goes. An overload follows its member. The class of the extension methods and the marker type follow the outermost type,
/// where its namespace and usings apply, and are shared by the shims of that type in that file.
/// </summary>
internal sealed class ShimPlacement(RenamedMember member, SourceFile file)
{
    private readonly Layout _layout = new(member, file.Text);
    private readonly TypeDeclarationSyntax _outermost = member.OutermostDeclaration;

    /// <summary>A place outside every type, but inside the namespace.</summary>
    private int Outside => _outermost.Keyword.SpanStart;

    public IEnumerable<TextChange> Place(ShimShape shape)
    {
        var outside = new Spelling(member.Model, Outside);
        var companions = new List<string>();
        var marker = shape.Markers > 0 ? Marker(outside, companions) : "";
        if (!shape.IsExtension)
        {
            var lines = new ShimWriter(member, shape, new Spelling(member.Model, member.List.SpanStart), _layout, marker).Write();
            yield return member.Declaration is TypeDeclarationSyntax type
                ? _layout.Inside(type, Directives.Carry(member, type.Span.End - 1, lines))
                : _layout.After(member.Declaration, Directives.Carry(member, member.Declaration.Span.End - 1, lines));
        }
        else
        {
            var lines = new ShimWriter(member, shape, outside, _layout, marker).Write();
            var (name, existing) = Companion("RenameShims", HasRoom);
            if (existing is TypeDeclarationSyntax shims)
            {
                yield return _layout.Inside(shims, Directives.Carry(member, shims.CloseBraceToken.SpanStart, lines));
            }
            else
            {
                var block = _layout.Block($"public static class {name}", Directives.Carry(member, _outermost.Span.End - 1, lines));
                companions.AddRange(["", "/// <summary>Keeps calls compiling that use former parameter names.</summary>", ShimWriter.Hidden(outside), .. block]);
            }
        }

        if (companions.Count > 0)
        {
            yield return _layout.After(_outermost, companions.Skip(1));
        }
    }

    /// <summary>A struct, because neither <c>null</c> nor <c>0</c> converts to one. An attribute's constructor can only take an enum.</summary>
    private string Marker(Spelling spelling, List<string> companions)
    {
        var isEnum = member.IsAttributeConstructor;
        var (name, existing) = Companion("RenameMarker", type => type.Kind() == (isEnum ? SyntaxKind.EnumDeclaration : SyntaxKind.StructDeclaration));
        if (existing is null)
        {
            var block = _layout.Block($"public {(isEnum ? "enum" : "struct")} {name}", []);
            companions.AddRange(["", "/// <summary>Sets a deprecation shim apart from the member that it serves. Pass none.</summary>", ShimWriter.Hidden(spelling), .. block]);
        }

        return name;
    }

    /// <summary>Two shims for one method have one signature, so they need two classes.</summary>
    private bool HasRoom(BaseTypeDeclarationSyntax type) =>
        type is ClassDeclarationSyntax { CloseBraceToken.RawKind: not 0 } && member.Model.GetDeclaredSymbol(type) is { IsStatic: true } shims
        && !shims.GetMembers(member.Symbol.Name).Any(member.IsTargetOf);

    /// <summary>The first numbered name that is either free in every target, or that of a usable type beside the member's own.</summary>
    private (string Name, BaseTypeDeclarationSyntax? Existing) Companion(string suffix, Func<BaseTypeDeclarationSyntax, bool> isUsable)
    {
        var root = _outermost.SyntaxTree.GetRoot();
        var conditions = Directives.Conditions(root, member.List.SpanStart);
        for (var number = 1; ; number++)
        {
            var name = member.Types[0].Name + suffix + (number == 1 ? "" : number.ToString(CultureInfo.InvariantCulture));
            var existing = _outermost.Parent!.ChildNodes().OfType<BaseTypeDeclarationSyntax>().FirstOrDefault(type => type.Identifier.ValueText == name);
            if (existing is null
                ? file.Models.All(model => model.LookupNamespacesAndTypes(Outside, name: name).IsEmpty)
                : existing.Modifiers.Any(SyntaxKind.PublicKeyword) && isUsable(existing) && Directives.Conditions(root, existing.SpanStart).TrueForAll(conditions.Contains))
            {
                return (name, existing);
            }
        }
    }
}
