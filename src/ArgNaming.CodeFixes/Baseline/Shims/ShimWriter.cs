using ArgNaming.CodeFixes.Baseline.Members;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>Writes the lines of one shim. It forwards by position, so that the next rename leaves it working.</summary>
internal sealed class ShimWriter(RenamedMember member, ShimShape shape, Spelling spelling, string marker)
{
    public const string MessageStart = "Renamed: ";

    /// <summary>The text of the obsolete warning, as a literal.</summary>
    public static string Message(IEnumerable<(string Former, string Current)> renames)
    {
        var parts = renames.Select(rename => $"'{rename.Former}' is now '{rename.Current}'");
        return SymbolDisplay.FormatLiteral($"{MessageStart}{string.Join(", ", parts)}.", quote: true);
    }

    public IEnumerable<string> Write()
    {
        var receiver = shape.IsExtension ? member.FreeName("self", name => name + "1") : null;
        var attributes = new CarriedAttributes(member, spelling, member.FormerNames, receiver);
        var arguments = member.Parameters.Zip(member.FormerNames, ParameterWriter.Argument);
        var writer = ForwardingWriter.Passing(member, spelling, arguments);
        var names = member.Renames.Select(rename => $"<paramref name=\"{rename.Former}\"/>");
        var hasDefaults = shape.Markers > 1 || member.Parameters.Any(parameter => parameter.IsOptional);
        return
        [
            $"/// <summary>Serves calls that still name {string.Join(" or ", names)}.</summary>",
            Marks.Write(spelling, "System.ObsoleteAttribute", Message(member.Renames)),
            .. Marks.Hidden(spelling),
            .. hasDefaults && !shape.IsExtension ? Marks.OfOverloadWithDefaults(member, spelling) : [],
            .. attributes.OfMember(),
            .. shape.InOrdinal is null ? [] : attributes.OfOverloadByReference(),
            .. receiver is null
                ? writer.Overload(Parameters(attributes), attributes)
                : writer.Extension(receiver, Parameters(attributes), attributes),
        ];
    }

    private string Parameters(CarriedAttributes attributes)
    {
        var writer = new ParameterWriter(member, spelling, attributes);
        var parameters = member.Parameters
            .Zip(member.FormerNames, (parameter, name) =>
                writer.Declare(parameter, name, addsIn: parameter.Ordinal == shape.InOrdinal))
            .ToList();

        var discard = "";
        for (var left = shape.Markers; left > 0; left--)
        {
            discard = member.FreeName(discard + "_", taken => taken + "_");
            parameters.Add(left > 1
                ? $"{marker} {discard} = {spelling.Default(marker)}"
                : $"params {marker}[] {discard}");
        }

        return string.Join(", ", parameters);
    }
}
