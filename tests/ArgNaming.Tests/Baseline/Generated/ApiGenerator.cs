namespace ArgNaming.Tests.Baseline.Generated;

/// <summary>Makes sets of overloads and changes them at random. What does not compile is dropped later.</summary>
internal sealed class ApiGenerator(Random random)
{
    private static readonly string[] Names = ["path", "count", "mode", "source", "limit", "state", "work", "key"];

    private static readonly string[] Results =
        ["int", "int", "(int Width, int Height)", "Task<(int Width, int Height)>"];

    public GeneratedApi Create(string name)
    {
        var kind = Pick(Enum.GetValues<MemberKind>());
        return new GeneratedApi(name, kind, [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Member(kind))]);
    }

    /// <summary>One change of the kinds that authors make. No member goes altogether: that is never reported.</summary>
    public GeneratedApi Change(GeneratedApi api)
    {
        var index = random.Next(api.Members.Length);
        var changed = Change(api.Members[index]);
        return random.Next(10) switch
        {
            0 => api with { Members = [.. api.Members, Member(api.Kind)] },
            < 4 => api with { Members = [.. api.Members, random.Next(2) == 0 ? Change(changed) : changed] },
            _ => api with { Members = [.. api.Members[..index], changed, .. api.Members[(index + 1)..]] },
        };
    }

    /// <summary>A call that may fit the member, written with no regard to what the rules try.</summary>
    public string Call(GeneratedApi api, GeneratedMember member)
    {
        var parameters = member.Parameters;
        var hasReceiver = member.HasReceiver && random.Next(4) > 0;
        var first = hasReceiver ? 1 : 0;
        var positional = random.Next(2) == 0 ? parameters.Length : random.Next(first, parameters.Length + 1);
        var leading = parameters.Take(positional).TakeWhile(IsPassed).ToList();
        var named = parameters.Skip(leading.Count)
            .Where(one => !one.IsParams && IsPassed(one))
            .OrderBy(_ => random.Next())
            .Select(one => $"{one.Name}: {Values(one)[0]}");
        var arguments = leading.SelectMany(Values).Concat(named).ToList();
        var list = string.Join(", ", arguments.Skip(first));
        return api.Kind switch
        {
            MemberKind.Constructor => $"new {api.Name}({list})",
            MemberKind.Indexer => $"default({api.Name})[{list}]",
            MemberKind.Instance => $"default({api.Name}).{api.Method}({list})",
            _ => $"{(hasReceiver ? parameters[0].Type.Arguments[0] : api.Name)}.{api.Method}({list})",
        };
    }

    private bool IsPassed(GeneratedParameter parameter) => !parameter.CanBeOmitted || random.Next(2) == 0;

    private string[] Values(GeneratedParameter parameter) => parameter.Modifier switch
    {
        "params " => [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Pick(parameter.Type.Arguments))],
        "out " when random.Next(2) == 0 => ["out _"],
        "in " when random.Next(2) == 0 => [Pick(parameter.Type.Arguments)],
        "" => [Pick(parameter.Type.Arguments)],
        var modifier => [modifier + parameter.Type.Arguments[0]],
    };

    private GeneratedMember Member(MemberKind kind)
    {
        var isMethod = kind is not (MemberKind.Constructor or MemberKind.Indexer);
        var names = Names.OrderBy(_ => random.Next()).Take(random.Next(1, 5)).ToList();
        var required = random.Next(kind == MemberKind.Extension ? 1 : 0, names.Count + 1);
        var parameters = names.Select((name, i) => Parameter(name, isOptional: i >= required, isMethod)).ToArray();
        if (random.Next(6) == 0)
        {
            parameters[^1] = new GeneratedParameter(parameters[^1].Type, parameters[^1].Name) { Modifier = "params " };
        }

        return new GeneratedMember(parameters) { HasReceiver = kind == MemberKind.Extension, Result = Pick(Results) };
    }

    private GeneratedParameter Parameter(string name, bool isOptional, bool isMethod)
    {
        var type = isMethod && random.Next(12) == 0 ? GeneratedType.Variable : Pick(GeneratedType.All);
        return new GeneratedParameter(type, name)
        {
            Default = isOptional ? Pick(type.Defaults) : null,
            IsCallerName = isOptional && type.Name == "string" && random.Next(2) == 0,
            Modifier = !isOptional && isMethod && random.Next(8) == 0 ? Pick(["ref ", "out ", "in "]) : "",
        };
    }

    private GeneratedMember Change(GeneratedMember member)
    {
        var all = member.Parameters;
        if (all.Length == 0)
        {
            return member;
        }

        var at = random.Next(all.Length);
        var (one, type) = (all[at], Pick(GeneratedType.All));
        var name = Pick([.. Names.Except(all.Select(parameter => parameter.Name))]);
        var added = Parameter(name, isOptional: one.CanBeOmitted || random.Next(2) == 0, isMethod: false);
        var retyped = one with { Type = type, Default = one.Default is null ? null : Pick(type.Defaults) };
        GeneratedMember With(params GeneratedParameter[] instead) =>
            member with { Parameters = [.. all[..at], .. instead, .. all[(at + 1)..]] };

        return random.Next(14) switch
        {
            0 => With(one with { Default = null, IsCallerName = false }),
            1 or 2 => With(one with { Default = Pick(one.Type.Defaults), IsCallerName = false }),
            3 => With(added, one),
            4 => With(one, added),
            5 => With(),
            6 or 7 => With(retyped),
            8 => With(retyped with { Name = name }),
            9 => With(one with { Name = name }),
            10 => With(one with { Modifier = Pick(["", "ref ", "out ", "in ", "params "]) }),
            11 => member with { Parameters = [.. all.OrderBy(parameter => (parameter.CanBeOmitted, random.Next()))] },
            12 => member with { HasReceiver = false },
            _ => member with { Result = member.Result.Replace("Width, int Height", "Height, int Width") },
        };
    }

    private T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];
}
