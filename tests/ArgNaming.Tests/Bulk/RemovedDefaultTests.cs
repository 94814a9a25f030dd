namespace ArgNaming.Tests.Bulk;

public sealed class RemovedDefaultTests
{
    private const string Hidden = "public int Get() => 0; public int Get(int days = 7) => days;";
    private const string Colliding = "public int Get(int days = 7) => 0; public int Get(int days = 7, int page = 1) => 1;";

    public static TheoryData<string, string> Rules => new() { { "ARG402", Hidden }, { "ARG401", Colliding } };

    [Theory]
    [MemberData(nameof(Rules))]
    public Task The_default_of_a_private_method_is_removed(string id, string members) =>
        BulkRun.Create($"class Report {{ {Private(members)} }}").ExpectInBulkAsync(id, "Get(int days)");

    [Theory]
    [MemberData(nameof(Rules))]
    public async Task A_default_that_can_be_read_is_for_a_person(string id, string members)
    {
        Project Type(string start, string use = "") =>
            BulkRun.Create($"{start} Report {{ {Private(members)} void Run() {{ {use} }} }}");

        await BulkRun.Create($"class Report {{ {members} }}").ExpectForAPersonAsync(id, "not private");
        await Type("[Route] class").ExpectForAPersonAsync(id, "RouteAttribute");
        await Type("partial class").ExpectForAPersonAsync(id, "another part");
        await Type("class", "Func<int, int> get = Get;").ExpectForAPersonAsync(id, "delegate");
        await Type("class", "((dynamic)this).Get();").ExpectForAPersonAsync(id, "dynamic");
        await Type("class", "\n#if NEVER\nGet();\n#endif\n").ExpectForAPersonAsync(id, "#if");
    }

    [Fact]
    public Task A_default_that_only_one_configuration_hides_is_for_a_person() => BulkRun
        .Create("class Report {\n#if !NEVER\nint Get() => 0;\n#endif\nint Get(int days = 7) => days; }")
        .ExpectForAPersonAsync("ARG402", "#if");

    [Fact]
    public Task A_container_picks_a_constructor_by_its_defaults() => BulkRun
        .Create("class Mailer { public Mailer() { } public Mailer(Version clock = null) { } }")
        .ExpectForAPersonAsync("ARG402", "constructor");

    [Theory]
    [InlineData("ARG304", "warning")]
    [InlineData("ARG401", "none")]
    public async Task A_default_that_has_shipped_is_never_offered_for_removal(string id, string severityOfARG304)
    {
        var project = BulkRun.Create($"public class Report {{ {Colliding} }}")
            .WithFile("PublicAPI.Shipped.txt", "Report.Get(int days = 7) -> int")
            .WithOptions($"dotnet_diagnostic.ARG304.severity = {severityOfARG304}");

        var actions = await project.ActionsAsync(Assert.Single(await project.FindingsAsync(id)));

        Assert.DoesNotContain(actions, action => action.Title.Contains("'Get(int)'", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_default_that_is_new_on_a_shipped_member_is_reported()
    {
        var project = BulkRun.Create($"public class Report {{ {Hidden} }}")
            .WithFile("PublicAPI.Shipped.txt", "Report.Get(int days) -> int");

        Assert.Single(await project.FindingsAsync("ARG402"));
    }

    private static string Private(string members) => members.Replace("public ", "", StringComparison.Ordinal);
}
