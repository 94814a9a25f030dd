using Rule = ArgNaming.Tests.Support.RuleTest<ArgNaming.Tests.Support.Alone<ArgNaming.Analyzers.Calls.AmbiguousLiteralCheck>, ArgNaming.CodeFixes.Calls.AmbiguousLiteralFix>;

namespace ArgNaming.Tests.Calls;

public sealed class AmbiguousLiteralTests
{
    private const string Variables = "string text; byte[] buffer; int n; Stream stream; List<int> list;";

    [Theory]
    [InlineData("void LoadUsers(bool includeDisabled)", "LoadUsers([|true|])")]
    [InlineData("void Resize(int width, int height)", "Resize([|640|], 480)")]
    [InlineData("void Process(int retries)", "Process([|2|])")]
    [InlineData("void Process(int retryCount)", "Process([|2|])")]
    [InlineData("void Connect(string host, int backlog)", "Connect(text, [|80|])")]
    [InlineData("void Open(string path, Stream fallback)", "Open(text, [|null|])")]
    [InlineData("void Open(string path, Stream fallback)", "Open(text, [|default|])")]
    [InlineData("void Open(string path, Stream fallback)", "Open(text, [|(Stream)null!|])")]
    [InlineData("void Wait(long timeout)", "Wait([|-(1)|])")]
    [InlineData("void Sort(bool stable)", "Sort([|!true|])")]
    [InlineData("void CloseAsync(string name, bool isAsync)", "CloseAsync(text, [|false|])")]
    [InlineData("void Withdraw(bool overdraft)", "Withdraw([|true|])")]
    [InlineData("void Issue(bool urgent)", "Issue([|false|])")]
    [InlineData("void Settle(bool early)", "Settle([|false|])")]
    [InlineData("void SetStyle(bool bold, bool italic)", "SetStyle([|true|], false)")]
    [InlineData("void SetTitle(string title, bool notify)", "SetTitle(text, [|true|])")]
    [InlineData("void Log(bool urgent, params object[] parts)", "Log([|true|], 1, null)")]
    [InlineData("void Put<T>(T item, bool replace)", "Put(1, [|true|])")]
    [InlineData("void Unused()", "Thread.Sleep([|100|])")]
    [InlineData("void Unused()", "stream.CopyTo(stream, [|4096|])")]
    public Task An_unclear_literal_is_reported_once_per_call(string method, string call) => Check(method, call);

    [Fact]
    public Task A_flag_that_changes_a_question_is_reported() =>
        Rule.Check(Snippet.Statements("_ = IsValid([|true|]);", "bool IsValid(bool strict) => strict;"));

    [Theory]
    [InlineData("void SetVisible(bool shown)", "SetVisible(false)")]
    [InlineData("void WithTimeout(int milliseconds)", "WithTimeout(30)")]
    [InlineData("void SetFlag(string key, bool enabled)", "SetFlag(text, true)")]
    [InlineData("void Dispose(bool disposing)", "Dispose(true)")]
    [InlineData("void AddRetries(int retry)", "AddRetries(3)")]
    [InlineData("void SkipIf(bool condition)", "SkipIf(true)")]
    [InlineData("void Call(bool arg1, object obj, int value)", "Call(true, null, 1)")]
    [InlineData("void Gcd(int left, int right)", "Gcd(4, 6)")]
    [InlineData("void Move(int x, int y)", "Move(1, 2)")]
    [InlineData("void Cell(int row, int column)", "Cell(1, 2)")]
    [InlineData("void Row(params object[] cells)", "Row(null, true, 3)")]
    [InlineData("void Put<T>(T replacement)", "Put(true)")]
    [InlineData("void Field(Stream row, int ordinal)", "Field(stream, 0)")]
    [InlineData("void Stop(CancellationToken cancellationToken)", "Stop(default(CancellationToken))")]
    [InlineData("void AssertOpen(bool state, int depth)", "AssertOpen(true, 2)")]
    [InlineData("void Same(int expected, int actual)", "Same(1, n)")]
    [InlineData("void Login(string user, char mode)", "Login(\"guest\", 'r')")]
    [InlineData("void Load(bool cached)", "Load(cached: true)")]
    [InlineData("void Load(bool cached)", "Load(n > 0)")]
    [InlineData("void Load(bool cached)", "Load(/* cached */ true)")]
    [InlineData("void Load(bool _cached)", "Load(true)")]
    public Task A_literal_that_reads_well_is_silent(string method, string call) => Check(method, call);

