using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Search;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>Finds the ways by which reflection can get at a type, and from there at all of its members.</summary>
internal sealed class TypeUses(Sight sight)
{
    private static readonly string[] ParameterReaders = ["GetParameters", "GetIndexParameters"];

    /// <summary>What yields types or methods that the code does not name.</summary>
    private static readonly string[] OpenSources =
    [
        "GetType", "GetTypes", "GetExportedTypes", "DefinedTypes", "ExportedTypes", "GetNestedTypes",
        "GetCurrentMethod", "GetFrame", "GetFrames", "StackFrame", "TargetSite",
    ];

    private static readonly string[] MemberLists = ["GetMethods", "GetMembers", "GetRuntimeMethods", "GetProperties"];

    private readonly HashSet<string?> _visited = [];

    private CancellationToken CancellationToken => sight.CancellationToken;

    /// <summary>Code that reads parameters, together with code that can come by any type.</summary>
    public async Task<Risk?> FindOpenReflectionAsync() =>
        await IsUsedAsync(ParameterReaders).ConfigureAwait(false) && await IsUsedAsync(OpenSources).ConfigureAwait(false)
            ? Risk.Reflection
            : null;

    /// <summary>As in <c>typeof(T).GetMethods()</c>.</summary>
    public async Task<Risk?> FindListingAsync(INamedTypeSymbol type)
    {
        static bool Lists(Mention mention) =>
            mention.Expression?.Parent is TypeOfExpressionSyntax { Parent: MemberAccessExpressionSyntax access }
            && MemberLists.Contains(access.Name.Identifier.ValueText);

        var mentions = await sight.FindAsync(type.Name, "typeof").ConfigureAwait(false);
        return mentions.Exists(Lists) ? Risk.Reflection : null;
    }

    /// <summary>The type in <c>typeof</c>, in a string, or as a type argument of what may reflect on it.</summary>
    public async Task<Risk?> FindNamingAsync(INamedTypeSymbol type)
    {
        foreach (var mention in await sight.FindAsync(type.Name).ConfigureAwait(false))
        {
            var isQuoted = mention.Kind == MentionKind.Text && !mention.Token.ValueText.Contains(' ');
            if (isQuoted || await ShowsTypeAsync(mention).ConfigureAwait(false))
            {
                return Risk.Reflection;
            }
        }

        return null;
    }

    /// <summary>The type, an object of it or a type derived from it in the hands of code that may reflect on it.</summary>
    public async Task<Risk?> FindHandoverAsync(INamedTypeSymbol type)
    {
        if (!_visited.Add(type.GetDocumentationCommentId()))
        {
            return null;
        }

        if (Markers.OnType(type) is { } marker)
        {
            return Risk.Marked(marker);
        }

        var mentions = await sight.FindAsync(type.Name).ConfigureAwait(false);
        return await FindNamingAsync(type).ConfigureAwait(false)
            ?? await FindPassedObjectAsync(mentions).ConfigureAwait(false)
            ?? await FindHeirAsync(mentions).ConfigureAwait(false);
    }

    private static bool OnlyNamesTheType(Mention mention) =>
        mention.Invocation?.Parent is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Name" or "FullName" }
        || mention.Invocation?.Parent is BinaryExpressionSyntax;

    /// <summary>Whether the callee takes the value without knowing its type, and is no core type of .NET.</summary>
    private static bool TakesAnything(IArgumentOperation argument) =>
        argument.Parameter?.OriginalDefinition is { } parameter
        && parameter.Type is { SpecialType: SpecialType.System_Object } or ITypeParameterSymbol or IDynamicTypeSymbol
        && !Markers.IsPlain(parameter.ContainingType);

    /// <summary>The variable that a mention of the type declares or initialises.</summary>
    private static IEnumerable<string> Holders(Mention mention) => mention.Expression?.Parent switch
    {
        VariableDeclarationSyntax declaration => declaration.Variables.Select(each => each.Identifier.ValueText),
        ParameterSyntax parameter => [parameter.Identifier.ValueText],
        PropertyDeclarationSyntax property => [property.Identifier.ValueText],
        ObjectCreationExpressionSyntax { Parent.Parent: VariableDeclaratorSyntax variable } =>
            [variable.Identifier.ValueText],
        _ => [],
    };

    /// <summary>The arguments in one file that are, by their syntax, objects of the mentioned type.</summary>
    private static IEnumerable<ArgumentSyntax> ObjectArguments(IEnumerable<Mention> mentions, SyntaxNode root)
    {
        var holders = new HashSet<string>(mentions.SelectMany(Holders));
        var nodes = new HashSet<SyntaxNode?>(mentions.Select(mention => mention.Expression ?? mention.Token.Parent));
        return root.DescendantNodes().OfType<ArgumentSyntax>().Where(argument => argument.Expression switch
        {
            ObjectCreationExpressionSyntax creation => nodes.Contains(creation.Type),
            IdentifierNameSyntax name => holders.Contains(name.Identifier.ValueText),
            ThisExpressionSyntax => nodes.Contains(argument.FirstAncestorOrSelf<TypeDeclarationSyntax>()),
            _ => false,
        });
    }

    private async Task<bool> IsUsedAsync(string[] words)
    {
        foreach (var word in words)
        {
            if ((await sight.FindAsync(word).ConfigureAwait(false)).Exists(mention => !OnlyNamesTheType(mention)))
            {
                return true;
            }
        }

        return false;
    }

    private async Task<bool> ShowsTypeAsync(Mention mention)
    {
        var around = mention.Name?.Ancestors().TakeWhile(IsPartOfType).ToList() ?? [];
        if (around.Exists(node => node is TypeOfExpressionSyntax))
        {
            return true;
        }

        foreach (var list in around.OfType<TypeArgumentListSyntax>())
        {
            var model = await mention.ModelAsync(CancellationToken).ConfigureAwait(false);
            var generic = model.GetSymbolInfo(list.Parent!, CancellationToken).Symbol;
            var creates = generic?.ContainingType.HasFullName("System.Activator") == true;
            if (creates || !Markers.IsPlain(generic as INamedTypeSymbol ?? generic?.ContainingType))
            {
                return true;
            }
        }

        return false;

        static bool IsPartOfType(SyntaxNode node) => node is TypeSyntax or TypeArgumentListSyntax or TypeOfExpressionSyntax;
    }

    private async Task<Risk?> FindPassedObjectAsync(List<Mention> mentions)
    {
        foreach (var file in mentions.Where(mention => mention.Kind == MentionKind.Code).GroupBy(each => each.File))
        {
            var model = await file.First().ModelAsync(CancellationToken).ConfigureAwait(false);
            var isPassed = ObjectArguments(file, model.SyntaxTree.GetRoot(CancellationToken))
                .Select(argument => model.GetOperation(argument, CancellationToken))
                .OfType<IArgumentOperation>()
                .Any(TakesAnything);
            if (isPassed)
            {
                return Risk.Reflection;
            }
        }

        return null;
    }

    private async Task<Risk?> FindHeirAsync(List<Mention> mentions)
    {
        foreach (var mention in mentions)
        {
            if (mention.Expression?.Parent is not BaseTypeSyntax { Parent.Parent: TypeDeclarationSyntax declaration })
            {
                continue;
            }

            var model = await mention.ModelAsync(CancellationToken).ConfigureAwait(false);
            if (model.GetDeclaredSymbol(declaration, CancellationToken) is { } heir
                && await FindHandoverAsync(heir).ConfigureAwait(false) is { } risk)
            {
                return risk;
            }
        }

        return null;
    }
}
