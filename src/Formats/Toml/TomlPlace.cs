namespace FemPlate.Formats;

/// <summary>How a key or a table is written.</summary>
internal enum TomlForm
{
    Value,

    /// <summary><c>[name]</c>.</summary>
    Header,

    /// <summary><c>[[name]]</c>.</summary>
    ItemHeader,

    /// <summary><c>{ ... }</c>.</summary>
    InlineTable,

    /// <summary><c>[{ ... }, { ... }]</c>.</summary>
    InlineArray,
}

/// <summary>Where a key or a table stands in its text.</summary>
/// <param name="Key">Its whole name, as in a <see cref="KeyEntry"/>.</param>
/// <param name="Form">How it is written.</param>
/// <param name="Whole">Its name and its value, without any comment.</param>
/// <param name="Value">Its value alone.</param>
/// <param name="IsInline">Whether it stands among others between braces or brackets.</param>
internal sealed record TomlPlace(string Key, TomlForm Form, Range Whole, Range Value, bool IsInline)
{
    public bool IsHeader => Form is TomlForm.Header or TomlForm.ItemHeader;

    public bool Is(string key) => Key.Equals(key, StringComparison.OrdinalIgnoreCase);

    public bool IsIn(string table) => Key.StartsWith(table + ".", StringComparison.OrdinalIgnoreCase);

    public bool Holds(string key) => key.StartsWith(Key + ".", StringComparison.OrdinalIgnoreCase);
}
