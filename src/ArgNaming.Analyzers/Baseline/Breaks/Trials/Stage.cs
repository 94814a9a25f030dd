using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Baseline.Breaks.Trials;

/// <summary>
/// Binds the calls of one scene. The last release exists only as lines, so it is stubs. The present one is the library
/// itself where a user's code can reach it and all its types are at hand, and otherwise stubs too.
/// </summary>
internal sealed class Stage
{
    private const string Then = "__Then";
    private const string Nearer = "__Nearer";
    private const string Now = "__Now";
    private const string Alone = "__Alone";

    private readonly Scene _scene;
    private readonly TrialHost _host;
    private readonly CancellationToken _cancellationToken;
    private readonly MemberReader _reader = new();
    private readonly Dictionary<string, ISymbol?> _bound = [];
    private readonly Dictionary<string, bool> _converts = [];
    private readonly Dictionary<ApiMember, int> _alone = [];
    private readonly StubClass _stubs;
    private readonly SemanticModel _model;
    private readonly List<IMethodSymbol> _methods;
    private readonly int _position;

    /// <summary>The library's type as C#, or null where stubs stand for it.</summary>
    private readonly string? _type;

    private Stage(Scene scene, TrialHost host, CancellationToken cancellationToken)
    {
        (_scene, _host, _cancellationToken) = (scene, host, cancellationToken);
        var types = new TypeSource(host);
        _stubs = new StubClass(scene, types);
        _type = ReachableType(types);
        AddStubs();

        var tree = CSharpSyntaxTree.ParseText(_stubs.Source(), TrialHost.Language, cancellationToken: cancellationToken);
        var root = tree.GetRoot(cancellationToken);
        var methods = root.ContainsDiagnostics ? [] : root.DescendantNodes().OfType<MethodDeclarationSyntax>().ToList();
        _model = host.ModelOf(tree);
        _methods = methods.ConvertAll(method => _model.GetDeclaredSymbol(method, cancellationToken)!);

        // In the body of the line's own stub, its type parameters are in scope.
        _position = methods.FirstOrDefault()?.Body?.OpenBraceToken.Span.End ?? 0;
    }

    /// <summary>The stub of the scene's line.</summary>
    public IMethodSymbol Line => _methods[0];

    /// <summary>Null where the line's calls cannot be judged.</summary>
    public static Stage? Create(Scene scene, TrialHost host, ICurrentApi api, CancellationToken cancellationToken)
    {
        var stage = new Stage(scene, host, cancellationToken);
        if (stage._methods.Count == 0 || stage.Line.Parameters.Any(parameter => parameter.Type is IErrorTypeSymbol))
        {
            return null;
        }

        // Stubs have no base types.
        var subject = scene.Subject;
        var needsBaseTypes = scene.Line.Declared is not null
            || (!subject.HasSameSignature && api.MayInherit(scene.Line, subject.Member));
        return needsBaseTypes && stage._type is null ? null : stage;
    }

    /// <summary>Whether the call compiled against the last release, and reached the scene's line.</summary>
    public bool Compiled(OldCall call) =>
        SymbolEqualityComparer.Default.Equals(Bind(call.Code(Then))?.Definition(), Line)
        && Enumerable.Range(0, _scene.Nearer.Sum(level => level.Count))
            .All(number => Bind(call.Code(Nearer + TypeSource.Digits(number))) is null);

    /// <summary>Whether the call compiles now. Its member is null then too, if that is none of the scene's.</summary>
    public bool Compiles(OldCall call, out ApiMember? member)
    {
        var bound = Bind(_type is null ? call.Code(Now) : CallTarget.Code(_scene, call, _type));
        member = bound is null ? null : MemberOf(bound);
        return bound is not null;
    }

    /// <summary>Whether a present member would take the call if it had no overloads.</summary>
    public bool Applies(ApiMember member, OldCall call) =>
        _alone.ContainsKey(member)
        && call.PlaceIn(member) is not null
        && Bind(call.Code(StubOf(member).Name)) is not null;

