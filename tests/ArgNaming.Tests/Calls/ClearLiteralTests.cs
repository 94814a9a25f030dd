using Rule = ArgNaming.Tests.Support.RuleTest<
    ArgNaming.Tests.Support.Alone<ArgNaming.Analyzers.Calls.AmbiguousLiteralCheck>,
    ArgNaming.CodeFixes.Calls.AmbiguousLiteralFix>;

namespace ArgNaming.Tests.Calls;

/// <summary>The literals of applications and tests that need no name, each kind beside its near misses.</summary>
public sealed class ClearLiteralTests
{
    private const string Checks = """
        void Save(string path, bool replace = false) { }
        static void Throws<T>(Action code) { }
        static void Throws(Type expected, Action code) { }
        static void That(Action code, object constraint) { }
        static Subject Running(Action code) => new();
        void ShouldThrow<T>() { }
        class NUnit { public class Throws { public const int ArgumentNullException = 0; } }
        class ExpectedAttribute(Type type) : Attribute { }
        """;

    [Theory]
    [InlineData("void Page(int pageNumber)", "Page(2)")]
    [InlineData("void Slide(int positionIndex)", "Slide(2)")]
    [InlineData("void Lines(int firstLine, int lastLine)", "Lines(1, 4)")]
    [InlineData("void Between(int min, int max)", "Between(1, 4)")]
    [InlineData("void AtMost(int callCount)", "AtMost(2)")]
    [InlineData("void Limit(int maxRows)", "Limit(20)")]
    [InlineData("void AddRows(string text, int rowCount)", "AddRows(text, 3)")]
    [InlineData("void Stretch(double factor)", "Stretch(1.5)")]
    [InlineData("void FontSize(double points)", "FontSize(12)")]
    [InlineData("void Rotate(double angle)", "Rotate(90)")]
    [InlineData("void RotateDegrees(double angle)", "RotateDegrees(90)")]
    [InlineData("void ScaleX(double ratio)", "ScaleX(2)")]
    [InlineData("class IPAddress { } void Listen(IPAddress local, int port)", "Listen(new IPAddress(), 80)")]
    [InlineData("void Truncate(string line, int maxLength)", "Truncate(text, 80)")]
    [InlineData("void GetSprite(int frame)", "GetSprite(0)")]
    [InlineData("void GetImage(string kind, int imageIndex)", "GetImage(text, 0)")]
    [InlineData("void Get(int glyph)", "Get(0xf005)")]
    [InlineData("void At(int year, int monthOfYear, int dayOfMonth, int hourOfDay)", "At(2000, 1, 1, 0)")]
    [InlineData("void CheckRange(long value, long minInclusive, long maxInclusive)", "CheckRange(text.Length, 0, 9)")]
    [InlineData("void Fail(string error, int statusCode)", "Fail(text, 404)")]
    [InlineData("void Sleep(int milliseconds)", "Sleep(0)")]
    [InlineData("enum TimeUnit { Day } void Later(int interval, TimeUnit unit)", "Later(2, TimeUnit.Day)")]
    [InlineData("void SeekTo(double time)", "SeekTo(130)")]
    [InlineData("void Tell(object message)", "Tell(1)")]
    [InlineData("void OpenElement(int sequence, string tag)", "OpenElement(0, text)")]
    [InlineData("void Align(int boundary)", "Align(4)")]
    [InlineData("void Allocate(int capacity)", "Allocate(100)")]
    [InlineData("void MinutesAgo(int mins)", "MinutesAgo(10)")]
    [InlineData("void Put(string key, object content)", "Put(text, 10)")]
    [InlineData("void VerifyBounds(int value, int lowerBound, int upperBound)", "VerifyBounds(text.Length, 0, 23)")]
    [InlineData("static class Days { public static void From(int days) { } } void Other()", "Days.From(7)")]
    [InlineData("void AddSeats(int quantity)", "AddSeats(25)")]
    public Task A_number_that_the_member_names_is_silent(string method, string call) => Check(method, call);

