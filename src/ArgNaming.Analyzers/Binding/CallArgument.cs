namespace ArgNaming.Analyzers.Binding;

/// <summary>A written argument and the parameter that receives it.</summary>
/// <param name="Index">Its place in the written list.</param>
/// <param name="Syntax">The argument as written.</param>
/// <param name="Parameter">The parameter, with the name that this call would have to use.</param>
/// <param name="IsParamsElement">Whether it is one of the values gathered into a <c>params</c> parameter.</param>
/// <remarks>As a struct, it would have each new compiler process compile every collection of it anew.</remarks>
internal sealed record CallArgument(
    int Index,
    WrittenArgument Syntax,
    IParameterSymbol Parameter,
    bool IsParamsElement)
{
    public ExpressionSyntax Expression => Syntax.Expression;

    public bool IsNamed => Syntax.NameColon is not null;

    public Location Location => Syntax.Node.GetLocation();
}
