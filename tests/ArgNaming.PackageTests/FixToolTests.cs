using System.Text;

namespace ArgNaming.PackageTests;

/// <summary><c>argnaming fix</c> on what only a real load shows: Razor, and the guessed encodings.</summary>
public sealed class FixToolTests
{
    private const string Images = """
        // Café, 5 €
        public static class Images
        {
            public static string List(bool drafts, string title = "") => title;
            static string All() => List(true, "été"); // déjà
        }
        """;

    private const string Markup = """
        <p title="é @Images.List(true)">@Images.List(true).Length, @(Images.List(true) + Images.List(true))</p>
        @if (Images.List(true) != "") { <b>@Images.List(true, Images.List(true))</b> }
        @{
        	var text = Images.List(
        		true);
        }

        """;

    private const string Component = """
        <Card Title="@Images.List(true)" Size="Images.List(true).Length" />
        <input @bind="Names[Images.List(true)]" @onclick="() => Images.List(true)" />
        @using Microsoft.AspNetCore.Components.Web
        @code {
            System.Collections.Generic.Dictionary<string, string> Names = new();
            string All() => Images.List(true);
        }
        """;

    private const string Card = """
        @code {
            [Parameter] public string Title { get; set; }
            [Parameter] public int Size { get; set; }
        }
        """;

    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    [Fact]
    public async Task Names_go_into_Razor_files_and_every_other_byte_stays()
    {
        var scratch = (await Scratch.CreateAsync())
            .Write("All.slnx", """
                <Solution><Project Path="Site/Site.csproj" /><Project Path="Old/Old.csproj" /></Solution>
                """)
            .Write("Site/Site.csproj", Scratch.RazorProject)
            .Write("Site/Card.razor", Card)
            .Project("Old/Old.csproj", "<CodePage>1252</CodePage>", items: "");
        (string Path, string Text, Encoding Encoding)[] files =
        [
            ("Site/Images.cs", Images, Western),
            ("Site/Gallery.razor", (Markup + Component).ReplaceLineEndings("\r\n"), Encoding.UTF8),
            ("Site/Index.cshtml", Markup, new UTF8Encoding()),
            ("Old/Images.cs", Images.Replace("All", "Clé"), Western),
            ("Old/Wide.cs", Images.Replace("Images", "Wide"), Encoding.Unicode),
        ];
        Array.ForEach(files, file => File.WriteAllText(scratch.PathOf(file.Path), file.Text, file.Encoding));

        var output = (await scratch.ToolAsync("fix")).Succeeded();

        Assert.Equal("Fixed 24 findings in 5 files; 0 findings are left.", output.Trim());
        Assert.All(files, file => Assert.Equal(
            [.. file.Encoding.Preamble, .. file.Encoding.GetBytes(file.Text.Replace("true", "drafts: true"))],
            File.ReadAllBytes(scratch.PathOf(file.Path))));
    }
}
