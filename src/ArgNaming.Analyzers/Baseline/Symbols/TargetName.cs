using System.Text.RegularExpressions;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Baseline.Symbols;

/// <summary>Names an assembly's target framework as a project file does, by the attributes that the SDK adds.</summary>
internal static class TargetName
{
    /// <summary>As in <c>net8.0</c>, <c>net8.0-windows</c> or <c>net462</c>. Null for any other kind.</summary>
    public static string? Of(IAssemblySymbol assembly)
    {
        var match = Regex.Match(Argument(assembly, "TargetFramework"), @"^\.NET(\w+),Version=v([0-9.]+)$");
        var version = match.Groups[2].Value;
        var platform = Regex.Match(Argument(assembly, "TargetPlatform"), "^[A-Za-z]+").Value.ToLowerInvariant();
        return match.Groups[1].Value switch
        {
            "Framework" => "net" + version.Replace(".", ""),
            "Standard" => "netstandard" + version,
            "CoreApp" when version is [< '5', '.', ..] => "netcoreapp" + version,
            "CoreApp" => platform.Length == 0 ? "net" + version : $"net{version}-{platform}",
            _ => null,
        };
    }

    private static string Argument(IAssemblySymbol assembly, string attribute)
    {
        var arguments = assembly.FindAttribute($"System.Runtime.Versioning.{attribute}Attribute")?.ConstructorArguments;
        return arguments is [{ Kind: TypedConstantKind.Primitive, Value: string text }] ? text : "";
    }
}
