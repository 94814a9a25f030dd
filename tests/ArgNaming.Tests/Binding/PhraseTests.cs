using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Tests.Binding;

public sealed class PhraseTests
{
    [Theory]
    [InlineData("milliseconds", "seconds")]
    [InlineData("timeoutMs", "timeoutSeconds")]
    [InlineData("startIndex", "endIndex")]
    [InlineData("start", "endOffset")]
    [InlineData("src", "destination")]
    [InlineData("index", "count")]
    [InlineData("index", "id")]
    [InlineData("angleDeg", "radians")]
    [InlineData("includeHidden", "excludeHidden")]
    public void Names_of_opposite_roles_or_other_units_exclude_each_other(string one, string other)
    {
        Assert.True(Phrase.Of(one).Excludes(Phrase.Of(other)));
        Assert.True(Phrase.Of(other).Excludes(Phrase.Of(one)));
    }

    [Theory]
    [InlineData("collection", "set")]
    [InlineData("code", "asyncCode")]
    [InlineData("expected", "expectedMemory")]
    [InlineData("count", "length")]
    [InlineData("offset", "startIndex")]
    [InlineData("ms", "timeoutMilliseconds")]
    public void Names_that_are_merely_different_do_not(string one, string other) =>
        Assert.False(Phrase.Of(one).Excludes(Phrase.Of(other)));

    [Fact]
    public void A_word_loses_its_sense_in_a_fixed_term()
    {
        Assert.True(Phrase.Of("ReverseOrder").Has(Sense.Reversal));
        Assert.False(Phrase.Of("ReverseProxy").Has(Sense.Reversal));
    }
}
