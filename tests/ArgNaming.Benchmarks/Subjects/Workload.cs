namespace ArgNaming.Benchmarks.Subjects;

/// <summary>Generated library code. Each type has two findings of ARG101 among some forty calls that need none.</summary>
internal static class Workload
{
    public static string Write(string folder, int types)
    {
        Directory.CreateDirectory(folder);
        for (var number = 0; number < types; number++)
        {
            File.WriteAllText(Path.Combine(folder, $"Store{number}.cs"), Source(number));
        }

        return folder;
    }

    public static string Source(int number) => $$"""
        using System;
        using System.Collections.Generic;
        using System.IO;
        using System.Linq;
        using System.Text;
        using System.Threading;
        using System.Threading.Tasks;

        namespace Shop.Area{{number % 10}};

        public class Store{{number}}(Stream stream, string name) : IComparable<Store{{number}}>
        {
            private readonly Dictionary<string, List<int>> _stock = new(StringComparer.Ordinal);
            private readonly byte[] _buffer = new byte[4096];

            public string Name => name;

            public int this[string sku] => _stock.TryGetValue(sku, out var batches) ? batches.Sum() : 0;

            public int CompareTo(Store{{number}}? other) => string.CompareOrdinal(Name, other?.Name);

            public void Add(string sku) => Add(sku, count: 1);

            public void Add(string sku, int count) => Add(sku, count, true);

            public virtual void Add(string sku, int count, bool notify, IProgress<int>? progress = null)
            {
                ArgumentException.ThrowIfNullOrEmpty(sku);
                if (count < 0)
                {
                    throw new ArgumentOutOfRangeException(nameof(count), count, "A count cannot be negative.");
                }

                if (!_stock.TryGetValue(sku, out var batches))
                {
                    _stock.Add(sku, batches = new List<int>(4));
                }

                batches.Add(Math.Min(count, 1000));
                if (notify)
                {
                    progress?.Report(this[sku]);
                }
            }

            public string Describe(int width, int height, string? title = null)
            {
                var text = new StringBuilder(title ?? Name);
                foreach (var (sku, batches) in _stock.OrderBy(entry => entry.Key).Take(height))
                {
                    text.Append(sku.PadRight(width)).Append(' ')
                        .AppendJoin(", ", batches.Where(batch => batch > 0).Select(batch => batch * 2));
                    text.AppendLine(sku.Substring(0, Math.Min(sku.Length, width)).Trim());
                }

                return text.ToString();
            }

            public async Task<int> SaveAsync(int columns, int rows, CancellationToken cancellationToken = default)
            {
                var content = Describe(columns, rows);
                var length = Encoding.UTF8.GetBytes(content, 0, content.Length, _buffer, 0);
                await stream.WriteAsync(_buffer.AsMemory(0, length), cancellationToken).ConfigureAwait(false);
                await Task.Delay(TimeSpan.FromMilliseconds(5), cancellationToken).ConfigureAwait(false);
                return length;
            }

            public void Load(TextReader source, char separator = ',')
            {
                while (source.ReadLine() is { } line)
                {
                    var parts = line.Split(separator);
                    if (parts.Length == 2 && int.TryParse(parts[1], out var amount))
                    {
                        Add(parts[0].Trim(), amount, false);
                    }
                }
            }

            public override bool Equals(object? obj) => obj is Store{{number}} other && CompareTo(other) == 0;

            public override int GetHashCode() => HashCode.Combine(Name, _stock.Count);
        }
        """;
}
