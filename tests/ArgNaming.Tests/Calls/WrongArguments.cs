using System.Globalization;
using ArgNaming.Analyzers.Calls;
using ArgNaming.CodeFixes.Calls;

namespace ArgNaming.Tests.Calls;

/// <summary>What the tests of ARG102, ARG106 and ARG107 share.</summary>
internal static class WrongArguments
{
    /// <summary>Expects the rule at each <c>[|marked|]</c> place, and none of the three elsewhere.</summary>
    public static Task Check(string id, string statements, string members)
    {
        var marked = statements.Replace("[|", $"{{|{id}:", StringComparison.Ordinal)
            .Replace("|]", "|}", StringComparison.Ordinal);
        return RuleTest<Alone<WrongArgumentCheck>, WrongValueFix>.Check(Snippet.Statements(marked, members));
    }

    public static async Task<string> MessageAsync(string id, string statements, string members)
    {
        var findings = await Sandbox.Create(Snippet.Statements(statements, members)).FindingsAsync(id);
        return Assert.Single(findings).GetMessage(CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// Expects the action that changes behaviour to give <paramref name="mended"/>, or to be absent if that is null,
    /// and the other one to leave the program as it is. Neither may leave a finding of any rule.
    /// </summary>
    public static async Task FixAsync(string id, string before, string? mended, string members)
    {
        var project = Sandbox.Create(Snippet.Statements(before, members)).WithEveryRule();
        var actions = await project.ActionsAsync(Assert.Single(await project.FindingsAsync(id)));
        var changing = actions.ToLookup(action => action.Title.Contains("changes behaviour", StringComparison.Ordinal));

        var kept = await project.ApplyAsync(Assert.Single(changing[key: false]));
        Assert.Equal(await project.EmitAsync(), await kept.EmitAsync());
        Assert.DoesNotContain(await kept.FindingsAsync(), finding => finding.Id is "ARG102" or "ARG106" or "ARG107");
        if (mended is null)
        {
            Assert.Single(actions);
            return;
        }

        var changed = await project.ApplyAsync(Assert.Single(changing[key: true]));
        Assert.Equal(Snippet.Statements(mended, members), await changed.SourceAsync());
        Assert.Empty(await changed.ErrorsAsync());
        Assert.Empty(await changed.FindingsAsync());
    }
}
