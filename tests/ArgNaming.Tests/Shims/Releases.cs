using System.Runtime.Loader;
using System.Text.RegularExpressions;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.CodeFixes.Editing;

namespace ArgNaming.Tests.Shims;

/// <summary>A library over several releases, from one text: <c>id→key→name</c> is a name in the first, second and third.</summary>
internal static partial class Releases
{
    public const string BaselineName = "ArgNaming.Baseline.txt";

    private const string Usings = """
        using System; using System.Collections.Generic; using System.Diagnostics; using System.Diagnostics.CodeAnalysis;
        using System.Linq; using System.Runtime.CompilerServices; using System.Runtime.InteropServices; using System.Threading;

        """;

    public static string Library(string types) => $"{Usings}namespace Shop {{\n{types}\n}}\n";

    public static string Text(string history, int release) =>
        Names().Replace(history, match => match.Value.Split('→') is var names ? names[Math.Min(release, names.Length) - 1] : "");

    /// <summary>A project that reports doc comments and, from C# 8 on, nullability.</summary>
    public static Project Create(string source, LanguageVersion language = LanguageVersion.Latest)
    {
        var project = Sandbox.Create(source, language).WithParseOptions(new CSharpParseOptions(language, DocumentationMode.Diagnose));
        var nullable = language >= LanguageVersion.CSharp8 ? NullableContextOptions.Enable : NullableContextOptions.Disable;
        return project.WithCompilationOptions(((CSharpCompilationOptions)project.CompilationOptions!).WithNullableContextOptions(nullable));
    }

    /// <summary>The second release, with the baseline of the first.</summary>
    public static Task<Project> RenamedAsync(string history, LanguageVersion language = LanguageVersion.Latest) => Create(Text(history, release: 1), language).ShipAsync(Text(history, release: 2));

    /// <summary>Writes the baseline from the project as it is, then moves on to the next source.</summary>
    public static async Task<Project> ShipAsync(this Project project, string next)
    {
        Assert.Empty(await project.ErrorsAsync());
        return Create(next, ((CSharpParseOptions)project.ParseOptions!).LanguageVersion).WithFile(BaselineName, BaselineWriter.Write((await project.GetCompilationAsync())!));
    }

    /// <summary>Runs Fix All as <c>dotnet format</c> does, and expects every rename to be dealt with.</summary>
    public static async Task<Project> ShimAllAsync(this Project renamed)
    {
        Assert.NotEmpty(await renamed.FindingsAsync("ARG301"));
        return await ExpectCleanAsync(renamed, await renamed.FixAllAsync("ARG301"));
    }

    /// <summary>The second release of a library with these types, after Fix All.</summary>
    public static async Task<Project> ShimmedAsync(string types) =>
        await (await RenamedAsync(Library(types))).ShimAllAsync();

    /// <summary>The IDs of the errors in a caller with these members.</summary>
    public static async Task<IEnumerable<string>> CallerErrorsAsync(this Project library, string members)
    {
        var caller = Sandbox.Create($"using Shop;\nstatic class Caller {{ {members} }}")
            .AddMetadataReference(MetadataReference.CreateFromImage(await library.EmitAsync()))
            .WithAssemblyName("Caller");
        return (await caller.ErrorsAsync()).Select(error => error.Id);
    }

    /// <summary>Expects ARG301 to be gone, and nothing new from the compiler or from any rule.</summary>
    public static async Task<Project> ExpectCleanAsync(Project renamed, Project shimmed)
    {
        var known = (await ComplaintsAsync(renamed)).Where(complaint => !complaint.StartsWith("ARG301", StringComparison.Ordinal));
        var added = (await ComplaintsAsync(shimmed)).Except(known).ToList();
        Assert.True(added.Count == 0, $"{string.Join('\n', added)}\n{await shimmed.SourceAsync()}");
        return shimmed;
    }

    /// <summary>Why the first rename gets no shim.</summary>
    public static async Task<string> RefusalAsync(string history, LanguageVersion language = LanguageVersion.Latest)
    {
        var project = await RenamedAsync(history, language);
        var finding = (await project.FindingsAsync()).First(finding => finding.Id is "ARG301" or "ARG302");
        return Assert.IsType<Refusal>((await project.ResultsAsync(finding))[0]).Reason;
    }

    /// <summary>Compiles a caller against the library's DLL and runs it. Gives what its statements return, and how many obsolete warnings they get.</summary>
    public static async Task<(string Result, int Warnings)> RunAsync(this Project library, string statements, string members = "", LanguageVersion language = LanguageVersion.CSharp7_3)
    {
        var image = await library.EmitAsync();
        var source = $"{Usings}using Shop;\npublic static class Caller {{ {members}\npublic static unsafe object Run() {{ {statements} }} }}";
        var caller = Sandbox.Create(new AdhocWorkspace().CurrentSolution, "Caller", source, language).AddMetadataReference(MetadataReference.CreateFromImage(image));
        var context = new AssemblyLoadContext(name: null, isCollectible: true);
        context.LoadFromStream(new MemoryStream(image));
        var result = context.LoadFromStream(new MemoryStream(await caller.EmitAsync())).GetType("Caller")!.GetMethod("Run")!.Invoke(obj: null, parameters: null);
        context.Unload();
        return ($"{result}", (await caller.GetCompilationAsync())!.GetDiagnostics().Count(diagnostic => diagnostic.Id == "CS0618"));
    }

    /// <summary>Expects the caller as written for each release to behave as it did in the first, with a warning only for former names.</summary>
    public static async Task ExpectServedAsync(string history, Project shimmed, string caller, string members = "", params LanguageVersion[] languages)
    {
        var (expected, _) = await Create(Text(history, release: 1)).RunAsync(Text(caller, release: 1), Text(members, release: 1), LanguageVersion.Latest);
        foreach (var language in languages is [] ? [LanguageVersion.CSharp7_3, LanguageVersion.Latest] : languages)
        {
            var old = await shimmed.RunAsync(Text(caller, release: 1), Text(members, release: 1), language);
            Assert.Equal(expected, old.Result);
            Assert.NotEqual(0, old.Warnings);
            Assert.Equal((expected, 0), await shimmed.RunAsync(Text(caller, int.MaxValue), Text(members, int.MaxValue), language));
        }
    }

    private static async Task<IEnumerable<string>> ComplaintsAsync(Project project) =>
        from diagnostic in (await project.GetCompilationAsync())!.GetDiagnostics().AddRange(await project.FindingsAsync())
        where diagnostic.Severity > DiagnosticSeverity.Hidden
        select $"{diagnostic.Id}: {diagnostic.GetMessage(System.Globalization.CultureInfo.InvariantCulture)}";

    [GeneratedRegex(@"@?\w+(→@?\w+)+")]
    private static partial Regex Names();
}
