namespace ArgNaming.Tests.Calls;

public sealed class ConfusableTests
{
    private const string On = "dotnet_diagnostic.ARG108.severity = warning\n";

    private const string Members = """
        string a, b, payer, _payee, room; int i, j; DateTime day; Guid id; FileInfo source, target;
        void Pay(string payer, string payee, int amount = 0) { }
        void Split(string payer, string payee, string broker) { }
        void Book(string room, int nights, DateTime arrival, Guid guest) { }
        void Copy(string sourceName, string targetName) { }
        void Move(string from, string to) { }
        void Tag(string item, params string[] tags) { }
        void Retry(int attempts, int delay) { }
        void Cut(int offset, int count) { }
        void Plot(int x, int y) { }
        void Parse(int seed, out int result) => result = 0;
        """;

    [Theory]
    [InlineData("Pay(a, b, i);", "Pay(payer: a, payee: b, i);")]
    [InlineData("Move(a, b);", "Move(from: a, to: b);")]
    [InlineData("""Pay("Ann", "Bob");""", """Pay(payer: "Ann", payee: "Bob");""")]
    [InlineData("Split(payer, a, b);", "Split(payer, payee: a, broker: b);")]
    [InlineData("Book(a, i, day, id);", "Book(room: a, nights: i, arrival: day, guest: id);")]
    public async Task Neighbours_of_one_type_and_long_lists_get_names(string before, string after)
    {
        var project = Create(before, On + "argnaming_max_positional_arguments = 3\ndotnet_diagnostic.ARG105.severity = warning");

        var action = Assert.Single(await project.ActionsAsync(Assert.Single(await project.FindingsAsync())));
        var named = await project.ApplyAsync(action);

        Assert.Equal(Snippet.Statements(after, Members), await named.SourceAsync());
        Assert.Equal(await project.EmitAsync(), await named.EmitAsync());
        Assert.Empty(await named.FindingsAsync());
    }

    [Fact]
    public async Task Values_that_name_themselves_and_known_orders_are_silent() => Assert.Empty(await Create(
        """
        Pay(payer, _payee); Pay(payer, a); Pay(payer: a, b); Copy(source.Name, target.Name); Tag(a, b, a);
        Book(room, i, day, id); Cut(i, j); Plot(i, j); Parse(i, out j);
        _ = Math.Pow(i, j); _ = string.Equals(a, b); _ = Path.Combine(a, b); _ = new DateTime(i, j, i);
        new Dictionary<string, string>().Add(a, b); _ = a.Replace(a, b); _ = new ArgumentException(a, nameof(b));
        """,
        On + "argnaming_max_positional_arguments = 3").FindingsAsync());

    [Theory]
    [InlineData("Retry(3, 100);", On, "ARG101")]
    [InlineData("Retry(3, 100);", On + "dotnet_diagnostic.ARG101.severity = none", "ARG108")]
    [InlineData("Pay(/* payer */ a, /* payee */ b);", On, "ARG103")]
    [InlineData("Pay(a, b);", On + "argnaming_required_symbols = Subject.Pay", "ARG201")]
    [InlineData("Pay(a, b);", On + "argnaming_excluded_symbols = Subject.Pay", "")]
    [InlineData("Pay(a, b);", "dotnet_diagnostic.ARG104.severity = warning", "")]
    [InlineData("Book(a, i, day, id);", On, "")]
    public async Task It_leaves_to_other_rules_what_they_report(string call, string options, string expected) =>
        Assert.Equal(expected, string.Join(' ', (await Create(call, options).FindingsAsync()).Select(found => found.Id)));

    private static Project Create(string statements, string options) =>
        Sandbox.Create(Snippet.Statements(statements, Members)).WithOptions(options);
}
