namespace ArgNaming.Tests.Bulk;

/// <summary>Expectations about whether a fix runs in bulk or is left to a person.</summary>
internal static class BulkRun
{
    public const string Usings = """
        using System; using System.Collections.Generic; using System.Linq; using System.Linq.Expressions;
        using System.Runtime.CompilerServices; using ArgNaming.Tests.Bulk;

        """;

    /// <summary>A project that can use <see cref="Inspector"/>, as it would a framework.</summary>
    public static Project Create(string source, LanguageVersion language = LanguageVersion.Latest) => Sandbox
        .Create(Usings + source, language)
        .AddMetadataReference(MetadataReference.CreateFromFile(typeof(Inspector).Assembly.Location));

    /// <summary>Expects a bulk run to change nothing, and the light bulb to offer the fix with this risk.</summary>
    public static async Task<Project> ExpectForAPersonAsync(this Project project, string id, string risk)
    {
        var finding = (await project.FindingsAsync(id)).First();
        var action = (await project.ActionsAsync(finding))[0];

        Assert.Equal(await project.SourceAsync(), await (await project.FixAllAsync(id)).SourceAsync());
        Assert.Contains(risk, action.Title.Split(" (", count: 2).Last(), StringComparison.Ordinal);

        var changed = await project.ApplyAsync(action);
        Assert.NotEqual(await project.SourceAsync(), await changed.SourceAsync());
        return changed;
    }

    /// <summary>Expects a bulk run to fix every finding of the rule, and to write this text.</summary>
    public static async Task ExpectInBulkAsync(this Project project, string id, string text)
    {
        Assert.NotEmpty(await project.FindingsAsync(id));

        var changed = await project.FixAllAsync(id);

        Assert.Contains(text, await changed.SourceAsync(), StringComparison.Ordinal);
        Assert.Empty(await changed.ErrorsAsync());
        Assert.Empty(await changed.FindingsAsync(id));
    }
}
