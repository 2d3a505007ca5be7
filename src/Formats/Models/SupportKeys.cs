using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The keys of <c>[[supports]]</c>.</summary>
internal static class SupportKeys
{
    public static IReadOnlyList<GirderSupport> Supports(this KeyReader keys) =>
        [.. keys.Tables("supports").Select(table => Support(keys, table))];

    private static GirderSupport Support(KeyReader keys, string table) => new(keys.Number(table + ".at"))
    {
        Stiffened = keys.Flag(table + ".stiffeners", true),
        Length = keys.OptionalNumber(table + ".length"),
        BuiltIn = keys.Flag(table + ".built_in", false),
    };
}
