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
internal sealed class Stage(Scene scene, Stubs stubs, TrialHost host, CancellationToken cancellationToken)
{
    private readonly MemberReader _reader = new();
    private readonly Dictionary<string, ISymbol?> _bound = [];
    private readonly Dictionary<string, bool> _converts = [];
    private readonly int _position = stubs.PositionIn(scene.Line);

    /// <summary>The library's type as C#, or null where stubs stand for it.</summary>
    private readonly string? _type = ReachableType(scene, stubs.Types);

    /// <summary>The stub of the scene's line.</summary>
    public IMethodSymbol Line { get; } = stubs.OfLine(scene.Line);

    /// <summary>Whether the type may have conversions that are not at hand.</summary>
    public static bool IsOpaque(ITypeSymbol type) =>
        TypeSource.HasPlaceholder(TypeSource.Of(type)) || HasMissingBase(type);

    /// <summary>False where the stubs cannot stand for the line, or for the present members if they must.</summary>
    public bool CanJudge(ICurrentApi api)
    {
        // A type is in error where two references have it.
        if (stubs.IsMerged(scene.Line) || Line.Parameters.Any(parameter => parameter.Type is IErrorTypeSymbol))
        {
            return false;
        }

        if (_type is not null)
        {
            return true;
        }

        var subject = scene.Subject;
        var needsBaseTypes = scene.Line.Declared is not null
            || (!subject.HasSameSignature && api.MayInherit(scene.Line, subject.Member));
        return !needsBaseTypes && !stubs.IsMerged(subject.Member);
    }

    /// <summary>Whether the call compiled against the last release, and reached the scene's line.</summary>
    public bool Compiled(OldCall call) =>
        SymbolEqualityComparer.Default.Equals(Bind(call.Code(Stubs.Then))?.Definition(), Line)
        && stubs.Nearer.TrueForAll(name => Bind(call.Code(name)) is null);

    /// <summary>Whether the call compiles now. Its member is null even so, if that is none of the scene's.</summary>
    public bool Compiles(OldCall call, out ApiMember? member)
    {
        var code = _type is null ? call.Code(Stubs.Now(scene.Subject.Member)) : CallTarget.Code(scene, call, _type);
        var bound = Bind(code);
        member = bound is null ? null : MemberOf(bound);
        return bound is not null;
    }

    /// <summary>Whether a present member would take the call if it had no overloads.</summary>
    public bool Applies(ApiMember member, OldCall call) =>
        call.PlaceIn(member) is not null && Bind(call.Code(StubOf(member).Name)) is not null;

    public bool Converts(ArgumentValue value, ITypeSymbol type)
    {
        var key = $"{value.Code} to {TypeSource.Of(type)}";
        if (!_converts.TryGetValue(key, out var converts))
        {
            cancellationToken.ThrowIfCancellationRequested();
            var expression = SyntaxFactory.ParseExpression(value.Code, options: TrialHost.Language);
            _converts[key] = converts = stubs.Model.ClassifyConversion(_position, expression, type).IsImplicit;
        }

        return converts;
    }

    public IMethodSymbol StubOf(ApiMember member) => stubs.Alone(member);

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
            stubs.Model.Compilation.GetSpecialType(SpecialType.System_Int32),
            stubs.Model.Compilation.GetSpecialType(SpecialType.System_String),
        ];
        return likely.Select(type => stub.Construct([.. Enumerable.Repeat(type, stub.Arity)]));
    }

    private static bool HasMissingBase(ITypeSymbol type) =>
        type is INamedTypeSymbol named && StandInReader.BaseTypes(named).Any(parent => parent is IErrorTypeSymbol);

    private static string? ReachableType(Scene scene, TypeSource types)
    {
        if (scene.Type is not { } type || !CanBeCalledFromOutside(scene.Subject.Symbol!) || HasMissingBase(type))
        {
            return null;
        }

        var spelled = new TypeReader().Read(type) is { } canonical ? types.Of(canonical) : null;
        var used = scene.Current.Append(scene.Line).SelectMany(member => member.Parameters).Select(one => one.Type);
        var isAtHand = spelled is not null && !used.Select(types.Of).Append(spelled).Any(TypeSource.HasPlaceholder);
        return isAtHand ? spelled : null;
    }

    /// <summary>The others are called from a derived class, or through a type parameter.</summary>
    private static bool CanBeCalledFromOutside(ISymbol member) => member switch
    {
        IMethodSymbol { MethodKind: MethodKind.Constructor, ContainingType.IsAbstract: true } => false,
        { IsStatic: true } and ({ IsAbstract: true } or { IsVirtual: true }) => false,
        _ => TrialHost.IsPublic(member),
    };

    private ApiMember? MemberOf(ISymbol bound)
    {
        if (_type is null)
        {
            return stubs.MemberOf(bound);
        }

        return _reader.Read(PublicSurface.Listed(bound)) is { } read ? scene.Current.Find(read.HasSignatureOf) : null;
    }

    private ISymbol? Bind(string call)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return _bound.TryGetValue(call, out var known) ? known : _bound[call] = host.Bind(stubs.Model, _position, call);
    }
}