    [Theory]
    [InlineData("void Archive(int olderThanDays)", "Archive([|30|])")]
    [InlineData("void Limit(int seconds)", "Limit([|30|])")]
    [InlineData("void Sync(int batchSize)", "Sync([|30|])")]
    [InlineData("void Import(int firstRow, int lastRow)", "Import([|1|], 4)")]
    [InlineData("void Import(int startIndex)", "Import([|1|])")]
    [InlineData("void Wait(int retries, int min, int max)", "Wait(text.Length, [|1|], 4)")]
    [InlineData("void GetOrders(int customerId)", "GetOrders([|5|])")]
    [InlineData("void GetTree(int depth)", "GetTree([|5|])")]
    [InlineData("void PlaceOrder(int quantity)", "PlaceOrder([|5|])")]
    [InlineData("void RotateLogs(int keep)", "RotateLogs([|5|])")]
    [InlineData("void Scale(double ratio, int quality)", "Scale(text.Length, [|90|])")]
    [InlineData("void Page(bool landscape)", "Page([|true|])")]
    [InlineData("void ScaleTo(string size, int duration)", "ScaleTo(text, [|1000|])")]
    [InlineData("void Open(string path, int flags)", "Open(text, [|0|])")]
    [InlineData("void Run(string command, object[] arguments)", "Run(text, [|null|])")]
    [InlineData("void Import(string project, string condition)", "Import(text, [|null|])")]
    [InlineData("void Fail(string error, int statusCode)", "Fail(text, [|3|])")]
    [InlineData("void Connect(string host, int timeout)", "Connect(text, [|0|])")]
    public Task A_literal_that_the_member_leaves_open_is_reported(string method, string call) => Check(method, call);

    [Theory]
    [InlineData("new TimeSpan(1, 30, 0)")]
    [InlineData("default(Area).Inflate(4, 4)")]
    [InlineData("Area.FromArgb(128, text)")]
    [InlineData("new MemoryStream(4096)")]
    [InlineData("Convert.ToString(text.Length, 2)")]
    [InlineData("Enumerable.Repeat(text, 3)")]
    [InlineData("new Tile(16, 16)")]
    [InlineData("new Job(text, [|16|], 16)")]
    public Task A_familiar_order_is_silent(string expression) => Rule.Check(Snippet.Statements($"_ = {expression};", """
        string text;
        class Tile(int width, int height) { public int Width => width; public int Height => height; }
        record struct Area(int Width, int Height)
        {
            public Area Inflate(int width, int height) => this;
            public static Area FromArgb(int alpha, string colour) => default;
        }
        class Job(string name, int width, int height) { }
        """));

    [Theory]
    [InlineData("void DrawRectangle(int x, int y, int width, int height)", "DrawRectangle(0, 0, 4, 3)")]
    [InlineData("void Open(int x, int y, int width, int height)", "Open(0, 0, [|4|], 3)")]
    [InlineData("void Inset(int left, int top, int right, int bottom)", "Inset(1, 2, 3, 4)")]
    [InlineData("void Inset(int top, int left)", "Inset([|1|], 2)")]
    [InlineData("void Shift(int xPosition, int yPosition)", "Shift(1, 2)")]
    [InlineData("void Stretch(int sx, int sy, int sz)", "Stretch(1, 2, 3)")]
    [InlineData("void Skew(int skewX, int skewY)", "Skew(1, 2)")]
    [InlineData("void Draw(int shadowX, int shadowY)", "Draw([|1|], 2)")]
    [InlineData("void Connect(string host, int port)", "Connect(text, 80)")]
    [InlineData("void Start(string name, int port)", "Start(text, [|80|])")]
    [InlineData("void OnClick(object sender, EventArgs details)", "OnClick(null, null)")]
    public Task An_order_is_familiar_only_in_its_setting(string method, string call) => Check(method, call);

