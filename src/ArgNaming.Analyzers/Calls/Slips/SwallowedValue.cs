using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Templates;
using ArgNaming.Analyzers.Calls.Values;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.Analyzers.Calls.Slips;

/// <summary>Finds an exception or a culture that is lost among format arguments, though an overload takes it.</summary>
internal static class SwallowedValue
{
    private enum Role
    {
        None,
        Exception,
        Culture,
    }

    public static Slip? Find(FormatCall format, CancellationToken cancellationToken)
    {
        var call = format.Call;
        if (!MayHaveOne(call.Operation))
        {
            return null;
        }

        var holes = format.ReadHoles(cancellationToken);
        foreach (var value in format.Values)
        {
            var role = RoleOf(call.Model.GetTypeInfo(value.Expression, cancellationToken).Type);
            if (role == Role.None || call.Parameters.Any(parameter => Takes(parameter, role)))
            {
                continue;
            }

            var isLost = holes is null
                ? SeemsLost(format, value, role, cancellationToken)
                : HasNoHole(format, value, holes);
            if (isLost && MoveToOverload(format, value, role, cancellationToken) is { } slip)
            {
                return slip;
            }
        }

        return null;
    }

    /// <summary>Asks the bound call, which has the types at hand, before asking the semantic model.</summary>
    private static bool MayHaveOne(IOperation operation, int depth = 0)
    {
        // An argument holds an array, its initializer, a conversion to object, and then the value.
        const int DepthOfValues = 5;
        foreach (var part in operation.ChildOperations)
        {
            var isWrapper = part.IsImplicit || part is IArgumentOperation;
            if (RoleOf(part.Type) != Role.None || (isWrapper && depth < DepthOfValues && MayHaveOne(part, depth + 1)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A type parameter that is inferred as an exception still takes only a value for a hole.</summary>
    private static bool Takes(IParameterSymbol parameter, Role role) =>
        RoleOf(parameter.OriginalDefinition.Type) == role;

    private static Role RoleOf(ITypeSymbol? type)
    {
        for (; type is { SpecialType: SpecialType.None }; type = type.BaseType)
        {
            if (type.HasFullName("System.Exception"))
            {
                return Role.Exception;
            }

            if (type.Name is "CultureInfo" or "IFormatProvider" or "NumberFormatInfo" or "DateTimeFormatInfo")
            {
                return Role.Culture;
            }
        }

        return Role.None;
    }

    /// <summary>It comes after the last hole, or it comes first and pushes another value out.</summary>
    private static bool HasNoHole(FormatCall format, CallArgument value, List<Hole> holes)
    {
        var filled = holes.Count == 0 ? 0 : holes.Max(hole => hole.Index) + 1L;
        var position = value.Index - format.FirstValue;
        return position >= filled || (position == 0 && format.ValueCount == filled + 1);
    }

    /// <summary>Without the text, only a template that cannot have been written for this value counts.</summary>
    private static bool SeemsLost(FormatCall format, CallArgument value, Role role, CancellationToken cancellationToken)
    {
        var (model, template) = (format.Call.Model, format.Template.Expression);
        var last = format.Call.Arguments[^1];
        if (role == Role.Culture)
        {
            // A resource may well speak of a culture. A format that the user supplies does not.
            var source = model.GetSymbolInfo(template, cancellationToken).Symbol;
            var isSupplied = source is IParameterSymbol or IPropertySymbol or IFieldSymbol && !source.IsStatic;
            var isInvariant = ValueName.LastName(value.Expression) == "InvariantCulture";
            return value.Index == last.Index && format.ValueCount > 1 && (isSupplied || isInvariant);
        }

        // The template's real arguments follow as an array, which is now one value.
        var precedesArray = model.GetTypeInfo(last.Expression, cancellationToken).Type
            is IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_Object };
        return value.Index == format.FirstValue && (value.Index == last.Index ? IsFinished(template) : precedesArray);
    }

    /// <summary>A text that is formatted already, or calls itself a message. A resource may have holes.</summary>
    private static bool IsFinished(ExpressionSyntax text) =>
        Texts.FormatOf(text) is not null
        || text is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Message" }
            or IdentifierNameSyntax { Identifier.ValueText: "message" or "msg" or "errorMessage" };

    /// <summary>Overloads take such a value right before the template, at the very start, or right after it.</summary>
    private static Slip? MoveToOverload(
        FormatCall format, CallArgument value, Role role, CancellationToken cancellationToken)
    {
        var call = format.Call;
        int[] spots = [format.Template.Index, 0, format.Template.Index + 1];
        foreach (var spot in spots.Distinct().Where(spot => spot != value.Index))
        {
            var order = call.Arguments.RemoveAt(value.Index).Insert(spot, value);
            var changes = Remedy.Overwrite(call, order.Select(argument => argument.Syntax.Node.ToString()));
            var overload = Speculation.Resolve(call.Model, call.Syntax, changes, cancellationToken);
            if (overload?.Parameters().ElementAtOrDefault(spot) is { } place && Takes(place, role))
            {
                return new Slip(
                    value,
                    $"{Slip.Quote(value)} is passed as a format argument, "
                        + $"though an overload takes it as '{place.Name}'",
                    new Remedy($"Pass it as '{place.Name}'", changes, KeepsMember: false));
            }
        }

        return null;
    }
}
