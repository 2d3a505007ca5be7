using System.Text.RegularExpressions;

namespace FemPlate.Formats;

/// <summary>What a key may hold, beside any of its choices.</summary>
[Flags]
internal enum KeyTypes
{
    None = 0,
    Number = 1,
    Whole = 2,
    Flag = 4,
    Text = 8,

    /// <summary>The name of a file.</summary>
    File = 16,

    /// <summary>A list of numbers.</summary>
    List = 32,

    /// <summary>A list of pairs of numbers.</summary>
    Pairs = 64,

    /// <summary>One number or a list of them.</summary>
    Numbers = Number | List,

    /// <summary>A column's name or number.</summary>
    Column = Text | Whole,
}

/// <summary>A key of a model file.</summary>
/// <param name="Name">Its name within its table. It may have dots.</param>
/// <param name="Types">What it may hold.</param>
/// <param name="Choices">The words that it may hold.</param>
/// <param name="Unit">That of its numbers, if they have one.</param>
/// <param name="Default">In Markdown; empty if it has none.</param>
/// <param name="Meaning">In Markdown.</param>
internal sealed partial record KeyDescription(
    string Name, KeyTypes Types, string[] Choices, string Unit, string Default, string Meaning)
{
    /// <summary>Whether a form shows it before the others.</summary>
    public bool IsCommon { get; init; }

    /// <summary>Whether its table always needs it.</summary>
    public bool IsRequired { get; init; }

    /// <summary>Whether a form offers it although the reader asks for it only once it is given.</summary>
    public bool IsOffered { get; init; }

    /// <summary>A text without its Markdown.</summary>
    public static string Plain(string markdown) => Marks().Replace(markdown.Replace("`", "", StringComparison.Ordinal), "$1");

    [GeneratedRegex(@"\[([^][]*)\]\([^)]*\)|\*\*")]
    private static partial Regex Marks();
}

/// <summary>A table of a model file.</summary>
/// <param name="Name">Its name, without the number of an item.</param>
/// <param name="Title">Its name in words.</param>
/// <param name="Repeats">Whether it may be an array of tables.</param>
/// <param name="IsOptional">Whether its absence means that the structure has no such thing.</param>
/// <param name="Keys">Its keys.</param>
internal sealed record TableDescription(string Name, string Title, bool Repeats, bool IsOptional, List<KeyDescription> Keys);
