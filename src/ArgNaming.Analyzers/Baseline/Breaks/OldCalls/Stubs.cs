using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks.OldCalls;

/// <summary>The compiled stubs of a group of lines that competed with each other.</summary>
internal sealed class Stubs
{
    /// <summary>The name of the lines' stubs.</summary>
    public const string Then = "__Then";

    private readonly StubClass _class;
    private readonly Dictionary<ApiMember, int> _lines = [];
    private readonly Dictionary<ApiMember, int> _alone = [];
    private readonly HashSet<ApiMember> _merged = [];
    private readonly List<MethodDeclarationSyntax> _declarations;
    private readonly List<IMethodSymbol> _methods;

    public Stubs(
        List<AffectedLine> group, TypeSource types, LanguageVersion language, CancellationToken cancellationToken)
    {
        (Types, Language) = (types, language);
        _class = new StubClass(group[0], types, language);
        AddShipped(group);
        AddPresent(group);

        Model = types.Caller.ModelOf(_class.Source(), language, cancellationToken);
        var root = Model.SyntaxTree.GetRoot(cancellationToken);
        _declarations = root.ContainsDiagnostics ? [] : [.. root.DescendantNodes().OfType<MethodDeclarationSyntax>()];

        // Asking for each method by itself would search its overloads each time.
        var type = _declarations is [{ Parent: TypeDeclarationSyntax declaration }, ..]
            ? Model.GetDeclaredSymbol(declaration, cancellationToken)
            : null;
        _methods = type is null ? [] : [.. type.GetMembers().OfType<IMethodSymbol>()];
    }

    public TypeSource Types { get; }

    public LanguageVersion Language { get; }

    public SemanticModel Model { get; }

    /// <summary>False where a line spells something that is no C#.</summary>
    public bool AreUsable => _methods.Count > 0;

    /// <summary>The names of the members that the compiler would have tried before the lines, one each.</summary>
    public List<string> Nearer { get; } = [];

    /// <summary>The name under which a present member competes with those that are called the same way.</summary>
    public static string Now(ApiMember member) => member.Symbol is { IsStatic: true } ? "__NowStatic" : "__Now";

    /// <summary>Whether it shares its stub with an overload, as <c>T</c> and <c>T?</c> do for an absent type.</summary>
    public bool IsMerged(ApiMember member) => _merged.Contains(member);

    public IMethodSymbol OfLine(ApiMember line) => _methods[_lines[line]];

    /// <summary>A place in the body of a line's stub, where its type parameters are in scope.</summary>
    public int PositionIn(ApiMember line) => _declarations[_lines[line]].Body!.OpenBraceToken.Span.End;

    /// <summary>A present member's stub that has no overloads.</summary>
    public IMethodSymbol Alone(ApiMember member) => _methods[_alone[member]];

    public ApiMember? MemberOf(ISymbol stub) =>
        _class.Members.ElementAtOrDefault(_methods.IndexOf((IMethodSymbol)stub.Definition()));

    private int AddDistinct(string name, ApiMember member, ISymbol? model, int priority = 0)
    {
        var place = _class.Add(name, member, model, priority);
        if (_class.Members[place] != member)
        {
            _merged.UnionWith([member, _class.Members[place]]);
        }

        return place;
    }

    private void AddShipped(List<AffectedLine> group)
    {
        foreach (var affected in group)
        {
            var model = affected.KnowsConstraints ? affected.Match.Member.Symbol : null;
            _lines[affected.Line] = AddDistinct(Then, affected.Line, model);
        }

        var present = group.SelectMany(line => line.Current).Distinct().ToLookup(member => member.SignatureHash());
        foreach (var peer in group[0].Peers)
        {
            _class.Add(Then, peer, present[peer.SignatureHash()].FirstOrDefault(peer.HasSignatureOf)?.Symbol);
        }

        foreach (var member in group[0].Nearer)
        {
            Nearer.Add("__Nearer" + TypeSource.Digits(Nearer.Count));
            _class.Add(Nearer[^1], member, model: null);
        }
    }

    private void AddPresent(List<AffectedLine> group)
    {
        foreach (var member in group.SelectMany(line => line.Current).Distinct())
        {
            _alone[member] = _class.Add("__Alone" + TypeSource.Digits(_alone.Count), member, member.Symbol);
            AddDistinct(Now(member), member, member.Symbol, member.Symbol is { } own ? Overload.PriorityOf(own) : 0);
        }
    }
}
