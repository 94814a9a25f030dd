using ArgNaming.Analyzers.Binding;

namespace ArgNaming.CodeFixes.Overloads.Selection;

/// <summary>Writes the type of an argument into the code.</summary>
internal static class TypeEdits
{
    private static readonly SymbolDisplayFormat Unannotated =
        SymbolDisplayFormat.MinimallyQualifiedFormat.RemoveMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    /// <summary><c>default(T)</c> and <c>new T(…)</c> where the language has such a form, and otherwise a cast.</summary>
    public static IEnumerable<TextChange> State(ExpressionSyntax expression, ITypeSymbol type, SemanticModel model)
    {
        if (expression is DeclarationExpressionSyntax variable)
        {
            return [new TextChange(variable.Type.Span, Spell(type, model, expression.SpanStart, type.NullableAnnotation))];
        }

        var typeless = Typeless.Find(expression);
        if (typeless.IsKind(SyntaxKind.DefaultLiteralExpression))
        {
            return [Insert(typeless.Span.End, $"({Spell(type, model, expression.SpanStart, NullableAnnotation.NotAnnotated)})")];
        }

        if (typeless is ImplicitObjectCreationExpressionSyntax creation && type is { IsTupleType: false, OriginalDefinition.SpecialType: not SpecialType.System_Nullable_T })
        {
            var space = creation.NewKeyword.HasTrailingTrivia ? "" : " ";
            return [Insert(creation.ArgumentList.SpanStart, space + Spell(type, model, expression.SpanStart, NullableAnnotation.NotAnnotated))];
        }

        // Casting what may be null to a type without `?` draws a warning.
        var mayBeNull = !expression.IsKind(SyntaxKind.SuppressNullableWarningExpression)
            && (typeless.IsKind(SyntaxKind.NullLiteralExpression) || model.GetTypeInfo(expression).Nullability.FlowState == NullableFlowState.MaybeNull);
        var cast = $"({Spell(type, model, expression.SpanStart, mayBeNull ? NullableAnnotation.Annotated : NullableAnnotation.NotAnnotated)})";
        return SyntaxFactory.ParseExpression(cast + expression, options: model.SyntaxTree.Options) is CastExpressionSyntax { ContainsDiagnostics: false }
            ? [Insert(expression.SpanStart, cast)]
            : [Insert(expression.SpanStart, cast + "("), Insert(expression.Span.End, ")")];
    }

    /// <summary>The shortest spelling that is valid at the position. <c>dynamic</c> would put off the choice until run time.</summary>
    public static string Spell(ITypeSymbol type, SemanticModel model, int position, NullableAnnotation annotation)
    {
        type = type.TypeKind == TypeKind.Dynamic ? model.Compilation.ObjectType : type;
        var format = model.GetNullableContext(position).AnnotationsEnabled() ? SymbolDisplayFormat.MinimallyQualifiedFormat : Unannotated;
        return (type.IsReferenceType ? type.WithNullableAnnotation(annotation) : type).ToMinimalDisplayString(model, position, format);
    }

    public static TextChange Insert(int position, string text) => new(new TextSpan(position, length: 0), text);
}
