using ArgNaming.Analyzers.Binding;

namespace ArgNaming.CodeFixes.Overloads.Selection;

/// <summary>Writes the type of an argument into the code.</summary>
internal static class TypeEdits
{
    private static readonly SymbolDisplayFormat Annotated = SymbolDisplayFormat.MinimallyQualifiedFormat;

    private static readonly SymbolDisplayFormat Unannotated =
        Annotated.RemoveMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    /// <summary><c>default(T)</c> and <c>new T(…)</c> where the language has such a form, or else a cast.</summary>
    public static IEnumerable<TextChange> State(ExpressionSyntax expression, ITypeSymbol type, SemanticModel model)
    {
        string Name(NullableAnnotation annotation) => Spell(type, model, expression.SpanStart, annotation);
        if (expression is DeclarationExpressionSyntax variable)
        {
            return [new TextChange(variable.Type.Span, Name(type.NullableAnnotation))];
        }

        var typeless = Typeless.Find(expression);
        if (typeless.IsKind(SyntaxKind.DefaultLiteralExpression))
        {
            return [Insert(typeless.Span.End, $"({Name(NullableAnnotation.NotAnnotated)})")];
        }

        var isNullable = type.IsNullableStruct();
        if (typeless is ImplicitObjectCreationExpressionSyntax creation && !type.IsTupleType && !isNullable)
        {
            var space = creation.NewKeyword.HasTrailingTrivia ? "" : " ";
            return [Insert(creation.ArgumentList.SpanStart, space + Name(NullableAnnotation.NotAnnotated))];
        }

        // Casting what may be null to a type without `?` draws a warning.
        var annotation = MayBeNull(expression, model) ? NullableAnnotation.Annotated : NullableAnnotation.NotAnnotated;
        var cast = $"({Name(annotation)})";
        var parsed = SyntaxFactory.ParseExpression(cast + expression, options: model.SyntaxTree.Options);
        return parsed is CastExpressionSyntax { ContainsDiagnostics: false }
            ? [Insert(expression.SpanStart, cast)]
            : [Insert(expression.SpanStart, cast + "("), Insert(expression.Span.End, ")")];
    }

    /// <summary>The shortest spelling at the position. <c>dynamic</c> would put off the choice to run time.</summary>
    public static string Spell(ITypeSymbol type, SemanticModel model, int position, NullableAnnotation annotation)
    {
        type = type.TypeKind == TypeKind.Dynamic ? model.Compilation.ObjectType : type;
        type = type.IsReferenceType ? type.WithNullableAnnotation(annotation) : type;
        var format = model.GetNullableContext(position).AnnotationsEnabled() ? Annotated : Unannotated;
        return type.ToMinimalDisplayString(model, position, format);
    }

    public static TextChange Insert(int position, string text) => new(new TextSpan(position, length: 0), text);

    private static bool MayBeNull(ExpressionSyntax expression, SemanticModel model)
    {
        if (expression.IsKind(SyntaxKind.SuppressNullableWarningExpression))
        {
            return false;
        }

        return Typeless.Find(expression).IsKind(SyntaxKind.NullLiteralExpression)
            || model.GetTypeInfo(expression).Nullability.FlowState == NullableFlowState.MaybeNull;
    }
}
