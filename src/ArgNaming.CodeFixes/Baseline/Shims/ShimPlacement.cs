using System.Globalization;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Baseline.Members;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>
/// Decides where a shim goes. An overload follows its member. The class of the extension methods and the marker type
/// stand beside the outermost type, where its namespace and usings apply, and are shared by the shims of that type in
/// that file.
/// </summary>
internal sealed class ShimPlacement(RenamedMember member)
{
    private const string ClassSummary = "Keeps calls compiling that use former parameter names.";
    private const string MarkerSummary = "Sets a deprecation shim apart from the member that it serves. Pass none.";

    private readonly Draft _draft = new(member.File);
    private readonly TypeDeclarationSyntax _outermost = member.OutermostDeclaration;
    private readonly List<string> _companions = [];

    /// <summary>For a place outside every type, but inside the namespace.</summary>
    private Spelling Outside => new(member.Model, _outermost.Keyword.SpanStart);

    private IEnumerable<BaseTypeDeclarationSyntax> Siblings =>
        _outermost.Parent!.ChildNodes().OfType<BaseTypeDeclarationSyntax>();

    /// <summary>Companions come last: style rules would blame an interface or a struct that follows them.</summary>
    private BaseTypeDeclarationSyntax LastSibling =>
        Siblings.Last(type => type == _outermost || ConditionsAfter(type).SequenceEqual(ConditionsAfter(_outermost)));

    public static Draft Place(RenamedMember member, ShimShape shape) => new ShimPlacement(member).Place(shape);

    private Draft Place(ShimShape shape)
    {
        var marker = shape.Markers > 0 ? Marker() : "";
        var spelling = shape.IsExtension ? Outside : new Spelling(member.Model, member.List.SpanStart);
        var lines = new ShimWriter(member, shape, spelling, marker).Write();
        if (shape.IsExtension)
        {
            AddToClass(lines);
        }
        else
        {
            _draft.AppendOverload(member, lines);
        }

        if (_companions.Count > 0)
        {
            _draft.Append(LastSibling, _companions.Skip(1));
        }

        return _draft;
    }

    private void AddToClass(IEnumerable<string> lines)
    {
        var (name, existing) = FindCompanion(Shim.ClassSuffix, HasRoom);
        lines = Directives.Carry(member.Model, member.List.SpanStart, (existing ?? LastSibling).Span.End - 1, lines);
        if (existing is TypeDeclarationSyntax shims)
        {
            _draft.AppendMember(shims, lines);
        }
        else
        {
            AddCompanion(ClassSummary, $"static class {name}", lines);
        }
    }

    /// <summary>A struct, since neither <c>null</c> nor <c>0</c> converts to one. An attribute needs an enum.</summary>
    private string Marker()
    {
        var (kind, keyword) = member.IsAttributeConstructor
            ? (SyntaxKind.EnumDeclaration, "enum")
            : (SyntaxKind.StructDeclaration, "struct");
        var (name, existing) = FindCompanion("RenameMarker", type => type.IsKind(kind));
        if (existing is null)
        {
            AddCompanion(MarkerSummary, $"{keyword} {name}", []);
        }

        return name;
    }

    private void AddCompanion(string summary, string header, IEnumerable<string> body)
    {
        _companions.AddRange(["", $"/// <summary>{summary}</summary>", .. Marks.Hidden(Outside)]);
        _companions.AddRange(_draft.Style.Block("public " + header, body));
    }

    private bool HasRoom(BaseTypeDeclarationSyntax type) =>
        !type.CloseBraceToken.IsKind(SyntaxKind.None)
        && member.Model.GetDeclaredSymbol(type) is { IsStatic: true } shims
        && !shims.GetMembers(member.Symbol.Name).Any(MayHaveTheSameSignature);

    /// <summary>Two shims for one method do. Those for two interfaces may differ in constraints only.</summary>
    private bool MayHaveTheSameSignature(ISymbol shim)
    {
        var isForAnotherInterface = shim is IMethodSymbol { IsExtensionMethod: true } extension
            && Shim.Self(extension) is not null
            && !SymbolEqualityComparer.Default.Equals(Shim.Extended(extension).OriginalDefinition, member.Type);
        return member.IsTargetOf(shim) || (isForAnotherInterface && member.Type.TypeKind == TypeKind.Interface);
    }

    /// <summary>The first numbered name that is free in every target, or that of a usable sibling.</summary>
    private (string Name, BaseTypeDeclarationSyntax? Existing) FindCompanion(
        string suffix,
        Func<BaseTypeDeclarationSyntax, bool> isUsable)
    {
        for (var number = 1; ; number++)
        {
            var ending = number == 1 ? suffix : suffix + number.ToString(CultureInfo.InvariantCulture);
            var name = member.Types[0].Name + ending;
            var existing = Siblings.FirstOrDefault(type => type.Identifier.ValueText == name);
            if (existing is null ? IsFree(name) : IsWhereverTheMemberIs(existing) && isUsable(existing))
            {
                return (name, existing);
            }
        }
    }

    private bool IsFree(string name) =>
        member.File.Models.All(model => model.LookupNamespacesAndTypes(Outside.Position, name: name).IsEmpty);

    private bool IsWhereverTheMemberIs(BaseTypeDeclarationSyntax type)
    {
        var given = Directives.Conditions(_outermost.SyntaxTree, member.List.SpanStart);
        return type.Modifiers.Any(SyntaxKind.PublicKeyword)
            && Directives.Conditions(_outermost.SyntaxTree, type.SpanStart).TrueForAll(given.Contains);
    }

    private static List<string> ConditionsAfter(SyntaxNode node) =>
        Directives.Conditions(node.SyntaxTree, node.Span.End);
}
