using System.Globalization;
using Rule = ArgNaming.Tests.Support.RuleTest<ArgNaming.Tests.Support.Alone<ArgNaming.Analyzers.Calls.WrongArgumentCheck>, ArgNaming.CodeFixes.Calls.SwappedFix>;

namespace ArgNaming.Tests.Calls;

public sealed class SwappedTests
{
    private const string Types = """
        int width, height, low, high; bool descending;
        record Size(int Width, int Height);
        record Entry(string Key, int Value);
        static Size size;
        static (int Width, int Height) Measure() => default;
        void Resize(int width, int height) { }
        int Gap(int low, int high) => 0;
        """;

    [Theory]
    [InlineData("width, height", "height, width")]
    [InlineData("width, height", "_height, m_Width")]
    [InlineData("width, height", "imageHeight, imageWidth")]
    [InlineData("width, height", "h, w")]
    [InlineData("maxWidth, maxHeight", "height, width")]
    [InlineData("src, dst", "destination, source")]
    [InlineData("lat, lng", "longitude, latitude")]
    [InlineData("offset, count", "length, start")]
    [InlineData("index, offset", "offset, index")]
    [InlineData("offset, length", "NAMELEN, offset")]
    [InlineData("userName, tenantId", "tenant, username")]
    [InlineData("name, fileName", "fileName, name")]
    [InlineData("x, y", "y, x")]
    [InlineData("x1, y1, x2, y2", "x1, x2, y1, y2")]
    [InlineData("a, r, g, b", "r, g, b, a")]
    [InlineData("previousRow, currentRow, nextRow", "currentRow, nextRow, previousRow")]
    [InlineData("start, end", "lineEnd, lineStart")]
    [InlineData("start, end", "endDate, start")]
    [InlineData("bitsPerSample, channels, sampleRate", "sampleRate, bitsPerSample, channelCount")]
    [InlineData("red, green, blue", "green, blue, red")]
    [InlineData("left, top, right, bottom", "top, right, bottom, left")]
    [InlineData("alpha, hue, saturation, value", "h, s, v, a")]
    [InlineData("r, g, b", "green, blue, red")]
    [InlineData("currentPage, lastPage, firstPage", "last, first, current")]
    [InlineData("rows, columns", "c, r")]
    [InlineData("oldPath, newPath", "path, previousPath")]
    [InlineData("oldName, newName", "newName, name")]
    [InlineData("state, previousState", "oldState, newState")]
    [InlineData(
        "id, age, rank, city, zip, street, phone, mail, fax, note, tag",
        "tag, id, age, rank, city, zip, street, phone, mail, fax, note")]
    public async Task Values_that_fit_each_others_places_are_reported(string parameters, string values) => Assert.Single(await FindAsync(parameters, values));

    [Theory]
    [InlineData("width, height", "width, height")]
    [InlineData("width, height", "height, depth")]
    [InlineData("pos, count", "offset, NoPos")]
    [InlineData("sourceIndex, targetIndex", "rowIndex, columnIndex")]
    [InlineData("oldValue, newValue", "value, otherValue")]
    [InlineData("start, end", "endOfHeader, startOfFooter")]
    [InlineData("start, end", "previousEnd, start")]
    [InlineData("source, target", "readerOutput, writerInput")]
    [InlineData("before, after", "a, b")]
    [InlineData("a, b", "before, after")]
    [InlineData("total, index", "i, total")]
    [InlineData("path1, path2", "folder2, file1")]
    [InlineData("oldPath, newPath", "previousPath, path")]
    [InlineData("self, host", "hostUnit, self")]
    [InlineData("item, other", "other, item")]
    [InlineData("name, value", "displayValue, name")]
    [InlineData("left, right", "topRight, bottomLeft")]
    [InlineData("uid, parent", "parent, mapUid")]
    [InlineData("p0, p1, p2", "p1, p2, p3")]
    [InlineData("a, b, c, d", "d, a, b, c")]
    [InlineData("i, j", "j, i")]
    [InlineData("bodyA, bodyB", "bodyB, bodyA")]
    [InlineData("point1, point2", "point2, point1")]
    [InlineData("previousRow, currentRow, nextRow", "currentRow, nextRow, later")]
    public async Task Weak_and_one_sided_matches_are_silent(string parameters, string values) => Assert.Empty(await FindAsync(parameters, values));

