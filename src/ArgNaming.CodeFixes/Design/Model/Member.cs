using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Design.Model;

/// <summary>A method or constructor as it is written. For a primary constructor, the syntax is its type.</summary>
internal sealed record Member(
    SourceFile File,
    SemanticModel Model,
    MemberDeclarationSyntax Syntax,
    ParameterListSyntax List,
    IMethodSymbol Symbol)
{
    public bool IsPrimaryConstructor => Syntax is TypeDeclarationSyntax;

    /// <summary>The part of its type that holds it.</summary>
    public TypeDeclarationSyntax Host => Syntax.FirstAncestorOrSelf<TypeDeclarationSyntax>()!;

    /// <summary>The block or the arrow clause.</summary>
    public SyntaxNode? Body =>
        Syntax is BaseMethodDeclarationSyntax method ? method.Body ?? (SyntaxNode?)method.ExpressionBody : null;

    /// <summary>Whether other members can take its place.</summary>
    public bool IsOverridable => Symbol.IsVirtual || Symbol.IsAbstract;

    public Solution Solution => File.Document.Project.Solution;

    public Place Place => Place.Of(List);

    /// <summary>The member whose name is at <paramref name="position"/>, if its declaration can be rewritten.</summary>
    public static Member? At(SourceFile file, SemanticModel model, int position, CancellationToken cancellationToken)
    {
        var root = model.SyntaxTree.GetRoot(cancellationToken);
        var name = root.FullSpan.Contains(position) ? root.FindToken(position) : default;
        var list = name.Parent switch
        {
            BaseMethodDeclarationSyntax method => method.ParameterList,
            TypeDeclarationSyntax type => type.ParameterList,
            _ => null,
        };
        if (name.SpanStart != position || list is not { Parameters: [var first, ..] } || !IsWhole(list))
        {
            return null;
        }

        return model.GetDeclaredSymbol(first, cancellationToken)?.ContainingSymbol is IMethodSymbol symbol
            ? new Member(file, model, (MemberDeclarationSyntax)list.Parent!, list, symbol)
            : null;
    }

    /// <summary>The same member in each target framework that compiles it.</summary>
    public IEnumerable<Member> Copies(CancellationToken cancellationToken) => File.Models
        .Select(model => At(File, model, Symbol.Locations[0].SourceSpan.Start, cancellationToken))
        .OfType<Member>();

    /// <summary>The other half of a partial member may be a generator's, and an extension block has no room.</summary>
    private static bool IsWhole(ParameterListSyntax list)
    {
        var declaration = (MemberDeclarationSyntax)list.Parent!;
        var host = declaration.FirstAncestorOrSelf<TypeDeclarationSyntax>();
        var hasSyntaxErrors = declaration.GetDiagnostics().Any(found => found.Severity == DiagnosticSeverity.Error);
        if (hasSyntaxErrors || host is not { Identifier.Span.IsEmpty: false })
        {
            return false;
        }

        return !declaration.Modifiers.Any(SyntaxKind.PartialKeyword) && !list.ContainsDirectives;
    }
}
