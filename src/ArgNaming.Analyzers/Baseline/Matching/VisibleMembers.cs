using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Baseline.Matching;

/// <summary>The lists of members in which to look for a type's findings.</summary>
internal sealed record TypeMembers(INamedTypeSymbol Type, List<List<ApiMember>> Lists)
{
    /// <summary>Whether a finding about the member lies in this type. An editor shows it only then.</summary>
    public bool Owns(ApiMember member) => SymbolEqualityComparer.Default.Equals(
        member.IsUncovered ? member.InheritedBy : member.Symbol?.ContainingType ?? Type, Type);
}

/// <summary>
/// Callers see a type, not a declaration. This lists the members that now answer for a type's lines: its own, those
/// that it has lost to a base class, and the extension methods that have moved to another class.
/// </summary>
internal sealed class VisibleMembers(ShippedApi shipped, SymbolApi api)
{
    /// <summary>The type's own list, and that of each type which has lost members to it.</summary>
    public List<List<ApiMember>> ListsFor(INamedTypeSymbol type)
    {
        var declared = Declared(type);
        List<List<ApiMember>> lists = [MayInherit(type) ? [.. declared, .. Inherited(type, declared)] : declared];
        var added = declared.FindAll(member => shipped.LinesOf(member).Count == 0 && !member.IsConstructor);
        foreach (var overloads in added.GroupBy(member => member.Name))
        {
            var others = shipped.LinesNamed(overloads.Key).Select(line => line.Container).Distinct()
                .Where(container => container != declared[0].Container);
            lists.AddRange(others.Select(other => MovedFrom(other, type, [.. overloads])).OfType<List<ApiMember>>());
        }

        return lists;
    }

    private static bool IsInLibrary(ApiMember member, INamedTypeSymbol type) =>
        SymbolEqualityComparer.Default.Equals(member.Symbol!.ContainingAssembly, type.ContainingAssembly);

    private static string NamespaceOf(string container) => container[..(container.LastIndexOf('.') + 1)];

    /// <summary>What <c>object</c> declares is rarely called by name, and has no defaults.</summary>
    private static bool IsOfObject(ApiMember member) => member.Symbol!.ContainingType.SpecialType != SpecialType.None;

    private static bool MayInherit(INamedTypeSymbol type) => type.TypeKind == TypeKind.Interface
        ? !type.Interfaces.IsEmpty
        : type.BaseType is { SpecialType: SpecialType.None };

    private static bool HasDefaultsOf(ApiMember member, ApiMember other) =>
        member.Parameters.SequenceEqual(other.Parameters, (one, its) => one.Default == its.Default);

    private List<ApiMember> Declared(INamedTypeSymbol type)
    {
        var members = api.Reader.ReadAll(type);
        foreach (var member in members)
        {
            if (member is { Symbol.IsOverride: true, Parameters.IsEmpty: false } && shipped.LinesOf(member).Count == 0)
            {
                member.InheritedLine = InheritedLine(member);
            }
        }

        return members;
    }

    /// <summary>
    /// A call takes names and defaults from the nearest override. One that repeats its base member adds no change.
    /// </summary>
    private ApiMember? InheritedLine(ApiMember member)
    {
        var ancestors = Ancestry.Overridden(member.Symbol!)
            .Select(symbol => api.Reader.Read(symbol.OriginalDefinition))
            .OfType<ApiMember>()
            .ToList();
        var differs = ancestors is [var parent, ..] && !(member.HasNamesOf(parent) && HasDefaultsOf(member, parent));
        if (!differs || !shipped.HasType(member.Container))
        {
            return null;
        }

        if (ancestors.SelectMany(shipped.LinesOf).FirstOrDefault(api.MayBeOfTarget) is not { } old)
        {
            return null;
        }

        var parameters = old.Parameters.Zip(member.Parameters, (then, now) => then with { Type = now.Type });
        return new ApiMember(member.Container, member.Name, member.TypeParameterCount, parameters.ToImmutableArray())
        {
            Line = old.Line! with { IsInherited = true },
        };
    }

    private List<ApiMember> Absent(IEnumerable<ApiMember> lines, List<ApiMember> declared)
    {
        var present = new HashSet<int>(declared.Select(member => member.SignatureHash()));
        return [.. lines.Where(line => !present.Contains(line.SignatureHash()) && !api.IsForOtherTargets(line))];
    }

    /// <summary>The base types' members that have the signature of a line without a member, or are new.</summary>
    private List<ApiMember> Inherited(INamedTypeSymbol type, List<ApiMember> declared)
    {
        var inherited = new List<ApiMember>();
        var absent = Absent(shipped.LinesIn(api.Reader.Types.Name(type)), declared);
        foreach (var lines in absent.Where(line => !line.IsConstructor).GroupBy(line => line.Name))
        {
            foreach (var seen in api.StandIns.Inherited(type, lines.Key).SelectMany(level => level))
            {
                var origin = seen.Declared!;
                var isNew = IsInLibrary(origin, type) && shipped.LinesOf(origin).Count == 0;
                var isHidden = declared.Exists(seen.HasSignatureOf) || inherited.Exists(seen.HasSignatureOf);
                if (!isHidden && !IsOfObject(origin) && (isNew || lines.Any(seen.HasSignatureOf)))
                {
                    inherited.Add(new ApiMember(seen.Container, seen.Name, seen.TypeParameterCount, seen.Parameters)
                    {
                        Symbol = origin.Symbol,
                        Returns = origin.Returns,
                        Origin = origin,
                        InheritedBy = type,
                        IsUncovered = !isNew,
                    });
                }
            }
        }

        return inherited;
    }

    /// <summary>The overloads of another container, if some of a type's new members have come from there.</summary>
    private List<ApiMember>? MovedFrom(string container, INamedTypeSymbol type, List<ApiMember> added)
    {
        var extensions = added.FindAll(member => member.IsExtension);
        var isBeside = extensions.Count > 0 && NamespaceOf(container) == NamespaceOf(added[0].Container);
        if (!isBeside && (type.IsSealed || type.IsStatic))
        {
            return null;
        }

        var source = TypeResolver.Find(api.Compilation, container);
        var derives = source is not null && StandInReader.BaseTypes(source)
            .Any(parent => SymbolEqualityComparer.Default.Equals(parent.OriginalDefinition, type));
        if (!isBeside && !derives)
        {
            return null;
        }

        var name = added[0].Name;
        var declared = source is null ? [] : Declared(source);
        var moved = derives ? Inherited(source!, declared) : MovedExtensions(container, declared, extensions);
        return moved.Exists(member => member.Name == name)
            ? [.. declared.Concat(moved).Where(member => member.Name == name)]
            : null;
    }

    private List<ApiMember> MovedExtensions(string container, List<ApiMember> declared, List<ApiMember> added)
    {
        var lines = shipped.LinesIn(container).Where(line => line.Name == added[0].Name && line.IsExtension);
        var absent = Absent(lines, declared);
        return
        [
            .. from member in added
               where absent.Exists(line => line.Parameters[0].HasTypeOf(member.Parameters[0]))
               select new ApiMember(container, member.Name, member.TypeParameterCount, member.Parameters)
               {
                   Symbol = member.Symbol,
                   Returns = member.Returns,
                   Origin = member,
               },
        ];
    }
}
