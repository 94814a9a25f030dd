using System.Text;

namespace ArgNaming.PackageTests;

public sealed class BaselineTests
{
    private const string Baseline = "ArgNaming.Baseline.txt";
    private const string Cart = "public class Cart { public void Add(int quantity) { } }";

    [Fact]
    public async Task The_baseline_is_found_beside_the_project_and_editing_it_runs_the_analysis_again()
    {
        var scratch = (await Scratch.CreateAsync()).Project()
            .Write("Cart.cs", Cart)
            .Write(Baseline, "Cart.Add(int quantity)\n");
        Assert.DoesNotContain("warning", (await scratch.BuildAsync()).Succeeded(), StringComparison.Ordinal);

        File.WriteAllText(scratch.PathOf(Baseline), "Cart.Add(int count)\r\n=======\r\n", Encoding.Unicode);
        var output = (await scratch.BuildAgainAsync()).Succeeded();

        Assert.Contains(
            "Cart.cs(1,41): warning ARG301: 'Add' renames 'count' to 'quantity'", output, StringComparison.Ordinal);
        Assert.Contains("ArgNaming.Baseline.txt(2,1): warning ARG902", output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task PublicAPI_files_are_found_beside_the_project_unless_it_lists_its_own()
    {
        var scratch = (await Scratch.CreateAsync()).Project()
            .Write("Cart.cs", Cart)
            .Write("PublicAPI.Shipped.txt", "Cart.Add(int count) -> void\n");
        Assert.Contains("warning ARG301", (await scratch.BuildAsync()).Succeeded(), StringComparison.Ordinal);

        scratch.Write("api/PublicAPI.Shipped.txt", "Cart.Add(int listed) -> void\n")
            .Project(items: Scratch.PackageReference + """<AdditionalFiles Include="api/PublicAPI.Shipped.txt" />""");
        var output = (await scratch.BuildAgainAsync()).Succeeded();
        Assert.Contains("renames 'listed' to 'quantity'", output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Only_the_command_that_names_ARG303_adds_members_and_it_adds_generated_ones_too()
    {
        const string Listed = "Cart.Add(int quantity)\n";
        var scratch = (await Scratch.CreateAsync()).Project(properties: "<ArgNamingLevel>strict</ArgNamingLevel>")
            .Write("Cart.cs", Cart + "public class Draft { public void Save(int tpyo) { } }")
            .Write("Order.g.cs", "public class Order { public void Ship(int days) { } }")
            .Write(Baseline, Listed);

        (await scratch.DotnetAsync("format", "analyzers", "--severity", "info")).Succeeded();
        Assert.Equal(Listed, scratch.Read(Baseline));

        var documented = Manual.Snippet("docs/rules/ARG303.md", "--diagnostics ARG303").Trim().Split(' ');
        (await scratch.Write("Cart.cs", Cart).DotnetAsync([.. documented[1..], "--no-restore"])).Succeeded();
        Assert.Equal(Listed + "Order.Ship(int days)\n", scratch.Read(Baseline));
    }

    [Fact]
    public async Task Dotnet_format_adds_the_members_of_every_target_framework_and_neither_restores_nor_accepts()
    {
        const string Source = """
            public delegate void Changed(int quantity);
            public class Cart
            {
                public void Size(int height, int width) { }
            #if NET
                public void Add(System.DateOnly day) { }
            #else
                public void Add(System.DateTime time) { }
            #endif
            }
            """;
        const string Header = "# Ours\r\n";
        const string Shipped = "Cart.Size(int width, int height)\r\nChanged.Invoke(int count)\r\n";
        const string Added = "Cart.Add(System.DateOnly day)\r\nCart.Add(System.DateTime time)\r\n";
        var scratch = (await Scratch.CreateAsync())
            .Project(properties: "<TargetFrameworks>net10.0;net48</TargetFrameworks>")
            .Write("Cart.cs", Source);
        File.WriteAllText(scratch.PathOf(Baseline), Header + Shipped, Encoding.Unicode);

        string[] format = ["format", "analyzers", "--diagnostics", "ARG301", "ARG302", "ARG303", "--severity", "info"];
        (await scratch.DotnetAsync(format)).Succeeded();

        Assert.Equal(Header + Added + Shipped, scratch.Read(Baseline));
        Assert.Equal(Encoding.Unicode.GetPreamble(), File.ReadAllBytes(scratch.PathOf(Baseline))[..2]);
        Assert.Equal(Source, scratch.Read("Cart.cs"));
    }
}
