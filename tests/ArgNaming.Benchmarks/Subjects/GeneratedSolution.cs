namespace ArgNaming.Benchmarks.Subjects;

/// <summary>Libraries made of the <see cref="Workload"/>. They reference each other as a binary tree.</summary>
internal static class GeneratedSolution
{
    /// <summary>Writes and restores it. Returns the solution file, or the project file if there is only one.</summary>
    public static async Task<string> WriteAsync(string folder, int projects, int typesEach)
    {
        static string PathOf(int number) => $"Part{number}/Part{number}.csproj";
        foreach (var number in Enumerable.Range(start: 0, projects))
        {
            var sources = Directory.CreateDirectory(Path.Combine(folder, $"Part{number}")).FullName;
            foreach (var type in Enumerable.Range(number * typesEach, typesEach))
            {
                await File.WriteAllTextAsync(Path.Combine(sources, $"Store{type}.cs"), Workload.Source(type));
            }

            var reference = number == 0 ? "" : $"""<ProjectReference Include="../{PathOf((number - 1) / 2)}" />""";
            await File.WriteAllTextAsync(Path.Combine(folder, PathOf(number)), $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup>
                    <TargetFramework>net10.0</TargetFramework>
                    <Nullable>enable</Nullable>
                  </PropertyGroup>
                  <ItemGroup>{reference}</ItemGroup>
                </Project>
                """);
        }

        var solution = Path.Combine(folder, "All.slnx");
        var listed = Enumerable.Range(start: 0, projects).Select(number => $"""<Project Path="{PathOf(number)}" />""");
        await File.WriteAllTextAsync(solution, $"<Solution>{string.Concat(listed)}</Solution>");
        (await Shell.DotnetAsync(folder, "restore", solution)).Succeeded();
        return projects == 1 ? Path.Combine(folder, PathOf(number: 0)) : solution;
    }
}
