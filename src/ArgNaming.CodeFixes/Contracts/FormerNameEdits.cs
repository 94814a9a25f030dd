using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Search;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Contracts;

/// <summary>Records renames with <c>[FormerName]</c>, by which ARG203 migrates callers once no shim does.</summary>
internal sealed class FormerNameEdits(Solution solution, CancellationToken cancellationToken)
{
    private readonly Dictionary<(object File, int Position, string Name), (SyntaxTree Tree, string Text)> _marks = [];

    /// <summary>
    /// Marks each parameter that had another name, also in the implementations and overrides that have taken the new
    /// one: a call through their type knows nothing of the member's attributes.
    /// </summary>
    public async Task RecordAsync(Document document, BaseParameterListSyntax list, ImmutableArray<string> formerNames)
    {
        var file = await SourceFile.LoadAsync(document, cancellationToken).ConfigureAwait(false);
        var first = list.Parameters is [var syntax, ..]
            ? file.Model.GetDeclaredSymbol(syntax, cancellationToken)
            : null;
        if (first?.ContainingSymbol is not { } member || member.Parameters().IsEmpty || UsableAttribute(file) is null)
        {
            return;
        }

        // An extension block's receiver, which the baseline lists first, is not recorded.
        var names = formerNames.Skip(formerNames.Length - list.Parameters.Count).ToList();
        var overriders = await Overriders.OfAsync(solution, member, cancellationToken).ConfigureAwait(false);

        // No call names the parameters of an explicit implementation.
        var renamed =
            from other in overriders.Where(other => Ancestry.Named(other).IsEmpty).Prepend(member)
            from parameter in other.Parameters()
            where parameter.Name == member.Parameters().ElementAtOrDefault(parameter.Ordinal)?.Name
            select parameter;
        foreach (var parameter in renamed)
        {
            await AddAsync(parameter, names[parameter.Ordinal]).ConfigureAwait(false);
        }
    }

    public Task<Solution> ApplyAsync()
    {
        var edit = new SolutionEdit(solution);
        foreach (var marks in _marks.GroupBy(mark => (mark.Key.File, mark.Key.Position), mark => mark.Value))
        {
            var text = string.Concat(marks.Select(mark => mark.Text).OrderBy(each => each, StringComparer.Ordinal));
            edit.Add(marks.First().Tree, new TextChange(new TextSpan(marks.Key.Position, length: 0), text));
        }

        return edit.ApplyAsync(cancellationToken);
    }

    /// <summary>Null unless every target of the file can use the attribute.</summary>
    private static INamedTypeSymbol? UsableAttribute(SourceFile file)
    {
        var types = file.Models
            .Select(model => AttributeGenerator.FindUsable(model.Compilation, ContractAttributes.FormerName))
            .ToList();
        return types.TrueForAll(type => type?.InstanceConstructors.Any(TakesName) == true) ? types[0] : null;
    }

    private static bool TakesName(IMethodSymbol constructor) =>
        constructor.Parameters is [{ Type.SpecialType: SpecialType.System_String }];

    private async Task AddAsync(IParameterSymbol parameter, string former)
    {
        var isNew = parameter.ContainingSymbol.Parameters().IndexOfName(former) < 0
            && !FormerNames.HadName(parameter, former);
        if (!isNew || DeclaredMember.EditableSyntax(solution, parameter) is not { SyntaxTree: var tree } syntax)
        {
            return;
        }

        var file = await SourceFile.LoadAsync(solution.GetDocument(tree)!, cancellationToken).ConfigureAwait(false);
        if (UsableAttribute(file) is { } type)
        {
            var attribute = Spelling.Attribute(new Spelling(file.Model, syntax.Parent!.SpanStart).Type(type));
            var text = $"[{attribute}({SymbolDisplay.FormatLiteral(former, quote: true)})] ";
            _marks[(SourceFile.IdentityOf(file.Document), syntax.SpanStart, former)] = (tree, text);
        }
    }
}
