using System.Diagnostics.CodeAnalysis;

namespace Sample;

internal static class Contracts
{
    public static void Pay(string customer, string shop) => Transfer(customer, shop);

    [RequireNamedArguments]
    private static void Transfer(string payer, string payee) { }
}
