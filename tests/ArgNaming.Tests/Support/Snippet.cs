namespace ArgNaming.Tests.Support;

/// <summary>Wraps the lines that a test is about in the code that makes them compile.</summary>
internal static class Snippet
{
    public static string Members(string members) => $$"""
        using System;
        using System.Collections.Generic;
        using System.IO;
        using System.Linq;
        using System.Linq.Expressions;
        using System.Text;
        using System.Threading;
        using System.Threading.Tasks;

        public class Subject
        {
        {{members}}
        }
        """;

    public static string Statements(string statements, string members = "") => Members($$"""
        {{members}}
        public void Run()
        {
        {{statements}}
        }
        """);
}
