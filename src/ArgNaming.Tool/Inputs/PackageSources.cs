using NuGet.Common;
using NuGet.Configuration;
using NuGet.Credentials;
using NuGet.Packaging;
using NuGet.Packaging.Core;
using NuGet.Protocol;
using NuGet.Protocol.Core.Types;
using NuGet.Versioning;

namespace ArgNaming.Tool.Inputs;

/// <summary>Fetches <c>Name@Version</c> from the sources that a restore in the current folder would use.</summary>
internal static class PackageSources
{
    public static bool IsReference(string text) =>
        text.Split('@') is [var name, var version]
        && PackageIdValidator.IsValidPackageId(name)
        && version.IndexOfAny(['/', '\\']) < 0;

    /// <summary>
    /// The global packages folder is neither read nor filled: a local build may have left other bits there under the
    /// same version, and a baseline has to come from what was published.
    /// </summary>
    public static byte[] Download(string reference)
    {
        var package = Parse(reference);
        var sources = SourcesFor(package.Id, reference);

        // Asks the user's credential providers where nuget.config has no credentials.
        DefaultCredentialServiceUtility.SetupDefaultCredentialService(NullLogger.Instance, nonInteractive: true);
        foreach (var source in sources)
        {
            if (DownloadFrom(source, package, reference) is { } bytes)
            {
                return bytes;
            }
        }

        var names = string.Join(", ", sources.Select(source => $"'{source.Name}'"));
        throw new UnusableInputException(reference, $"no NuGet source has this package in this version; asked {names}");
    }

    private static PackageIdentity Parse(string reference)
    {
        var parts = reference.Split('@');
        return NuGetVersion.TryParse(parts[1], out var version)
            ? new PackageIdentity(parts[0], version)
            : throw new UnusableInputException(
                reference, $"there is no such file, and '{parts[1]}' is not an exact package version such as 1.4.0");
    }

    private static List<PackageSource> SourcesFor(string id, string reference)
    {
        var (enabled, mapping) = ReadConfiguration(reference);
        if (enabled.Count == 0)
        {
            throw new UnusableInputException(reference, "the NuGet configuration has no enabled package source");
        }

        if (!mapping.IsEnabled)
        {
            return enabled;
        }

        var names = mapping.GetConfiguredPackageSources(id);
        var mapped = enabled.FindAll(source => names.Contains(source.Name, StringComparer.OrdinalIgnoreCase));
        return mapped.Count > 0
            ? mapped
            : throw new UnusableInputException(reference, "packageSourceMapping gives this package no enabled source");
    }

    private static (List<PackageSource> Enabled, PackageSourceMapping Mapping) ReadConfiguration(string reference)
    {
        try
        {
            var settings = Settings.LoadDefaultSettings(Environment.CurrentDirectory);
            var enabled = SettingsUtility.GetEnabledSources(settings).ToList();
            return (enabled, PackageSourceMapping.GetPackageSourceMapping(settings));
        }
        catch (Exception error) when (error is NuGetConfigurationException or IOException or ArgumentException)
        {
            throw new UnusableInputException(reference, $"cannot read the NuGet configuration: {Cause(error)}", error);
        }
    }

    /// <summary>
    /// Null if the source lacks the package. A source that fails ends the search, as it ends a restore: a later one
    /// might have someone else's package of that name.
    /// </summary>
    private static byte[]? DownloadFrom(PackageSource source, PackageIdentity package, string reference)
    {
        var failure = $"cannot use the NuGet source '{source.Name}'";
        if (Obstacle(source) is { } obstacle)
        {
            throw new UnusableInputException(reference, $"{failure}: {obstacle}");
        }

        try
        {
            using var file = new MemoryStream();
            return CopyAsync(source, package, file).GetAwaiter().GetResult() ? file.ToArray() : null;
        }
        catch (Exception error)
        {
            // Feeds, proxies and credential providers fail with many kinds of exception.
            throw new UnusableInputException(reference, $"{failure}: {Cause(error)}", error);
        }
    }

    private static string? Obstacle(PackageSource source) => source switch
    {
        { IsHttp: true, IsHttps: false, AllowInsecureConnections: false } =>
            "it uses HTTP; use HTTPS, or set allowInsecureConnections on it in nuget.config",
        { IsLocal: true } when !Directory.Exists(UriUtility.GetLocalPath(source.Source)) =>
            $"there is no folder {source.Source}",
        _ => null,
    };

    private static async Task<bool> CopyAsync(PackageSource source, PackageIdentity package, Stream destination)
    {
        // A cached list of versions would hide a release that was published minutes ago.
        using var cache = new SourceCacheContext { NoCache = true, DirectDownload = true };
        var finder = await Repository.Factory.GetCoreV3(source).GetResourceAsync<FindPackageByIdResource>()
            ?? throw new FatalProtocolException("It is not a NuGet feed.");
        var (id, version, log) = (package.Id, package.Version, new DownloadLog());
        if (await finder.CopyNupkgToStreamAsync(id, version, destination, cache, log, CancellationToken.None))
        {
            return true;
        }

        // NuGet gives false for a failed download as it does for a missing package, and only logs the status.
        var cause = log.LastFailure ?? "the file is not there (404)";
        return await finder.DoesPackageExistAsync(id, version, cache, NullLogger.Instance, CancellationToken.None)
            ? throw new FatalProtocolException($"It lists this version, but the download failed: {cause}")
            : false;
    }

    /// <summary>NuGet's own message says what it was doing, and the innermost one what went wrong.</summary>
    private static string Cause(Exception error)
    {
        string[] messages = [error.Message, error.GetBaseException().Message];
        return string.Join(' ', messages.Distinct()).ReplaceLineEndings(" ");
    }

    private sealed class DownloadLog : LoggerBase
    {
        public string? LastFailure { get; private set; }

        public override void Log(ILogMessage message) =>
            LastFailure = message.Level >= LogLevel.Warning ? message.Message : LastFailure;

        public override Task LogAsync(ILogMessage message)
        {
            Log(message);
            return Task.CompletedTask;
        }
    }
}
