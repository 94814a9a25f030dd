namespace ArgNaming.Tests.Layout;

/// <summary>What may use what, as docs/architecture.md draws it.</summary>
public sealed class DependencyTests
{
    /// <summary>The one folder above the families, which hands each call to their checks.</summary>
    private const string Dispatch = "Dispatch";

    private static readonly string[] Families = ["Calls", "Contracts", "Baseline", "Overloads", "Design"];

    /// <summary>The folders below the families, lowest first.</summary>
    private static readonly string[] Layers = ["Binding", "Suppressions", "Configuration", "Resolution", "Editing"];

    /// <summary>All that one family may know of another. Adding to it is a decision about the design.</summary>
    private static readonly string[] Surface =
    [
        "NamingContract",
        "Shim",
        "ShippedApi",

        // So that they raise no finding, some fixes ask which names ARG101 and ARG105 would want.
        "AmbiguousLiteralCheck",
        "RedundantNames",

        // ARG401 leaves to ARG304 what that warns about.
        "ShippedAmbiguities",

        // A shim records the former name.
        "FormerNameEdits",
    ];

    private static readonly Lazy<List<Use>> Uses =
        new(() => [.. new SourceProject("Analyzers").Uses(), .. new SourceProject("CodeFixes").Uses()]);

    [CSharp14Fact]
    public void Every_folder_has_a_place_in_the_order()
    {
        var folders = Uses.Value.Select(use => use.From.Top).Where(top => top.Length > 0);

        Assert.Equal(Families.Concat(Layers).Append(Dispatch).Order(), folders.Distinct().Order());
    }

    [CSharp14Fact]
    public void A_folder_uses_only_those_below_it() =>
        AssertNone(Uses.Value.Where(use => Height(use.To) > Height(use.From) && !IsEditingOnSurface(use)));

    [CSharp14Fact]
    public void Families_know_each_other_only_through_the_surface() =>
        AssertNone(Uses.Value.Where(use => CrossesFamilies(use) && !Surface.Contains(use.Type)));

    [CSharp14Fact]
    public void The_surface_has_nothing_that_no_other_family_uses() =>
        Assert.Empty(Surface.Except(Uses.Value.Where(CrossesFamilies).Select(use => use.Type)));

    [CSharp14Fact]
    public void Sibling_folders_form_no_cycle() => AssertNone(InCycles(Uses.Value));

    [Fact]
    public void A_cycle_is_found_through_subfolders_and_a_third_sibling()
    {
        static Use Link(string from, string to) => new(new Folder(from), "File.cs", new Folder(to), "Type");
        Use[] cycle = [Link("P/A/X", "P/B"), Link("P/B", "P/C/Y"), Link("P/C", "P/A")];
        Use[] harmless = [Link("P/A", "P/A/X"), Link("P/A/X", "P/A"), Link("P/C", "P/D")];

        Assert.Equal(cycle, InCycles([.. cycle, .. harmless]));
    }

    private static void AssertNone(IEnumerable<Use> violations) =>
        Assert.True(!violations.Any(), string.Join('\n', violations));

    /// <summary>A project's own files, such as the base class of the rules, stand beside its lowest folder.</summary>
    private static int Height(Folder folder) =>
        folder.Top == Dispatch ? Layers.Length + 1
        : IsFamily(folder) ? Layers.Length
        : Math.Max(Array.IndexOf(Layers, folder.Top), 0);

    private static bool IsFamily(Folder folder) => Families.Contains(folder.Top);

    /// <summary>A family's fixes and its rules are one family.</summary>
    private static bool CrossesFamilies(Use use) =>
        IsFamily(use.To) && use.From.Top != use.To.Top && use.From.Top != Dispatch;

    /// <summary>The fixes stand above all of the analyzers, so an edit may ask about contracts and shims.</summary>
    private static bool IsEditingOnSurface(Use use) =>
        use.From.Project != use.To.Project && Surface.Contains(use.Type);

    private static List<Use> InCycles(List<Use> uses)
    {
        var next = uses
            .Select(Siblings)
            .OfType<(string From, string To)>()
            .Distinct()
            .ToLookup(link => link.From, link => link.To);

        bool Reaches(string from, string goal, HashSet<string> seen) =>
            from == goal || (seen.Add(from) && next[from].Any(step => Reaches(step, goal, seen)));

        return uses.FindAll(use => Siblings(use) is var (from, to) && Reaches(to, from, []));
    }

    /// <summary>The two folders with one parent that a use crosses between. Null within a folder or its own.</summary>
    private static (string From, string To)? Siblings(Use use)
    {
        var (from, to) = (use.From.Steps, use.To.Steps);
        var length = from.AsSpan().CommonPrefixLength(to) + 1;
        return length > Math.Min(from.Length, to.Length)
            ? null
            : (string.Join('/', from[..length]), string.Join('/', to[..length]));
    }
}
