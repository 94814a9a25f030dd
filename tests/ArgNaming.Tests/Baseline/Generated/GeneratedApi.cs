namespace ArgNaming.Tests.Baseline.Generated;

internal enum MemberKind
{
    Static,
    Instance,
    Constructor,
    Extension,
    Indexer,
}

/// <summary>A type, and what callers pass for it.</summary>
/// <param name="Name">As C#.</param>
/// <param name="Defaults">Values that a parameter of it may default to.</param>
/// <param name="Arguments">Expressions that convert to it. A name after <c>v</c> is a variable.</param>
internal sealed record GeneratedType(string Name, string[] Defaults, string[] Arguments)
{
    public static readonly GeneratedType[] All =
    [
        new("int", ["0", "1", "-5"], ["vInt", "7", "vByte"]),
        new("long", ["0", "1"], ["vLong", "vInt", "7"]),
        new("byte", ["0", "1"], ["vByte", "7"]),
        new("double", ["0", "1.5"], ["vDouble", "vInt", "2.5", "7"]),
        new("bool", ["false", "true"], ["vBool", "true"]),
        new("int?", ["null", "0"], ["vMaybe", "vInt", "null"]),
        new("string", ["null", "\"\"", "\"x\""], ["vString", "\"s\"", "null"]),
        new("object", ["null"], ["vObject", "vString", "vInt", "vList", "vStream", "null"]),
        new("Stream", ["null"], ["vStream", "vMemory", "null"]),
        new("MemoryStream", ["null"], ["vMemory", "null"]),
        new("List<int>", ["null"], ["vList", "null"]),
        new("IEnumerable<int>", ["null"], ["vItems", "vList", "vArray", "null"]),
        new("int[]", ["null"], ["vArray", "null"]),
        new("DayOfWeek", ["DayOfWeek.Monday", "default"], ["vDay", "DayOfWeek.Friday"]),
        new("CancellationToken", ["default"], ["vToken"]),
        new("Action", ["null"], ["vAction", "() => { }", "null"]),
        new("Func<Task>", ["null"], ["vWork", "async () => { }", "null"]),
        new("Func<ValueTask>", ["null"], ["vQuickWork", "async () => { }"]),
        new("Func<int, bool>", ["null"], ["vTest", "n => n > 0"]),
        new("Predicate<int>", ["null"], ["vPredicate", "n => n > 0"]),
    ];

    public static readonly GeneratedType Variable = new("T", ["default"], ["vToken", "vInt", "vString", "vList"]);

    /// <summary>A variable of each type, as a parameter list.</summary>
    public static string Variables => string.Join(", ", All.Select(type => $"{type.Name} {type.Arguments[0]}"));
}

internal sealed record GeneratedParameter(GeneratedType Type, string Name)
{
    /// <summary><c>ref </c>, <c>out </c>, <c>in </c>, <c>params </c> or nothing.</summary>
    public string Modifier { get; init; } = "";

    public string? Default { get; init; }

    public bool IsCallerName { get; init; }

    public bool IsParams => Modifier == "params ";

    public bool CanBeOmitted => IsParams || Default is not null;

    public override string ToString() =>
        $"{(IsCallerName ? "[CallerMemberName] " : "")}{Modifier}{Type.Name}{(IsParams ? "[]" : "")} {Name}"
        + (Default is null ? "" : " = " + Default);
}

internal sealed record GeneratedMember(GeneratedParameter[] Parameters)
{
    public bool HasReceiver { get; init; }

    public string Result { get; init; } = "int";

    public string TypeParameters => Parameters.Any(parameter => parameter.Type == GeneratedType.Variable) ? "<T>" : "";
}

/// <summary>A class with one set of overloads, on one line.</summary>
internal sealed record GeneratedApi(string Name, MemberKind Kind, GeneratedMember[] Members)
{
    private string Modifier => Kind is MemberKind.Static or MemberKind.Extension ? "static " : "";

    /// <summary>Each class has a name of its own for its method, so that extension methods do not meet.</summary>
    public string Method => "Do" + Name;

    public override string ToString() =>
        $"public {Modifier}class {Name} {{ {string.Concat(Members.Select(Declare))}}}";

    private string Declare(GeneratedMember member)
    {
        var list = (member.HasReceiver ? "this " : "") + string.Join(", ", member.Parameters.AsEnumerable());
        return Kind switch
        {
            MemberKind.Constructor => $"public {Name}({list}) => throw null; ",
            MemberKind.Indexer => $"public {member.Result} this[{list}] => throw null; ",
            _ => $"public {Modifier}{member.Result} {Method}{member.TypeParameters}({list}) => throw null; ",
        };
    }
}