    [Fact]
    public async Task The_message_says_where_each_value_goes_now() => Assert.Equal(
        "In this call to 'Call', 'green' is passed as 'red', 'blue' as 'green', and 'red' as 'blue'; change the order, or write /* deliberate */ inside the brackets",
        Assert.Single(await FindAsync("red, green, blue", "green, blue, red")).GetMessage(CultureInfo.InvariantCulture));

    [Theory]
    [InlineData("var (h, w) = Measure();", "this deconstruction, 'h' takes 'Width', and 'w' takes 'Height'")]
    [InlineData("Gap(/* high */ 1, 2);", "this call to 'Gap', '1' is passed as 'low' but labelled 'high'")]
    public async Task Variables_and_comments_have_their_own_wording(string statements, string claim) => Assert.Equal(
        $"In {claim}; change the order, or write /* deliberate */ inside the brackets",
        await WrongArguments.MessageAsync("ARG102", statements, Types));

    [Fact]
    public Task Passing_over_a_parameter_with_the_places_very_name_is_a_choice() => Rule.Check(Snippet.Members("""
        void Visit(string node, string parentFolder) { }
        void Descend(string node, string parentFolder) { var folder = node + "/child"; Visit(folder, node); }
        void Forward(string node, string folder) => Visit([|folder|], node);
        record StepOptions(string Node, string ParentFolder);
        void Descend(StepOptions step) { var folder = step.Node + "/child"; Visit(folder, step.Node); }
        void Open(string node, string folder, DirectoryInfo parentFolder) => Visit([|folder|], node);
        """));

    [Theory]
    [InlineData("Resize([|size.Height|], size.Width);")]
    [InlineData("Resize([|(int)(height)|], this.width);")]
    [InlineData("int GetHeight() => 0; Resize([|GetHeight()|], width);")]
    [InlineData("Resize([|size?.Height ?? 0|], width);")]
    [InlineData("Resize([|(int)Math.Round(height * 1.5)|], Convert.ToInt32(width));")]
    [InlineData("Resize([|Math.Max(1, height)|], Math.Abs(width));")]
    [InlineData("var scale = 2; Resize([|scale * height|], checked(width / 2));")]
    [InlineData("void Show(string width, string height) { } Show([|height.ToString(\"N\")|], size?.Width.ToString());")]
    [InlineData("{ int w = 0, h = 0; Resize(w, h); } { int w = 0, h = 0; Resize([|h|], w); }")]
    [InlineData("void DoesNotThrow(Action act) { } DoesNotThrow(() => Gap([|high|], low));")]
    [InlineData("try { } catch { Resize([|height|], width); }")]
    [InlineData("bool Copy(int source, int target) => true; int source = 0, target = 0; Copy([|target|], source);")]
    [InlineData("void Pack(string input, string output) { } void Run((string Input, string Output) job) => Pack([|job.Output|], job.Input);")]
    [InlineData("bool Fits(int width, int height) => true; _ = Fits([|height|], width);")]
    [InlineData("void Encrypt(int key, int data) { } void EncryptAndDecrypt(int key, int data) => Encrypt([|data|], key);")]
    [InlineData("Action act = () => Gap([|high|], low); act();")]
    [InlineData("var other = Measure(); size = new([|other.Height|], other.Width);")]
    [InlineData("Resize([|width: height|], height: width);")]
    [InlineData("_ = new Size([|height|], width);")]
    [InlineData("void Copy(string sourceName, string targetName) { } FileInfo source = null, target = null; Copy([|target.Name|], source.Name);")]
    [InlineData("void Check(string width, string height) { } Check([|nameof(height)|], nameof(width));")]
    [InlineData("void Get(out int width, out int height) => width = height = 0; Get([|out var h|], out var w);")]
    [InlineData("void Wide(long width, double height) { } Wide([|height|], width);")]
    [InlineData("if (low > high) throw new Exception(); Gap([|high|], low);")]
    [InlineData("if (low != high) Gap([|high|], low);")]
    [InlineData("double Angle(double x, double y) => Math.Atan2([|x|], y);")]
    public Task Names_are_read_from_every_kind_of_value(string statements) => Check(statements);

