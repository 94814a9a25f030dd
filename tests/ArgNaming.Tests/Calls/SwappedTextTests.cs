namespace ArgNaming.Tests.Calls;

/// <summary>ARG102 on the forms of strings, and on the holes of templates.</summary>
public sealed class SwappedTextTests
{
    private const string Members = """
        string user = "", path = "", title = "", source = "", target = ""; int orderId, files, folders;
        FileInfo file = null;
        void Log(string message, params object[] args) { }
        void Note<T0, T1>(string messageTemplate, T0 propertyValue0, T1 propertyValue1) { }
        void Link(string text, string url) { }
        void Invalid(string propertyName, string errorMessage) { }
        """;

    [Theory]
    [InlineData("""_ = new ArgumentException([|nameof(path)|], "Must not be empty.");""")]
    [InlineData("""_ = new ArgumentException([|nameof(path)|], path);""")]
    [InlineData("""_ = new ArgumentException([|"path"|], $"{path} is empty");""")]
    [InlineData("""_ = new ArgumentNullException([|"A path must be given."|], nameof(path));""")]
    [InlineData("""_ = new ArgumentNullException([|string.Format("No path for {0}", user)|], "path");""")]
    [InlineData("""Invalid([|"Must be set."|], nameof(path));""")]
    [InlineData("""void Deny(string paramName, string reason) { } Deny([|"Must be set."|], nameof(path));""")]
    [InlineData("""Link([|"https://example.com/help"|], "Read the help");""")]
    [InlineData("""Link([|"https://example.com/" + path|], title);""")]
    [InlineData("""void Currency(string name, string code) { } Currency([|"EUR"|], "Euro");""")]
    public Task A_strings_form_shows_its_place(string statements) => Check(statements);

    [Theory]
    [InlineData("""_ = new ArgumentException("Must not be empty.", nameof(path));""")]
    [InlineData("""_ = new ArgumentException(nameof(path), nameof(user));""")]
    [InlineData("""_ = new ArgumentException("Empty", "path");""")]
    [InlineData("""void Fail(string paramName) => throw new ArgumentException(nameof(Fail), paramName);""")]
    [InlineData("""Invalid("First name of the user", path);""")]
    [InlineData("""Link("https://example.com", "https://example.com/home");""")]
    [InlineData("""Link("https://example.com", target);""")]
    [InlineData("""void Add(string name, string description) { } Add("Sample job", "Description");""")]
    public Task A_form_that_fits_both_places_or_neither_is_silent(string statements) => Check(statements);

    [Theory]
    [InlineData("""Log("Order {OrderId} was placed by {User}", [|user|], orderId);""")]
    [InlineData("""Log("{@User} {{sic}} {Path,-10:l}", [|path|], user);""")]
    [InlineData("""Log("{FileType} {FileLength} {FileName}", [|file.Length|], file.Name, file.GetType().Name);""")]
    [InlineData("""Note("{User} placed {OrderId}", [|orderId.ToString("N0")|], user ?? "");""")]
    [InlineData("""Log("User: {0}. " + "Path: {1}.", [|path|], user);""")]
    [InlineData("""Log("path='{1}' user={0}", [|path|], user);""")]
    [InlineData("""Log("Copied from {0} to {1}", [|target|], source);""")]
    [InlineData("""const string Text = "User: {0}. Path: {1}."; Console.WriteLine(Text, [|path|], user);""")]
    [InlineData("""if (files < orderId) Log("The order id {0} is past the limit {1}", [|files|], orderId);""")]
    public Task A_holes_name_or_label_shows_its_value(string statements) => Check(statements);

    [Theory]
    [InlineData("""Log("Order {OrderId} was placed by {User}", orderId, user);""")]
    [InlineData("""Log("User: {1}. Path: {0}.", path, user);""")]
    [InlineData("""Log("Of folders {0} files {1} folders remain", files, folders);""")]
    [InlineData("""Log("{0} {1}", path, user);""")]
    [InlineData("""string name = "", provider = ""; Log("Starting provider Name={0} Type={1}", name, provider);""")]
    [InlineData("""int srcIndex = 0, destIndex = 0; Log("srcIndex > destIndex {0} {1}", srcIndex, destIndex);""")]
    [InlineData("""var shortNameMatch = 0; Log("The short name {0} became {1}", title, shortNameMatch);""")]
    [InlineData("""Log("User: {0}. Path: {1}.", path, user /* deliberate */);""")]
    [InlineData("""Log("User: {0} Path: {7} {99999999999} {} {:} { {", user, path);""")]
    [InlineData("""Log(title, path, user);""")]
    public Task Holes_that_are_filled_rightly_or_say_nothing_are_silent(string statements) => Check(statements);

    [Fact]
    public async Task The_message_shows_a_hole_with_its_label() => Assert.Equal(
        "In this call to 'Log', 'path' is passed as 'User: {0}', and 'user' as '{Path}'; change the order, or write /* deliberate */ inside the brackets",
        await WrongArguments.MessageAsync("ARG102", """Log("User: {0}, {Path}", path, user);""", Members));

    [Theory]
    [InlineData("""Log("{User} {OrderId}", orderId, user);""", """Log("{User} {OrderId}", user, orderId);""")]
    [InlineData("""Note("{User} {OrderId}", orderId, user);""", """Note("{User} {OrderId}", user, orderId);""")]
    [InlineData(
        """var userPath = ""; Log("{UserPath} {User} {Title}", title, userPath, user);""",
        """var userPath = ""; Log("{UserPath} {User} {Title}", userPath, user, title);""")]
    [InlineData("""Invalid("Must be set.", nameof(path));""", """Invalid(nameof(path), "Must be set.");""")]
    public Task They_can_be_reordered_or_kept(string before, string after) =>
        WrongArguments.FixAsync("ARG102", before, after, Members);

    private static Task Check(string statements) => WrongArguments.Check("ARG102", statements, Members);
}