    public bool Converts(ArgumentValue value, ITypeSymbol type)
    {
        var key = $"{value.Code} to {TypeSource.Of(type)}";
        if (!_converts.TryGetValue(key, out var converts))
        {
            var expression = SyntaxFactory.ParseExpression(value.Code, options: TrialHost.Language);
            _converts[key] = converts = _model.ClassifyConversion(_position, expression, type).IsImplicit;
        }

        return converts;
    }

    public IMethodSymbol StubOf(ApiMember member) => _methods[_alone[member]];

    /// <summary>A present member's stub, with likely type arguments if it is generic.</summary>
    public IEnumerable<IMethodSymbol> Instances(ApiMember member)
    {
        var stub = StubOf(member);
        if (stub.Arity == 0)
        {
            return [stub];
        }

        ITypeSymbol[] likely =
        [
            .. Line.TypeParameters.Take(1),
            .. stub.TypeParameters.SelectMany(variable => variable.ConstraintTypes).Take(1),
            _model.Compilation.GetSpecialType(SpecialType.System_Int32),
            _model.Compilation.GetSpecialType(SpecialType.System_String),
        ];
        return likely.Select(type => stub.Construct([.. Enumerable.Repeat(type, stub.Arity)]));
    }

    private static bool HasMissingBase(ITypeSymbol type) =>
        type is INamedTypeSymbol named && StandInReader.BaseTypes(named).Any(parent => parent is IErrorTypeSymbol);

    /// <summary>Whether the type may have conversions that are not at hand.</summary>
    public static bool IsOpaque(ITypeSymbol type) => TypeSource.HasPlaceholder(TypeSource.Of(type)) || HasMissingBase(type);

    private string? ReachableType(TypeSource types)
    {
        if (_scene.Type is not { } type || !TrialHost.IsPublic(_scene.Subject.Symbol) || HasMissingBase(type))
        {
            return null;
        }

        var spelled = _reader.Types.Read(type) is { } canonical ? types.Of(canonical) : null;
        var used = _scene.Current.Append(_scene.Line).SelectMany(member => member.Parameters).Select(one => one.Type);
        var isAtHand = spelled is not null && !used.Select(types.Of).Append(spelled).Any(TypeSource.HasPlaceholder);
        var isAbstractMember = type.IsAbstract && _scene.Line.IsConstructor;
        var isStaticVirtual = _scene.Subject.Symbol is { IsStatic: true } and ({ IsAbstract: true } or { IsVirtual: true });
        return isAtHand && !isAbstractMember && !isStaticVirtual ? spelled : null;
    }

    private void AddStubs()
    {
        var subject = _scene.Subject;
        _stubs.Add(Then, _scene.Line, _scene.KnowsConstraints ? subject.Member.Symbol : null);
        foreach (var peer in _scene.Peers)
        {
            _stubs.Add(Then, peer, _scene.Current.Find(peer.HasSignatureOf)?.Symbol);
        }

        var number = 0;
        foreach (var member in _scene.Nearer.SelectMany(level => level))
        {
            _stubs.Add(Nearer + TypeSource.Digits(number++), member, model: null);
        }

        foreach (var member in _scene.Current.OrderByDescending(member => member == subject.Member))
        {
            _alone[member] = _stubs.Add(Alone + TypeSource.Digits(_alone.Count), member, member.Symbol);
            if (_type is null)
            {
                _stubs.Add(Now, member, member.Symbol);
            }
        }
    }

    private ApiMember? MemberOf(ISymbol bound)
    {
        if (_type is null)
        {
            return _stubs.Members.ElementAtOrDefault(_methods.IndexOf((IMethodSymbol)bound.Definition()));
        }

        return _reader.Read(PublicSurface.Listed(bound)) is { } read ? _scene.Current.Find(read.HasSignatureOf) : null;
    }

    private ISymbol? Bind(string call)
    {
        _cancellationToken.ThrowIfCancellationRequested();
        return _bound.TryGetValue(call, out var known) ? known : _bound[call] = _host.Bind(_model, _position, call);
    }
}
