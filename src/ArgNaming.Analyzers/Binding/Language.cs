namespace ArgNaming.Analyzers.Binding;

/// <summary>What the language version allows of named arguments.</summary>
internal static class Language
{
    private const LanguageVersion CSharp14 = (LanguageVersion)1400;

    // On an older compiler "preview" compares as newer than C# 14 without being so.
    private static readonly bool CompilerKnowsCSharp14 = Enum.IsDefined(typeof(LanguageVersion), CSharp14);

    public static LanguageVersion VersionOf(SyntaxTree tree) => ((CSharpParseOptions)tree.Options).LanguageVersion;

    public static bool AllowsNames(Call call)
    {
        var node = call.Syntax.Node;
        var version = VersionOf(node.SyntaxTree);
        return AllowsNamesInExpressionTrees(version)
            || (AllowsNames(version, call.Operation) && !RazorOutput.IsRepeatedInExpressionTree(node));
    }

    /// <summary>Whether a call may be written so. The compiler binds one that may not, and then objects.</summary>
    public static bool Allows(LanguageVersion version, CallSyntax call, Func<IOperation?> operation)
    {
        if (!call.HasNamedArgument() || AllowsNamesInExpressionTrees(version))
        {
            return true;
        }

        return AllowsNames(version, operation())
            && (version >= LanguageVersion.CSharp7_2 || !HasPositionalAfterNamed(call));
    }

    /// <summary>Before C# 14, a call in an expression tree has to pass every optional argument too (CS0854).</summary>
    public static bool AllowsOmissions(Call call) =>
        AllowsNames(call) || call.Parameters.Count(each => !each.IsParams) <= call.FirstWritten + call.Arguments.Length;

    public static bool AllowsPositionalAfterNamed(Call call) =>
        VersionOf(call.Syntax.Node.SyntaxTree) >= LanguageVersion.CSharp7_2;

    private static bool AllowsNames(LanguageVersion version, IOperation? operation) =>
        AllowsNamesInExpressionTrees(version)
        || (version >= LanguageVersion.CSharp4 && !CallLimits.IsInExpressionTree(operation));

    private static bool AllowsNamesInExpressionTrees(LanguageVersion version) =>
        CompilerKnowsCSharp14 && version >= CSharp14;

    private static bool HasPositionalAfterNamed(CallSyntax call)
    {
        for (var i = 1; i < call.Count; i++)
        {
            if (call[i].NameColon is null && call[i - 1].NameColon is not null)
            {
                return true;
            }
        }

        return false;
    }
}
