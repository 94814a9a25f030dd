namespace ArgNaming.Tests.Bulk;

public sealed class DefaultGateTests
{
    private const string Hidden = "public int Get() => 0; public int Get(int days = 7) => days;";
    private const string Colliding = "public int Get(int days = 7) => 0; public int Get(int days = 7, int page = 1) => 1;";

    public static TheoryData<string, string> Rules => new() { { "ARG402", Hidden }, { "ARG401", Colliding } };

    [Theory]
    [MemberData(nameof(Rules))]
    public Task A_default_that_nothing_can_read_is_removed(string id, string members) =>
        Gate.Create($"class Report {{ {members} }}").ExpectProvenAsync(id, "Get(int days)");

    [Theory]
    [MemberData(nameof(Rules))]
    public async Task A_default_that_can_be_read_is_for_a_person(string id, string members)
    {
        Project WithUse(string use) => Gate.Create($"class Report {{ {members} void Run() {{ {use} }} }}");

        await Gate.Create($"public class Report {{ {members} }}").ExpectForAPersonAsync(id, "other assemblies");
        await Gate.Create($"[Route] class Report {{ {members} }}").ExpectForAPersonAsync(id, "RouteAttribute");
        await WithUse("Inspector.OfObject(this);").ExpectForAPersonAsync(id, "reflection");
        await WithUse("Func<int, int> get = Get;").ExpectForAPersonAsync(id, "delegate");
        await WithUse("((dynamic)this).Get();").ExpectForAPersonAsync(id, "dynamic");
        await WithUse("\n#if NEVER\nGet();\n#endif\n").ExpectForAPersonAsync(id, "inactive");
    }

    [Fact]
    public Task A_container_picks_a_constructor_by_its_defaults() => Gate
        .Create("class Mailer { public Mailer() { } public Mailer(Version clock = null) { } }")
        .ExpectForAPersonAsync("ARG402", "constructor");

    [Theory]
    [InlineData("ARG304", "warning")]
    [InlineData("ARG401", "none")]
    public async Task A_default_that_has_shipped_is_never_offered_for_removal(string id, string severityOfARG304)
    {
        var project = Gate.Create($"public class Report {{ {Colliding} }}")
            .WithFile("PublicAPI.Shipped.txt", "Report.Get(int days = 7) -> int")
            .WithOptions($"dotnet_diagnostic.ARG304.severity = {severityOfARG304}");

        var actions = await project.ActionsAsync(Assert.Single(await project.FindingsAsync(id)));

        Assert.DoesNotContain(actions, action => action.Title.Contains("'Get(int)'", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_default_that_is_new_on_a_shipped_member_is_reported()
    {
        var project = Gate.Create($"public class Report {{ {Hidden} }}")
            .WithFile("PublicAPI.Shipped.txt", "Report.Get(int days) -> int");

        Assert.Single(await project.FindingsAsync("ARG402"));
    }
}
