namespace ArgNaming.Tests.Calls;

public sealed class RepeatedTests
{
    private const string Members = """
        double radiusX, radiusY, radius, _scaleX, _scaleY; int start, end, x1, x2; string sourceAccount, targetAccount;
        record Box(double X, double Y, double Z, bool Force, bool Quiet, string Name);
        Box box, source, target;
        static class Help
        {
            public const string QuietShort = "", QuietLong = "", LoudShort = "", FAST_SHORT = "", FAST_LONG = "";
            public const int SlowLong = 0;
            public const string SlowShort = "", HiddenShort = "";
            private const string HiddenLong = "";
        }
        void Size(double width, double height) { }
        void Point(double x, double y, double z = 0) { }
        void Option(string shortHelp, string longHelp) { }
        void Transfer(string sourceAccount, string targetAccount) { }
        void Copy(string sourceName, string targetName) { }
        void Delete(bool force, bool quiet) { }
        void SignIn(string user, string password) { }
        void Select(int start, int end) { }
        void Saved(string before, string after) { }
        void Line(int x1, int x2) { }
        """;

    [Theory]
    [InlineData("Size([|radiusY|], radiusY);")]
    [InlineData("Size(radiusX, [|radiusX|]);")]
    [InlineData("Size(width: radiusX, [|height: radiusX|]);")]
    [InlineData("Point((int)_scaleX, [|(int)_scaleX|]);")]
    [InlineData("Point(box.X, box.Y, [|box.Y|]);")]
    [InlineData("Option(Help.QuietShort, [|Help.QuietShort|]);")]
    [InlineData("Option(Help.FAST_SHORT, [|Help.FAST_SHORT|]);")]
    [InlineData("Transfer(sourceAccount, [|sourceAccount|]);")]
    [InlineData("Copy(source.Name, [|source.Name|]);")]
    [InlineData("Delete(box.Force, [|box.Force|]);")]
    [InlineData("void Mail(string plainBody, string htmlBody) { Mail(plainBody, [|plainBody|]); _ = htmlBody; }")]
    [InlineData("void Grant(int userId, int roleId) { } var row = (UserId: 1, RoleId: 2); Grant(row.UserId, [|row.UserId|]);")]
    [InlineData("string user = null, password = null; SignIn(user, [|user|]);")]
    [InlineData("double width = 1, height = 2; Size(width, [|width|]);")]
    [InlineData("string src = null, dst = null; void Move(string source, string destination) { } Move(src, [|src|]);")]
    [InlineData("void Mark(int startLine, int endLine) => Select(startLine, [|startLine|]);")]
    [InlineData("int row = 0, col = 0; void Cell(int row, int column) { } Cell(row, [|row|]);")]
    [InlineData("string user = null, before = null; Saved([|user|], user);")]
    public Task A_value_passed_twice_beside_its_counterpart_is_reported(string statements) => Check(statements);

    [Theory]
    [InlineData("Size(radius, radius);")]
    [InlineData("Size(0, 0);")]
    [InlineData("Size(radiusX, radiusX /* deliberate: a circle */);")]
    [InlineData("Select(start, start);")]
    [InlineData("Line(x1, x1);")]
    [InlineData("void Show(string itemText, string tipText) { } var row = (ItemText: \"\", TipText: \"\"); Show(row.ItemText, row.ItemText);")]
    [InlineData("Size(radiusX, radiusX); // A circle.")]
    [InlineData("void Mark(int start, int end) { Select(start, start); Select(end, end); }")]
    [InlineData("Point(box.X, box.X, box.X);")]
    [InlineData("Point(0, box.Z, box.Z);")]
    [InlineData("Point(radiusX, radiusX, radiusY);")]
    [InlineData("string user = null, password = null; SignIn(user, user); _ = password;")]
    [InlineData("// An internal transition runs no entry action.\nTransfer(sourceAccount, sourceAccount);")]
    [InlineData("Size(radiusX, radiusX); // The same on both axes.")]
    [InlineData("void Put<T>(T group, T key) { } Put(radius, radius);")]
    public Task A_repeat_that_has_a_meaning_is_silent(string statements) => Check(statements);

    [Theory]
    [InlineData("double width = 1; Size(width, width);")]
    [InlineData("double width = 1; Size(width, width); double height = 2;")]
    [InlineData("double width = 1, height; Size(width, width);")]
    [InlineData("double width = 1; Size((int)width, (int)width);")]
    [InlineData("void Get(double width, out double height) { Size(width, width); height = 0; }")]
    [InlineData("static void Draw(Subject other, double radiusX) => other.Size(radiusX, radiusX);")]
    [InlineData("Option(Help.LoudShort, Help.LoudShort);")]
    [InlineData("Option(Help.SlowShort, Help.SlowShort);")]
    [InlineData("Option(Help.HiddenShort, Help.HiddenShort);")]
    public Task A_counterpart_that_could_not_stand_there_is_not_in_reach(string statements) => Check(statements);

    [Theory]
    [InlineData("static void Draw(Subject other, double radiusX) => other.Size(radiusX, radiusX);")]
    [InlineData("class Inner { void Draw(Subject other, double radiusX) => other.Size(radiusX, radiusX); }")]
    [InlineData("Action<Subject, double> draw = (other, radiusX) => other.Size(radiusX, radiusX);")]
    public Task An_instance_field_is_not_in_reach_without_an_instance(string member) =>
        WrongArguments.Check("ARG107", "", Members + member);

    [Fact]
    public Task A_parameter_that_a_base_imposes_is_not_forgotten() => WrongArguments.Check("ARG107", "", """
        interface ITick { void Tick(string self); }
        static void Nudge(string self, string nudger) { }
        class Script : ITick
        {
            public void Tick(string self) { var walker = ""; Nudge(walker, walker); }
            public void Tock(string self) { var walker = ""; Nudge({|ARG107:walker|}, walker); }
        }
        """);

    [Fact]
    public async Task The_message_names_the_counterpart() => Assert.Equal(
        "In this call to 'Size', 'radiusY' is passed as both 'width' and 'height', though 'radiusX' is in reach; use it, or write /* deliberate */ inside the brackets",
        await WrongArguments.MessageAsync("ARG107", "Size(radiusY, radiusY);", Members));

    [Theory]
    [InlineData("Size(radiusY, radiusY);", "Size(radiusX, radiusY);")]
    [InlineData("Point((int)box.X, (int)box.X);", "Point((int)box.X, (int)box.Y);")]
    [InlineData("Copy(source.Name, source.Name);", "Copy(source.Name, target.Name);")]
    public Task The_counterpart_is_passed_or_the_call_is_kept(string before, string after) =>
        WrongArguments.FixAsync("ARG107", before, after, Members);

    [Theory]
    [InlineData("ARG106")]
    [InlineData("ARG107")]
    public void Nothing_is_fixed_in_bulk(string id) =>
        Assert.Null(Assert.Single(Suite.Fixes, fix => fix.FixableDiagnosticIds.Contains(id)).GetFixAllProvider());

    private static Task Check(string statements) => WrongArguments.Check("ARG107", statements, Members);
}
