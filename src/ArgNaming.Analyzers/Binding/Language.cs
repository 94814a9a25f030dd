using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.Analyzers.Binding;

/// <summary>What the language version allows of named arguments.</summary>
internal static class Language
{
    private const LanguageVersion CSharp14 = (LanguageVersion)1400;

    // On an older compiler "preview" compares as newer than C# 14 without being so.
    private static readonly bool CompilerKnowsCSharp14 = Enum.IsDefined(typeof(LanguageVersion), CSharp14);

    public static LanguageVersion VersionOf(SyntaxTree tree) => ((CSharpParseOptions)tree.Options).LanguageVersion;

    public static bool AllowsNames(Call call) => AllowsNames(VersionOf(call.Syntax.Node.SyntaxTree), call.Operation);

    /// <summary>Whether a call may be written so. The compiler binds one that may not, and only then objects.</summary>
    public static bool Allows(LanguageVersion version, CallSyntax call, Func<IOperation?> operation) =>
        !call.HasNamedArgument()
        || (AllowsNames(version, AllowsNamesInExpressionTrees(version) ? null : operation())
            && (version >= LanguageVersion.CSharp7_2 || Enumerable.Range(start: 0, call.Count).SkipWhile(i => call[i].Name is null).All(i => call[i].Name is not null)));

    public static bool AllowsPositionalAfterNamed(Call call) => VersionOf(call.Syntax.Node.SyntaxTree) >= LanguageVersion.CSharp7_2;

    private static bool AllowsNames(LanguageVersion version, IOperation? operation) =>
        AllowsNamesInExpressionTrees(version) || (version >= LanguageVersion.CSharp4 && !IsInExpressionTree(operation));

    private static bool AllowsNamesInExpressionTrees(LanguageVersion version) => CompilerKnowsCSharp14 && version >= CSharp14;

    /// <summary>Query clauses count: their lambdas are operations too, although they are not written.</summary>
    private static bool IsInExpressionTree(IOperation? operation)
    {
        for (var current = operation; current is not null; current = current.Parent)
        {
            if (current is IAnonymousFunctionOperation { Parent: IConversionOperation { Type: { } target } }
                && target.ContainingNamespace.HasFullName("System.Linq.Expressions"))
            {
                return true;
            }
        }

        return false;
    }
}
