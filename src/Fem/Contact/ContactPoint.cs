using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>A point of a shoe's face. The points travel with the shoe, so their states change little from step to step.</summary>
/// <param name="Pad">The pad that it belongs to.</param>
/// <param name="S">Its distance from the pad's mid-line.</param>
/// <param name="Z">Its lateral position.</param>
/// <param name="Stiffness">Its force per unit of overlap.</param>
/// <param name="Seats">Whether it is taken to touch when the shoe is first set down.</param>
internal sealed record ContactPoint(Pad Pad, double S, double Z, double Stiffness, bool Seats)
{
    /// <summary>Its distance from a flat track that the pad just touches.</summary>
    public double Gap { get; init; }

    /// <summary>
    /// Points at each station of each pad: on the track's lines of nodes, and on the edges of their common width.
    /// </summary>
    public static ContactPoint[] Of(Shoe shoe)
    {
        List<ContactPoint> points = [];
        foreach (Pad pad in shoe.Pads)
        {
            double[] lines = shoe.Track.Zs;
            double from = Math.Max(lines[0], pad.Eccentricity - pad.Width / 2),
                to = Math.Min(lines[^1], pad.Eccentricity + pad.Width / 2);
            double[] zs = [from, .. Array.FindAll(lines, z => z > from + 1e-3 * pad.Width && z < to - 1e-3 * pad.Width), to];
            double first = pad.Slope == 0 ? zs.MinBy(Math.Abs) : pad.Slope > 0 ? to : from;
            for (int i = 0, last = pad.Stations - 1; i <= last; i++)
            {
                double s = last == 0 ? 0 : pad.Length * ((double)i / last - 0.5);
                double length = last == 0 ? pad.Length : pad.Length / last * (i == 0 || i == last ? 0.5 : 1);
                for (int k = 0; k < zs.Length; k++)
                {
                    double width = (zs[Math.Min(k + 1, zs.Length - 1)] - zs[Math.Max(k - 1, 0)]) / 2;
                    points.Add(new(pad, s, zs[k], shoe.Modulus * length * width, pad.Rocks || zs[k] == first)
                    {
                        Gap = s * s / (2 * pad.Radius) + pad.Slope * (first - zs[k]),
                    });
                }
            }
        }

        return [.. points];
    }
}

/// <summary>The history of a contact point.</summary>
/// <param name="Closed">Whether it touches.</param>
/// <param name="Share">Its part of the shoe's force, as last estimated.</param>
/// <param name="Slip">The elastic part of the shoe's slip over the track.</param>
internal readonly record struct ContactState(bool Closed, double Share, Vector3D Slip);

/// <summary>Where a shoe stands and how it bears: all that is needed to go on from there.</summary>
internal sealed record ShoeState(double Position, double Force, ContactState[] Points);