    [Theory]
    [InlineData("Task.FromResult(true).ConfigureAwait(false)")]
    [InlineData("stream.Write(buffer, 0, 4)")]
    [InlineData("Array.Copy(buffer, 0, buffer, 1, n)")]
    [InlineData("text.Substring(0, 2)")]
    [InlineData("Convert.ToBase64CharArray(new byte[3], 0, 3, new char[4], 0)")]
    [InlineData("text.PadLeft(8)")]
    [InlineData("buffer.AsSpan(1, 2).Slice(1)")]
    [InlineData("list.Take(5).Skip(1)")]
    [InlineData("list.Insert(0, 1)")]
    [InlineData("list.RemoveAt(0)")]
    [InlineData("_ = list[0]")]
    [InlineData("_ = new List<int>(16)")]
    [InlineData("Enumerable.Range(0, 10)")]
    [InlineData("TimeSpan.FromMinutes(2)")]
    [InlineData("Math.Clamp(n, 0, 255)")]
    [InlineData("_ = new DateTime(2020, 1, 31)")]
    [InlineData("System.Buffers.ArrayPool<byte>.Shared.Rent(4096)")]
    [InlineData("System.Diagnostics.Debug.Assert(false)")]
    public Task The_idioms_of_the_framework_are_silent(string call) => Check("void Unused()", call);

    [Theory]
    [InlineData("Expression<Func<bool>> tree = () => Matches(true);")]
    [InlineData("_ = from word in new string[0].AsQueryable() where Matches(true) select word;")]
    [InlineData("Expression<Func<Func<bool>>> tree = () => () => Matches(true);")]
    public Task An_expression_tree_cannot_have_names_before_CSharp_14(string statement) =>
        new Rule(Snippet.Statements(statement, "bool Matches(bool exact) => exact;")) { Version = LanguageVersion.CSharp12 }.RunAsync();

    [CSharp14Fact]
    public Task An_expression_tree_has_names_from_CSharp_14() => Rule.Fix(
        Snippet.Members("Expression<Func<Subject, bool>> tree = it => it.Matches([|true|]); bool Matches(bool exact) => exact;"),
        Snippet.Members("Expression<Func<Subject, bool>> tree = it => it.Matches(exact: true); bool Matches(bool exact) => exact;"));

    [Fact]
    public Task Before_CSharp_7_2_nothing_can_be_named_ahead_of_params_elements() =>
        new Rule(Snippet.Statements("Log(true, 1, 2);", "void Log(bool urgent, params int[] parts) { }")) { Version = LanguageVersion.CSharp7 }.RunAsync();

    [Theory]
    [InlineData("argnaming_literal_kinds = String , CHAR", "Resize(640, 480); Login([|\"guest\"|]); Split([|','|]);")]
    [InlineData("argnaming_literal_kinds = none", "Resize(640, 480);")]
    [InlineData("argnaming_literal_kinds = bol", "Resize([|640|], 480); Login(\"guest\");")]
    [InlineData("argnaming_excluded_symbols = subject.res*, System.Threading.Thread", "Resize(640, 480); Thread.Sleep(1); Task.Delay([|1|]);")]
    [InlineData("argnaming_name_every_literal = True", "TimeSpan.FromMinutes([|2.0|]); Console.WriteLine(\"{0}{1}{2}{3}{4}\", 1, 2, 3, 4, 5);")]
    public Task Options_choose_what_is_reported(string options, string statements) =>
        new Rule(Snippet.Statements(statements, "void Resize(int width, int height) { } void Login(string user) { } void Split(char mark) { }")) { Options = options }.RunAsync();

    private static Task Check(string method, string call) => Rule.Check(Snippet.Statements(call + ";", $"{Variables} {method} {{ }}"));
}
