namespace ArgNaming.Analyzers.Binding;

[Flags]
internal enum LiteralKinds
{
    None = 0,
    Bool = 1,
    Number = 2,
    Null = 4,
    String = 8,
    Char = 16,
}
