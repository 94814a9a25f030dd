namespace ArgNaming.Tool.Tests;

/// <summary>What <c>check</c> refuses before it loads anything.</summary>
public sealed class CheckInputTests : Workbench
{
    [Theory]
    [InlineData("A.sln B.slnx C.csproj", "", "name one of these: A.sln, B.slnx")]
    [InlineData("A.csproj B.csproj", "", "name one of these: A.csproj, B.csproj")]
    [InlineData("src/Shop.slnx", "", "has no solution or C# project; try src/Shop.slnx")]
    [InlineData("", "Shop.sln", "Shop.sln: error: there is no such file or folder")]
    [InlineData("", "--rule ARG101 ARG102 Shop.sln", "Shop.sln: error: there is no such file or folder")]
    [InlineData("Cart.cs", "Cart.cs", "name a .sln, .slnx, .slnf or .csproj file")]
    [InlineData("Shop.sln", "-o Shop.sln", "the results would replace an input")]
    [InlineData("Shop.sln", "-o missing/out.json", "its folder does not exist")]
    [InlineData("Shop.sln", "--rule arg101,ARG110", "--rule has the bad value 'ARG110'; use ARG101, ")]
    [InlineData("Shop.sln", "--level loud", "--level has the bad value 'loud'; use minimal, recommended, strict, 0.1-")]
    [InlineData("Shop.sln", "--format xml", "use text, json, sarif, github, markdown")]
    [InlineData("Shop.sln", "--severity high", "use hidden, info, warning, error")]
    public void Bad_input_gets_its_cause_and_exit_code_2(string files, string arguments, string cause)
    {
        Directory.CreateDirectory(PathOf("src"));
        Array.ForEach(Words(files), file => Save(file, text: ""));
        using var output = new StringWriter();
        using var errors = new StringWriter();

        var code = CommandLine.Run(["check", .. Words(arguments)], new Terminal(output, errors) { Folder = Folder });

        Assert.Equal((2, ""), (code, output.ToString()));
        Assert.Contains(cause, errors.ToString(), StringComparison.Ordinal);
    }

    private static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
