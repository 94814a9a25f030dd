using System.Globalization;
using ArgNaming.Analyzers.Overloads;
using ArgNaming.CodeFixes.Overloads;
using Microsoft.CodeAnalysis.Text;
using Test = ArgNaming.Tests.Support.RuleTest<ArgNaming.Analyzers.Overloads.InheritedNameAnalyzer, ArgNaming.CodeFixes.Overloads.MatchingNamesFix>;

namespace ArgNaming.Tests.Overloads;

public sealed class InheritedNameTests
{
    private const string Renamed = """
        public class Reader { public virtual void Read(byte[] buffer) { } }
        public class FileReader : Reader { public override void Read(byte[] array) { } }
        """;

    [Fact]
    public Task Crossed_names_change_places_in_the_body_and_at_named_calls() => Test.FixByHand(
        """
        public abstract class Mover { public abstract int Move(int from, int to); }

        public class Piece : Mover
        {
            public override int Move(int {|ARG404:to|}, int from) => to - from;
            int Run() => Move(to: 1, from: 2);
        }
        """,
        """
        public abstract class Mover { public abstract int Move(int from, int to); }

        public class Piece : Mover
        {
            public override int Move(int from, int to) => from - to;
            int Run() => Move(from: 1, to: 2);
        }
        """);

    [Fact]
    public Task Overrides_that_agree_with_the_old_name_follow() => Test.FixByHand(
        """
        public class Reader { public virtual void Read(byte[] buffer) { } }
        public class FileReader : Reader { public override void Read(byte[] {|ARG405:array|}) { } }
        public class ZipReader : FileReader { public override void Read(byte[] array) { } }
        public class TarReader : FileReader { public override void Read(byte[] buffer) { } }
        """,
        """
        public class Reader { public virtual void Read(byte[] buffer) { } }
        public class FileReader : Reader { public override void Read(byte[] buffer) { } }
        public class ZipReader : FileReader { public override void Read(byte[] buffer) { } }
        public class TarReader : FileReader { public override void Read(byte[] buffer) { } }
        """);

    [Fact]
    public Task The_real_implementation_map_decides() => Test.Check("""
        public interface IStore { void Put(int key); int this[int row, int column] { get; } }

        public class Implicit : IStore
        {
            public void Put(long other) { }
            public void Put(int {|ARG405:id|}) { }
            public int this[int {|ARG404:column|}, int row] => 0;
        }

        public class Explicit : IStore
        {
            public void Put(int unrelated) { }
            void IStore.Put(int {|ARG405:id|}) { }
            int IStore.this[int row, int column] => 0;
        }

        public class Hiding : Implicit { public new void Put(int number) { } }
        """);

    [Fact]
    public Task An_inherited_implementation_is_reported_on_the_class_that_adds_the_interface() => RuleTest<InheritedImplementationAnalyzer, MatchingNamesFix>.Check("""
        public interface IStore { void Put(int key); int this[int row, int column] { get; } }

        public class Plain { public void Put(int key) { } public int this[int column, int row] => 0; }
        public class {|ARG404:Adopting|} : Plain, IStore { }
        public class Listing : Adopting, IStore { }
        """);

