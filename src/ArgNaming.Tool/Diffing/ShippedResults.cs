using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Tool.Inputs;
using Microsoft.CodeAnalysis.CSharp;

namespace ArgNaming.Tool.Diffing;

/// <summary>What assemblies tell of the old members and a baseline does not: results, and which were static.</summary>
internal sealed class ShippedResults(List<AssemblyImage> assemblies)
{
    private readonly ILookup<int, Shipped> _members = assemblies
        .SelectMany(image => image.Read((_, assembly) => Read(assembly)))
        .ToLookup(shipped => shipped.Member.SignatureHash());

    /// <summary>Null where some build had the member as it is now, or none had it.</summary>
    public ApiChange? Compare(ApiMember member, Compilation compilation)
    {
        var namesakes = _members[member.SignatureHash()].Where(old => old.Member.HasSignatureOf(member)).ToList();
        if (namesakes is not [var was, ..] || member.Origin is not null || Describe(member) is not { } now)
        {
            return null;
        }

        if (namesakes.Exists(old => old.IsStatic == now.IsStatic && CanonicalType.MayBeSame(old.Type, now.Type)))
        {
            return null;
        }

        var name = ApiChange.NameOf(member);
        if (was.IsStatic != now.IsStatic)
        {
            return new(ChangeKind.BreaksSource, name, $"'{name}' is {(now.IsStatic ? "now" : "no longer")} static");
        }

        var expected = new TypeResolver(compilation, member.Symbol!).Resolve(was.Type);
        var stillConverts = was.Text == "void" || (expected is not null
            && compilation.ClassifyConversion(MemberReader.ResultOf(member.Symbol)!, expected).IsImplicit);
        var kind = stillConverts ? ChangeKind.BreaksCompiledCallers : ChangeKind.BreaksSource;
        return new ApiChange(kind, name, $"'{name}' returns '{now.Text}' instead of '{was.Text}'");
    }

    private static List<Shipped> Read(IAssemblySymbol assembly) =>
        [.. PublicSurface.Types(assembly).SelectMany(new MemberReader().ReadAll).Select(Describe).OfType<Shipped>()];

    private static Shipped? Describe(ApiMember member) =>
        MemberReader.ResultOf(member.Symbol) is { } result && new TypeReader().Read(result) is { } type
            ? new Shipped(member, member.Symbol!.IsStatic, type, TypeSpelling.Of(result))
            : null;

    private sealed record Shipped(ApiMember Member, bool IsStatic, string Type, string Text);
}
