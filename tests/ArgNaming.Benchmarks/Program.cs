using System.CommandLine;
using System.Globalization;
using ArgNaming.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

var path = new Argument<string?>("path") { Description = "A project file or a folder of C#. Default: a generated workload.", Arity = ArgumentArity.ZeroOrOne };
var define = new Option<string>("--define") { Description = "For a folder, preprocessor symbols, separated by semicolons." };
var framework = new Option<string>("--framework") { Description = "For a multi-targeted project, the target. Default: its first." };
var runs = new Option<int>("--runs") { Description = "The runs that each warm median is taken from.", DefaultValueFactory = _ => 9 };
var only = new Option<Part[]>("--only") { Description = "The parts to run.", AllowMultipleArgumentsPerToken = true, DefaultValueFactory = _ => Enum.GetValues<Part>() };
var coldChild = new Option<string>(ColdStart.ChildFlag) { Hidden = true };
runs.Validators.Add(result =>
{
    if (result.GetValueOrDefault<int>() < 1)
    {
        result.AddError("--runs must be 1 or more.");
    }
});

var command = new RootCommand("Measures ArgNaming beside other analyzers. See docs/performance.md.") { path, define, framework, runs, only, coldChild };
command.SetAction(async parsed =>
{
    if (parsed.GetValue(coldChild) is { } contender)
    {
        await ColdStart.RunChildAsync(parsed.GetRequiredValue(path)!, contender);
        return 0;
    }

    var folder = Directory.CreateTempSubdirectory("argnaming-benchmark-");
    try
    {
        var subject = await Subject.PrepareAsync(folder.FullName, parsed.GetValue(path), parsed.GetValue(define), parsed.GetValue(framework));
        await new Report(subject, parsed.GetValue(runs)).PrintAsync(parsed.GetRequiredValue(only));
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
