namespace ArgNaming.Tests.Baseline;

/// <summary>Libraries with every kind of member and type. Each parameter name starts with <c>p_</c>, so that a test can rename them all.</summary>
internal static class Samples
{
    /// <summary>Stored as Format1.txt.</summary>
    public const string Library = """
        #nullable enable
        using System;
        using System.Collections.Generic;
        using System.Threading;

        namespace ArgNaming { [AttributeUsage(AttributeTargets.All)] internal sealed class PositionalOnlyAttribute : Attribute { } }

        public class Global { public void Take(Global p_other, [ArgNaming.PositionalOnly] int free) { } }

        namespace @event.Größe
        {
            public enum Mode { A = 1, B = 2 }
            public delegate U Map<in T, out U>(T p_item, ref int p_count);
            public record Person(string p_Name, int? p_Age);
            public readonly record struct Point(double p_X);
            public interface IStore<TKey> { TKey Find<TValue>(TKey p_key, Func<TKey, TValue?>? p_map); int this[TKey p_key] { get; set; } }
            public static class Text { public static void Tail(this string p_text, params int[] p_counts) { } public static void Bump(this ref int p_value) { } }

            public unsafe class Outer<T> where T : struct
            {
                protected Outer(T? p_seed) { }
                public int this[int p_row, params string[] p_rest] => 0;
                public void Arrays(int[][,] p_a, int[]?[,] p_b, T?[] p_c, int** p_d, void*[] p_e) { }
                public void Tuples((int A, (string? B, dynamic C))? p_a, (int, int, int, int, int, int, int, int, T) p_b, ValueTuple<int> p_c) { }
                public void Pointers(delegate*<in int, ref int> p_a, delegate* unmanaged[Cdecl]<nint, void> p_b) { }
                public void References(ref int p_a, out T p_b, in Guid p_c, ref readonly int p_d, scoped ReadOnlySpan<char> p_e) => p_b = default;
                public virtual void Virtual(in int p_a) { }
                public void Nullable(Guid p_a) { }
                public void Nullable(Guid? p_b) { }
                public void Nested(Dictionary<string, T>.Enumerator p_a, Environment.SpecialFolder p_b = Environment.SpecialFolder.Fonts) { }
                public void Text(string p_a = "a, \"b\") -> \\\n\u2028", char p_b = '\'', char p_c = ')', object? p_d = null) { }
                public void Numbers(double p_a = double.NaN, float p_b = -1.5e-30f, decimal p_c = 1.5m, long? p_d = -1, bool p_e = true) { }
                public void Others(Mode p_a = Mode.A | Mode.B, Mode? p_b = null, CancellationToken p_c = default, List<int>? p_d = null, T p_e = default) { }
                public void @operator(int p_ünï) { }
                public void extension(int p_e) { }
                public static Outer<T> operator +(Outer<T> left, Outer<T> right) => left;
                protected internal class Inner<U> { public Inner(T p_a, U? p_b) { } public void Mix<V>(Outer<int>.Inner<V> p_a, Inner<U> p_b) { } }
            }
        }
        """;

    public const int RenameableMembers = 25;

    /// <summary>What format 2 adds. It follows <see cref="Library"/>, and is stored with it as Format2.txt.</summary>
    public const string Calls = """

        namespace Calls
        {
            using System.Runtime.CompilerServices;

            public class Log
            {
                public void Trace([CallerMemberName] string member = "", [CallerLineNumber] int line = 0) { }
                public void Check(bool holds, [CallerArgumentExpression("holds")] string text = "") { }
                public void Level(@event.Größe.Mode mode = @event.Größe.Mode.B) { }
                public (int Width, int Height) Measure(string text) => default;
                public List<(string Key, (int @in, int @out) Count)> All() => new();
                public (int, int) Unnamed() => default;
                public void Flush() { }
                public void Flush(bool wait) { }
            }
        }
        """;

    /// <summary>C# 14.</summary>
    public const string Extensions = """
        using System.Collections.Generic;

        public static class Lists
        {
            extension<T>(List<T> list)
            {
                public void Take<U>(U p_item, T p_other) { }
                public static void Create(int p_size) { }
                public int Size => 0;
                public static List<T> operator +(List<T> left, int right) => left;
            }

            public static void Spans(params System.ReadOnlySpan<int> p_all) { }
        }
        """;
}
