using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Design.Text;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Design.Writing;

/// <summary>Declares the options type.</summary>
internal sealed class TypeWriter(OptionsType type, Draft draft)
{
    private readonly Documentation _docs = new(type, type.Root);
    private readonly string _indent = draft.Style.IndentOf(type.Placement.After);

    private FileStyle Style => draft.Style;

    private string MemberIndent => _indent + Style.Level;

    private string Setter => type.Features.HasInit ? "init" : "set";

    /// <summary>Before C# 11, a struct's initializers do not run in every way of creating it.</summary>
    private bool AllowsInitializers => !type.IsStruct || type.Features.Version >= LanguageVersion.CSharp11;

    private bool HasFields => !AllowsInitializers && type.Options.Any(HasInitialValue);

    public void Write()
    {
        List<List<string>> members = [Fields(), Constructor(), .. type.Options.Select(Property)];
        members.RemoveAll(lines => lines.Count == 0);

        // Bare properties stand together. Anything longer gets a blank line around it.
        var body = new List<string>();
        for (var i = 0; i < members.Count; i++)
        {
            var isSetApart = i > 0 && !(IsBareProperty(members[i]) && IsBareProperty(members[i - 1]));
            body.AddRange(isSetApart ? ["", .. members[i]] : members[i]);
        }

        draft.Append(type.Placement.After, [.. _docs.ForType(), Header() + Style.Braces(body, _indent)]);
    }

    private static bool IsBareProperty(List<string> lines) => lines is [var only] && only.Contains("{ get; ");

    /// <summary>Whether the default differs from what a new object holds anyway.</summary>
    private static bool HasInitialValue(Option option)
    {
        if (option.Parameter is not { HasExplicitDefaultValue: true, ExplicitDefaultValue: not null })
        {
            return false;
        }

        var isZero = $"{option.Syntax.Default?.Value}" is "false" or "0" or "default";
        return !isZero || option.Parameter.Type.TakesNull();
    }

    /// <summary>As for <c>string name = null!</c>, where the initializer tells the compiler something.</summary>
    private static bool IsNullAgainstItsType(Option option) => !option.IsMandatory
        && option.Parameter.Type is { IsValueType: false, NullableAnnotation: NullableAnnotation.NotAnnotated };

    private static string FieldOf(Option option) => "_" + option.ArgumentName.TrimStart('@');

    private string Header()
    {
        var isReadOnly = type.Features.HasInit && !HasFields;
        var kind = type.IsStruct ? (isReadOnly ? "readonly struct" : "struct") : "sealed class";
        var position = type.Placement.IsNested ? type.Root.List.SpanStart : type.Root.TypeDeclaration.SpanStart;
        var constraints = new Spelling(type.Root.Model, position).Constraints(type.TypeParameters);
        return $"{Visibility()} {kind} {type.Name}{Spelling.TypeList(type.TypeParameters)}{constraints}";
    }

    private string Visibility()
    {
        var (member, owner) = (type.Root.Method, type.Root.Method.ContainingType);
        if (!type.Placement.IsNested && owner.IsFileLocal)
        {
            return "file";
        }

        var followsMember = type.Placement.IsNested || owner.DeclaredAccessibility == Accessibility.Public;
        return SyntaxFacts.GetText(followsMember ? member.DeclaredAccessibility : owner.DeclaredAccessibility);
    }

    private List<string> Fields() =>
    [
        .. type.Options.Where(option => HasFields && HasInitialValue(option)).SelectMany<Option, string>(option =>
            option.Parameter.Type.TakesNull()
                ? [$"private {TypeOf(option)} {FieldOf(option)};", $"private bool {FieldOf(option)}IsSet;"]
                : [$"private {TypeOf(option)}? {FieldOf(option)};"]),
    ];

    private List<string> Constructor()
    {
        var options = type.ConstructorOptions;
        if (options.Count == 0)
        {
            var runsInitializers = type.IsStruct && type.Options.Any(HasInitializer);
            var empty = $"public {type.Name}(){Style.Braces([], MemberIndent)}";
            return runsInitializers ? [.. _docs.ForConstructor(), empty] : [];
        }

        var parameters = options.ConvertAll(option => Item.Of($"{TypeOf(option)} {option.ArgumentName}"));
        var header = ListLayout.Fitting($"public {type.Name}", parameters, MemberIndent, Style);
        var clearsFields = AllowsInitializers ? "" : Style.Lines([": this()"], MemberIndent + Style.Level);
        var assignments = options.Select(option =>
            $"{(option.Name == option.ArgumentName ? "this." : "")}{option.Name} = {option.ArgumentName};");
        return [.. _docs.ForConstructor(), header + clearsFields + Style.Braces(assignments, MemberIndent)];
    }

    private List<string> Property(Option option) =>
        [.. Item.CommentsOf(option.Syntax), .. _docs.For(option), Declaration(option)];

    private string Declaration(Option option)
    {
        var typeAndName = $"{TypeOf(option)} {option.Name}";
        if (option.IsMandatory)
        {
            return type.Features.HasRequired
                ? $"public required {typeAndName} {{ get; init; }}"
                : $"public {typeAndName} {{ get; }}";
        }

        if (HasFields && HasInitialValue(option))
        {
            return $"public {typeAndName}{Style.Braces(Accessors(option), MemberIndent)}";
        }

        return $"public {typeAndName} {{ get; {Setter}; }}{(HasInitializer(option) ? $" = {DefaultOf(option)};" : "")}";
    }

    private bool HasInitializer(Option option) =>
        AllowsInitializers && (HasInitialValue(option) || IsNullAgainstItsType(option));

    private string[] Accessors(Option option)
    {
        var (field, value) = (FieldOf(option), DefaultOf(option));
        value = option.Syntax.Default!.Value is ConditionalExpressionSyntax ? $"({value})" : value;
        return option.Parameter.Type.TakesNull()
            ? [$"get => {field}IsSet ? {field} : {value};", $"{Setter} {{ {field} = value; {field}IsSet = true; }}"]
            : [$"get => {field} ?? {value};", $"{Setter} => {field} = value;"];
    }

    private string TypeOf(Option option) => Relocation.Of(option.Syntax.Type!, type);

    private string DefaultOf(Option option) => Relocation.Of(option.Syntax.Default!.Value, type);
}
