using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Values;

/// <summary>Tells from a string parameter's name what form of text it takes.</summary>
internal static class TextPlaces
{
    public static bool TakesParameterName(IParameterSymbol parameter) =>
        parameter.Name is "paramName" or "parameterName" or "argumentName" or "argName";

    /// <summary>The form that the parameter asks for, if its name says so.</summary>
    public static TextForm Wanted(IParameterSymbol parameter) =>
        parameter.Type.SpecialType == SpecialType.System_String ? Announced(parameter.Name) : TextForm.Unknown;

    /// <summary>The form that a parameter or a variable of this name has.</summary>
    public static TextForm Announced(string name) => Words.Of(name) switch
    {
        [.., "param" or "parameter" or "argument" or "arg" or "property" or "member", "name"] => TextForm.NameOf,
        [.., "message" or "msg" or "reason" or "explanation" or "description"] => TextForm.Sentence,
        [.., "text" or "title" or "caption" or "label"] => TextForm.Sentence,
        [.., "url" or "uri" or "href"] => TextForm.Url,
        _ => TextForm.Unknown,
    };
}
