using ArgNaming.Analyzers.Binding;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Contracts.Declarations;

/// <summary>Works out which parameters a call means by names that they no longer have.</summary>
internal static class FormerNames
{
    /// <summary>The parameter, among those that the call leaves unfilled, that an unknown name stands for.</summary>
    public delegate IParameterSymbol? Reader(string name, List<IParameterSymbol> unfilled);

    /// <summary>Reads a name by <c>[FormerName]</c>.</summary>
    public static IParameterSymbol? Recorded(string name, List<IParameterSymbol> unfilled) =>
        unfilled.Find(parameter => HadName(parameter, name));

    public static bool HadName(IParameterSymbol parameter, string name) =>
        parameter.GetAttributes().Any(attribute => NameIn(attribute) == name);

    public static Migration? OfShimCall(Call call)
    {
        if (Shim.Target(call.Member) is not { } declared)
        {
            return null;
        }

        var target = declared.IsStatic ? declared : AsSeenOn(Receiver(call), declared);

        // An extension shim has the receiver of its target as one more parameter.
        var offset = call.Member.IsStatic && !target.IsStatic ? 1 : 0;
        var current = target.Parameters();
        var renames = ImmutableArray.CreateBuilder<(WrittenArgument, IParameterSymbol)>();
        foreach (var argument in call.Arguments.Where(argument => argument.IsNamed))
        {
            var parameter = current.ElementAtOrDefault(argument.Parameter.Ordinal - offset);
            if (parameter is not null && parameter.Name != argument.Parameter.Name)
            {
                renames.Add((argument.Syntax, parameter));
            }
        }

        return renames.Count == 0 ? null : new Migration(target, renames.ToImmutable());
    }

    /// <summary>
    /// Null unless <paramref name="read"/> explains every unknown name for one of the members that the call might mean.
    /// </summary>
    public static Migration? OfBrokenCall(
        SemanticModel model, CallSyntax call, Reader read, CancellationToken cancellationToken)
    {
        var readings = model.GetSymbolInfo(call.Node, cancellationToken).CandidateSymbols
            .Select(candidate => Read(call, candidate, read))
            .OfType<Migration>()
            .ToList();
        if (readings.Count < 2)
        {
            return readings.FirstOrDefault();
        }

        readings.RemoveAll(reading => !reading.IsMadeBy(reading.Changes, model, call, cancellationToken));
        return readings.Count == 1
            ? readings[0]
            : readings.Find(reading => WinsByPosition(reading, model, call, cancellationToken));
    }

    private static string? NameIn(AttributeData attribute) =>
        attribute.AttributeClass.HasFullName(ContractAttributes.FormerName)
        && attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive, Value: string name }]
            ? name
            : null;

    private static ITypeSymbol? Receiver(Call call) => call.Operation switch
    {
        IInvocationOperation { Instance: null, Arguments: [var first, ..] } when call.FirstWritten == 1 =>
            TypeBeforeConversion(first.Value),
        IInvocationOperation invocation => invocation.Instance?.Type,
        var other => (other as IPropertyReferenceOperation)?.Instance?.Type,
    };

    private static ITypeSymbol? TypeBeforeConversion(IOperation value) =>
        value is IConversionOperation { IsImplicit: true } conversion ? conversion.Operand.Type : value.Type;

    /// <summary>
    /// A shim also serves the overrides and implementations of its target, and a call takes its names from the
    /// nearest of those.
    /// </summary>
    private static ISymbol AsSeenOn(ITypeSymbol? receiver, ISymbol target)
    {
        if (receiver is null)
        {
            return target;
        }

        var roots = new HashSet<ISymbol>(SymbolEqualityComparer.Default) { Root(target) };
        roots.UnionWith(Implementations(receiver, target).Select(Root));
        for (var type = receiver; type is not null; type = type.BaseType)
        {
            if (type.GetMembers(target.Name).FirstOrDefault(member => roots.Contains(Root(member))) is { } nearest)
            {
                return nearest.OriginalDefinition;
            }
        }

        return target;
    }

    private static ISymbol Root(ISymbol member) => member.Introducer().OriginalDefinition;

    private static IEnumerable<ISymbol> Implementations(ITypeSymbol type, ISymbol required) => type.AllInterfaces
        .SelectMany(contract => contract.GetMembers(required.Name))
        .Where(member => SymbolEqualityComparer.Default.Equals(member.OriginalDefinition, required))
        .Select(type.FindImplementationForInterfaceMember)
        .OfType<ISymbol>();

    private static Migration? Read(CallSyntax call, ISymbol member, Reader read)
    {
        var arguments = Enumerable.Range(start: 0, call.Count)
            .Select(index => call[index])
            .ToList();
        var written = new HashSet<string?>(arguments.Select(argument => argument.Name));
        var known = new HashSet<string>(member.Parameters().Select(parameter => parameter.Name));
        bool IsPositional(int index) => index < arguments.Count && arguments[index].Name is null;
        var unfilled = member.Parameters()
            .Where((parameter, index) => !written.Contains(parameter.Name) && !IsPositional(index))
            .ToList();

        var renames = ImmutableArray.CreateBuilder<(WrittenArgument, IParameterSymbol)>();
        foreach (var argument in arguments.Where(argument => argument.Name is { } name && !known.Contains(name)))
        {
            if (read(argument.Name!, unfilled) is not { } parameter)
            {
                return null;
            }

            unfilled.Remove(parameter);
            renames.Add((argument, parameter));
        }

        return renames.Count == 0 ? null : new Migration(member, renames.ToImmutable());
    }

    /// <summary>Overloads that once shared a name were told apart by type, as they are in a call without it.</summary>
    private static bool WinsByPosition(
        Migration reading, SemanticModel model, CallSyntax call, CancellationToken cancellationToken)
    {
        bool IsInPlace(WrittenArgument argument, IParameterSymbol parameter)
        {
            var index = reading.Member.Parameters().IndexOf(parameter);
            return index < call.Count && call[index].Node == argument.Node;
        }

        var namesRemoved = reading.Renames.Select(rename => new TextChange(rename.Argument.NameColon!.Span, ""));
        return reading.Renames.All(rename => IsInPlace(rename.Argument, rename.Parameter))
            && reading.IsMadeBy(namesRemoved, model, call, cancellationToken);
    }
}
