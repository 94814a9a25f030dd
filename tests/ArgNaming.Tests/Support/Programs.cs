using System.Reflection;
using System.Runtime.Loader;

namespace ArgNaming.Tests.Support;

/// <summary>Runs test code, since "it compiles" does not show that a fix kept its meaning.</summary>
internal static class Programs
{
    /// <summary>What the project's static <c>Program.Run()</c> returns, with the projects that it references loaded.</summary>
    public static async Task<string> OutputAsync(this Project project)
    {
        var context = new AssemblyLoadContext(name: null, isCollectible: true);
        var graph = project.Solution.GetProjectDependencyGraph();
        foreach (var id in graph.GetProjectsThatThisProjectTransitivelyDependsOn(project.Id))
        {
            context.LoadFromStream(new MemoryStream(await project.Solution.GetProject(id)!.EmitAsync()));
        }

        var program = context.LoadFromStream(new MemoryStream(await project.EmitAsync())).GetType("Program")!;
        var run = program.GetMethod("Run", BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)!;
        var output = $"{run.Invoke(obj: null, parameters: null)}";
        context.Unload();
        return output;
    }

    /// <summary>Every rule's Fix All in turn, as <c>dotnet format</c> runs them.</summary>
    public static async Task<Project> FormatAsync(this Project project)
    {
        var compilerErrors = (await project.ErrorsAsync()).Select(error => error.Id);
        foreach (var id in (await project.FindingsAsync()).Select(finding => finding.Id).Union(compilerErrors).Order())
        {
            project = await project.FixAllAsync(id);
        }

        return project;
    }
}
