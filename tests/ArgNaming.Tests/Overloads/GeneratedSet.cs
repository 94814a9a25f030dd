using System.Text;

namespace ArgNaming.Tests.Overloads;

/// <summary>A generated overload set as C#, with every call whose arguments have exactly the types of one of its overloads.</summary>
internal sealed record GeneratedSet(int Id, MemberForm Form, List<GeneratedOverload> Overloads)
{
    /// <summary>One line for each overload. Extension methods are spread over two classes.</summary>
    public string Declarations()
    {
        var text = new StringBuilder($"namespace N{Id} {{ public {(Form == MemberForm.Extension ? "static " : "")}partial class C {{ }}\n");
        foreach (var (index, overload) in Overloads.Index())
        {
            var priority = overload.Priority == 0 ? "" : $"[System.Runtime.CompilerServices.OverloadResolutionPriority({overload.Priority})] ";
            var parameters = string.Join(", ", overload.Parameters);
            var member = Form switch
            {
                MemberForm.Constructor => $"C({parameters})",
                MemberForm.Indexer => $"int this[{parameters}]",
                _ => $"{(Form == MemberForm.Method ? "" : "static ")}int M{overload.TypeParameters}({(Form == MemberForm.Extension ? "this " : "")}{parameters}) {overload.Constraint}",
            };
            text.Append($"{(Form == MemberForm.Extension ? "public static " : "")}partial class {Owner(index)} {{ {priority}public {member} => throw null; }}\n".AsSpan());
        }

        return text.Append("}\n").ToString();
    }

    /// <summary>A line that makes a call where the type parameter of <paramref name="scope"/> is in scope.</summary>
    public string Caller(int number, GeneratedOverload scope, string call) =>
        $"namespace N{Id} {{ class Caller{number} {{ object Run{scope.TypeParameters}() {scope.Constraint} => {call}; }} }}\n";

    /// <summary>The overload that the compiler spells so.</summary>
    public int IndexOf(string signature) => Overloads.Index().Single(entry =>
    {
        var types = string.Join(", ", entry.Item.Parameters.Select(parameter => $"{parameter.Modifier} {parameter.Type}{(parameter.IsParams ? "[]" : "")}".Trim()));
        return signature.EndsWith(Form == MemberForm.Indexer ? $"this[{types}]" : $"{(Form == MemberForm.Constructor ? "C" : "M")}{entry.Item.TypeParameters}({types})", StringComparison.Ordinal);
    }).Index;

    public IEnumerable<(GeneratedOverload Overload, string Text, int Length)> ExhaustiveCalls() =>
        from entry in Overloads.Index()
        let overload = entry.Item
        from typeArgument in overload.IsGeneric ? TypeArguments(overload) : [""]
        from marked in ArgumentLists(overload)
        let arguments = marked.ConvertAll(argument => argument.Replace("T", typeArgument, StringComparison.Ordinal))
        from name in new[] { "M", $"M<{typeArgument}>" }.Take(overload.IsGeneric ? 2 : 1)
        where !overload.IsGeneric || name != "M" || marked.Exists(argument => argument.Contains('T', StringComparison.Ordinal))
        from text in Spellings(Owner(entry.Index), name, arguments)
        select (overload, text, arguments.Count);

    private static string[] TypeArguments(GeneratedOverload overload) => overload.Constraint switch
    {
        "where T : class" => ["T", "string"],
        "where T : struct" => ["T", "int"],
        _ => ["T", "int", "string"],
    };

    /// <summary>Any number of arguments by position, then by name every required parameter and any choice of the others.</summary>
    private static IEnumerable<List<string>> ArgumentLists(GeneratedOverload overload)
    {
        var parameters = overload.Parameters;
        string[] Values(GeneratedParameter parameter)
        {
            string Of(string suffix) => $"V<{parameter.Type}{suffix}>.X";
            return parameter.Modifier switch
            {
                "params" => [Of(""), Of("[]")],
                "in" => [Of(""), "in " + Of("")],
                "" => [Of("")],
                var modifier => [$"{modifier} {Of("")}"],
            };
        }

        var lists = Enumerable.Range(start: 0, parameters.Count + 1).SelectMany(positional => parameters.Index().Aggregate(
            (IEnumerable<List<string>>)[[]],
            (before, next) => before.SelectMany(list => Values(next.Item)
                .Select(value => (List<string>)[.. list, next.Index < positional ? value : $"{next.Item.Name}: {value}"])
                .Concat(next.Index >= positional && (next.Item.IsOptional || next.Item.IsParams) ? [list] : []))));
        return parameters is [.., { IsParams: true } last]
            ? lists.Concat(Enumerable.Range(start: 2, count: 3).Select(count =>
                (List<string>)[.. parameters.SkipLast(1).Select(parameter => Values(parameter)[0]), .. Enumerable.Repeat(Values(last)[0], count)]))
            : lists;
    }

    private string Owner(int index) => Form == MemberForm.Extension && index == Overloads.Count - 1 && Id % 2 == 0 ? "D" : "C";

    private string[] Spellings(string owner, string name, List<string> arguments) => (Form, string.Join(", ", arguments)) switch
    {
        (MemberForm.Method, var list) => [$"V<C>.X.{name}({list})"],
        (MemberForm.StaticMethod, var list) => [$"C.{name}({list})"],
        (MemberForm.Constructor, var list) => [$"new C({list})"],
        (MemberForm.Indexer, var list) => arguments.Count == 0 ? [] : [$"V<C>.X[{list}]"],
        (_, var list) => arguments[0].Contains(':', StringComparison.Ordinal) ? [] : [$"{owner}.{name}({list})", $"{arguments[0]}.{name}({string.Join(", ", arguments.Skip(1))})"],
    };
}
