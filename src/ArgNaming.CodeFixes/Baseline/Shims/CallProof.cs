using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Baseline.Proof;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>Shows that a shim serves the old calls and changes no other, by binding them with and without it.</summary>
/// <param name="before">The member as it is.</param>
/// <param name="after">The member in the compilation that has the shim.</param>
/// <param name="shape">The shim's shape.</param>
internal sealed class CallProof(RenamedMember before, RenamedMember after, ShimShape shape)
{
    private readonly string _member = Outcome.Identify(before.Symbol);
    private readonly List<Probe> _probes = ShimProbes.All(before, shape);

    /// <summary>Null if the proof holds, and otherwise why not.</summary>
    public string? Run(CancellationToken cancellationToken)
    {
        var caller = CallForm.Caller(before);
        foreach (var language in Probe.Languages)
        {
            var was = Probe.Outside(caller, before, language, cancellationToken);
            var now = Probe.Outside(caller, after, language, cancellationToken);
            var owed = _probes.FindAll(probe => probe.IsOld && MeantMember(probe, was) && !IsExcused(probe, now));

            // Where the newest compiler could bind no caller, nothing has been shown.
            var isUnshown = owed.Count == 0 && language == LanguageVersion.Latest;
            if (isUnshown || owed.Exists(probe => now(probe).Runs != _member))
            {
                return NoShim.OldCallIsNotServed;
            }

            if (!AreUndisturbed(was, now))
            {
                return NoShim.OtherCallWouldChange;
            }
        }

        Func<Probe, Outcome> Inside(RenamedMember member) =>
            Probe.Outcomes(caller.Inside(member.Model.Compilation, member.TypeDeclaration, cancellationToken));
        var mattersInside = !shape.IsExtension && before.Overloads(before.Type).Any(IsHiddenAndLonger);
        return mattersInside && !AreUndisturbed(Inside(before), Inside(after)) ? NoShim.OtherCallWouldChange : null;
    }

    /// <summary>Whether an old call reached the member, rather than a sibling that has those names too.</summary>
    private bool MeantMember(Probe old, Func<Probe, Outcome> was)
    {
        if (was(old.WithCurrentNames()).Runs != _member)
        {
            return false;
        }

        var byTypes = old.Positional is { } positional ? was(positional).Runs : null;
        var goesToSibling = byTypes is not null && byTypes == was(old).Runs;
        return byTypes == _member || (old.IsExact && !goesToSibling);
    }

    /// <summary>
    /// An interface's shim has to infer every type argument. A call that spells them out, or has only a literal to
    /// infer one from, may be left with a compile error.
    /// </summary>
    private bool IsExcused(Probe old, Func<Probe, Outcome> now)
    {
        var isGeneric = before.Type.IsGenericType || before.Symbol is IMethodSymbol { IsGenericMethod: true };
        var mustInfer = isGeneric && shape.IsExtension && before.Type.TypeKind == TypeKind.Interface;
        var cannotInfer = !old.Call.TypeArguments.IsEmpty || !old.IsExact;
        return mustInfer && cannotInfer && now(old).Callee is null;
    }

    private bool AreUndisturbed(Func<Probe, Outcome> was, Func<Probe, Outcome> now) => _probes
        .Where(probe => was(probe).Callee is not null)
        .All(probe => IsAlike(was(probe), now(probe)) || IsReturned(probe, was));

    private static bool IsAlike(Outcome one, Outcome other) => one.Runs == other.Runs && one.IsShim == other.IsShim;

    /// <summary>A sibling that only the rename has handed a call to has no claim on it.</summary>
    private bool IsReturned(Probe probe, Func<Probe, Outcome> was)
    {
        var taker = was(probe).Runs;
        if (taker == _member || !CouldBeOld(probe))
        {
            return false;
        }

        return probe.Positional is { } positional ? was(positional).Runs != taker : probe.IsOld;
    }

    private bool CouldBeOld(Probe probe)
    {
        var most = before.Parameters.Length + (before.Parameters[^1].IsParams ? 1 : 0);
        return probe.Call.Names.Length <= most && probe.Call.Names.Any(IsOnlyFormer);
    }

    private bool IsOnlyFormer(string? name) =>
        name is not null && before.FormerNames.Contains(name) && before.Parameters.IndexOfName(name) < 0;

    /// <summary>The library's own calls to such an overload can have an argument that a marker would take.</summary>
    private bool IsHiddenAndLonger(ISymbol overload)
    {
        var parameters = overload.Parameters();
        var isLonger = parameters.Length > before.Parameters.Length || parameters is [.., { IsParams: true }];
        return isLonger && overload.DeclaredAccessibility != Accessibility.Public;
    }
}
