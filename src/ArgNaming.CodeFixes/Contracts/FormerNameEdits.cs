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
    private readonly Dictionary<(object File, int Position), Mark> _marks = [];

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
        var names = formerNames.Skip(formerNames.Length - list.Parameters.Count);
        var renames = member.Parameters()
            .Zip(names, (parameter, former) => (parameter.Ordinal, Current: parameter.Name, Former: former))
            .ToList();
        foreach (var (ordinal, _, former) in renames)
        {
            Add(file, list.Parameters[ordinal], member.Parameters()[ordinal], former);
        }

        // No call names the parameters of an explicit implementation.
        var overriders = await Overriders.OfAsync(solution, member, cancellationToken).ConfigureAwait(false);
        foreach (var other in overriders.Where(other => Ancestry.Named(other).IsEmpty))
        {
            foreach (var (ordinal, current, former) in renames)
            {
                if (other.Parameters().ElementAtOrDefault(ordinal) is { } parameter && parameter.Name == current)
                {
                    await AddAsync(parameter, former).ConfigureAwait(false);
                }
            }
        }
    }

    public Task<Solution> ApplyAsync()
    {
        var edit = new SolutionEdit(solution);
        foreach (var mark in _marks.Values)
        {
            var literals = mark.Names.Select(name => SymbolDisplay.FormatLiteral(name, quote: true));
            var text = string.Concat(literals.Select(literal => $"[{mark.Attribute}({literal})] "));
            var start = new TextSpan(mark.Parameter.SpanStart, length: 0);
            edit.Add(mark.Parameter.SyntaxTree, new TextChange(start, text));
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
        if (DeclaredMember.EditableSyntax(solution, parameter) is { } declared)
        {
            var document = solution.GetDocument(declared.SyntaxTree)!;
            var file = await SourceFile.LoadAsync(document, cancellationToken).ConfigureAwait(false);
            Add(file, declared, parameter, former);
        }
    }

    private void Add(SourceFile file, ParameterSyntax syntax, IParameterSymbol parameter, string former)
    {
        var isStillInUse = parameter.ContainingSymbol.Parameters().IndexOfName(former) >= 0;
        if (isStillInUse || FormerNames.HadName(parameter, former) || UsableAttribute(file) is not { } type)
        {
            return;
        }

        var place = (SourceFile.IdentityOf(file.Document), syntax.SpanStart);
        if (!_marks.TryGetValue(place, out var mark))
        {
            var attribute = Spelling.Attribute(new Spelling(file.Model, syntax.Parent!.SpanStart).Type(type));
            _marks[place] = mark = new Mark(syntax, attribute, new SortedSet<string>(StringComparer.Ordinal));
        }

        mark.Names.Add(former);
    }

    private sealed record Mark(ParameterSyntax Parameter, string Attribute, SortedSet<string> Names);
}
