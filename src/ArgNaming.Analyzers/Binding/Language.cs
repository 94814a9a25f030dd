using Microsoft.CodeAnalysis.Operations;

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
        var version = VersionOf(call.Syntax.Node.SyntaxTree);
        return (CompilerKnowsCSharp14 && version >= CSharp14) || (version >= LanguageVersion.CSharp4 && !IsInExpressionTree(call.Operation));
    }

    public static bool AllowsPositionalAfterNamed(Call call) => VersionOf(call.Syntax.Node.SyntaxTree) >= LanguageVersion.CSharp7_2;

    /// <summary>Query clauses count: their lambdas are operations too, although they are not written.</summary>
    public static bool IsInExpressionTree(IOperation operation)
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
