using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ArgNaming.Tool.Upgrades.Calls;

/// <summary>A value, and the parameter that it goes to.</summary>
/// <param name="Node">The expression, an override's own parameter, or null for what a delegate is given.</param>
/// <param name="Parameter">The parameter.</param>
/// <param name="IsParamsElement">Whether it is gathered into a <c>params</c> parameter.</param>
internal sealed record Value(SyntaxNode? Node, IParameterSymbol Parameter, bool IsParamsElement = false)
{
    public string Text => Node switch
    {
        null => $"value {Parameter.Ordinal + 1}",
        ParameterSyntax own => own.Identifier.ValueText,
        _ => Display.Code(Node),
    };
}

/// <summary>What a <see cref="Calls.Site"/> binds to with one version of the packages.</summary>
/// <param name="Site">The code.</param>
/// <param name="Member">What it calls, or what it overrides or implements.</param>
/// <param name="Values">In written order.</param>
internal sealed record BoundCall(Site Site, ISymbol Member, ImmutableArray<Value> Values)
{
    /// <summary>Null unless it has an argument list.</summary>
    public Call? Written { get; private init; }

    /// <summary>Without the receiver of an extension method.</summary>
    public ImmutableArray<IParameterSymbol> Parameters => Member.Parameters()[(Written?.FirstWritten ?? 0)..];

    public IEnumerable<IParameterSymbol> Omitted =>
        Parameters.Where(parameter => !Values.Any(value => value.Parameter.Ordinal == parameter.Ordinal));

    /// <summary>Null if the site does not bind, or turns out to be no call.</summary>
    public static BoundCall? Of(Site site, SemanticModel model, CancellationToken token) => site switch
    {
        { Kind: SiteKind.Element } => OfElement(site, model, token),
        { Kind: SiteKind.MethodGroup } => OfMethodGroup(site, model, token),
        { Kind: SiteKind.Override } => OfOverride(site, model, token),
        _ when CallSyntax.TryCreate(site.Node, out _) => OfWritten(site, model, token),
        { Node: MemberDeclarationSyntax } => WithoutValues(site, BaseConstructor(site.Node, model, token)),
        _ => WithoutValues(site, model.GetSymbolInfo(site.Node, token).Symbol),
    };

    /// <summary>What each parameter gets: <c>Add(sku: "A1", count: 1 by default)</c>.</summary>
    public string Describe()
    {
        string Given(IParameterSymbol parameter) =>
            Values.Where(value => value.Parameter.Ordinal == parameter.Ordinal).ToList() switch
            {
                [] => parameter.IsParams ? "[]" : $"{DefaultArgument.Describe(parameter)} by default",
                [{ IsParamsElement: false } only] => only.Text,
                var elements => $"[{string.Join(", ", elements.Select(element => element.Text))}]",
            };

        var parameters = Parameters.Select(parameter => $"{parameter.Name}: {Given(parameter)}");
        return $"{Display.Member(Member)}({string.Join(", ", parameters)})";
    }

    private static BoundCall? WithoutValues(Site site, ISymbol? member) =>
        member is IMethodSymbol ? new BoundCall(site, member, []) : null;

    private static BoundCall? OfWritten(Site site, SemanticModel model, CancellationToken token)
    {
        if (Call.Bind(model, site.Node, token) is not { } call)
        {
            return null;
        }

        var values = call.Arguments.Select(one => new Value(one.Expression, one.Parameter, one.IsParamsElement));
        return new BoundCall(site, call.Member, [.. values]) { Written = call };
    }

    private static BoundCall? OfElement(Site site, SemanticModel model, CancellationToken token)
    {
        var element = (ExpressionSyntax)site.Node;
        if (model.GetCollectionInitializerSymbolInfo(element, token).Symbol is not IMethodSymbol add)
        {
            return null;
        }

        Value ValueOf(ExpressionSyntax value, int index)
        {
            var parameter = add.Parameters[Math.Min(index, add.Parameters.Length - 1)];
            return new Value(value, parameter, parameter.IsParams);
        }

        ExpressionSyntax[] values = element is InitializerExpressionSyntax list ? [.. list.Expressions] : [element];
        return add.Parameters.IsEmpty ? null : new BoundCall(site, add, [.. values.Select(ValueOf)]);
    }

    private static BoundCall? OfMethodGroup(Site site, SemanticModel model, CancellationToken token) =>
        model.GetSymbolInfo(site.Node, token).Symbol is IMethodSymbol method
            ? new BoundCall(site, method, [.. method.Parameters.Select(parameter => new Value(Node: null, parameter))])
            : null;

    private static BoundCall? OfOverride(Site site, SemanticModel model, CancellationToken token)
    {
        if (model.GetDeclaredSymbol(site.Node, token) is not { ContainingType: { } type } member)
        {
            return null;
        }

        var contracts = Ancestry.Overridden(member).Concat(Ancestry.Implemented(member, type));
        if (contracts.FirstOrDefault(contract => contract.DeclaringSyntaxReferences.IsEmpty) is not { } compiled)
        {
            return null;
        }

        var own = site.Node.ChildNodes().OfType<BaseParameterListSyntax>().First().Parameters;
        return new BoundCall(site, compiled, [.. own.Zip(compiled.Parameters(), (node, to) => new Value(node, to))]);
    }

    /// <summary>What an unwritten <c>base()</c> calls. A default constructor has no operation to ask.</summary>
    private static IMethodSymbol? BaseConstructor(SyntaxNode declaration, SemanticModel model, CancellationToken token)
    {
        var type = model.GetDeclaredSymbol(declaration, token) switch
        {
            IMethodSymbol { IsStatic: false } constructor => constructor.ContainingType,
            INamedTypeSymbol declared when declared.InstanceConstructors.Any(IsUnwritten) => declared,
            _ => null,
        };
        var callable = type?.BaseType?.InstanceConstructors
            .Where(constructor => constructor.Parameters.All(parameter => parameter.IsOptional || parameter.IsParams))
            .Where(constructor => model.Compilation.IsSymbolAccessibleWithin(constructor, type));
        return callable?.MinBy(constructor => constructor.Parameters.Length);

        bool IsUnwritten(IMethodSymbol constructor) => constructor is { IsImplicitlyDeclared: true, Parameters: [] }
            || constructor.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax(token) == declaration);
    }
}
