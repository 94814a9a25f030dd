using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Matching;

/// <summary>Pairs the parameters of a shipped member with those of the member that now takes its positional calls.</summary>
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

    /// <summary>For each shipped parameter, the index of its present one. Null unless the two differ only in optional parameters and in wider types.</summary>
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
            var fits = old[i].HasTypeOf(now[j]) || (allowsWiderTypes && Accepts(current, j, old[i]))
                || (current.Declared is not null && ShimSignature.AddsIn(now[j], old[i])) || (shipped.Declared is not null && ShimSignature.AddsIn(old[i], now[j]));
            var surplus = now.Length - j - (old.Length - i);
            if (surplus > 0 && now[j].CanBeOmitted && (!fits || IsInserted(now, j, old, i)))
            {
                j++;
            }
            else if (surplus < 0 && old[i].CanBeOmitted && (!fits || IsInserted(old, i, now, j)))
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

        return old.Skip(i).Concat(now.Skip(j)).All(parameter => parameter.CanBeOmitted) && map.Any(index => index != Dropped) ? map : null;
    }

    /// <summary>Whether every argument for a shipped parameter would do for the present one at <paramref name="index"/>.</summary>
    public bool Accepts(ApiMember current, int index, ApiParameter shipped)
    {
        var present = current.Parameters[index];
        if (shipped.Has(ParameterTraits.ByReference) || present.Has(ParameterTraits.ByReference))
        {
            var passesAlike = (shipped.Has(ParameterTraits.ByReference) && present.Has(ParameterTraits.ByReference)) || shipped.Has(ParameterTraits.In) || present.Has(ParameterTraits.In);
            return passesAlike && CanonicalType.MayBeSame(shipped.Type, present.Type);
        }

        return CanonicalType.MayBeSame(shipped.Type, present.Type) || Widens(shipped.Type, present.Type) || (current.Symbol is not null && api.Converts(shipped.Type, current, index));
    }

    /// <summary>The conversions that need no symbols.</summary>
    private static bool Widens(string from, string to)
    {
        var (source, target) = (CanonicalType.WithoutMark(from), CanonicalType.WithoutMark(to));
        return (target == "object" && CanonicalType.OfBuiltIn(source) is not null)
            || ((from[^1] != CanonicalType.Nullable || to[^1] == CanonicalType.Nullable)
                && (CanonicalType.AreSame(source, target) || (NumericWidenings.TryGetValue(source, out var wider) && wider.Contains(target))));
    }

    /// <summary>Whether the longer list's parameter is an extra one, going by the shorter list's name coming later in it.</summary>
    private static bool IsInserted(ImmutableArray<ApiParameter> longer, int index, ImmutableArray<ApiParameter> shorter, int other) =>
        longer[index].Name != shorter[other].Name
        && longer.Skip(index + 1).Take(longer.Length - index - (shorter.Length - other)).Any(later => later.Name == shorter[other].Name)
        && !shorter.Any(parameter => parameter.Name == longer[index].Name);
}
