namespace ArgNaming.Tests.Bulk;

/// <summary>An object is followed from where it is made to another file, which need not name its type.</summary>
public sealed class HandoverTests
{
    private const string Library = """
        using Drive = Disk;
        interface IDisk { string Save(string path); }
        class Disk : IDisk, IPlugin, IDisposable, IComparer<int>
        {
            public string Save(string file) => file;
            public void Dispose() { }
            public int Compare(int x, int y) => 0;
        }
        delegate void Visitor(Disk disk);
        class Rack : List<Disk>;
        class Shelf { public Disk this[int index] => null; }
        record Slot(Disk Content);
        static class Store
        {
            public static Disk Field = new();
            public static Drive Aliased => null;
            public static Slot Slot => null;
            public static IDisk Open() => new Disk();
            public static void TryOpen(out Disk disk) => disk = new();
            public static List<Disk> All() => new();
            public static Dictionary<int, Disk> ById() => new();
            public static void Each(Visitor visitor) { }
            public static Rack Racked() => new();
            public static Shelf Shelved() => new();
            public static void Keep(IDisk disk) { }
            public static void Pass<T>(T[] items) => Inspector.OfObject(items[0]);
        }
        """;

    [Theory]
    [InlineData("Inspector.OfObject(Store.Open());")]
    [InlineData("var opened = Store.Open(); Inspector.OfObject(opened);")]
    [InlineData("Inspector.OfObject(Store.Field);")]
    [InlineData("Inspector.OfObject(Store.Aliased);")]
    [InlineData("Inspector.OfObject(Store.Slot.Content);")]
    [InlineData("Store.TryOpen(out var opened); Inspector.OfObject(opened);")]
    [InlineData("foreach (var each in Store.All()) Inspector.OfObject(each);")]
    [InlineData("Store.Each(each => Inspector.OfObject(each));")]
    [InlineData("Inspector.OfObject(Store.Racked()[0]);")]
    [InlineData("Inspector.OfObject(Store.Shelved()[0]);")]
    [InlineData("Inspector.OfObjects(Store.All());")]
    [InlineData("Inspector.OfObjects(Store.ById().Values);")]
    [InlineData("Inspector.OfObject(new { Store.Field });")]
    [InlineData("Inspector.OfType(Store.Open().GetType());")]
    [InlineData("Inspector.OfPlugin(Store.Field);")]
    [InlineData("Inspector.Fallback = Store.Field;")]
    [InlineData("IDisposable other = Store.Field;")]
    [InlineData("Store.Pass(Store.All().ToArray());")]
    public Task An_object_that_gets_out_of_sight_keeps_its_names(string use) =>
        WithUse(use).ExpectForAPersonAsync("ARG405", "reflection");

    [Theory]
    [InlineData("Store.Keep(Store.Open()); Store.Each(each => each.Save(\"\"));")]
    [InlineData("foreach (var each in Store.All().Where(each => each != null).ToArray()) each.Save(\"\");")]
    [InlineData("using (Store.Field) { Console.Write($\"{Store.Open()}\" + Store.Open()); }")]
    [InlineData("foreach (var each in Store.ById().Values) each.Save(\"\");")]
    [InlineData("new List<int>().Sort(Store.Field);")]
    [InlineData("Inspector.OfObject(Store.Open().Save(\"\"));")]
    public Task An_object_that_stays_in_sight_does_not(string use) =>
        WithUse(use).ExpectProvenAsync("ARG405", "Save(string path) => path");

    [Fact]
    public Task A_primary_constructor_s_parameter_is_followed_into_the_members() => Gate
        .Create(Library + "class User(IDisk kept) { string Run() => Inspector.OfObject(kept); }")
        .ExpectForAPersonAsync("ARG405", "reflection");

    [Fact]
    public Task An_object_can_hand_itself_over() => Gate
        .Create(Library.Replace("Dispose() { }", "Dispose() => Inspector.OfPlugin(this);"))
        .ExpectForAPersonAsync("ARG405", "reflection");

    private static Project WithUse(string use) => Gate.Create(Library)
        .AddDocument("User.cs", $"{Gate.Usings}class User {{ void Run() {{ {use} }} }}", filePath: "/src/User.cs")
        .Project;
}
