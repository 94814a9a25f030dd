using ArgNaming.CodeFixes.Editing;
using static ArgNaming.Tests.Baseline.Release;

namespace ArgNaming.Tests.Baseline;

/// <summary>The fixes for breaks that are not in a member's own parameter list.</summary>
public sealed class HierarchyFixTests
{
    private const string Parent = "public class B { public virtual void M(int a = 3) { } } ";
    private const string Plain = Parent + "public class D : B { }";
    private const string Kept = "void M(int a, Guid z)";
    private const string Flat = "public class D { public void M(int a = 3) { } }";
    private const string Extension = "public static class Old { public static void M(this string s, int a = 3) { } }";

    /// <summary>Two releases, and the keys of the fixes other than accepting.</summary>
    public static TheoryData<string, string, string> Breaks { get; } = new()
    {
        { Plain, Overriding("int a = 0"), "restore" },
        { Plain, Overriding("int a"), "restore" },
        { Plain, Overriding("int b = 3"), "shim restore" },
        { Overriding("int a = 0"), Plain, "" },
        { Overriding("int b = 3"), Plain, "" },
        { Overriding("int a = 0"), Parent + "public class D(int a = 0) : B { }", "" },
        { Flat, Moved("int a = 0"), "restore" },
        { Flat, Moved("int a"), "keep restore" },
        { Flat, Moved("int b = 3"), "shim restore" },
        { Extension, Extension.Replace("Old", "New").Replace("3", "0"), "restore" },
        { "public record P(int X, int Y);", "public record P(int X, int Y, int Z = 0);", "" },
        { Class("Task<(int W, int H)> M()"), Class("Task<(int X, int H)> M()"), "restore" },
        { Class("void M(out (int W, int H) a)"), Class("void M(out (int X, int H) a)"), "restore" },
        { Class("void M(T item)", "class C<T>"), Class("void M(T item); void M(int index)", "class C<T>"), "" },
        { Class("int M(object a)"), Class("int M(object a); void M(int a)"), "" },
        { Class("void M(int a, bool b); " + Kept), Class("void M(long a, Guid z); " + Kept), "" },
    };

    [Theory]
    [MemberData(nameof(Breaks))]
    public async Task Every_fix_that_is_offered_settles_the_break(string first, string second, string keys)
    {
        var project = Library(second).WithFile(Baselines.Own, await BaselineAsync(first));
        var finding = Assert.Single(await project.BaselineFindingsAsync(), finding => finding.Id != "ARG303");

        var offered = (await project.ResultsAsync(finding)).OfType<Offer>().ToList();

        Assert.Equal($"{keys} accept".Trim(), string.Join(' ', offered.Select(offer => offer.Key)));
        foreach (var offer in offered)
        {
            var changed = await project.PickAsync(offer.Title);
            Assert.Empty(await changed.ErrorsAsync());
            Assert.Equal((offer.Key, ""), (offer.Key, await changed.CallsAsync()));
        }
    }

    [Theory]
    [InlineData("int a = 0", "ARG305")]
    [InlineData("int b = 3", "ARG301")]
    public async Task With_PublicAPI_files_a_new_override_is_accepted_by_shipping_its_line(string list, string rule)
    {
        const string Lines = "D\nvirtual B.M(int a = 3) -> void\n";
        var project = Library(Overriding(list))
            .WithFile(Baselines.Shipped, Lines)
            .WithFile(Baselines.Unshipped, $"override D.M({list}) -> void\n");

        var changed = await project.TakeAsync(rule, "accept");

        Assert.Equal("", await changed.CallsAsync());
        Assert.Contains("virtual B.M(int a = 3)", await changed.FileAsync(Baselines.Shipped), StringComparison.Ordinal);
        Assert.Equal("", (await changed.FileAsync(Baselines.Unshipped)).Trim());
    }

    private static string Overriding(string list) =>
        Parent + $"public class D : B {{ public override void M({list}) {{ }} }}";

    private static string Moved(string list) =>
        $"public class B {{ public void M({list}) {{ }} }} public class D : B {{ }}";
}
