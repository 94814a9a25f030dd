using System.Security;

namespace ArgNaming.Benchmarks.Subjects;

/// <summary>Gives a project file for whatever was asked to be measured.</summary>
internal static class SubjectProject
{
    private const int WorkloadTypes = 500;

    /// <param name="folder">Where to write what is needed.</param>
    /// <param name="path">A project, a folder of C#, or null for the generated workload.</param>
    /// <param name="symbols">Preprocessor symbols for a folder.</param>
    public static string Find(string folder, string? path, string? symbols)
    {
        path ??= Workload.Write(Path.Combine(folder, "workload"), WorkloadTypes);
        return File.Exists(path) ? Path.GetFullPath(path)
            : Directory.Exists(path) ? Write(folder, Path.GetFullPath(path), symbols)
            : throw new IOException($"{path}: there is no such project or folder");
    }

    private static string Write(string folder, string sources, string? symbols)
    {
        var (project, root) = (Path.Combine(folder, "Subject.csproj"), SecurityElement.Escape(sources));
        File.WriteAllText(project, $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <Nullable>enable</Nullable>
                <AllowUnsafeBlocks>true</AllowUnsafeBlocks>
                <GenerateAssemblyInfo>false</GenerateAssemblyInfo>
                <EnableDefaultItems>false</EnableDefaultItems>
                <DefineConstants>$(DefineConstants);{SecurityElement.Escape(symbols)}</DefineConstants>
              </PropertyGroup>
              <ItemGroup>
                <Compile Include="{root}/**/*.cs" Exclude="{root}/**/obj/**;{root}/**/bin/**" />
              </ItemGroup>
            </Project>
            """);
        return project;
    }
}
