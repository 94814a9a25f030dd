using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks.OldCalls;

/// <summary>
/// Binds the calls of one line in both releases. The last release exists only as lines, so stubs stand for it.
/// The present one is the library itself where a user's code can reach it and all its types are at hand, and otherwise
/// stubs too.
/// </summary>
internal sealed class ReleaseBinder(AffectedLine affected, Stubs stubs, CancellationToken cancellationToken)
{
    private readonly MemberReader _reader = new();
    private readonly Dictionary<string, bool> _converts = [];
    private readonly TrialBinder _binder = new(stubs.Model, stubs.PositionIn(affected.Line), cancellationToken);

    /// <summary>The library's type as C#, or null where stubs stand for it.</summary>
    private readonly string? _type = ReachableType(affected, stubs.Types);

    /// <summary>The stub of the line's line.</summary>
    public IMethodSymbol Line { get; } = stubs.OfLine(affected.Line);

    /// <summary>Whether the type may have conversions that are not at hand.</summary>
    public static bool IsOpaque(ITypeSymbol type) =>
        TypeSource.HasPlaceholder(TrialText.FullName(type)) || HasMissingBase(type);

    /// <summary>False where the stubs cannot stand for the line, or for the present members if they must.</summary>
    public bool CanJudge(ICurrentApi api)
    {
        // A type is in error where two references have it.
        if (stubs.IsMerged(affected.Line) || Line.Parameters.Any(parameter => parameter.Type is IErrorTypeSymbol))
        {
            return false;
        }

        if (_type is not null)
        {
            return true;
        }

        var match = affected.Match;
        var needsBaseTypes = affected.Line.Declared is not null
            || (!match.HasSameSignature && api.MayInherit(affected.Line, match.Member));
        return !needsBaseTypes && !stubs.IsMerged(match.Member);
    }

    /// <summary>Whether the call compiled against the last release, and reached the line's line.</summary>
    public bool Compiled(TrialCall call) =>
        SymbolEqualityComparer.Default.Equals(Bind(call.Code(Stubs.Then))?.Definition(), Line)
        && stubs.Nearer.TrueForAll(name => Bind(call.Code(name)) is null);

    /// <summary>Whether the call compiles now. Its member is null even so, if that is none of the line's.</summary>
    public bool Compiles(TrialCall call, out ApiMember? member)
    {
        var code = _type is null ? call.Code(Stubs.Now(affected.Match.Member)) : CallTarget.Code(affected, call, _type);
        var bound = Bind(code);
        member = bound is null ? null : MemberOf(bound);
        return bound is not null;
    }

    /// <summary>Whether a present member would take the call if it had no overloads.</summary>
    public bool Applies(ApiMember member, TrialCall call) =>
        call.PlaceIn(member) is not null && Bind(call.Code(StubOf(member).Name)) is not null;

    public bool Converts(TrialValue value, ITypeSymbol type)
    {
        var key = $"{value.Code} to {TrialText.FullName(type)}";
        if (!_converts.TryGetValue(key, out var converts))
        {
            _converts[key] = converts = _binder.Converts(value, type);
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

    private static string? ReachableType(AffectedLine affected, TypeSource types)
    {
        if (affected.Type is not { } type || !CanBeCalledFromOutside(affected.Match.Symbol!) || HasMissingBase(type))
        {
            return null;
        }

        var spelled = new TypeReader().Read(type) is { } canonical ? types.Of(canonical) : null;
        var used = affected.Current.Append(affected.Line).SelectMany(one => one.Parameters).Select(one => one.Type);
        var isAtHand = spelled is not null && !used.Select(types.Of).Append(spelled).Any(TypeSource.HasPlaceholder);
        return isAtHand ? spelled : null;
    }

    /// <summary>The others are called from a derived class, or through a type parameter.</summary>
    private static bool CanBeCalledFromOutside(ISymbol member) => member switch
    {
        IMethodSymbol { MethodKind: MethodKind.Constructor, ContainingType.IsAbstract: true } => false,
        { IsStatic: true } and ({ IsAbstract: true } or { IsVirtual: true }) => false,
        _ => CallerAssembly.CanSee(member),
    };

    private ApiMember? MemberOf(ISymbol bound)
    {
        if (_type is null)
        {
            return stubs.MemberOf(bound);
        }

        var read = _reader.Read(PublicSurface.Listed(bound));
        return read is null ? null : affected.Current.Find(read.HasSignatureOf);
    }

    private ISymbol? Bind(string call) => _binder.Callee(call);
}
