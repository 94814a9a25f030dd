using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.Analyzers.Baseline.Matching;

/// <summary>The present API of an assembly, in source or in metadata.</summary>
internal sealed class SymbolApi : ICurrentApi
{
    private readonly Func<ISymbol, Settings> _settingsFor;
    private readonly Func<ApiMember, bool> _isBuiltElsewhere;

    /// <param name="compilation">The compilation that has the assembly.</param>
    /// <param name="settingsFor">The options that apply to a member.</param>
    /// <param name="isBuiltElsewhere">Whether the present release has a line's member in another target.</param>
    public SymbolApi(
        Compilation compilation,
        Func<ISymbol, Settings> settingsFor,
        Func<ApiMember, bool> isBuiltElsewhere)
    {
        (Compilation, _settingsFor, _isBuiltElsewhere) = (compilation, settingsFor, isBuiltElsewhere);
        StandIns = new StandInReader(Reader);
    }

    public Compilation Compilation { get; }

    /// <summary>The target framework of the callers, if it has a name. Few baselines ask for it.</summary>
    public Lazy<string?> Target { get; init; } = new(static () => null);

    public MemberReader Reader { get; } = new();

    public StandInReader StandIns { get; }

    public static SymbolApi ForSource(Compilation compilation, AnalyzerOptions options, ShippedApi shipped) => new(
        compilation,
        member => member.Locations is [{ SourceTree: { } tree }, ..]
            ? Settings.For(options, tree)
            : Settings.For(options.AnalyzerConfigOptionsProvider.GlobalOptions),
        new InactiveCode(compilation, shipped).Declares)
    {
        Target = new(() => TargetName.Of(compilation.Assembly)),
    };

    public bool UnderscoreIsPositional(ApiMember member) => _settingsFor(member.Symbol!).UnderscoreIsPositional;

    public bool IsMarkedPositionalOnly(ApiMember member, int index) =>
        FixedSettings.IsMarkedPositionalOnly(member.Symbol!.Parameters()[index]);

    public bool IsCallable(ApiMember member) =>
        member.Symbol!.FindAttribute("System.ObsoleteAttribute") is not { ConstructorArguments: [_, { Value: true }] };

    public bool Converts(string type, ApiMember member, int index) =>
        new TypeResolver(Compilation, member.Symbol!).Resolve(type) is { } source
        && Compilation.ClassifyConversion(source, member.Symbol!.Parameters()[index].Type).IsImplicit;

    public IEnumerable<ApiMember> ExtensionStandIns(ApiMember member) =>
        StandIns.Extensions(member).Concat(StandIns.InheritedShims(member));

    public bool IsForOtherTargets(ApiMember line, ApiMember namesake) => IsForOtherTargets(line);

    /// <summary>False only if the line names its targets, and this is none of them.</summary>
    public bool MayBeOfTarget(ApiMember line) => line.Line!.Targets?.Contains(Target.Value) != false;

    /// <summary>For a line that has no member here.</summary>
    public bool IsForOtherTargets(ApiMember line) =>
        line.Line!.Targets is { } targets ? !targets.Contains(Target.Value) : _isBuiltElsewhere(line);

    public bool MayInherit(ApiMember line, ApiMember namesake) =>
        !line.IsConstructor && StandInReader.BaseTypes(namesake.Symbol!.ContainingType).Any(parent =>
            parent is IErrorTypeSymbol
            || parent.GetMembers(namesake.Symbol.Name).Any(one => one.Parameters().Length >= line.Parameters.Length));
}
