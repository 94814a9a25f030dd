namespace ArgNaming.PackageTests;

/// <summary>What <c>ArgNamingAttributes</c> does in real builds.</summary>
public sealed class AttributeTests
{
    private const string On = """
        <ArgNamingAttributes>true</ArgNamingAttributes>
        <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
        <WarningsNotAsErrors>ARG201;ARG202</WarningsNotAsErrors>
        """;

    [Fact]
    public async Task Without_the_property_nothing_is_injected()
    {
        var scratch = (await Scratch.CreateAsync()).Project().Write("Api.cs", Api("Bank"));

        var build = await scratch.BuildAsync();

        Assert.NotEqual(0, build.ExitCode);
        Assert.Matches("error CS0234.*RequireNamedArguments", build.Output);
        Assert.Matches("error CS0246.*ArgNaming", build.Output);
    }

    [Fact]
    public async Task Contracts_reach_callers_through_reference_assemblies_and_add_no_dependency()
    {
        const string Library = """
            <TargetFrameworks>net10.0;net48</TargetFrameworks>
            <ProduceReferenceAssembly>true</ProduceReferenceAssembly>
            <GenerateDocumentationFile>true</GenerateDocumentationFile>
            <NoWarn>CS1591</NoWarn>
            """;
        const string Reference = """<Reference Include="../Library/obj/Debug/net10.0/ref/Library.dll" />""";
        var scratch = (await Scratch.CreateAsync())
            .Project("Library/Library.csproj", On + Library)
            .Write("Library/Api.cs", Api("Bank"))
            .Project("App/App.csproj", items: Scratch.PackageReference + Reference)
            .Write("App/App.cs", "class App { void Run(int a) { Bank.Move(a); Bank.Floor(x: a); Bank.Find(id: a); } }");
        (await scratch.BuildAsync("Library")).Succeeded();

        var output = (await scratch.BuildAsync("App")).Output;
        Assert.Contains("error CS1739", output, StringComparison.Ordinal);
        await scratch.FormatAsync("ARG203", "App", "--no-restore");
        output = (await scratch.BuildAgainAsync("App")).Succeeded();

        Assert.Contains("Bank.Find(key: a)", scratch.Read("App/App.cs"), StringComparison.Ordinal);
        Assert.Contains("warning ARG201", output, StringComparison.Ordinal);
        Assert.Contains("warning ARG202", output, StringComparison.Ordinal);
        Assert.Equal(["Library.dll"], scratch.FileNames("Library/bin/Debug/net48", "*.dll"));
    }

    [Fact]
    public async Task Friend_assemblies_cause_no_type_conflict()
    {
        // Two sees one copy of the attributes. Four sees two, which are ambiguous.
        var scratch = await Scratch.CreateAsync();
        void Add(string name, string friends, params string[] references)
        {
            var items = Scratch.PackageReference
                + $"""<InternalsVisibleTo Include="{friends}" />"""
                + string.Concat(references.Select(ProjectReference));
            scratch.Project($"{name}/{name}.csproj", On, items).Write($"{name}/Api.cs", Api(name));
        }

        Add("One", friends: "Two;Four");
        Add("Two", friends: "Four", "One");
        Add("Three", friends: "Four");
        Add("Four", friends: "Nobody", "Two", "Three");
        scratch.Write("Four/Calls.cs", "class Calls { void Run(int a) => Two.Move(a); }");

        var output = (await scratch.BuildAsync("Four")).Succeeded();

        Assert.DoesNotContain("CS0436", output, StringComparison.Ordinal);
        Assert.Contains("warning ARG201", output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_public_attribute_of_the_framework_is_used_instead_of_a_copy()
    {
        var scratch = (await Scratch.CreateAsync())
            .Project("Future/Future.csproj", items: "")
            .Write("Future/Attribute.cs", """
                namespace System.Diagnostics.CodeAnalysis;
                public sealed class RequireNamedArgumentsAttribute : Attribute;
                """)
            .Project(
                "Library/Library.csproj",
                On + "<EmitCompilerGeneratedFiles>true</EmitCompilerGeneratedFiles>",
                Scratch.PackageReference + ProjectReference("Future"))
            .Write("Library/Api.cs", Api("Bank"));

        (await scratch.BuildAsync("Library")).Succeeded();

        Assert.Equal(
            ["ArgNaming.FormerNameAttribute.g.cs", "ArgNaming.PositionalOnlyAttribute.g.cs"],
            scratch.FileNames("Library/obj", "*Attribute.g.cs"));
    }

    private static string ProjectReference(string name) =>
        $"""<ProjectReference Include="../{name}/{name}.csproj" />""";

    private static string Api(string type) => $$"""
        public static class {{type}}
        {
            [System.Diagnostics.CodeAnalysis.RequireNamedArguments] public static void Move(int amount) { }
            public static void Floor([ArgNaming.PositionalOnly] int x) { }
            public static void Find([ArgNaming.FormerName("id")] int key) { }
        }
        """;
}
