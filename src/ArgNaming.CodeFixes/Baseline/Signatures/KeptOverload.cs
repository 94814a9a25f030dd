using ArgNaming.Analyzers;
using ArgNaming.CodeFixes.Baseline.Members;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Baseline.Signatures;

/// <summary>An overload that takes the shipped calls and forwards them to the present member.</summary>
/// <param name="member">The present member.</param>
/// <param name="shipped">The shipped parameters.</param>
/// <param name="count">How many of them it has. For the others it passes their shipped defaults.</param>
/// <param name="hasDefaults">Whether those that it has stay optional.</param>
internal sealed class KeptOverload(DeclaredMember member, List<ShippedParameter> shipped, int count, bool hasDefaults)
{
    private readonly Spelling _spelling = new(member.Model, member.List.SpanStart);

    /// <summary>The parameters whose values go nowhere.</summary>
    public IEnumerable<string> Ignored =>
        shipped.Take(count).Where(parameter => parameter.Present is null).Select(parameter => parameter.Line.Name);

    /// <summary>
    /// The overloads worth proving, the whole signature first. Its defaults can make calls ambiguous, and where only a
    /// default was removed the signature is taken.
    /// </summary>
    public static IEnumerable<KeptOverload> Candidates(DeclaredMember member, List<ShippedParameter> shipped)
    {
        var required = shipped.FindLastIndex(parameter => !parameter.IsOptional) + 1;
        for (var count = shipped.Count; count >= required; count--)
        {
            if (IsTaken(member, shipped.GetRange(index: 0, count)))
            {
                continue;
            }

            yield return new KeptOverload(member, shipped, count, hasDefaults: true);
            if (shipped.Take(count).Any(parameter => parameter.IsOptional))
            {
                yield return new KeptOverload(member, shipped, count, hasDefaults: false);
            }
        }
    }

    /// <summary>Null where a value that it needs is not known.</summary>
    public IEnumerable<string>? Write()
    {
        var names = member.Parameters.Select(present => SourceOf(present)?.Line.Name ?? present.Name);
        var attributes = new CarriedAttributes(member, _spelling, names.ToImmutableArray());
        var parameters = shipped.Take(count).Select(parameter => Declare(parameter, attributes)).ToList();
        if (parameters.Contains(null) || Arguments() is not { } arguments)
        {
            return null;
        }

        var isOptional = hasDefaults && shipped.Take(count).Any(parameter => parameter.IsOptional);
        var writer = ForwardingWriter.Passing(member, _spelling, arguments);
        var changesKind = shipped.Exists(old => old.Present is { } present && present.RefKind != old.Line.RefKind);
        return
        [
            "/// <summary>Serves calls that were written for an earlier release.</summary>",
            .. Marks.Hidden(_spelling),
            .. isOptional ? Marks.OfOverloadWithDefaults(member, _spelling) : [],
            .. attributes.OfMember(),
            .. changesKind ? attributes.OfOverloadByReference() : [],
            .. writer.Overload(string.Join(", ", parameters), attributes),
        ];
    }

    private static bool IsTaken(DeclaredMember member, List<ShippedParameter> parameters) =>
        parameters.Count == member.Parameters.Length && member.Parameters.All(present =>
            SymbolEqualityComparer.Default.Equals(parameters[present.Ordinal].Type, present.Type)
            && (parameters[present.Ordinal].Line.RefKind == RefKind.None) == (present.RefKind == RefKind.None));

    private string? Declare(ShippedParameter parameter, CarriedAttributes attributes)
    {
        // The present attributes may be about another type or default, or repeat the caller information.
        var keepsOptionality = parameter.Present?.IsOptional == (hasDefaults && parameter.IsOptional);
        var fitsAttributes = keepsOptionality && !parameter.IsRetyped && !parameter.IsCallerInformation;
        return parameter.Declare(_spelling, hasDefaults) is { } declaration
            ? (fitsAttributes ? attributes.Of(parameter.Present!) : "") + declaration
            : null;
    }

    /// <summary>Every argument is given, so that no shorter overload, such as this one, can take the call.</summary>
    private List<string>? Arguments()
    {
        var arguments = new List<string>();
        var isNamed = false;
        foreach (var present in member.Parameters.Where(present => !present.IsParams || SourceOf(present) is not null))
        {
            var source = SourceOf(present);
            var isPassedOn = source is not null && shipped.IndexOf(source) < count;
            if ((isPassedOn ? PassOn(source!, present) : Constant(source, present)) is not { } value)
            {
                return null;
            }

            isNamed |= !isPassedOn;
            arguments.Add(isNamed ? $"{Display.Identifier(present.Name)}: {value}" : value);
        }

        return arguments;
    }

    /// <summary>Null where the caller would no longer see a write, or the member no longer read the value.</summary>
    private string? PassOn(ShippedParameter source, IParameterSymbol present)
    {
        var (was, now) = (source.Line.RefKind, present.RefKind);
        var onlyGave = was is not (RefKind.Ref or RefKind.Out) && now != RefKind.Out;
        if (was != now && !onlyGave)
        {
            return null;
        }

        var argument = ParameterWriter.Argument(present, source.Line.Name);
        if (!source.IsRetyped)
        {
            return argument;
        }

        var converts = member.Model.Compilation.ClassifyConversion(source.Type, present.Type).IsImplicit;
        return converts && now == RefKind.None ? $"({_spelling.Type(present.Type)}){argument}" : null;
    }

    /// <summary>What an old call that omitted the parameter passed, or for a new parameter its default.</summary>
    private string? Constant(ShippedParameter? source, IParameterSymbol present)
    {
        if (source is not null)
        {
            return source.IsCallerInformation ? null : source.Value(_spelling);
        }

        return DeclaredMember.AsDefined(present).HasExplicitDefaultValue
            ? _spelling.Constant(present.Type, DeclaredMember.DefaultOf(present))
            : null;
    }

    private ShippedParameter? SourceOf(IParameterSymbol present) =>
        shipped.Find(parameter => parameter.Present?.Ordinal == present.Ordinal);
}
