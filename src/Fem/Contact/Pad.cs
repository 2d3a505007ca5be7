namespace FemPlate.Fem;

/// <summary>
/// One plate or roller of a shoe, loaded on its mid-line. Its face moves in a few modes: it rises, rocks sideways, tilts,
/// and each half bends in two ways. All but the first are measured as angles.
/// </summary>
/// <param name="Offset">From the shoe's centre to its own, along the track.</param>
/// <param name="Length">Its length; for a roller, the length that its line of contact stands for.</param>
/// <param name="Width">Its width.</param>
/// <param name="Stations">Lines of contact along its length. One makes it a roller.</param>
internal sealed record Pad(double Offset, double Length, double Width, int Stations)
{
    /// <summary>The freedom of its node that holds its rise. That node only stores modes, however the track lies.</summary>
    public const int RiseFreedom = Freedom.Y;

    private static readonly int[] Slots = [RiseFreedom, Freedom.AboutZ, Freedom.AboutX, Freedom.AboutY, Freedom.X, Freedom.Z];

    /// <summary>The z of its centre.</summary>
    public double Eccentricity { get; init; }

    /// <summary>Whether it rocks about the direction of travel, through its centre.</summary>
    public bool Rocks { get; init; }

    /// <summary>By how much its face comes nearer to the track for each unit of z.</summary>
    public double Slope { get; init; }

    /// <summary>The radius of its convex face.</summary>
    public double Radius { get; init; } = double.PositiveInfinity;

    /// <summary>The plate, if it bends.</summary>
    public PadPlate? Plate { get; init; }

    /// <summary>The first of the nodes that hold its modes.</summary>
    public int Node { get; init; }

    public int Modes => FirstBending + (Bends ? 4 : 0);

    private bool Bends => Stations > 1 && Plate is not null;

    private int FirstBending => 1 + (Rocks ? 1 : 0) + (Stations > 1 ? 1 : 0);

    public int FreedomOf(int mode) => Freedom.Of(Node + mode / Freedom.PerNode, Slots[mode % Freedom.PerNode]);

    /// <summary>The rise of the face per unit of a mode, at a distance s from the mid-line and at a lateral position z.</summary>
    public double Shape(int mode, double s, double z)
    {
        if (mode < FirstBending)
        {
            return mode == 0 ? 1 : mode == 1 && Rocks ? z - Eccentricity : s;
        }

        int bending = mode - FirstBending;
        return Plate!.Shape(bending % 2, Length / 2, Math.Max(0, bending < 2 ? s : -s), z);
    }

    public double Stiffness(int mode) => mode < FirstBending ? 0 : Plate!.Stiffness((mode - FirstBending) % 2, Length / 2, Width);
}
