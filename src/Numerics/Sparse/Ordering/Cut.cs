namespace FemPlate.Numerics;

/// <summary>The node counts of a part cut in two. The halo of a part is the nodes that it shares with the rest.</summary>
internal struct Cut
{
    public int Separator;
    public int FirstInterior;
    public int FirstHalo;
    public int SecondInterior;
    public int SecondHalo;

    /// <summary>The work to eliminate the separator, and an estimate for the two sides.</summary>
    public readonly double Work(int halo) =>
        Elimination(Separator, halo) + Side(FirstInterior, FirstHalo + Separator) + Side(SecondInterior, SecondHalo + Separator);

    /// <summary>The sum of the squared column heights of a dense front.</summary>
    public static double Elimination(double pivots, double halo) =>
        pivots * (halo * (halo + pivots) + pivots * pivots * (1.0 / 3));

    /// <summary>Fits nested dissection of a square grid with a halo on none to all four of its sides.</summary>
    private static double Side(double interior, double halo) =>
        Math.Sqrt(interior) * (19.7 * interior + halo * halo) + 6.5 * interior * halo;
}
