using ArgNaming.Analyzers.Binding;

namespace ArgNaming.CodeFixes.Design.Model;

/// <summary>What every target framework of a member can compile.</summary>
internal readonly record struct Features(LanguageVersion Version, bool HasInit, bool HasRequired)
{
    /// <summary>The language that a caller needs to set the properties.</summary>
    public LanguageVersion CallerVersion =>
        HasRequired ? LanguageVersion.CSharp11 : HasInit ? LanguageVersion.CSharp9 : LanguageVersion.CSharp3;

    public static Features Of(IReadOnlyCollection<SemanticModel> models)
    {
        var version = models.Min(model => Language.VersionOf(model.SyntaxTree));
        var hasInit = version >= LanguageVersion.CSharp9 && AllHave("IsExternalInit");
        var hasMarkers = AllHave("RequiredMemberAttribute") && AllHave("CompilerFeatureRequiredAttribute");
        return new Features(version, hasInit, hasInit && hasMarkers && version >= LanguageVersion.CSharp11);

        bool AllHave(string name) => models.All(model => model.Compilation
            .GetTypesByMetadataName("System.Runtime.CompilerServices." + name)
            .Any(type => model.Compilation.IsSymbolAccessibleWithin(type, model.Compilation.Assembly)));
    }
}
