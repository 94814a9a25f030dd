using Microsoft.CodeAnalysis.Text;
using static ArgNaming.Tests.Shims.Releases;

namespace ArgNaming.Tests.Shims;

public sealed class ShimLayoutTests
{
    [Fact]
    public Task Shims_follow_a_block_namespace_with_tabs_and_CRLF_in_CSharp_7_3() => ExpectAsync(
        WithTabs("""
            using System;
            using System.ComponentModel;

            namespace Shop
            {
                public class Store
                {
                    public int Find(int id→key)
                    {
                        return 0;
                    }

                    public static void Pad(string s→text) { } // stays here

                    public void Drop(int id→key) { }
                }
            }

            """),
        WithTabs("""
            using System;
            using System.ComponentModel;

            namespace Shop
            {
                public class Store
                {
                    public int Find(int key)
                    {
                        return 0;
                    }

                    public static void Pad(string text) { } // stays here

                    /// <summary>Serves calls that still name <paramref name="s"/>.</summary>
                    [Obsolete("Renamed: 's' is now 'text'.")]
                    [EditorBrowsable(EditorBrowsableState.Never)]
                    [System.CodeDom.Compiler.GeneratedCode("ArgNaming", "1")]
                    public static void Pad(string s, params StoreRenameMarker[] _)
                    {
                        Pad(s);
                    }

                    public void Drop(int key) { }
                }

                /// <summary>Keeps calls compiling that use former parameter names.</summary>
                [EditorBrowsable(EditorBrowsableState.Never)]
                [System.CodeDom.Compiler.GeneratedCode("ArgNaming", "1")]
                public static class StoreRenameShims
                {
                    /// <summary>Serves calls that still name <paramref name="id"/>.</summary>
                    [Obsolete("Renamed: 'id' is now 'key'.")]
                    [EditorBrowsable(EditorBrowsableState.Never)]
                    [System.CodeDom.Compiler.GeneratedCode("ArgNaming", "1")]
                    public static int Find(this Store self, int id)
                    {
                        return self.Find(id);
                    }

                    /// <summary>Serves calls that still name <paramref name="id"/>.</summary>
                    [Obsolete("Renamed: 'id' is now 'key'.")]
                    [EditorBrowsable(EditorBrowsableState.Never)]
                    [System.CodeDom.Compiler.GeneratedCode("ArgNaming", "1")]
                    public static void Drop(this Store self, int id)
                    {
                        self.Drop(id);
                    }
                }

                /// <summary>Sets a deprecation shim apart from the member that it serves. Pass none.</summary>
                [EditorBrowsable(EditorBrowsableState.Never)]
                [System.CodeDom.Compiler.GeneratedCode("ArgNaming", "1")]
                public struct StoreRenameMarker
                {
                }
            }

            """),
        LanguageVersion.CSharp7_3);

    [Fact]
    public Task Shims_follow_same_line_braces_two_spaces_and_the_directives_of_their_member() => ExpectAsync(
        """
        namespace Shop;

        public interface IStore {
        #if LEGACY || OLD
        #else
        #nullable disable
          string Find(string id→key, string dst→target);
        #nullable restore
        #endif
        }
        """,
        """
        namespace Shop;

        public interface IStore {
        #if LEGACY || OLD
        #else
        #nullable disable
          string Find(string key, string target);
        #nullable restore
        #endif
        }

        /// <summary>Keeps calls compiling that use former parameter names.</summary>
        [System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
        [System.CodeDom.Compiler.GeneratedCode("ArgNaming", "1")]
        public static class IStoreRenameShims {
        #if !(LEGACY || OLD)
        #nullable disable
          /// <summary>Serves calls that still name <paramref name="id"/> or <paramref name="dst"/>.</summary>
          [System.Obsolete("Renamed: 'id' is now 'key', 'dst' is now 'target'.")]
          [System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
          [System.CodeDom.Compiler.GeneratedCode("ArgNaming", "1")]
          public static string Find<TSelf>(this TSelf self, string id, string dst) where TSelf : class, IStore
            => self.Find(id, dst);
        #nullable restore
        #endif
        }
        """);

    [Fact]
    public async Task A_multi_targeted_project_gets_each_shim_once_and_only_where_its_member_is()
    {
        const string History = """
            public class A
            {
                public void Both(int n→count) { }
            #if NEW
                public void Newer(int n→count) { }
                public static void Static(int n→count) { }
            #else
                public void Older(int n→count) { }
                public static void Static(long n→count) { }
            #endif
            }
            """;
        var project = await Targets(Text(History, release: 2), "A.Both(int n)\nA.Newer(int n)\nA.Older(int n)\nA.Static(int n)\nA.Static(long n)\n").FixAllAsync("ARG301");

        Assert.Equal(5, (await project.SourceAsync()).Split("Obsolete").Length - 1);
        foreach (var target in project.Solution.Projects)
        {
            Assert.Equal(await project.SourceAsync(), await target.SourceAsync());
            Assert.Empty(await target.ErrorsAsync());
            Assert.Empty(await target.FindingsAsync("ARG301"));
        }
    }

    [Fact]
    public async Task A_sibling_in_another_target_keeps_the_shim_out_of_Fix_All()
    {
        const string Source = "public class A {\n public void M(string text) { }\n#if NEW\n public void M(object s) { }\n#endif\n}";

        var project = await Targets(Source, "A.M(string s)\nA.M(object s)\n").FixAllAsync("ARG301");

        Assert.Equal(Source, await project.SourceAsync());
    }

    [Fact]
    public async Task The_parts_of_a_partial_type_get_their_own_companions()
    {
        const string Part = "namespace Shop;\npublic partial class A\n{\n    public void M(int count) { }\n    public static void S(int count) { }\n}\n";
        var project = Create(Part).AddDocument("Other.cs", SourceText.From(Part.Replace("int ", "string ", StringComparison.Ordinal)), filePath: "/src/Other.cs").Project
            .WithFile(BaselineName, "# ArgNaming baseline 1\nShop.A.M(int n)\nShop.A.M(string n)\nShop.A.S(int n)\nShop.A.S(string n)\n");

        await project.ShimAllAsync();
    }

    private static string WithTabs(string text) => text.Replace("    ", "\t", StringComparison.Ordinal).ReplaceLineEndings("\r\n");

    private static async Task ExpectAsync(string history, string expected, LanguageVersion language = LanguageVersion.Latest) =>
        Assert.Equal(expected, await (await (await RenamedAsync(history, language)).ShimAllAsync()).SourceAsync());

    /// <summary>Two targets of one project, of which the second defines NEW. Gives the first.</summary>
    private static Project Targets(string source, string lines)
    {
        var baseline = "# ArgNaming baseline 1\n" + lines;
        var older = Sandbox.Create(source).WithFile(BaselineName, baseline);
        var newer = Sandbox.Create(older.Solution, "Newer", source).WithFile(BaselineName, baseline).WithParseOptions(new CSharpParseOptions(preprocessorSymbols: ["NEW"]));
        return newer.Solution.GetProject(older.Id)!;
    }
}
