using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>What every kind with a web does with its longitudinal stiffeners.</summary>
internal static class WebStiffeners
{
    // Rows of elements in a panel between two welds, unless they would be less than so many thicknesses deep.
    private const double RowsInPanel = 10, ShallowestRow = 3, LeastRows = 4;

    /// <summary>The heights of a web's welds, rising.</summary>
    /// <param name="stiffeners">Its stiffeners.</param>
    /// <param name="underside">The height of the top flange's underside, from which their positions are measured.</param>
    /// <param name="top">The height of the web's upper edge.</param>
    public static double[] WeldLines(IEnumerable<LongitudinalStiffener> stiffeners, double underside, double top)
    {
        List<double> lines = [0, top];
        foreach (LongitudinalStiffener stiffener in stiffeners)
        {
            foreach (double root in stiffener.Profile.Roots)
            {
                double line = underside - stiffener.Position + root;
                lines.AddRange(lines.Contains(line) ? [] : [line]);
            }
        }

        lines.Sort();
        return [.. lines];
    }

    /// <summary>Whether one of those lines belongs to a closed stiffener.</summary>
    public static bool IsClosed(IEnumerable<LongitudinalStiffener> stiffeners, double underside, double weld) =>
        stiffeners.Any(each => each.Trapezoid is { } closed && Math.Abs(underside - each.Position - weld) < closed.Base);

    /// <summary>Whether the stiffeners are their own mirror image in the web.</summary>
    public static bool ArePaired(this IEnumerable<LongitudinalStiffener> stiffeners) => stiffeners.All(each => each.Paired);

    public static void AddOnWeb(this GirderBuilder builder, LongitudinalStiffener stiffener, Seat seat)
    {
        builder.Add(stiffener.Profile, seat, Parts.OnWeb);
        if (stiffener.Paired)
        {
            builder.Add(stiffener.Profile, seat with { Outward = -seat.Outward }, Parts.OnWeb);
        }
    }

    /// <summary>Gives each panel between the welds of a stiffened web enough rows to buckle by itself.</summary>
    public static Spacing ForPanels(this Spacing up, double[] welds, double thickness)
    {
        double Row(double y)
        {
            int above = Math.Max(1, Array.FindIndex(welds, line => line >= y));
            double panel = welds[above] - welds[above - 1];
            return Math.Clamp(ShallowestRow * thickness, panel / RowsInPanel, panel / LeastRows);
        }

        return welds.Length > 2 ? up.Following(Row) : up;
    }

    public static IEnumerable<Assumption> Assumptions(IReadOnlyList<LongitudinalStiffener> stiffeners) =>
        stiffeners.Select(each => new Assumption(
            "Longitudinal stiffener",
            $"{(each.Paired ? "A pair" : "One")} {Describe(each.Profile)}, "
                + Invariant($"{each.Position:0.#} mm below the top flange. ")
                + "It starts on the web's mid-surface, and is welded to every stiffener that it meets."));

    public static string Describe(StiffenerProfile profile) => profile.Trapezoid is { } closed
        ? Invariant($"of a trapezoid {profile.Plate.Width:0.#} mm deep, {closed.Base:0.#} to {closed.Crown:0.#} mm wide ")
            + Invariant($"and {profile.Plate.Thickness:0.#} mm thick")
        : Invariant($"of {profile.Plate.Width:0.#} x {profile.Plate.Thickness:0.#} mm")
            + (profile.Flange is { } flange
                ? Invariant($" with a flange of {flange.Width:0.#} x {flange.Thickness:0.#} mm")
                : "");
}