    [Theory]
    [InlineData("(int Width, int Height) pair = ([|height|], width);")]
    [InlineData("(long Width, long Height)? pair = ([|height|], width);")]
    [InlineData("var pair = (Width: [|height|], Height: width);")]
    [InlineData("var ([|h|], w) = Measure();")]
    [InlineData("([|var h|], int w) = size;")]
    [InlineData("([|height|], width) = Measure();")]
    [InlineData("var (_, ([|h|], w)) = (1, size);")]
    [InlineData("foreach (var ([|h|], w) in new[] { size }) { }")]
    [InlineData("int w = 0, h = 0; ([|width|], height) = (h, w);")]
    [InlineData("_ = size is Size([|var h|], var w);")]
    [InlineData("_ = Measure() is ([|int h|], int w);")]
    [InlineData("_ = size switch { var ([|h|], w) => h };")]
    public Task Tuples_deconstructions_and_patterns_are_covered(string statements) => Check(statements);

    [Theory]
    [InlineData("void Book(DateTime day, Guid slot) { } DateTime slot = default; Guid day = default; Book(slot, day);")]
    [InlineData("var (value, key) = new Entry(\"\", 0);")]
    [InlineData("var pair = (height, width);")]
    [InlineData("Resize(height: height, width: width);")]
    [InlineData("Resize(-height, -width);")]
    [InlineData("Resize(Math.Max(height, width), Math.Min(width, height));")]
    [InlineData("Gap(high + 1, low - 1);")]
    [InlineData("Range Between(Range[] lines) => new(lines[0].End, lines[1].Start);")]
    [InlineData("Resize(width, height); Resize(height, width);")]
    [InlineData("(int Width, int Height) pair = low > 0 ? (width, height) : (height, width);")]
    [InlineData("if (low > high) Gap(high, low);")]
    [InlineData("if (low <= high) return; Gap(high, low);")]
    [InlineData("_ = low.CompareTo(high) > 0 ? Gap(high, low) : 0;")]
    [InlineData("if (descending) Gap(high, low);")]
    [InlineData("var flipped = new Size(height, width);")]
    [InlineData("Size Rotate90() => new(height, width);")]
    [InlineData("int Search(int alpha, int beta) => Search(beta, alpha);")]
    [InlineData("int Order(int x, int y) => Comparer<int>.Default.Compare(y, x);")]
    [InlineData("bool IsLess(int left, int right) => true; bool IsGreater(int left, int right) => IsLess(right, left);")]
    [InlineData("Func<double, double, double> angle = (x, y) => Math.Atan2(x, y);")]
    [InlineData("int At(int row, int column) => 0; bool IsSymmetric(int cell, int row, int column) => cell == At(column, row);")]
    [InlineData("(low, high) = (high, low);")]
    [InlineData("var pair = Measure(); pair = (pair.Height, pair.Width);")]
    [InlineData("size = new(size.Height, size.Width);")]
    [InlineData("Size Upright(Size given) => new(given.Height, given.Width);")]
    [InlineData("// The two are swapped, since the page lies on its side.\nResize(height, width);")]
    [InlineData("var (names, ids) = (new Dictionary<int, int>(), new Dictionary<int, int>()); foreach (var pair in names) ids.Add(pair.Value, pair.Key);")]
    [InlineData("void Show(DayOfWeek monday, DayOfWeek friday) { } Show(DayOfWeek.Friday, DayOfWeek.Monday);")]
    [InlineData("size = low > 0 ? new Size(size.Height, size.Width) : size;")]
    [InlineData("string from = null, to = null; try { } catch { File.Move(to, from); }")]
    [InlineData("bool HasPath(int source, int target) => true; int source = 0, target = 0; _ = HasPath(target, source);")]
    [InlineData("int Rank(Entry x, Entry y) => 0; Entry x = null, y = null; Rank(y, x);")]
    [InlineData("void Encrypt(int plain, int cipher) { } void Decrypt(int plain, int cipher) => Encrypt(cipher, plain);")]
    [InlineData("void Add(string filter, string glob) { } string GlobToRegex(string text) => text; var filter = \"\"; Add(GlobToRegex(filter), filter);")]
    [InlineData("void Talk(Stream input, Stream output) { } void Run((Stream Input, Stream Output) child) => Talk(child.Output, child.Input);")]
    [InlineData("int RevGap() => Gap(high, low);")]
    [InlineData("Resize(height * low, width * high);")]
    [InlineData("void Throws<T>(Action act) { } Throws<Exception>(() => { Gap(high, low); });")]
    [InlineData("void ShouldThrow(Action act) { } Action act = () => Gap(high, low); ShouldThrow(act);")]
    [InlineData("_ = Measure() == (height, width);")]
    [InlineData("Resize(height, width /* Intentional: the sensor is turned. */);")]
    public Task An_order_that_is_meant_or_forced_is_silent(string statements) => Check(statements);

