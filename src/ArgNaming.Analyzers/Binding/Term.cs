namespace ArgNaming.Analyzers.Binding;

/// <summary>One word in all its forms, with what the <see cref="Lexicon"/> knows of it.</summary>
/// <param name="root">One spelling for all forms. It need not be a word itself.</param>
/// <param name="senses">What it may say.</param>
/// <param name="roles">Each role that it names, as <see cref="Role"/> numbers them.</param>
internal sealed class Term(string root, Sense senses, int[] roles)
{
    private const int RolesPerSet = 16;

    public string Root { get; } = root;

    public Sense Senses { get; } = senses;

    public int[] Roles { get; } = roles;

    /// <summary>A number for one role of a set whose roles exclude each other.</summary>
    public static int Role(int set, int index) => (set * RolesPerSet) + index;

    public bool Has(Sense anyOf) => (Senses & anyOf) != Sense.None;

    /// <summary>Whether it is the same word, or names the same role, as <c>count</c> and <c>size</c> do.</summary>
    public bool IsLike(Term other) => Root == other.Root || Shares(other, unit: 1);

    /// <summary><c>start</c> and <c>end</c>, <c>x</c> and <c>z</c>, <c>seconds</c> and <c>ms</c>.</summary>
    public bool Excludes(Term other) => Shares(other, RolesPerSet) && !IsLike(other);

    private bool Shares(Term other, int unit)
    {
        foreach (var role in Roles)
        {
            foreach (var others in other.Roles)
            {
                if (role / unit == others / unit)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
