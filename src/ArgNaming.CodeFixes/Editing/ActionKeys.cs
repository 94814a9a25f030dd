namespace ArgNaming.CodeFixes.Editing;

/// <summary>What users type after <c>argnaming fix --action</c>. A key never changes.</summary>
internal static class ActionKeys
{
    public const string Accept = "accept";
    public const string Add = "add";
    public const string Deliberate = "deliberate";
    public const string Keep = "keep";
    public const string Move = "move";
    public const string Name = "name";
    public const string NameAll = "name-all";
    public const string Options = "options";
    public const string Position = "position";
    public const string Remove = "remove";
    public const string Rename = "rename";
    public const string Reorder = "reorder";
    public const string Replace = "replace";
    public const string Restore = "restore";
    public const string Shim = "shim";
    public const string Type = "type";

    /// <summary>Followed by a colon and the overload's signature.</summary>
    public const string Call = "call";
}
