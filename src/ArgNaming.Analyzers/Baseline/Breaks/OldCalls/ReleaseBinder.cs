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
    private readonly Dictionary<(string, string), bool> _converts = [];
    private readonly Dictionary<(ApiMember, ApiMember), ReleaseBinder> _pairs = [];
    private readonly TrialBinder _binder = new(stubs.Model, stubs.PositionIn(affected.Line), cancellationToken);

    /// <summary>The library's type as C#, or null where stubs stand for it.</summary>
    private string? _type = ReachableType(affected, stubs.Types, []);

    private INamedTypeSymbol? _stubClass;

    public AffectedLine Affected => affected;

    /// <summary>The type arguments of the type on which calls are made. Empty where they are left open.</summary>
    public ITypeSymbol[] TypeArguments { get; private init; } = [];

    /// <summary>The stub of the line.</summary>
    public IMethodSymbol Line => field ??= InClass(stubs.OfLine(affected.Line));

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

    /// <summary>
    /// Type arguments under which a new overload has the very type that the line left open: on a
    /// <c>Bag&lt;int&gt;</c>, <c>Remove(int)</c> takes the calls of <c>Remove(T)</c>.
    /// </summary>
    public IEnumerable<ITypeSymbol[]> TypeArgumentsToTry(ShippedApi shipped)
    {
        var variables = Line.ContainingType.TypeParameters;
        var choices =
            from candidate in variables.IsEmpty || !affected.Match.IsIntact ? [] : affected.NewCandidates
            from pair in Line.Parameters.Zip(StubOf(candidate).Parameters, (old, now) => (Old: old.Type, now.Type))
            where pair.Old is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Type }
            where IsClosed(pair.Type) && !IsOpaque(pair.Type) && Existed(pair.Type, shipped)
            group pair by (pair.Old.Name, TrialText.FullName(pair.Type)) into alike
            let choice = alike.First()
            select variables.Select(variable => variable.Name == choice.Old.Name ? choice.Type : variable).ToArray();
        return choices.Where(arguments => Constraints.AreMet(variables, arguments, stubs.Model.Compilation));
    }

    /// <summary>The same for calls on the type with these type arguments.</summary>
    public ReleaseBinder On(ITypeSymbol[] typeArguments) => typeArguments.Length == 0
        ? this
        : new(affected, stubs, cancellationToken)
        {
            TypeArguments = typeArguments,
            _stubClass = stubs.OfLine(affected.Line).ContainingType.Construct(typeArguments),
            _type = ReachableType(affected, stubs.Types, [.. typeArguments.Select(_reader.Types.Read)]),
        };

    /// <summary>Whether the call compiled against the last release, and reached the line.</summary>
    public bool Compiled(TrialCall call) =>
        SymbolEqualityComparer.Default.Equals(BindStub(call, Stubs.Then)?.Definition(), Line.OriginalDefinition)
        && stubs.Nearer.TrueForAll(name => BindStub(call, name) is null);

    /// <summary>Whether the call compiles now. Its member is null even so, if that is none of the overloads.</summary>
    public bool Compiles(TrialCall call, out ApiMember? member)
    {
        var bound = _type is null
            ? BindStub(call, Stubs.Now(affected.Match.Member))
            : _binder.Callee(CallTarget.Code(affected, call, _type));
        member = bound is null ? null : MemberOf(bound);
        return bound is not null;
    }

    /// <summary>Whether a present member would take the call if it had no overloads.</summary>
    public bool Applies(ApiMember member, TrialCall call) =>
        call.PlaceIn(member) is { } places
        && !call.Arguments.Where((argument, i) => CannotFill(argument, StubOf(member).Parameters[places[i]])).Any()
        && BindStub(call, stubs.Alone(member).Name) is not null;

    /// <summary>Libraries give up an extension method once LINQ has it, which nearly every caller imports.</summary>
    public bool LinqTakes(TrialCall call)
    {
        var byPosition = call.With((argument, _) => argument with { Name = null }) with { HasReceiver = false };
        return _binder.Callee(byPosition.Code("@" + affected.Line.Name, "global::System.Linq.Enumerable")) is not null;
    }

    /// <summary>Whether the compiler prefers one present member to another that also takes the call.</summary>
    public bool Beats(ApiMember one, ApiMember other, TrialCall call)
    {
        if (!_pairs.TryGetValue((one, other), out var binder) && !_pairs.TryGetValue((other, one), out binder))
        {
            var alone = affected with { Current = [one, other], Peers = [], Nearer = [] };
            var pair = new Stubs([alone], stubs.Types, stubs.Language, cancellationToken);
            _pairs[(one, other)] = binder = new ReleaseBinder(alone, pair, cancellationToken).On(TypeArguments);
            binder._type = null;
        }

        return binder.Compiles(call, out var winner) && winner == one;
    }

    public bool Converts(TrialValue value, ITypeSymbol type)
    {
        if (value.IsVariable)
        {
            return _binder.Converts(value, type);
        }

        var key = (value.Code, TrialText.FullName(type));
        return _converts.TryGetValue(key, out var known) ? known : _converts[key] = _binder.Converts(value, type);
    }

    /// <summary>No old call has a value of a type that the library has only just added.</summary>
    public bool Existed(ITypeSymbol type, ShippedApi shipped) => type switch
    {
        IArrayTypeSymbol array => Existed(array.ElementType, shipped),
        INamedTypeSymbol named => WellKnownTypes.AllTypeArguments(named).All(part => Existed(part, shipped))
            && (!IsOfLibrary(named) || shipped.HasType(_reader.Types.Name(named))),
        _ => true,
    };

    public ITypeSymbol ArrayOf(ITypeSymbol element) => stubs.Model.Compilation.CreateArrayTypeSymbol(element);

    public IMethodSymbol StubOf(ApiMember member) => InClass(stubs.Alone(member));

    /// <summary>A present member's stub, with the call's type arguments or likely ones.</summary>
    public IEnumerable<IMethodSymbol> Instances(ApiMember member, TrialCall call)
    {
        var stub = StubOf(member);
        if (!call.TypeArguments.IsEmpty)
        {
            return stub.Arity == call.TypeArguments.Length ? [stub.Construct([.. call.TypeArguments])] : [];
        }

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

    private static string? ReachableType(AffectedLine affected, TypeSource types, string?[] typeArguments)
    {
        if (affected.Type is not { } type || !CanBeCalledFromOutside(affected.Match.Symbol!) || HasMissingBase(type))
        {
            return null;
        }

        var canonical = new TypeReader().Read(type);
        var spelled = canonical is null ? null : types.Of(CanonicalType.Substitute(canonical, typeArguments));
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
        return read is null ? null : affected.Current.Find(member => read.HasSignatureOf(member.Origin ?? member));
    }

    /// <summary>Whether it is free of the stubs' own types: type parameters and placeholders.</summary>
    private bool IsClosed(ITypeSymbol type) =>
        !SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, stubs.Model.Compilation.Assembly)
        && TypeShape.Parts(type).All(IsClosed);

    /// <summary>A known conversion costs far less than a call.</summary>
    private bool CannotFill(TrialArgument argument, IParameterSymbol parameter) =>
        (argument.Modifier, parameter.IsParams) is (RefKind.None, false)
        && IsClosed(parameter.Type)
        && !Converts(argument.Value, parameter.Type);

    private bool IsOfLibrary(INamedTypeSymbol type) =>
        affected.Type is { } declaring && type.ContainingAssembly?.Name == declaring.ContainingAssembly.Name;

    private IMethodSymbol InClass(IMethodSymbol stub) => _stubClass?.GetMembers(stub.Name).OfType<IMethodSymbol>()
        .First(method => SymbolEqualityComparer.Default.Equals(method.OriginalDefinition, stub)) ?? stub;

    private ISymbol? BindStub(TrialCall call, string name) =>
        _binder.Callee(call.Code(name, _stubClass is null ? "" : TrialText.FullName(_stubClass)));
}
