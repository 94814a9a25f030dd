using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Templates;
using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.Analyzers.Calls.Vetoes;

/// <summary>Knows when a rule of the .NET SDK warns about a call in this build, so that it gets one warning.</summary>
internal static class SdkRules
{
    public static bool WarnAbout(Call call, OperationAnalysisContext context)
    {
        if (!SdkAnalyzers.AreLoaded(context.Options))
        {
            return false;
        }

        if (FormatCall.Of(call) is not { } format)
        {
            return MisusesArgumentException(call, context) && Warns("CA2208", "Usage", byDefault: false, context);
        }

        if (!MiscountsValues(format, context.CancellationToken))
        {
            return false;
        }

        var type = call.Member.ContainingType;
        return type.HasFullName("Microsoft.Extensions.Logging.LoggerExtensions")
            ? Warns("CA2017", "Reliability", byDefault: HasSdkDefaults(context.Options), context)
            : IsKnownToFormat(format) && Warns("CA2241", "Usage", byDefault: false, context);
    }

    /// <summary>
    /// The targets of the SDK's analyzers show this property to the compiler. A host that loads only our DLL has no
    /// such default, and assuming it would lose the finding.
    /// </summary>
    private static bool HasSdkDefaults(AnalyzerOptions options) => options.AnalyzerConfigOptionsProvider.GlobalOptions
        .TryGetValue("build_property.PlatformNeutralAssembly", out _);

    /// <summary>CA2208 compares constants with the names of the enclosing member's parameters.</summary>
    private static bool MisusesArgumentException(Call call, OperationAnalysisContext context)
    {
        var names = context.ContainingSymbol.Parameters().Select(parameter => parameter.Name).ToList();
        bool IsMisused(CallArgument argument) =>
            call.Model.GetConstantValue(argument.Expression, context.CancellationToken).Value is string text
            && (names.Contains(text)
                ? argument.Parameter.Name == "message"
                : argument.Parameter.Name is "paramName" or "parameterName");

        return call.Syntax.Node is BaseObjectCreationExpressionSyntax
            && names.Count > 0
            && IsArgumentException(call.Member.ContainingType)
            && call.Arguments.Any(IsMisused);
    }

    private static bool IsArgumentException(INamedTypeSymbol type) =>
        Ancestry.SelfAndBases(type).Any(each => each.HasFullName("System.ArgumentException"));

    private static bool MiscountsValues(FormatCall format, CancellationToken cancellationToken) =>
        format.Call.Model.GetConstantValue(format.Template.Expression, cancellationToken).Value is string text
        && Holes.Of(text).Select(hole => hole.Index).Distinct().Count() != format.ValueCount;

    private static bool IsKnownToFormat(FormatCall format) =>
        format.Call.Member.ContainingType.SpecialType == SpecialType.System_String
        || format.Template.Parameter.HasAttribute("System.Diagnostics.CodeAnalysis.StringSyntaxAttribute");

    private static bool Warns(string id, string category, bool byDefault, OperationAnalysisContext context)
    {
        var (tree, token) = (context.Operation.Syntax.SyntaxTree, context.CancellationToken);
        var severity = RuleSeverity.ByIdOrInBulk(id, category, context.Compilation, context.Options, tree, token);
        return severity.Warns(byDefault);
    }
}
