using ArgNaming.Analyzers.Contracts;

namespace ArgNaming.Tests.Contracts;

/// <summary>The attributes as the package injects them, for code to append to itself.</summary>
internal static class Attributes
{
    private const string Usings = "using System; using System.Linq.Expressions; using System.Diagnostics.CodeAnalysis; using ArgNaming;\n";

    public static string Source { get; } = string.Concat(AttributeGenerator.Attributes.Select(attribute => $"\n{attribute.Source}\n"));

    /// <summary>A file with these declarations, the usings that they need and the attributes.</summary>
    public static string File(string declarations) => Usings + declarations + Source;

    /// <summary>A file with a class that has these members and runs these statements.</summary>
    public static string Code(string members, string statements) => File($"class Subject {{ {members}\nvoid Run(int a, int b) {{ {statements} }} }}");
}
