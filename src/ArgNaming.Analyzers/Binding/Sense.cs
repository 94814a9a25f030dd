namespace ArgNaming.Analyzers.Binding;

/// <summary>What a word may say in a name. The <see cref="Lexicon"/> has the words for each.</summary>
[Flags]
internal enum Sense
{
    None = 0,

    /// <summary>It depends on who speaks: one step's destination is the next step's source.</summary>
    Relative = 1 << 0,

    /// <summary>The first end of a range: <c>start</c>, <c>min</c>, <c>from</c>.</summary>
    Lower = 1 << 1,
    Upper = 1 << 2,

    /// <summary>The horizontal axis: <c>x</c>, <c>width</c>.</summary>
    Across = 1 << 3,
    Down = 1 << 4,

    /// <summary>One is defined by the other with its operands exchanged: <c>less</c> and <c>greater</c>.</summary>
    Converse = 1 << 5,

    /// <summary>A length of time, or its unit.</summary>
    Duration = 1 << 6,

    /// <summary>Where in a sequence.</summary>
    Position = 1 << 7,

    /// <summary>How much of a sequence.</summary>
    Extent = 1 << 8,

    /// <summary>Which one of many.</summary>
    Identifier = 1 << 9,

    /// <summary>A noun whose value is a number.</summary>
    Measure = 1 << 10,

    /// <summary>Alone, it fits too many things.</summary>
    Vague = 1 << 11,

    /// <summary>It fills the place of a name, and describes nothing.</summary>
    Placeholder = 1 << 12,

    /// <summary>Something is turned round.</summary>
    Reversal = 1 << 13,

    /// <summary>A member whose two operands may come in either order, or sort downwards if reversed.</summary>
    Symmetric = 1 << 14,

    /// <summary>A member that holds a value against bounds.</summary>
    Check = 1 << 15,

    /// <summary>A text for people to read.</summary>
    Prose = 1 << 16,

    /// <summary>Something stays as it is.</summary>
    Sameness = 1 << 17,

    /// <summary>Where something comes from, or where it goes.</summary>
    Direction = 1 << 18,

    /// <summary>The earlier of two states.</summary>
    Old = 1 << 19,
    New = 1 << 20,

    /// <summary>What something is compared with.</summary>
    Expected = 1 << 21,

    /// <summary>A side at which a thing meets the next.</summary>
    Edge = 1 << 22,

    /// <summary>A place in a hierarchy.</summary>
    Kinship = 1 << 23,

    /// <summary>A reversal that is mostly a noun in a type's name, as in <c>SwapChain</c>.</summary>
    Exchange = 1 << 24,
}
