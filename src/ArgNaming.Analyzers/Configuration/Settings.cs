using System.Runtime.CompilerServices;
using ArgNaming.Analyzers.Binding;
using Files = System.Runtime.CompilerServices.ConditionalWeakTable<
    Microsoft.CodeAnalysis.SyntaxTree, ArgNaming.Analyzers.Configuration.Settings>;

namespace ArgNaming.Analyzers.Configuration;

/// <summary>The options that apply to one file, parsed once.</summary>
internal sealed class Settings
{
    private static readonly ConditionalWeakTable<AnalyzerConfigOptions, Settings> Parsed = new();

    // An editor works out a file's options anew each time that it is asked.
    private static readonly ConditionalWeakTable<AnalyzerConfigOptionsProvider, Files> ByFile = new();

    private readonly AnalyzerConfigOptions _source;

    private Settings(AnalyzerConfigOptions source)
    {
        _source = source;
        var problems = new List<(Option, string)>();
        LiteralKinds = Options.LiteralKinds.Read(source, problems);
        NameEveryLiteral = Options.NameEveryLiteral.Read(source, problems);
        ExcludedSymbols = Options.ExcludedSymbols.Read(source, problems);
        RequiredSymbols = Options.RequiredSymbols.Read(source, problems);
        UnderscoreIsPositional = Options.UnderscoreIsPositional.Read(source, problems);
        CheckWrappers = Options.CheckWrappers.Read(source, problems);
        MaxParameters = Options.MaxParameters.Read(source, problems);
        MaxPositionalArguments = Options.MaxPositionalArguments.Read(source, problems);
        Razor = Options.Razor.Read(source, problems);
        Problems = problems;
    }

    public LiteralKinds LiteralKinds { get; }

    public bool NameEveryLiteral { get; }

    public SymbolPatterns ExcludedSymbols { get; }

    public SymbolPatterns RequiredSymbols { get; }

    public bool UnderscoreIsPositional { get; }

    public bool CheckWrappers { get; }

    public int MaxParameters { get; }

    public int MaxPositionalArguments { get; }

    public bool Razor { get; }

    public IReadOnlyList<(Option Option, string Value)> Problems { get; }

    /// <summary>The keys that are meant for ArgNaming, misspelt ones included.</summary>
    public IReadOnlyList<string> Keys => field ??= KeysLikeOurs(_source);

    public static Settings For(AnalyzerOptions options, SyntaxTree tree)
    {
        var files = ByFile.GetValue(options.AnalyzerConfigOptionsProvider, static _ => new());
        return files.TryGetValue(tree, out var known) ? known : Add(files, options, tree);
    }

    public static Settings For(AnalyzerConfigOptions source) =>
        Parsed.GetValue(source, static source => new Settings(source));

    private static Settings Add(Files files, AnalyzerOptions options, SyntaxTree tree) =>
        files.GetValue(tree, tree => For(SemicolonLists.Restore(RazorOptions.OrOwn(options, tree), options, tree)));

    private static List<string> KeysLikeOurs(AnalyzerConfigOptions section)
    {
        static bool HasOurPrefix(string key) =>
            key is ['a' or 'A', ..]
            && key.Replace("_", "").Replace("-", "").StartsWith("argnam", StringComparison.OrdinalIgnoreCase);

        try
        {
            return [.. section.Keys.Where(HasOurPrefix)];
        }
        catch (NotImplementedException)
        {
            // A host need not list its keys, and this is how it says so.
            return [];
        }
    }
}
