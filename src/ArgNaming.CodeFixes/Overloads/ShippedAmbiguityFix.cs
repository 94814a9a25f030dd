using ArgNaming.Analyzers.Baseline;

namespace ArgNaming.CodeFixes.Overloads;

/// <summary>Offers ARG401's fix on the ARG304 that takes its place. No fix for a break runs in bulk.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ShippedAmbiguityFix)), Shared]
internal sealed class ShippedAmbiguityFix() : AmbiguousOverloadFix(bulkKey: null, ShippedAmbiguities.RuleId);
