using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Baseline.Members;

/// <summary>The attributes that keep a fix's own members and types out of people's and analyzers' way.</summary>
internal static class Marks
{
    /// <summary>
    /// Hides a declaration from completion. As generated code it is also exempt from style and design rules, such as
    /// StyleCop's and CA1062, which no one layout could satisfy in every project.
    /// </summary>
    public static string[] Hidden(Spelling spelling)
    {
        var never = spelling.Type("System.ComponentModel.EditorBrowsableState") + ".Never";
        return
        [
            Write(spelling, "System.ComponentModel.EditorBrowsableAttribute", never),
            Write(spelling, "System.CodeDom.Compiler.GeneratedCodeAttribute", "\"ArgNaming\", \"1\""),
        ];
    }

    /// <summary>PublicApiAnalyzers reads generated code too, and objects to a second overload with defaults.</summary>
    public static IEnumerable<string> OfOverloadWithDefaults(DeclaredMember member, Spelling spelling)
    {
        var hasPublicApiFiles = member.File.Document.Project.AdditionalDocuments
            .Select(file => BaselineFormat.KindOf(file.FilePath ?? file.Name))
            .Any(kind => kind is BaselineKind.Shipped or BaselineKind.Unshipped);
        const string Arguments = "\"ApiDesign\", \"RS0026\", Justification = \"Serves shipped calls.\"";
        return hasPublicApiFiles
            ? [Write(spelling, "System.Diagnostics.CodeAnalysis.SuppressMessageAttribute", Arguments)]
            : [];
    }

    public static string Write(Spelling spelling, string attribute, string arguments) =>
        $"[{Spelling.Attribute(spelling.Type(attribute))}({arguments})]";
}
