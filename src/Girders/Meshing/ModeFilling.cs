namespace FemPlate.Girders;

/// <summary>Gives a deviation to a part that a buckling mode leaves flat.</summary>
internal static class ModeFilling
{
    /// <summary>Adds as much of a wave as the part lacks of an amplitude, in the sense that the mode has there.</summary>
    /// <param name="mode">The mode, changed in place.</param>
    /// <param name="points">The part's freedoms, each with its value in a wave of unit amplitude.</param>
    /// <param name="amplitude">What the part should have.</param>
    /// <param name="sense">The wave's sign where the mode has no trace of it.</param>
    public static void TopUp(double[] mode, List<(int Freedom, double Wave)> points, double amplitude, int sense)
    {
        double largest = 0, shared = 0;
        foreach ((int freedom, double wave) in points)
        {
            largest = Math.Max(largest, Math.Abs(mode[freedom]));
            shared += mode[freedom] * wave / points.Count;
        }

        double lacking = Math.Max(0, amplitude - largest) * (Math.Abs(shared) > 1e-4 ? Math.Sign(shared) : sense);
        points.ForEach(point => mode[point.Freedom] += lacking * point.Wave);
    }

    /// <summary>Tops up to 1 a panel's deviation from its chords, the straight lines between its edges in the mode.</summary>
    public static void TopUpPanel(double[] mode, List<(int Freedom, double Chord, double Wave)> points, int sense)
    {
        var local = new double[mode.Length];
        points.ForEach(point => local[point.Freedom] = mode[point.Freedom] - point.Chord);
        TopUp(local, points.ConvertAll(point => (point.Freedom, point.Wave)), 1, sense);
        points.ForEach(point => mode[point.Freedom] = point.Chord + local[point.Freedom]);
    }
}