    [Fact]
    public Task A_table_of_constants_and_a_wrapped_value_name_their_numbers() => Rule.Check(Snippet.Members("""
        record Glyph(int CodePoint);
        record struct Revision(long RawValue);
        static readonly Glyph Star = new(0xf005);
        static Glyph Heart => new(0xf004);
        static readonly Revision None = new(-1);
        static readonly Glyph Alone = new([|0xf0f3|]);
        """));

    [Theory]
    [InlineData("void AssertSame(bool expected, bool actual)", "AssertSame(true, false)")]
    [InlineData("void AssertVisible(bool shown, string message)", "AssertVisible(false, text)")]
    [InlineData("void Require(bool condition, string message)", "Require(false, text)")]
    [InlineData("void AssertCount(string table, int rows)", "AssertCount(text, 3)")]
    [InlineData("void AssertSame(string expected, string actual, bool ignoreCase)", "AssertSame(text, text, [|true|])")]
    [InlineData("void AssertState(bool enabled, bool visible)", "AssertState([|true|], false)")]
    public Task An_expectation_is_silent_and_a_switch_of_an_assertion_is_not(string method, string call) => Check(method, call);

    [Fact]
    public Task Values_that_a_mock_ignores_are_silent() => Rule.Check(Snippet.Statements(
        "ReceivedWithAnyArgs().Save(default, true); this.Save([|default|], true);",
        Checks + "Subject ReceivedWithAnyArgs() => this;"));

    [Fact]
    public Task The_fallback_of_a_lookup_is_silent() => Rule.Check(Snippet.Statements(
        """_ = GetFlag("wrap", true); Register("wrap", [|true|]);""",
        "bool GetFlag(string key, bool fallback) => fallback; void Register(string key, bool fallback) { }"));

    [Fact]
    public Task One_member_is_judged_for_each_shape_of_call() => Rule.Check(Snippet.Statements(
        "Take(1); Take([|1|], 2); Take(1, step: 2); Take(1);",
        "void Take(int count, int step = 1) { }"));

    [Theory]
    [InlineData("Throws<ArgumentNullException>(() => Save(null));")]
    [InlineData("Throws<System.ArgumentNullException>(() => { Save(null!); });")]
    [InlineData("Throws(typeof(ArgumentNullException), delegate { Save(default); });")]
    [InlineData("Running(() => Save(null)).ShouldThrow<ArgumentNullException>();")]
    [InlineData("Action act = () => Save(null); Running(act).ShouldThrow<ArgumentNullException>();")]
    [InlineData("void Act() => Save(null); Throws<ArgumentNullException>(Act);")]
    [InlineData("That(() => Save(null), NUnit.Throws.ArgumentNullException);")]
    [InlineData("Throws<ArgumentNullException>(() => Save(null, [|true|]));")]
    [InlineData("Throws<IOException>(() => Save([|null|]));")]
    [InlineData("Save([|null|]); Throws<ArgumentNullException>(() => { });")]
    [InlineData("Action act = () => Save([|null|]); Throws<ArgumentNullException>(() => { });")]
    [InlineData("Action act = () => Save([|null|]); ArgumentNullException.ThrowIfNull(act);")]
    [InlineData("That(() => Save([|null|]), Checks ?? throw new ArgumentNullException());")]
    public Task A_null_is_silent_where_the_test_expects_it_to_be_refused(string statements) =>
        Rule.Check(Snippet.Statements(statements, Checks + "object Checks;"));

    [Fact]
    public Task An_attribute_can_state_the_expectation() => Rule.Check(Snippet.Members(Checks + """
        [Expected(typeof(ArgumentNullException))] void Refuses() => Save(null);
        [Expected(typeof(IOException))] void Fails() => Save([|null|]);
        """));

    private static Task Check(string method, string call) =>
        Rule.Check(Snippet.Statements(call + ";", $"string text; {method} {{ }}"));
}
