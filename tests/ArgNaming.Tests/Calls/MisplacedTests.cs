namespace ArgNaming.Tests.Calls;

public sealed class MisplacedTests
{
    private const string Members = """
        string text = "", path = "", author = "", password = "", data = "", host = "", firstTag = "", secondTag = "";
        bool matchCase, strict; int groupId, count, end, limit; double price;
        Exception error = null; System.Globalization.CultureInfo culture = null;
        void Search(string text, bool wholeWord = false, bool matchCase = false, bool? strict = null) { }
        void Export(string path, string title = null, string author = null, int copies = 1) { }
        void Compare(string path, string oldPath = null, string firstTag = null, string secondTag = null) { }
        void Grant(int userId, int groupId) { }
        void Seal(string password, string content) { }
        void Notify(string topic, string hostName) { }
        void Cut(int start, int end) { }
        void Fail(string format, params object[] values) { }
        void Fail(Exception error, string format, params object[] values) { }
        void Warn<T>(string message, T argument) { }
        void Warn(Exception exception, string message) { }
        void Say(string message, params object[] args) { }
        CancellationToken token;
        void Find(params object[] keys) { }
        void Find(object[] keys, CancellationToken cancellationToken) { }
        static void Throws(Action action) { }
        """;

    [Theory]
    [InlineData("Search(text, [|matchCase|]);")]
    [InlineData("Search(text, [|this.matchCase|], strict: true);")]
    [InlineData("Search(text, [|strict|]);")]
    [InlineData("Export(path, [|author.Trim()|]);")]
    [InlineData("Compare(path, [|firstTag|], secondTag);")]
    [InlineData("Grant([|groupId|], count);")]
    [InlineData("Seal(data, [|password|]);")]
    [InlineData("""Notify([|host|], "updates");""")]
    [InlineData("void Open(object origin = null, bool strict = false) { } Open([|strict|]);")]
    [InlineData("void Start(Array input, params object[] args) { } object[] args = null; Start([|args|]);")]
    public Task A_value_named_like_another_parameter_is_reported(string statements) => Check(statements);

    [Theory]
    [InlineData("Search(text, matchCase: matchCase);")]
    [InlineData("Search(text, wholeWord: matchCase);")]
    [InlineData("Search(text, matchCase /* deliberate */);")]
    [InlineData("Throws(() => Search(text, matchCase));")]
    [InlineData("Export(author);")]
    [InlineData("Cut(end, limit);")]
    [InlineData("Grant(groupId, groupId + 1);")]
    [InlineData("""void Fetch(string userLanguage, string savedLanguage) { } var userLanguage = ""; Fetch("en", userLanguage);""")]
    [InlineData("string pwd = null; Seal(pwd, password);")]
    [InlineData("void Size(int width = 0, int maxWidth = 0) { } var maxWidth = 1; Size(maxWidth);")]
    [InlineData("void Same(object expected = null, object text = null) { } Same(text);")]
    [InlineData("void Take(int length = 0, int count = 0) { } Take(count);")]
    [InlineData("void Mark(long limit = 0, int count = 0) { } Mark(count);")]
    [InlineData("void Walk(string member, string containerName) { } string member = null; Walk(data, member);")]
    [InlineData("void Curve(int p0, int p1, int p2) { } int p1 = 0, p2 = 0; Curve(p1, p2, count);")]
    [InlineData("void Climb(int userId, int groupId) => Climb(groupId, count);")]
    [InlineData("var item = new { Password = data }; Seal(text, item.Password);")]
    [InlineData("void Once(Timer timer, TimeSpan period) => timer.Change(period, Timeout.InfiniteTimeSpan);")]
    public Task A_value_that_may_serve_where_it_stands_is_silent(string statements) => Check(statements);

    [Theory]
    [InlineData("""_ = new ArgumentOutOfRangeException([|"The count must be below ten."|]);""")]
    [InlineData("""_ = new ArgumentNullException([|$"{nameof(path)} is null"|]);""")]
    [InlineData("""_ = new ArgumentNullException([|"Missing path"|]);""")]
    [InlineData("""_ = new ArgumentNullException([|error.Message|]);""")]
    [InlineData("""ArgumentNullException.ThrowIfNull(path, [|"A path must be given."|]);""")]
    [InlineData("""System.Diagnostics.Debug.WriteLine("Cannot find {0}", [|path|]);""")]
    [InlineData("""_ = new ArgumentException("Cannot find {0}", [|path|]);""")]
    [InlineData("""_ = new System.IO.FileNotFoundException("Cannot find {0}", [|path|]);""")]
    [InlineData("""Say(null, [|"Took {0} seconds in all"|], count);""")]
    [InlineData("""Say(null, [|"Took too long"|]);""")]
    [InlineData("""ArgumentException.ThrowIfNullOrEmpty([|nameof(path)|]);""")]
    [InlineData("""_ = new StringBuilder([|'{'|]);""")]
    [InlineData("""_ = text.Split(';', [|text[0]|], StringSplitOptions.None);""")]
    public Task Text_in_a_place_that_does_not_read_it_is_reported(string statements) => Check(statements);

