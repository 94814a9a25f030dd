using System.Security;
using ArgNaming.Tool.Loading;
using NuGet.Packaging.Core;
using NuGet.Versioning;

namespace ArgNaming.Tool.Upgrades.Versions;

/// <summary>
/// Loads the user's projects with another version of a package. They are restored where they are, so their NuGet
/// settings apply, but all that a restore or a load writes goes to a temporary folder.
/// </summary>
internal sealed class TrialLoad : IAsyncDisposable
{
    /// <summary>A global property cannot take the hook after Directory.Build.props: the SDK uses it too.</summary>
    private const string Hook = """
        <Project>
          <PropertyGroup>
            <CustomAfterDirectoryBuildProps>$(CustomAfterDirectoryBuildProps);$(MSBuildThisFileDirectory)Trial.props</CustomAfterDirectoryBuildProps>
          </PropertyGroup>
        </Project>
        """;

    private const string Folders = """
        <Project>
          <PropertyGroup>
            <_ArgNamingTrial>$(MSBuildThisFileDirectory)$(MSBuildProjectName)$([MSBuild]::StableStringHash($(MSBuildProjectFullPath)))/</_ArgNamingTrial>
            <MSBuildProjectExtensionsPath>$(_ArgNamingTrial)</MSBuildProjectExtensionsPath>
            <IntermediateOutputPath>$(_ArgNamingTrial)obj/</IntermediateOutputPath>
            <OutputPath>$(_ArgNamingTrial)bin/</OutputPath>
            <CustomAfterDirectoryBuildTargets>$(CustomAfterDirectoryBuildTargets);$(MSBuildThisFileDirectory)Trial.targets</CustomAfterDirectoryBuildTargets>
            <!-- With several targets, NuGet reads its settings from an outer build, which has no such hook. -->
            <CustomAfterMicrosoftCommonCrossTargetingTargets>$(MSBuildThisFileDirectory)Trial.targets</CustomAfterMicrosoftCommonCrossTargetingTargets>
          </PropertyGroup>
        </Project>
        """;

    /// <summary>
    /// A lock file would refuse the version or be rewritten, and an advisory must not keep an old version out. A target
    /// has the last word, wherever the project sets these.
    /// </summary>
    private const string Unlocking = """
        <Target Name="ArgNamingUnlock">
          <PropertyGroup>
            <NuGetLockFilePath>$(_ArgNamingTrial)packages.lock.json</NuGetLockFilePath>
            <RestoreLockedMode>false</RestoreLockedMode>
            <NuGetAudit>false</NuGetAudit>
          </PropertyGroup>
        </Target>
        """;

    private readonly string _folder = Directory.CreateTempSubdirectory("argnaming-upgrade-").FullName;
    private readonly CancellationTokenSource _stop;

    /// <summary>Starts the load, which shows no progress of its own.</summary>
    public TrialLoad(
        LoadRequest request,
        PackageIdentity package,
        IEnumerable<(string Project, string Package)> companions,
        Terminal terminal)
    {
        var pins = companions
            .Select(one => Pin(one.Package, package.Version, $"'$(MSBuildProjectFullPath)' == '{Escape(one.Project)}'"))
            .Prepend(Pin(package.Id, package.Version, condition: "true"));
        Write("Trial.props", Folders);
        Write("Trial.targets", $"<Project InitialTargets='ArgNamingUnlock'>{Unlocking}{string.Concat(pins)}</Project>");
        var properties = request.Properties.Add("CustomBeforeDirectoryBuildProps", Write("Hook.props", Hook));

        _stop = CancellationTokenSource.CreateLinkedTokenSource(terminal.Cancellation);
        var quiet = terminal with { ErrorsIsTerminal = false, Cancellation = _stop.Token };
        Loaded = Task.Run(() => SolutionLoader.LoadAsync(request with { Properties = properties }, quiet));
    }

    public Task<LoadedSolution> Loaded { get; }

    /// <summary>Also ends a load that is still running.</summary>
    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        await ((Task)Loaded).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (Loaded.IsCompletedSuccessfully)
        {
            (await Loaded).Dispose();
        }

        _stop.Dispose();
        try
        {
            Directory.Delete(_folder, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // On Windows, a generator that was built there is still open.
        }
    }

    /// <summary>Under central management a reference has no version, and must not get one.</summary>
    private static string Pin(string package, NuGetVersion version, string condition) => $"""
        <ItemGroup Condition="{SecurityElement.Escape(condition)}">
          <PackageVersion Update="{package}" Version="{version}" />
          <PackageReference Update="{package}">
            <Version Condition="'%(PackageReference.Version)' != ''">{version}</Version>
            <VersionOverride Condition="'%(PackageReference.VersionOverride)' != ''">{version}</VersionOverride>
          </PackageReference>
        </ItemGroup>
        """;

    private static string Escape(string text) =>
        string.Concat(text.Select(letter => "%$@';".Contains(letter) ? $"%{(int)letter:X2}" : $"{letter}"));

    private string Write(string name, string text)
    {
        var path = Path.Combine(_folder, name);
        File.WriteAllText(path, text);
        return Escape(path);
    }
}
