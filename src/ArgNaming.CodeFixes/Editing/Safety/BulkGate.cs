using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>
/// Decides for every fix whether a change may run in bulk. Null means proven: nothing can observe the change.
/// A parameter's name and default are metadata, so changing them is proven only for a member that stays in its
/// assembly, carries no marker, is only ever called, from C# in plain sight, and whose type is shown to no one.
/// </summary>
internal static class BulkGate
{
    /// <summary>Giving the parameters these names, one for each.</summary>
    public static async Task<Risk?> OfRenamingAsync(
        Solution solution, ISymbol member, IReadOnlyList<string> names, CancellationToken cancellationToken)
    {
        var parameters = member.Parameters();
        var renamed = parameters.Where(parameter => parameter.Name != names[parameter.Ordinal]).ToList();
        var crosses = renamed.Exists(parameter => parameters.IndexOfName(names[parameter.Ordinal]) >= 0);
        if ((crosses ? Risk.CrossedNames : OfDeclaration(solution, member)) is { } declared)
        {
            return declared;
        }

        var sight = await Sight.OfAsync(solution, member, cancellationToken).ConfigureAwait(false);
        var uses = new NameUses(sight, member);
        foreach (var parameter in renamed)
        {
            if (await uses.FindAsync(parameter.Name, names[parameter.Ordinal]).ConfigureAwait(false) is { } risk)
            {
                return risk;
            }
        }

        return await OfMetadataAsync(sight, member).ConfigureAwait(false);
    }

    /// <summary>Removing a default that no call in sight relies on.</summary>
    public static async Task<Risk?> OfRemovingDefaultAsync(
        Solution solution, ISymbol member, CancellationToken cancellationToken)
    {
        if (OfDeclaration(solution, member) is { } declared)
        {
            return declared;
        }

        var sight = await Sight.OfAsync(solution, member, cancellationToken).ConfigureAwait(false);
        return await new MemberUses(sight, member).FindUnboundCallAsync().ConfigureAwait(false)
            ?? await OfMetadataAsync(sight, member).ConfigureAwait(false);
    }

    /// <summary>
    /// Adding an overload beside the member. That is public by its purpose, so only a use in sight counts.
    /// Whether the calls in sight still bind as they did is for the fix to prove.
    /// </summary>
    public static Task<Risk?> OfAddingOverloadAsync(
        Solution solution, ISymbol member, CancellationToken cancellationToken) =>
        OfAddingOverloadAsync(solution, member, allowsTypedGroups: false, cancellationToken);

    /// <summary>The same, for a fix after which a method group with a stated delegate type means what it did.</summary>
    public static async Task<Risk?> OfAddingOverloadAsync(
        Solution solution, ISymbol member, bool allowsTypedGroups, CancellationToken cancellationToken)
    {
        if (Markers.Find(member) is { } marker)
        {
            return Risk.Marked(marker);
        }

        var sight = await Sight.OfAsync(solution, member, cancellationToken).ConfigureAwait(false);
        return IsConstructor(member)
            ? await new TypeUses(sight).FindNamingAsync(member.ContainingType).ConfigureAwait(false)
            : await new MemberUses(sight, member, allowsTypedGroups).FindOtherThanCallAsync().ConfigureAwait(false)
                ?? await new ReflectionUses(sight).FindListingAsync(member).ConfigureAwait(false);
    }

