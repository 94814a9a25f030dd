using ArgNaming.Analyzers.Overloads.Collisions;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Tests.Overloads;

public sealed class PairFinderTests
{
    private static readonly string[] Types = ["int", "long", "string", "int[]", "List<int>", "List<T>", "T"];

    public static TheoryData<int> Seeds => Fuzz.Seeds(usual: 5);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_index_of_a_large_set_finds_the_pairs_that_trying_all_does(int seed)
    {
        var random = new Random(seed);
        var methods = Enumerable.Range(start: 0, count: 120).Select(_ => Method(random));
        var source = $"using System.Collections.Generic; public class C {{ {string.Concat(methods)} }}";
        var compilation = CSharpCompilation.Create("Set", [CSharpSyntaxTree.ParseText(source)], Framework.References);
        var set = OverloadSets.Declared(compilation.GetTypeByMetadataName("C")!, "M");
        var partners = new PairFinder(set);

        var expected = set
            .Select((later, i) => set[..i].FindAll(earlier => new OverloadPair(later, earlier).MayCollide()))
            .ToList();

        Assert.Contains(expected, found => found.Count > 0);
        Assert.Equal(expected, set.Select((_, i) => partners.Before(i)));
    }

    private static string Method(Random random)
    {
        string[] names = ["a", "b", "c"];
        random.Shuffle(names);
        var (count, required) = (random.Next(names.Length + 1), random.Next(names.Length + 1));
        var parameters = names[..count]
            .Select((name, i) => $"{Types[random.Next(Types.Length)]} {name}{(i < required ? "" : " = default")}")
            .Concat(random.Next(maxValue: 4) == 0 ? ["params int[] rest"] : []);
        var list = string.Join(", ", parameters);
        return $"public void M{(list.Contains('T', StringComparison.Ordinal) ? "<T>" : "")}({list}) {{ }}\n";
    }
}