    [Fact]
    public async Task A_partial_member_is_reported_once_and_a_generated_one_never()
    {
        var project = Sandbox.Create("""
            public interface IStore { void Put(int key); void Drop(int key); void Find(int key); }
            public partial class Store : IStore
            {
                public partial void Put(int id);
                public partial void Put(int id) { }
                [System.CodeDom.Compiler.GeneratedCode("Tool", "1")] public void Drop(int id) { }
            }
            """).AddDocument("Store.g.cs", "partial class Store { public void Find(int id) { } public void Find(int key, int limit) => Find(key); }").Project;

        Assert.StartsWith("'Put'", Assert.Single(await project.FindingsAsync()).GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [Fact]
    public Task A_substituted_type_parameter_may_get_a_better_name() => Test.Check("""
        using System;
        using System.Collections.Generic;

        public interface ISink<T> { void Add(IEnumerable<T> items, int count); }

        public class Versions : IProgress<Version>, IComparer<Version>, ISink<Version>
        {
            public void Report(Version version) { }
            public int Compare(Version {|ARG404:y|}, Version x) => 0;
            public void Add(IEnumerable<Version> versions, int {|ARG405:total|}) { }
        }

        public class Relay<T> : IProgress<T> { public void Report(T {|ARG405:item|}) { } }
        """);

    [Fact]
    public Task Names_that_are_not_api_or_that_another_contract_dictates_are_silent() => Test.Check("""
        public interface IOne { void Put(int key); void Drop(int key); void Skip(int _key); }
        public interface IOther { void Put(int id); }
        public interface IAddable<T> where T : IAddable<T> { static abstract int operator +(T left, int right); }

        public record Store : IOne, IOther, IAddable<Store>
        {
            public void Put(int id) { }
            public void Drop(int _) { }
            public void Skip(int index) { }
            public static int operator +(Store a, int b) => 0;
        }
        """);

    [Fact]
    public Task Contracts_that_cross_each_other_have_no_fix()
    {
        const string Source = """
            public interface IOne { void Move(int from, int to); }
            public interface IOther { void Move(int to, int from); }
            public class Piece : IOne, IOther { public void Move(int {|ARG404:from|}, int to) { } }
            """;
        return Test.Fix(Source, Source);
    }

    [Theory]
    [InlineData("dotnet_diagnostic.CA1725.severity = warning", "public", 0)]
    [InlineData("dotnet_analyzer_diagnostic.category-Naming.severity = suggestion", "public", 0)]
    [InlineData("dotnet_diagnostic.CA1725.severity = silent", "public", 1)]
    [InlineData("dotnet_diagnostic.CA1725.severity = warning", "internal", 1)]
    [InlineData("dotnet_diagnostic.CA1725.severity = warning\ndotnet_code_quality.api_surface = all", "internal", 0)]
    public async Task What_CA1725_reports_is_not_repeated(string options, string accessibility, int count)
    {
        var project = Sandbox.Create(Renamed.Replace("public class", accessibility + " class", StringComparison.Ordinal)).WithOptions(options);

        Assert.Equal(count, (await project.FindingsAsync("ARG405")).Length);
    }

    [Fact]
    public async Task CA1725_counts_only_where_the_SDK_s_analyzers_are_loaded()
    {
        const string Build = "is_global = true\nbuild_property._ArgNamingSeesSdkAnalyzers = false\n";
        var project = Sandbox.Create(Renamed).WithOptions("dotnet_diagnostic.CA1725.severity = warning")
            .AddAnalyzerConfigDocument("build.globalconfig", SourceText.From(Build), filePath: "/src/build.globalconfig")
            .Project;

        Assert.Single(await project.FindingsAsync("ARG405"));
    }

    [Fact]
    public async Task A_name_that_metadata_has_twice_is_not_asked_for()
    {
        var image = await Sandbox.Create("public interface IBox { void Fit(int sizeA, int sizeB, int depth); }").EmitAsync();
        "sizeA"u8.CopyTo(image.AsSpan(image.AsSpan().IndexOf("sizeB"u8)));
        var project = Sandbox
            .Create(new AdhocWorkspace().CurrentSolution, "User", "class Box : IBox { public void Fit(int w, int h, int d) { } }")
            .AddMetadataReference(MetadataReference.CreateFromImage(image));

        var finding = Assert.Single(await project.FindingsAsync());

        Assert.EndsWith("; use 'depth'", finding.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("array", "it is in the baseline, so changing to 'buffer' needs a shim", 0)]
    [InlineData("buffer", "use 'buffer'", 1)]
    public async Task A_shipped_name_needs_a_shim_and_has_no_fix(string shipped, string advice, int actions)
    {
        var project = Sandbox.Create(Renamed).WithFile("PublicAPI.Shipped.txt", $"override FileReader.Read(byte[] {shipped}) -> void");

        var finding = Assert.Single(await project.FindingsAsync("ARG405"));

        Assert.EndsWith(advice, finding.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        Assert.Equal(actions, (await project.ActionsAsync(finding)).Count);
    }

    [Fact]
    public Task A_name_that_a_local_has_taken_has_no_fix()
    {
        const string Source = """
            public class Reader { public virtual int Read(int count) => 0; }
            public class FileReader : Reader { public override int Read(int {|ARG405:size|}) { var count = size; return count; } }
            """;
        return Test.Fix(Source, Source);
    }
}
