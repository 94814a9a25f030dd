namespace ArgNaming.Benchmarks.Measuring;

/// <summary>Prints Markdown tables.</summary>
internal static class Table
{
    public static void Start(params string[] columns)
    {
        Console.WriteLine();
        Row(columns);
        Console.WriteLine("|" + string.Concat(columns.Select(_ => "---|")));
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
