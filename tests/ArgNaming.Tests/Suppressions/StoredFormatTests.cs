namespace ArgNaming.Tests.Suppressions;

/// <summary>
/// Format1.txt is a file as release 0.3 wrote it for this code. Users have committed such files, so it never changes,
/// and every release gives each of these findings the same entry.
/// </summary>
public sealed class StoredFormatTests
{
    private const string Source = """"
        using System;
        using System.Collections.Generic;
        using static Shop.Api;

        [assembly: Shop.Mark("assembly", true)]

        namespace Shop
        {
            [AttributeUsage(AttributeTargets.All)]
            class MarkAttribute(string text, bool strict) : Attribute { public int Order { get; set; } }

            class Api(string name, bool open)
            {
                public static int Load(object key, bool cached) => 0;
                public static void Size(int width, int height) { }
                public int this[string key, bool exact] => 0;
                public Api Next(int count, bool wraps) => this;
            }

            namespace Inner.Most
            {
                [Mark("type", true, Order = 1)]
                class Cart<T>(int size) : Api("cart", true), IDisposable
                {
                    static Cart() { Load("static", true); }
                    Cart(string name, bool full) : this(size: 0) { }
                    Cart() : this("empty", false) { }
                    ~Cart() { Load("finalizer", true); }
                    int _first = Load("field", true), _second = Load("field", true);
                    int Count { get => Load("accessor", true); set => Load("accessor", true); }
                    int this[long index] => this["indexer", true];
                    event Action Changed { add => Load("event", true); remove { } }
                    void IDisposable.Dispose() => Load("explicit", true);
                    public static int operator +(Cart<T> one, int other) => Load("operator", true);
                    public static implicit operator long(Cart<T> cart) => Load("conversion", true);

                    void Forms<U>(ref int count, List<(int Id, U Item)>? items, params string[] @class)
                    {
                        Api made = new("target", true);
                        new Api("new", true) { }.Next(count, true).Next(count, false);
                        made?.Next(count + 1, true).Next(-count, true);
                        Load(count > 0 ? $"größe {count,2:x}" : null ?? @class[0], true);
                        Load((int one) => { return Load(one, true); }, true);
                        Load(new[] { 1 }, true);
                        Load(count switch { 1 => 2, _ => 3 } is not 2, true);
                        Load(key: """
                            two
                              lines
                            """, true);
                        Load("0123456789 0123456789 0123456789 0123456789 0123456789 0123456789 0123456789 0123456789"
                            + "0123456789 0123456789 0123456789 0123456789 0123456789 0123456789 0123456789 0123456789"
                            + "0123456789 0123456789 0123456789 0123456789", true);
                        void Local() => Load("local", true);
                    }

                    void Draw(global::System.Int32 width, int height) => Api.Size(height, width);
                    (int Width, int Height) Pair(int width, int height) => (height, width);
                }

                interface IShape { void Resize(int width, int height); }

                class Shape : IShape { public void Resize(int height, int width) { } }

                public class Log
                {
                    public void Write(string text, int depth = 0) { }
                    public void Write(string text, bool flush = false) { }
                }
            }
        }
        """";

    private static readonly string Format1 = Repository.Read("tests/ArgNaming.Tests/Suppressions/Format1.txt");

    [Fact]
    public async Task A_format_1_file_hides_every_finding_of_its_code() =>
        Assert.Empty(await SuppressionTests.With(Format1, Source).FindingsAsync());

    [Fact]
    public async Task Every_line_of_a_format_1_file_is_the_entry_of_one_finding()
    {
        var project = Sandbox.Create(Source);
        var entries = await SuppressionTests.EntriesAsync(project);

        Assert.Empty(await project.ErrorsAsync());
        Assert.Equal(Format1.Split('\n')[1..^1], entries.Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task Top_level_statements_are_one_member()
    {
        const string Program = "Load(1, true);\nLoad(1, true);\nstatic void Load(object key, bool cached) { }";

        Assert.Equal(
            ["ARG101 (top level): Load(1, true)", "ARG101 (top level): Load(1, true) #2"],
            await SuppressionTests.EntriesAsync(Sandbox.Create(Program)));
    }

    [CSharp14Fact]
    public async Task An_extension_block_is_named_by_its_receiver()
    {
        const string Block = """
            static class Texts
            {
                static void Load(object key, bool cached) { }
                extension(string text) { void Fill() => Load(text, true); }
            }
            """;

        Assert.Equal(
            ["ARG101 Texts.extension(string).Fill(): Load(text, true)"],
            await SuppressionTests.EntriesAsync(Sandbox.Create(Block)));
    }
}
