using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Matching;

/// <summary>Pairs a shipped member's parameters with those of the member that takes its positional calls.</summary>
internal sealed class Alignment(ICurrentApi api)
{
    public const int Dropped = -1;

    private static readonly Dictionary<string, string[]> NumericWidenings = new(StringComparer.Ordinal)
    {
        ["sbyte"] = ["short", "int", "nint", "long", "float", "double", "decimal"],
        ["byte"] = ["short", "ushort", "int", "uint", "nint", "nuint", "long", "ulong", "float", "double", "decimal"],
        ["short"] = ["int", "nint", "long", "float", "double", "decimal"],
        ["ushort"] = ["int", "uint", "nint", "nuint", "long", "ulong", "float", "double", "decimal"],
        ["int"] = ["nint", "long", "float", "double", "decimal"],
        ["uint"] = ["nuint", "long", "ulong", "float", "double", "decimal"],
        ["long"] = ["float", "double", "decimal"],
        ["ulong"] = ["float", "double", "decimal"],
        ["float"] = ["double"],
    };

    /// <summary>
    /// For each shipped parameter, the index of its present one. Null unless the two differ only in optional parameters
    /// and in wider types.
    /// </summary>
    public int[]? Align(ApiMember shipped, ApiMember current, bool allowsWiderTypes)
    {
        if (shipped.TypeParameterCount != current.TypeParameterCount)
        {
            return null;
        }

        var (old, now) = (shipped.Parameters, current.Parameters);
        var map = Enumerable.Repeat(Dropped, old.Length).ToArray();
        var (i, j) = (0, 0);
        while (i < old.Length && j < now.Length)
        {
            var fits = AreAlike(shipped, i, current, j) || (allowsWiderTypes && Accepts(current, j, old[i]));
            var surplus = now.Length - j - (old.Length - i);
            if (surplus > 0 && IsExtra(now, j, old, i, fits))
            {
                j++;
            }
            else if (surplus < 0 && IsExtra(old, i, now, j, fits))
            {
                i++;
            }
            else if (fits)
            {
                map[i++] = j++;
            }
            else
            {
                return null;
            }
        }

        var restIsOptional = old.Skip(i).Concat(now.Skip(j)).All(parameter => parameter.CanBeOmitted);
        return restIsOptional && map.Any(index => index != Dropped) ? map : null;
    }

    /// <summary>Whether every argument for a shipped parameter would do for a present one.</summary>
    public bool Accepts(ApiMember current, int index, ApiParameter shipped)
    {
        var present = current.Parameters[index];
        if (shipped.Has(ParameterTraits.ByReference) || present.Has(ParameterTraits.ByReference))
        {
            var bothRefer = shipped.Has(ParameterTraits.ByReference) && present.Has(ParameterTraits.ByReference);
            var takesValues = shipped.Has(ParameterTraits.In) || present.Has(ParameterTraits.In);
            return (bothRefer || takesValues) && CanonicalType.MayBeSame(shipped.Type, present.Type);
        }

        return CanonicalType.MayBeSame(shipped.Type, present.Type)
            || Widens(shipped.Type, present.Type)
            || (current.Symbol is not null && api.Converts(shipped.Type, current, index));
    }

    /// <summary>Whether two parameters have one type, but for the <c>in</c> that a shim may add.</summary>
    private static bool AreAlike(ApiMember shipped, int shippedIndex, ApiMember current, int index)
    {
        var (old, now) = (shipped.Parameters[shippedIndex], current.Parameters[index]);
        return old.HasTypeOf(now)
            || (current.Declared is not null && ShimSignature.AddsIn(now, old))
            || (shipped.Declared is not null && ShimSignature.AddsIn(old, now));
    }

    /// <summary>The conversions that need no symbols.</summary>
    public static bool Widens(string from, string to)
    {
        var (source, target) = (CanonicalType.WithoutMark(from), CanonicalType.WithoutMark(to));
        if (target == "object" && CanonicalType.OfBuiltIn(source) is not null)
        {
            return true;
        }

        var losesNull = from[^1] == CanonicalType.Nullable && to[^1] != CanonicalType.Nullable;
        var isWiderNumber = NumericWidenings.TryGetValue(source, out var wider) && wider.Contains(target);
        return !losesNull && (isWiderNumber || CanonicalType.AreSame(source, target));
    }

    /// <summary>
    /// Whether the longer list's parameter is an optional one that the shorter list lacks. Where its type fits, the
    /// sign is that the shorter list's name comes later.
    /// </summary>
    private static bool IsExtra(
        ImmutableArray<ApiParameter> longer,
        int index,
        ImmutableArray<ApiParameter> shorter,
        int other,
        bool fits)
    {
        if (!fits || !longer[index].CanBeOmitted)
        {
            return longer[index].CanBeOmitted;
        }

        var surplus = longer.Length - index - (shorter.Length - other);
        var comesLater = longer.Skip(index + 1).Take(surplus).Any(later => later.Name == shorter[other].Name);
        return comesLater && !shorter.Any(parameter => parameter.Name == longer[index].Name);
    }
}