    [Theory]
    [InlineData("""_ = new ArgumentNullException("connection string");""")]
    [InlineData("""_ = new ArgumentNullException("Path, text, author");""")]
    [InlineData("""_ = new ArgumentNullException($"{nameof(path)} or {nameof(text)}");""")]
    [InlineData("""_ = new ArgumentNullException(nameof(error.Message));""")]
    [InlineData("""_ = new ArgumentException("A format needs {0}", nameof(text));""")]
    [InlineData("""System.Diagnostics.Debug.WriteLine("Cannot find {0}", count);""")]
    [InlineData("""System.Diagnostics.Debug.WriteLine("Cannot find {{0}}", path);""")]
    [InlineData("""void Show(string message, string detail) { } Show("Cannot find {0}", path);""")]
    [InlineData("""Say(null, path);""")]
    [InlineData("""_ = new StringBuilder((int)'a'); _ = Convert.ToString('a', 16);""")]
    [InlineData("""void Need(string paramName) => ArgumentNullException.ThrowIfNull(paramName);""")]
    public Task Text_that_may_be_read_is_silent(string statements) => Check(statements);

    [Theory]
    [InlineData("""Fail("Could not save.", [|error|]);""")]
    [InlineData("""Fail("Could not save {0}", path, [|error|]);""")]
    [InlineData("""Fail("Could not save {Path}", [|error|], path);""")]
    [InlineData("""Fail($"Could not save {path}", [|new IOException()|]);""")]
    [InlineData("""Fail(error.Message, [|error|]);""")]
    [InlineData("""void Pass(string format, object[] args) => Fail(format, [|error|], args);""")]
    [InlineData("""Warn("Could not save.", [|error|]);""")]
    [InlineData("""_ = string.Format("{0:N2}", price, [|culture|]);""")]
    [InlineData("""_ = string.Format(text, price, [|culture|]);""")]
    public Task An_exception_or_a_culture_without_a_hole_is_reported(string statements) => Check(statements);

    [Theory]
    [InlineData("""Fail("Could not save: {0}", error);""")]
    [InlineData("""Fail($"Could not save {path}: {{0}}", error);""")]
    [InlineData("""Fail(error, "Could not save.", error.InnerException);""")]
    [InlineData("""Fail(text, error);""")]
    [InlineData("""Say("No overload takes it.", error);""")]
    [InlineData("""_ = string.Format("{0} is not in {1}", text, culture);""")]
    [InlineData("""_ = string.Format(Environment.NewLine, text, culture);""")]
    public Task One_that_may_have_a_hole_or_has_no_other_place_is_silent(string statements) => Check(statements);

    [Theory]
    [InlineData("Search(text, matchCase);", "'Search', 'matchCase' is passed as 'wholeWord' instead of 'matchCase'")]
    [InlineData(
        """Fail("Stopped.", error);""",
        "'Fail', 'error' is passed as a format argument, though an overload takes it as 'error'")]
    [InlineData(
        "_ = new StringBuilder('{');",
        "'StringBuilder', '{' is passed as 'capacity', which takes a number and not a character")]
    public async Task The_message_says_where_the_value_goes_now(string statements, string claim) => Assert.Equal(
        $"In this call to {claim}; move it, or write /* deliberate */ inside the brackets",
        await WrongArguments.MessageAsync("ARG106", statements, Members));

    [Theory]
    [InlineData("Search(text, matchCase);", "Search(text, matchCase: matchCase);")]
    [InlineData("Export(path, author, copies: 2);", "Export(path, author: author, copies: 2);")]
    [InlineData("Search(text, strict, count > 0);", "Search(text, matchCase: count > 0, strict: strict);")]
    [InlineData("Compare(path, firstTag, secondTag);", "Compare(path, firstTag: firstTag, secondTag: secondTag);")]
    [InlineData("Seal(data, /* why */\n    password);", "Seal(password, /* why */\n    data);")]
    [InlineData("""Fail("Lost {0}", path, error);""", """Fail(error, "Lost {0}", path);""")]
    [InlineData("""string.Format("{0:N2}", price, culture);""", """string.Format(culture, "{0:N2}", price);""")]
    [InlineData("""Say(null, "Took too long");""", """Say("Took too long");""")]
    [InlineData(
        """new ArgumentException("No {0}", path);""",
        """new ArgumentException(string.Format("No {0}", path));""")]
    [InlineData(
        """new ArgumentNullException("Give a path.");""",
        """new ArgumentNullException(paramName: null, message: "Give a path.");""")]
    [InlineData("Find(count, token);", "Find(new object[] { count }, token);")]
    [InlineData("ArgumentNullException.ThrowIfNull(nameof(path));", "ArgumentNullException.ThrowIfNull(path);")]
    [InlineData("""ArgumentNullException.ThrowIfNull(path, "Give a path.");""", null)]
    public Task The_value_is_moved_where_that_compiles_or_else_kept(string before, string? after) =>
        WrongArguments.FixAsync("ARG106", before, after, Members);

    [Fact]
    public async Task No_move_is_offered_that_needs_a_name_in_an_old_expression_tree()
    {
        var source = Snippet.Statements("Expression<Action> tree = () => Search(text, matchCase);", Members);
        var project = Sandbox.Create(source, LanguageVersion.CSharp7);

        var actions = await project.ActionsAsync(Assert.Single(await project.FindingsAsync("ARG106")));

        Assert.Equal("Keep it and mark it as deliberate", Assert.Single(actions).Title);
    }

    [Fact]
    public Task A_call_to_a_shorter_overload_is_a_recursion() => WrongArguments.Check("ARG106", "", """
        string Part(string item, string project) => Part({|ARG106:project|}, null, 0);
        string Part(string item, string project, int depth) => Part(project, null);
        """);

    [Fact]
    public async Task An_excluded_member_is_silent()
    {
        var project = Sandbox.Create(Snippet.Statements("Search(text, matchCase); Grant(groupId, count);", Members));

        Assert.Single(await project.WithOptions("argnaming_excluded_symbols = Subject.Search").FindingsAsync("ARG106"));
    }

    private static Task Check(string statements) => WrongArguments.Check("ARG106", statements, Members);
}
