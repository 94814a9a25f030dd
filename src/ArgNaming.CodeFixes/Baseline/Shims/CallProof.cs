using ArgNaming.Analyzers.Binding;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>Shows that a shim serves the old calls and changes no other, by having the compiler bind callers with and without it.</summary>
/// <param name="before">The member as it is.</param>
/// <param name="after">The member in the compilation that has the shim.</param>
/// <param name="shape">The shim's shape.</param>
/// <param name="cancellationToken">Cancels the proof.</param>
internal sealed class CallProof(RenamedMember before, RenamedMember after, ShimShape shape, CancellationToken cancellationToken)
{
    // Overload resolution has changed between the oldest callers that a shim is for and the newest.
    private static readonly LanguageVersion[] Callers = [LanguageVersion.Latest, LanguageVersion.CSharp7_3];

    private readonly string _member = Outcome.Identify(before.Symbol);

    /// <summary>Null if the proof holds.</summary>
    public Refusal? Run()
    {
        var probes = CallForm.Of(before).SelectMany(form => Probe.All(before, shape, form)).ToList();
        var source = new ProbeSource(before, probes.Concat(probes.Select(probe => probe.Positional).OfType<Probe>()).Concat(probes.Select(probe => probe.WithCurrentNames()).Where((_, index) => probes[index].IsOld)));
        var (without, with) = (Consumer(before), Consumer(after));
        foreach (var version in Callers)
        {
            var tree = CSharpSyntaxTree.ParseText(source.Outsider, new CSharpParseOptions(version), cancellationToken: cancellationToken);
            var was = source.Bind(without.AddSyntaxTrees(tree).GetSemanticModel(tree), cancellationToken);
            var now = source.Bind(with.AddSyntaxTrees(tree).GetSemanticModel(tree), cancellationToken);
            var owed = probes.FindAll(probe => probe.IsOld && MeantMember(probe, was));

            // Where the newest compiler could bind no caller, nothing has been shown.
            if (owed.Exists(probe => now(probe).Runs != _member) || (owed.Count == 0 && version == Callers[0]))
            {
                return Refusal.OldCallIsNotServed;
            }

            if (!probes.TrueForAll(probe => IsUndisturbed(probe, was, now)))
            {
                return Refusal.OtherCallWouldChange;
            }
        }

        if (shape.IsExtension || !before.Overloads(before.Type).Any(IsHiddenAndLonger))
        {
            return null;
        }

        var (inside, insideNow) = (source.Bind(WithInsider(before, source), cancellationToken), source.Bind(WithInsider(after, source), cancellationToken));
        return probes.TrueForAll(probe => IsUndisturbed(probe, inside, insideNow)) ? null : Refusal.OtherCallWouldChange;
    }

    /// <summary>Whether an old call reached the member when it had the former names, rather than a sibling that has those names too.</summary>
    private bool MeantMember(Probe old, Func<Probe, Outcome> was)
    {
        var byTypes = old.Positional is { } positional ? was(positional).Runs : null;
        return was(old.WithCurrentNames()).Runs == _member
            && (byTypes == _member || (old.IsExact && (byTypes is null || byTypes != was(old).Runs)));
    }

    private bool IsUndisturbed(Probe probe, Func<Probe, Outcome> was, Func<Probe, Outcome> now)
    {
        var first = was(probe);
        if (first.Callee is null || (now(probe) is var second && second.Runs == first.Runs && second.IsShim == first.IsShim))
        {
            return true;
        }

        // A sibling that only the rename has handed this call to has no claim on it.
        return first.Runs != _member && CouldBeOld(probe) && (probe.Positional is { } positional ? was(positional).Runs != first.Runs : probe.IsOld);
    }

    private bool CouldBeOld(Probe probe) =>
        probe.Arguments.Length <= before.Parameters.Length + (before.Parameters[^1].IsParams ? 1 : 0)
        && probe.Arguments.Any(argument => argument.Name is { } name && before.FormerNames.Contains(name) && before.Parameters.IndexOfName(name) < 0);

    /// <summary>The library's own calls to such an overload can have an argument that a marker would take.</summary>
    private bool IsHiddenAndLonger(ISymbol overload) =>
        overload.DeclaredAccessibility != Accessibility.Public && (overload.Parameters().Length > before.Parameters.Length || overload.Parameters() is [.., { IsParams: true }]);

    private static CSharpCompilation Consumer(RenamedMember member) => CSharpCompilation.Create(
        "ArgNaming.Consumer",
        references: member.Model.Compilation.References.Append(member.Model.Compilation.ToMetadataReference()),
        options: new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true, assemblyIdentityComparer: member.Model.Compilation.Options.AssemblyIdentityComparer));

    private SemanticModel WithInsider(RenamedMember member, ProbeSource source)
    {
        var tree = member.List.SyntaxTree;
        var text = tree.GetText(cancellationToken);
        var changed = tree.WithChangedText(text.WithChanges(new Layout(member, text).Inside(member.TypeDeclaration, [source.Insider])));
        return member.Model.Compilation.ReplaceSyntaxTree(tree, changed).GetSemanticModel(changed);
    }
}
