using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ArgNaming.Tests.Bulk;

/// <summary>Marks what <see cref="Inspector.Scan"/> finds.</summary>
[AttributeUsage(AttributeTargets.All)]
public sealed class RouteAttribute : Attribute;

/// <summary>Stands for any compiled framework: each method is one way in which those read parameters.</summary>
public static class Inspector
{
    private const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic
        | BindingFlags.Instance | BindingFlags.Static;

    public static string OfType(Type type) => Describe(type.GetMembers(Declared).OfType<MethodBase>());

    public static string OfDelegate(Delegate handler) => Describe([handler.Method]);

    public static string OfCall(Expression<Func<string>> call) => Describe([((MethodCallExpression)call.Body).Method]);

    public static string OfVariable(Expression<Func<int>> read) => ((MemberExpression)read.Body).Member.Name;

    public static string OfText(object value, [CallerArgumentExpression(nameof(value))] string text = "") => text;

    public static string Find(Assembly assembly, string name) => Describe(Methods(assembly).Where(each => each.Name == name));

    public static string Scan(Assembly assembly) => Describe(Methods(assembly).Where(IsRouted));

    private static IEnumerable<MethodBase> Methods(Assembly assembly) =>
        assembly.GetTypes().SelectMany(type => type.GetMethods(Declared));

    private static bool IsRouted(MethodBase method) => method.GetParameters()
        .Concat<ICustomAttributeProvider>([method, method.DeclaringType!])
        .Any(each => each.IsDefined(typeof(RouteAttribute), inherit: false));

    private static string Describe(IEnumerable<MethodBase> methods) => string.Join(' ', methods
        .SelectMany(method => method.GetParameters())
        .Select(parameter => $"{parameter.Name}={parameter.DefaultValue}"));
}