    /// <summary>Replacing the member's parameters, and rewriting every call that can be bound and edited.</summary>
    public static async Task<Risk?> OfReplacingParametersAsync(
        Solution solution, ISymbol member, CancellationToken cancellationToken)
    {
        var sight = await Sight.OfAsync(solution, member, cancellationToken).ConfigureAwait(false);
        return (IsSeenOutside(solution, member) ? Risk.OtherAssemblies : null)
            ?? await new MemberUses(sight, member).FindUnboundCallAsync().ConfigureAwait(false)
            ?? await OfAddingOverloadAsync(solution, member, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>
    /// Taking away a signature that no call needs. What finds members without their names looks among the public ones.
    /// </summary>
    public static async Task<Risk?> OfDroppingSignatureAsync(Sight sight, ISymbol member)
    {
        if (member.DeclaredAccessibility != Accessibility.Public)
        {
            return null;
        }

        return IsConstructor(member)
            ? await new ReflectionUses(sight).FindRecreationAsync(member.ContainingType).ConfigureAwait(false)
            : await OfTypeAsync(sight, member.ContainingType).ConfigureAwait(false);
    }

    /// <summary>Editing a call's arguments, once the fix has shown that it binds as before in every target.</summary>
    public static async Task<Risk?> OfEditingCallAsync(
        SourceFile file, SyntaxNode? call, ImmutableArray<TextChange> changes, CancellationToken cancellationToken)
    {
        if (!CallSyntax.TryCreate(call, out var syntax))
        {
            return null;
        }

        if (changes.Any(change => CapturedText.Includes(file.Model, syntax.Node, change, cancellationToken)))
        {
            return Risk.CodeAsText;
        }

        if (changes.Any(change => CapturedText.MovesLineNumber(file.Model, change, cancellationToken)))
        {
            return Risk.LineNumber;
        }

        var branches = new InactiveBranches(file, syntax, cancellationToken);
        return await branches.MayChangeCallAsync(changes).ConfigureAwait(false) ? Risk.InactiveCode : null;
    }

    /// <summary>What the declaration alone gives away. It takes no search, so most light bulbs end here.</summary>
    public static Risk? OfDeclaration(Solution solution, ISymbol member)
    {
        if ((Markers.Find(member) ?? Markers.LibraryBase(member.ContainingType)) is { } marker)
        {
            return Risk.Marked(marker);
        }

        if (IsConstructor(member))
        {
            return Risk.Constructor;
        }

        return IsSeenOutside(solution, member) ? Risk.OtherAssemblies : null;
    }

    private static async Task<Risk?> OfMetadataAsync(Sight sight, ISymbol member)
    {
        if (await InactiveHeaders.MayExposeAsync(sight, member).ConfigureAwait(false))
        {
            return Risk.InactiveCode;
        }

        var uses = new MemberUses(sight, member);
        return await uses.FindOtherThanCallAsync().ConfigureAwait(false)
            ?? await uses.FindQuotedCallAsync().ConfigureAwait(false)
            ?? await OfTypeAsync(sight, member.ContainingType).ConfigureAwait(false);
    }

    private static async Task<Risk?> OfTypeAsync(Sight sight, INamedTypeSymbol type) =>
        await new ReflectionUses(sight).FindOpenReflectionAsync().ConfigureAwait(false)
        ?? await new TypeUses(sight).FindHandoverAsync(type).ConfigureAwait(false);

    private static bool IsConstructor(ISymbol member) => member is IMethodSymbol { MethodKind: MethodKind.Constructor };

    private static bool IsSeenOutside(Solution solution, ISymbol member)
    {
        var audience = AccessibilityDomains.Of(member);
        return audience.Covers(AccessibilityDomain.DerivedElsewhere)
            || (audience != AccessibilityDomain.OwnType && Friends(member.ContainingAssembly).Any(IsOutside));

        bool IsOutside(string friend) => !solution.Projects.Any(project =>
            string.Equals(project.AssemblyName, friend, StringComparison.OrdinalIgnoreCase));
    }

    private static IEnumerable<string> Friends(IAssemblySymbol assembly) =>
        from attribute in assembly.GetAttributes()
        where attribute.AttributeClass.HasFullName("System.Runtime.CompilerServices.InternalsVisibleToAttribute")
        from argument in attribute.ConstructorArguments
        where argument.Kind == TypedConstantKind.Primitive
        select $"{argument.Value}".Split(',')[0].Trim();
}
