namespace ArgNaming.Tests.Overloads;

internal enum MemberForm
{
    Method,
    StaticMethod,
    Constructor,
    Indexer,
    Extension,
}

/// <param name="Modifier">Empty, <c>ref</c>, <c>out</c>, <c>in</c> or <c>params</c>.</param>
/// <param name="Type">For <c>params</c>, the element type.</param>
/// <param name="Name">The name.</param>
/// <param name="IsOptional">Whether it has a default.</param>
internal sealed record GeneratedParameter(string Modifier, string Type, string Name, bool IsOptional)
{
    public bool IsParams => Modifier == "params";

    public override string ToString() => $"{Modifier} {Type}{(IsParams ? "[]" : "")} {Name}{(IsOptional ? " = default" : "")}".Trim();
}

internal sealed record GeneratedOverload(List<GeneratedParameter> Parameters, bool IsGeneric, string Constraint, int Priority)
{
    public string TypeParameters => IsGeneric ? "<T>" : "";
}

/// <summary>Makes overload sets from few types and names, and mostly by changing an earlier overload, so that near misses are common.</summary>
internal sealed class OverloadSetGenerator(Random random)
{
    private static readonly string[] Names = ["a", "b", "c", "d", "e"];
    private static readonly string[] Types = ["int", "int", "string", "string", "object", "long", "int?", "int[]", "List<int>"];
    private static readonly string[] OpenTypes = ["T", "T", "T", "List<T>", "T[]"];

    public (MemberForm Form, List<GeneratedOverload> Overloads) Next()
    {
        var form = (MemberForm)random.Next(5);
        var overloads = new List<GeneratedOverload>();
        for (var count = random.Next(2, 5); overloads.Count < count;)
        {
            var isGeneric = form is not (MemberForm.Constructor or MemberForm.Indexer) && OneIn(4);
            var parameters = overloads.Count == 0 || OneIn(6) ? [] : Pick(overloads).Parameters.Select(old => isGeneric ? old : old with { Type = old.Type.Replace("T", "int", StringComparison.Ordinal) }).ToList();
            for (var changes = parameters.Count == 0 ? random.Next(1, 6) : random.Next(1, 4); changes > 0; changes--)
            {
                Change(parameters, isGeneric);
            }

            var priority = Framework.HasCSharp14 && OneIn(15) ? Pick([-1, 1]) : 0;
            var overload = new GeneratedOverload(MakeLegal(parameters, form), isGeneric, isGeneric ? Pick(["", "", "", "where T : class", "where T : struct"]) : "", priority);
            if (!overloads.Exists(other => SignatureOf(other) == SignatureOf(overload)))
            {
                overloads.Add(overload);
            }
        }

        return (form, overloads);
    }

    private static string SignatureOf(GeneratedOverload overload) => overload.TypeParameters + string.Concat(overload.Parameters.Select(parameter =>
        $"{(parameter.Modifier is "" or "params" ? "" : "&")}{parameter.Type}{(parameter.IsParams ? "[]" : "")},"));

    private static List<GeneratedParameter> MakeLegal(List<GeneratedParameter> parameters, MemberForm form)
    {
        var needsFirst = form is MemberForm.Indexer or MemberForm.Extension;
        var legal = new List<GeneratedParameter>();
        foreach (var parameter in parameters.Count == 0 && needsFirst ? [new GeneratedParameter("", "int", "a", IsOptional: false)] : parameters)
        {
            var isReceiver = form == MemberForm.Extension && legal.Count == 0;
            var isOptional = !isReceiver && (parameter.IsOptional || legal is [.., { IsOptional: true }]);
            var modifier = parameter.Modifier switch
            {
                _ when isReceiver => "",
                "params" => legal.Count == parameters.Count - 1 ? "params" : "",
                "ref" or "out" when isOptional || form == MemberForm.Indexer => "",
                var other => other,
            };
            legal.Add(parameter with { Modifier = modifier, IsOptional = isOptional && modifier != "params" });
        }

        return legal;
    }

    private void Change(List<GeneratedParameter> parameters, bool isGeneric)
    {
        var (i, j) = (random.Next(parameters.Count), random.Next(parameters.Count));
        var type = isGeneric && OneIn(2) ? Pick(OpenTypes) : Pick(Types);
        var name = Pick(Names.Except(parameters.Select(parameter => parameter.Name)).ToList());
        switch (parameters.Count == 0 ? 0 : random.Next(12))
        {
            case < 4 when parameters.Count < 4:
                parameters.Insert(OneIn(3) ? i : parameters.Count, new GeneratedParameter("", type, name, IsOptional: OneIn(2)));
                break;
            case <= 4:
                parameters.RemoveAt(OneIn(2) ? i : parameters.Count - 1);
                break;
            case 5:
                (parameters[i], parameters[j]) = (parameters[j], parameters[i]);
                break;
            case 6 or 7:
                parameters[i] = parameters[i] with { Type = type };
                break;
            case 8:
                parameters[i] = parameters[i] with { Name = name };
                break;
            case 9:
                parameters[i] = parameters[i] with { IsOptional = !parameters[i].IsOptional };
                break;
            case 10:
                parameters[i] = parameters[i] with { Modifier = Pick(["", "ref", "out", "in", "in"]) };
                break;
            default:
                parameters[^1] = parameters[^1] with { Modifier = "params" };
                break;
        }
    }

    private bool OneIn(int count) => random.Next(count) == 0;

    private T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];
}
