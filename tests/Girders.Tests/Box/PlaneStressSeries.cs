using FemPlate.Analytical;
using static System.Math;

namespace FemPlate.Girders.Tests;

/// <summary>
/// A doubly symmetric box in plane stress, by Airy's function for each sine term of a load that is even over the webs' depth.
/// The flanges' edges are free to pull in, and share their strain and shear flow with the webs.
/// </summary>
internal static class PlaneStressSeries
{
    public static double EffectiveWidth(BoxGirder box, double x) => Sum(box, x).Force / Sum(box, x).Edge / (box.Flange.Width / 2);

    /// <summary>The flange's mean stress under a point load of 1 N.</summary>
    public static double MeanStress(BoxGirder box, double x) =>
        Sum(box, x).Force / (box.Span * box.Height * box.Flange.Width / 2);

    private static (double Force, double Edge) Sum(BoxGirder box, double x)
    {
        double force = 0, edge = 0, loaded = box.Region.Section;
        for (int n = 1; n < 40_000; n++)
        {
            double wave = n * PI / box.Span, m = wave * box.Flange.Width / 2, k = wave * box.Height / 2;
            double load = box.Distributed ? (double)(n % 2) / n : Sin(wave * loaded);
            double width = (Tanh(m) + m / Pow(Cosh(Min(m, 100)), 2)) / (2 * wave);
            double web = (1 / Tanh(k) - k / Pow(Sinh(Min(k, 100)), 2)) / 2;
            double stress = load / wave / (wave * box.Flange.Thickness * width + box.Web.Thickness * web) * Sin(wave * x);
            (force, edge) = (force + stress * width, edge + stress);
        }

        return (force, edge);
    }
}
