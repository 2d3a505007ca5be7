using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>Imperfections that reach every panel of a web. A panel's amplitude is in proportion to its shorter side.</summary>
/// <param name="ends">The ends of the panels.</param>
/// <param name="depth">The web's depth.</param>
internal sealed class PanelWaves(double[] ends, double depth)
{
    // The half-wave of a long plate in shear over its width, and the slope of its nodal lines (Timoshenko and Gere, 9.7).
    private const double HalfWave = 1.22, Skew = 0.707;

    /// <summary>The index of the longest panel; of equal ones, the first.</summary>
    public int Longest { get; } = Enumerable.Range(0, ends.Length - 1).MaxBy(k => Math.Round(ends[k + 1] - ends[k], 6));

    public double Side(int panel) => Math.Min(depth, ends[panel + 1] - ends[panel]);

    /// <summary>Sine waves in each panel, which run on smoothly into the next.</summary>
    public Xyz Sine(Xyz point, Imperfection shape)
    {
        int panel = Math.Max(0, Array.FindLastIndex(ends, ends.Length - 2, end => end <= point.X));
        double along = Math.Max(0, point.X - ends[panel]) / (ends[panel + 1] - ends[panel]);
        double wave = Math.Sin(shape.WavesAlong * Math.PI * (panel + along))
            * Math.Sin(shape.WavesAcross * Math.PI * point.Y / depth);
        return (0, 0, wave * Side(panel) / Side(Longest));
    }

    /// <summary>Adds a shear buckle to each panel of a mode, as large as the mode falls short there.</summary>
    public void Complete(Shape mode)
    {
        const double Inside = 1e-3;
        NodeSet web = mode.Mesh.NodesOf(Parts.Web).Between(Axis.Y, Inside, depth - Inside);
        for (int k = 0; k < ends.Length - 1; k++)
        {
            int panel = k;
            NodeSet nodes = web.Between(Axis.X, ends[panel] + Inside, ends[panel + 1] - Inside);
            mode.TopUp(nodes, Axis.Z, point => Buckle(panel, point), Side(panel) / Side(Longest), panel % 2 == 0 ? 1 : -1);
        }
    }

    /// <summary>Folds along the tension diagonal, which falls from the support towards the load.</summary>
    private double Buckle(int panel, Xyz point)
    {
        double length = ends[panel + 1] - ends[panel];
        double along = point.X - ends[panel] - length / 2;
        double up = point.Y - depth / 2;
        double phase = (length >= depth ? along + Skew * up : up + Skew * along) / (HalfWave * Side(panel));
        double FadeOut(double offset, double side) =>
            Math.Sin(Math.PI * Math.Min(0.5, (side / 2 - Math.Abs(offset)) / Side(panel)));
        return Math.Cos(Math.PI * phase) * FadeOut(along, length) * FadeOut(up, depth);
    }
}
