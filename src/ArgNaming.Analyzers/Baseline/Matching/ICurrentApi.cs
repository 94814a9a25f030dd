using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Matching;

/// <summary>What a comparison needs to know about the present API beyond signatures. Symbols can tell more than a second baseline file can.</summary>
internal interface ICurrentApi
{
    bool UnderscoreIsPositional(ApiMember member);

    bool IsMarkedPositionalOnly(ApiMember member, int index);

    /// <summary>False where <c>[Obsolete]</c> makes every call an error.</summary>
    bool IsCallable(ApiMember member);

    /// <summary>Whether a value of a <see cref="CanonicalType"/> is known to convert to a parameter's type.</summary>
    bool Converts(string type, ApiMember member, int index);

    /// <summary>The stand-ins of the extension methods that callers of this member and its overloads have in scope.</summary>
    IEnumerable<ApiMember> ExtensionStandIns(ApiMember member);
}
