using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The keys of <c>[stiffeners]</c>: a row of evenly spaced flats.</summary>
internal static class StiffenerKeys
{
    /// <summary>
    /// The row, or null without one. A count of 0 switches the table off whatever else it holds, as in a sweep.
    /// </summary>
    public static (int Count, Stiffener Plate)? StiffenerRow(this KeyReader keys, Steel parent)
    {
        if (!keys.HasTable("stiffeners"))
        {
            return null;
        }

        int count = keys.Integer("stiffeners.count");
        double? unused = keys.Given("stiffeners.count") is 0.0 ? 0 : null;
        Stiffener plate = keys.Stiffener("stiffeners", parent, unused, unused);
        return unused is null ? (count, plate) : null;
    }
}
