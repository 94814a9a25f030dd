using ArgNaming.Analyzers;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Editing.Declarations;

/// <summary>Repeats a member's parameters in a member that forwards to it, and passes them on.</summary>
internal sealed class ParameterWriter(DeclaredMember member, Spelling spelling, CarriedAttributes attributes)
{
    public static string Argument(IParameterSymbol parameter, string name)
    {
        // A dynamic argument would leave the choice of overload to run time.
        var cast = parameter.NullableAnnotation == NullableAnnotation.Annotated ? "(object?)" : "(object)";
        var prefix = parameter.RefKind switch
        {
            RefKind.Ref => "ref ",
            RefKind.Out => "out ",
            RefKind.None => parameter.Type.TypeKind == TypeKind.Dynamic ? cast : "",
            _ => "in ",
        };
        return prefix + Display.Identifier(name);
    }

    public string Declare(IParameterSymbol parameter, string name, bool addsIn)
    {
        var modifiers = string.Concat(
            from modifier in member.List.Parameters[parameter.Ordinal].Modifiers
            where !modifier.IsKind(SyntaxKind.ParamsKeyword)
            select modifier.Text + " ");

        // An override inherits 'params' whether or not it says so.
        modifiers += parameter.IsParams ? "params " : addsIn ? "in " : "";
        var declaration = $"{modifiers}{spelling.Type(parameter.Type)} {Display.Identifier(name)}";
        return attributes.Of(parameter) + declaration + Default(DeclaredMember.AsDefined(parameter));
    }

    private string Default(IParameterSymbol parameter)
    {
        var syntax = parameter.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        if (syntax is not ParameterSyntax { Default.Value: var value } || !parameter.HasExplicitDefaultValue)
        {
            return "";
        }

        // A default is copied as written where it can be, so that it follows the constant that it names.
        return CanBeCopied(value)
            ? $" = {value}"
            : $" = {spelling.Constant(parameter.Type, parameter.ExplicitDefaultValue)}";
    }

    private bool CanBeCopied(ExpressionSyntax value)
    {
        var isOneLine = value.ToString().IndexOfAny(['\r', '\n']) < 0;
        var names = value.DescendantNodesAndSelf(node => !IsName(node)).Where(IsName);
        return value.SyntaxTree == member.List.SyntaxTree && isOneLine && names.All(MeansTheSameInCopy);
    }

    private static bool IsName(SyntaxNode node) => node is NameSyntax or MemberAccessExpressionSyntax;

    private bool MeansTheSameInCopy(SyntaxNode name)
    {
        var model = member.Model;
        var there = model.GetSpeculativeSymbolInfo(spelling.Position, name, SpeculativeBindingOption.BindAsExpression);
        return model.GetSymbolInfo(name).Symbol is { } here and not IParameterSymbol
            && SymbolEqualityComparer.Default.Equals(here, there.Symbol);
    }
}
