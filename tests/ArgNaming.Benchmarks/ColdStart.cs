using System.Globalization;

namespace ArgNaming.Benchmarks;

/// <summary>Analyzer time in a new process, in which the compiler has run once and the analyzers never.</summary>
internal static class ColdStart
{
    public const string ChildFlag = "--cold-child";

    public static async Task<double> MeasureAsync(Subject subject, Contender contender) => double.Parse(
        (await Shell.DotnetAsync(subject.Folder, typeof(ColdStart).Assembly.Location, subject.Folder, ChildFlag, contender.Name)).Succeeded(), CultureInfo.InvariantCulture);

    public static async Task RunChildAsync(string folder, string name)
    {
        var contender = Contender.All.Single(contender => contender.Name == name);
        var project = new Subject(folder).Open(contender);
        await Pass.RunAsync(project, Contender.Nothing);
        Console.Write((await Pass.RunAsync(project, contender)).AnalyzerTime);
    }
}
