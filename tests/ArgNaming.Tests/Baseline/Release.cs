using System.Globalization;
using ArgNaming.Analyzers.Baseline;

namespace ArgNaming.Tests.Baseline;

/// <summary>Two releases of a library, and what ARG301, ARG302, ARG304 and ARG305 say about the second.</summary>
internal static class Release
{
    public const string Usings = """
        using System;
        using System.Collections.Generic;
        using System.ComponentModel;
        using System.IO;
        using System.Linq.Expressions;
        using System.Runtime.CompilerServices;
        using System.Threading;
        using System.Threading.Tasks;

        """;

    /// <summary>A class with these members, which are separated by <c>"; "</c> and have no bodies.</summary>
    public static string Class(string signatures, string header = "class C")
    {
        var members = signatures
            .Split("; ", StringSplitOptions.RemoveEmptyEntries)
            .Select(signature => $"public {signature} => throw null;\n");
        var isStatic = signatures.Contains("(this ", StringComparison.Ordinal) && header == "class C";
        return $"public {(isStatic ? "static " : "")}{header}\n{{\n{string.Concat(members)}}}\n";
    }

    public static Project Library(string source) => Sandbox.Create(Usings + source);

    public static async Task<string> BaselineAsync(string source)
    {
        var project = Library(source);
        Assert.Empty(await project.ErrorsAsync());
        return BaselineWriter.Write((await project.GetCompilationAsync())!);
    }

    public static async Task<string> CompareAsync(string first, string second) =>
        await AgainstAsync(await BaselineAsync(first), second);

    /// <summary>The findings of ARG301, ARG302, ARG304 and ARG305.</summary>
    public static async Task<List<Diagnostic>> FindingsAsync(string first, string second)
    {
        var project = Library(second).WithFile(Baselines.Own, await BaselineAsync(first));
        Assert.Empty(await project.ErrorsAsync());
        return (await project.BaselineFindingsAsync()).FindAll(finding => finding.Id != "ARG303");
    }

    /// <summary>Each finding as its ID and its call, separated by <c>"; "</c>.</summary>
    public static async Task<string> AgainstAsync(string baseline, string source, string file = Baselines.Own)
    {
        var project = Library(source).WithFile(file, baseline);
        Assert.Empty(await project.ErrorsAsync());
        return await project.CallsAsync();
    }

    public static async Task<string> CallsAsync(this Project project)
    {
        var findings = (await project.BaselineFindingsAsync()).Where(finding => finding.Id != "ARG303");
        return string.Join("; ", findings.Select(finding => $"{finding.Id} {CallOf(finding)}".TrimEnd()));
    }

    public static string Message(this Diagnostic finding) => finding.GetMessage(CultureInfo.InvariantCulture);

    /// <summary>The call that an ARG304 or ARG305 message shows.</summary>
    public static string CallOf(Diagnostic finding) => finding.Id switch
    {
        "ARG304" => finding.Message()[1..].Split("' compiled against")[0],
        "ARG305" => finding.Message()[1..].Split("' still compiles")[0],
        _ => "",
    };
}
