namespace FemPlate.Numerics;

/// <summary>The node counts of a part cut in two. The halo of a part is the nodes that it shares with the rest.</summary>
internal struct Cut
{
    public int Separator;
    public int FirstInterior;
    public int FirstHalo;
    public int SecondInterior;
    public int SecondHalo;

    private static readonly double A = Tune.Get("A", 19.7), B = Tune.Get("B", 6.5), C = Tune.Get("C", 1);

    /// <summary>The work to eliminate the separator, and an estimate for the two sides.</summary>
    public readonly double Work(int halo) =>
        Elimination(Separator, halo) + Side(FirstInterior, FirstHalo + Separator) + Side(SecondInterior, SecondHalo + Separator);

    /// <summary>The sum of the squared column heights of a dense front.</summary>
    public static double Elimination(double pivots, double halo) => pivots * (halo * (halo + pivots) + pivots * pivots * (1.0 / 3));

    /// <summary>Fits nested dissection of a square grid with a halo on none to all four of its sides.</summary>
    private static double Side(double interior, double halo) =>
        Math.Sqrt(interior) * (A * interior + C * halo * halo) + B * interior * halo;
}
