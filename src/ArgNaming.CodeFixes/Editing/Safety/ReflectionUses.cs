using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>Finds the solution's own reflection that reaches a member without naming it.</summary>
internal sealed class ReflectionUses(Sight sight)
{
    private static readonly string[] ParameterReaders = ["GetParameters", "GetIndexParameters"];

    /// <summary>What yields types or methods that the code does not name.</summary>
    private static readonly string[] OpenSources =
    [
        "GetType", "GetTypes", "GetExportedTypes", "DefinedTypes", "ExportedTypes", "GetNestedTypes",
        "GetCurrentMethod", "GetFrame", "GetFrames", "StackFrame", "TargetSite",
    ];

    private static readonly string[] MethodLists =
        ["GetMembers", "DeclaredMembers", "GetMethods", "GetRuntimeMethods", "DeclaredMethods"];

    private static readonly string[] IndexerLists =
        ["GetMembers", "DeclaredMembers", "GetProperties", "GetRuntimeProperties", "DeclaredProperties"];

    private readonly TypeUses _types = new(sight);

    /// <summary>Code that reads parameters, together with code that can come by any type.</summary>
    public async Task<Risk?> FindOpenReflectionAsync()
    {
        var readsParameters = await IsUsedAsync(ParameterReaders).ConfigureAwait(false);
        return readsParameters && await IsUsedAsync(OpenSources).ConfigureAwait(false) ? Risk.Reflection : null;
    }

    /// <summary>An object that is handed over, together with code that asks objects for their types.</summary>
    public async Task<Risk?> FindRecreationAsync(INamedTypeSymbol type) =>
        await IsUsedAsync(OpenSources).ConfigureAwait(false)
            ? await _types.FindHandoverAsync(type).ConfigureAwait(false)
            : null;

    /// <summary><c>typeof(T).GetMethods()</c>, or a type that is passed on where some code makes such a list.</summary>
    public async Task<Risk?> FindListingAsync(ISymbol member)
    {
        var lists = member is IPropertySymbol ? IndexerLists : MethodLists;
        if (!await IsUsedAsync(lists).ConfigureAwait(false))
        {
            return null;
        }

        foreach (var mention in await sight.FindAsync(member.ContainingType.Name).ConfigureAwait(false))
        {
            var mayBeListed = (mention.Expression?.Parent as TypeOfExpressionSyntax)?.Parent switch
            {
                BinaryExpressionSyntax => false,
                MemberAccessExpressionSyntax { Name.Identifier.ValueText: not "GetTypeInfo" and var question } =>
                    lists.Contains(question),
                _ => await _types.ShowsTypeAsync(mention).ConfigureAwait(false),
            };
            if (mayBeListed)
            {
                return Risk.Reflection;
            }
        }

        return null;
    }

    private async Task<bool> IsUsedAsync(string[] words)
    {
        foreach (var word in words)
        {
            var mentions = await sight.FindAsync(word).ConfigureAwait(false);
            if (mentions.Exists(mention => !ObjectUses.OnlyNamesType(mention.Invocation)))
            {
                return true;
            }
        }

        return false;
    }
}
