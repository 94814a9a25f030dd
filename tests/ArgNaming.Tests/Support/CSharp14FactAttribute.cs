namespace ArgNaming.Tests.Support;

/// <summary>A test of C# 13 or 14, which the oldest supported Roslyn cannot parse.</summary>
internal sealed class CSharp14FactAttribute : FactAttribute
{
    public CSharp14FactAttribute() => Skip = Framework.HasCSharp14 ? null : "This Roslyn predates C# 14.";
}
