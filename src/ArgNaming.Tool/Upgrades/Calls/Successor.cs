using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Tool.Upgrades.Calls;

/// <summary>A member of the new version that may be what an old call meant.</summary>
internal sealed record Successor(ISymbol Member, Counterparts Counterparts)
{
    /// <summary>The likeliest first.</summary>
    /// <param name="old">The call with the old version.</param>
    /// <param name="node">The same call in <paramref name="model"/>.</param>
    /// <param name="model">The code with the new version.</param>
    /// <param name="token">Cancels the search.</param>
    public static List<Successor> Of(BoundCall old, SyntaxNode node, SemanticModel model, CancellationToken token)
    {
        // What the compiler tried includes a member that has moved to another type.
        var tried = model.GetSymbolInfo(node, token);
        var members = Namesakes(old.Member, model.Compilation)
            .Concat(tried.Symbol is { } bound ? [bound] : tried.CandidateSymbols)
            .Where(member => member.Name == old.Member.Name && member.Kind == old.Member.Kind)
            .Select(member => member.Definition())
            .Distinct(SymbolEqualityComparer.Default);

        var hasReceiver = !old.Member.IsStatic || old.Written?.FirstWritten == 1;
        return
        [
            .. from member in members
               let parameters = member.Parameters().RemoveAll(parameter => hasReceiver && parameter.IsReceiver())
               let pairs = new Counterparts(old.Parameters, parameters)
               orderby pairs.HaveSameTypes descending, Likeness(pairs) descending, parameters.Length
               select new Successor(member, pairs),
        ];
    }

    public bool Is(ISymbol? bound) => SymbolEqualityComparer.Default.Equals(Member, bound?.Definition());

    /// <summary>The parameter that an edit may give an old one's value to: it keeps its name or its type.</summary>
    public IParameterSymbol? Receiver(IParameterSymbol old) =>
        Counterparts.Of(old) is { } now && Likeness(old, now) > 0 ? now : null;

    /// <summary>How the parameters keep the old call from reaching this member.</summary>
    public IEnumerable<string> Obstacles(BoundCall old)
    {
        foreach (var (index, value) in old.Values.Index().DistinctBy(each => each.Item.Parameter.Name))
        {
            var (name, isNamed) = (value.Parameter.Name, old.Written?.Arguments[index].IsNamed == true);
            if (Receiver(value.Parameter) is not { } now)
            {
                yield return $"'{name}' is gone";
            }
            else if (isNamed && now.Name != name)
            {
                yield return $"'{name}' is now '{now.Name}'";
            }
        }

        foreach (var required in Counterparts.Now.Where(parameter => !parameter.IsOptional && !parameter.IsParams))
        {
            if (Counterparts.Origin(required) is not { } origin)
            {
                yield return $"it needs a value for '{required.Name}'";
            }
            else if (old.Omitted.Any(omitted => omitted.Ordinal == origin.Ordinal))
            {
                yield return $"'{required.Name}' has lost its default, {DefaultArgument.Describe(origin)}";
            }
        }
    }

    public string Signature() =>
        $"{Display.Member(Member)}({string.Join(", ", Counterparts.Now.Select(Declaration))})";

    private static string Declaration(IParameterSymbol parameter) =>
        parameter.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    private static int Likeness(Counterparts pairs) =>
        pairs.Old.Sum(old => pairs.Of(old) is { } now ? Likeness(old, now) : 0);

    private static int Likeness(IParameterSymbol old, IParameterSymbol now) =>
        (Words.AreSameName(old.Name, now.Name) ? 1 : 0) + (Counterparts.HaveSameType(old, now) ? 1 : 0);

    private static IEnumerable<ISymbol> Namesakes(ISymbol member, Compilation compilation)
    {
        var id = member.ContainingType?.OriginalDefinition.GetDocumentationCommentId();
        var types = id is null ? [] : DocumentationCommentId.GetSymbolsForDeclarationId(id, compilation);
        var isInherited = member is not IMethodSymbol { MethodKind: MethodKind.Constructor };
        return types.OfType<INamedTypeSymbol>()
            .SelectMany(type => isInherited ? Ancestry.SelfAndBases(type) : [type])
            .SelectMany(type => type.GetMembers(member.Name))
            .Where(other => other.DeclaredAccessibility >= Accessibility.Protected);
    }
}
