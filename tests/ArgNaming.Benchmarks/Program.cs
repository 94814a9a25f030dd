using System.CommandLine;
using System.Globalization;
using ArgNaming.Benchmarks.Parts;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

var path = new Argument<string?>("path")
{
    Description = "A project file or a folder of C#. Default: a generated workload.",
    Arity = ArgumentArity.ZeroOrOne,
};
var define = new Option<string>("--define") { Description = "For a folder, preprocessor symbols, as in \"A;B\"." };
var framework = new Option<string>("--framework") { Description = "A project's target. Default: its first." };
var afterFixAll = new Option<bool>("--fixed") { Description = "Measure a copy of the code after Fix All." };
var solution = new Option<string>("--solution") { Description = "A restored solution or project to time the tool on." };
var runs = new Option<int>("--runs") { Description = "The rounds to measure.", DefaultValueFactory = _ => 9 };
var only = List("--only", "The parts to run.", Enum.GetValues<Part>());
var with = List("--with", "What to measure beside ArgNaming and no rules.", Lineup.Usual);
var beside = List<string>("--beside", "Other builds of ArgNaming, each as NAME=FOLDER with its two DLLs.", []);
runs.Validators.Add(result =>
{
    if (result.GetValueOrDefault<int>() < 1)
    {
        result.AddError("--runs must be 1 or more.");
    }
});

var command = new RootCommand("Measures ArgNaming beside other analyzers. See docs/performance.md.")
{
    path, define, framework, afterFixAll, solution, runs, only, with, beside,
};
command.SetAction(async parsed =>
{
    var folder = Directory.CreateTempSubdirectory("argnaming-benchmark-");
    try
    {
        await RunAsync(parsed, folder.FullName);
        return 0;
    }
    catch (Exception error) when (error is InvalidOperationException or IOException)
    {
        await Console.Error.WriteLineAsync(error.Message);
        return 2;
    }
    finally
    {
        folder.Delete(recursive: true);
    }
});
return await command.Parse(args).InvokeAsync();

static Option<T[]> List<T>(string name, string description, T[] usual) => new(name)
{
    Description = description,
    AllowMultipleArgumentsPerToken = true,
    DefaultValueFactory = _ => usual,
};

async Task RunAsync(ParseResult parsed, string folder)
{
    var lineup = Lineup.Of(parsed.GetRequiredValue(with), parsed.GetRequiredValue(beside));
    var project = SubjectProject.Find(folder, parsed.GetValue(path), parsed.GetValue(define));
    var subject = new Subject(folder, await CompilerCommand.AskAsync(project, parsed.GetValue(framework)));
    if (parsed.GetValue(afterFixAll))
    {
        subject = await FixedCopy.CreateAsync(subject);
    }

    await subject.PrepareAsync(lineup);
    var session = new Session(subject, lineup, parsed.GetValue(runs)) { Solution = parsed.GetValue(solution) };
    await session.RunAsync(parsed.GetRequiredValue(only));
}
