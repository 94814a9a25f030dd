using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Matching;

/// <summary>
/// What a comparison needs to know about the present API beyond signatures. Symbols can tell more than a second
/// baseline file can.
/// </summary>
internal interface ICurrentApi
{
    /// <summary>Has the types that the API uses, as far as they are at hand.</summary>
    Compilation Compilation { get; }

    bool UnderscoreIsPositional(ApiMember member);

    bool IsMarkedPositionalOnly(ApiMember member, int index);

    /// <summary>False where <c>[Obsolete]</c> makes every call an error.</summary>
    bool IsCallable(ApiMember member);

    /// <summary>Whether a value of a <see cref="CanonicalType"/> is known to convert to a parameter's type.</summary>
    bool Converts(string type, ApiMember member, int index);

    /// <summary>The stand-ins of the extension methods that callers of this member have in scope.</summary>
    IEnumerable<ApiMember> ExtensionStandIns(ApiMember member);

    /// <summary>Whether there is a sign that the target framework of a present namesake never had a line.</summary>
    bool IsForOtherTargets(ApiMember line, ApiMember namesake);

    /// <summary>Whether the type of a present namesake may now get a line's member from a base type.</summary>
    bool MayInherit(ApiMember line, ApiMember namesake);
}