    [Fact]
    public Task An_order_that_would_call_another_overload_is_silent() => Rule.Check(Snippet.Statements(
        "long width = 0; int height = 0; Resize(height, width);", "void Resize(int width, long height) { } void Resize(long width, int height) { }"));

    [Fact]
    public Task A_method_that_only_hears_of_a_swap_is_no_excuse() => Rule.Check(Snippet.Members(Types + """
        void OnTabsSwapped() => Resize([|height|], width);
        void SwapSides() => Resize(height, width);
        Size Swapped() => new(height, width);
        """));

    [Theory]
    [InlineData("_ = Math.Clamp([|0|], 100, width);")]
    [InlineData("_ = Math.Clamp([|low|], high, width);")]
    [InlineData("_ = Math.Clamp([|0|], height - 1, width);")]
    [InlineData("_ = Math.Clamp(50, low, high) + Math.Clamp(200, 0, width) + Math.Clamp(0, width - 1, height + 1);")]
    [InlineData("ArgumentOutOfRangeException.ThrowIfLessThan([|1|], width, nameof(width));")]
    [InlineData("void CheckSpan(int column, int endLine) { } CheckSpan(2, width);")]
    [InlineData("void Report(int value, int maximum) { } Report(0, width);")]
    [InlineData("void Exchange(ref int cell) => Interlocked.CompareExchange(ref cell, [|width|], width + 1);")]
    [InlineData("int oldLow = 0, newLow = 0; Interlocked.CompareExchange(ref low, [|oldLow|], newLow);")]
    [InlineData("Interlocked.CompareExchange(ref low, width + 1, width);")]
    public Task A_subject_and_its_bounds_and_an_update_show_their_roles(string statements) => Check(statements);

    [Fact]
    public Task A_methods_name_says_what_it_returns() => Check(
        "int HeightFromWidth(int given) => 0; Resize([|HeightFromWidth(width)|], width);");

    [Fact]
    public Task A_reversing_word_in_a_fixed_term_is_no_excuse() => Rule.Check(Snippet.Members(Types + """
        class ReverseProxy(Subject screen, int width, int height) { void Fit() => screen.Resize([|height|], width); }
        class RotatedView(Subject screen, int width, int height) { void Fit() => screen.Resize(height, width); }
        """));

    [Fact]
    public Task Constant_bounds_may_run_downwards() =>
        Rule.Check(Snippet.Statements("Gap(DelayHigh, DelayLow);", Types + "const int DelayHigh = 9, DelayLow = 1;"));

    [Fact]
    public Task Generated_tuples_are_silent() => Rule.Check(
        "// <auto-generated/>\n" + Snippet.Statements("(int Width, int Height) pair = (height, width);", Types));

    [Fact]
    public Task Forwarding_to_an_overload_is_no_recursion() =>
        Rule.Check(Snippet.Members("void Draw(int width, int height) => Draw([|height|], width, 0); void Draw(int width, int height, int depth) { }"));

    [Theory]
    [InlineData("Style([|true|] /* italic */, false /* bold */);")]
    [InlineData("Style(/* italic */ [|true|]);")]
    [InlineData("Style(true, /* count */ false);")]
    [InlineData("Style(bold: true, /* bold */ italic: false);")]
    public Task A_comment_that_names_another_parameter_is_reported_if_the_value_fits_it(string call) =>
        Rule.Check(Snippet.Statements(call, "void Style(bool bold = false, bool italic = false, int count = 0) { }"));

    private static Task Check(string statements) => Rule.Check(Snippet.Statements(statements, Types));

    private static async Task<IEnumerable<Diagnostic>> FindAsync(string parameters, string values)
    {
        static string Declare(string names) => string.Join(", ", names.Split(", ").Select(name => "int " + name));

        var project = Sandbox.Create(Snippet.Members($"void Call({Declare(parameters)}) {{ }} void Run({Declare(values)}) => Call({values});"));
        Assert.Empty(await project.ErrorsAsync());
        return await project.FindingsAsync("ARG102");
    }
}
