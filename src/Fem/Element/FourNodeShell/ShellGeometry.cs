using FemPlate.Numerics;
using static FemPlate.Fem.Quadrilateral;
using static FemPlate.Fem.ShellLayout;

namespace FemPlate.Fem;

/// <summary>Works out an element's constants, once, from its shape at rest.</summary>
internal static class ShellGeometry
{
    // Drilling springs over the plate's bending stiffness. They only have to remove the singularity: they stay elastic, so
    // stiffer ones would prop up a plastic hinge in the plate that joins this one at right angles.
    public const double MeanDrilling = 0.01;
    private const double VaryingDrilling = 0.003;

    // The spring against a difference of shear between opposite sides, at most, over the plate's twisting stiffness.
    private const double TwistingShear = 25;

    /// <summary>The element's axes: the first joins the mid-points of sides 4-1 and 2-3, the third is the normal.</summary>
    public static (Vector3D First, Vector3D Second, Vector3D Normal) Axes(ReadOnlySpan<Vector3D> corners)
    {
        Vector3D a = corners[1] + corners[2] - corners[0] - corners[3], b = corners[2] + corners[3] - corners[0] - corners[1];
        Vector3D first = a.Unit, normal = a.Cross(b).Unit;
        return (first, normal.Cross(first), normal);
    }

    /// <summary>The area of the element's projection on its mean plane.</summary>
    public static double Area(ReadOnlySpan<Vector3D> corners) =>
        0.5 * (corners[2] - corners[0]).Cross(corners[3] - corners[1]).Length;

    /// <summary>Fills <paramref name="g"/>; false if the element has no area or is so concave that it folds over.</summary>
    public static bool Describe(
        ReadOnlySpan<Vector3D> corners, ReadOnlySpan<Vector3D> directors, ShellSection section, Vector3D stress, Span<double> g)
    {
        Span<Vector3D> x = stackalloc Vector3D[Nodes];
        Vector3D centre = 0.25 * (corners[0] + corners[1] + corners[2] + corners[3]), a = default, b = default, c = default;
        for (int n = 0; n < Nodes; n++)
        {
            x[n] = corners[n] - centre + section.Offset * directors[n];
            a += 0.25 * Xi[n] * x[n];
            b += 0.25 * Eta[n] * x[n];
            c += 0.25 * Xi[n] * Eta[n] * x[n];
        }

        var (first, second, _) = Axes(x);
        double ax = a.Length, bx = b.Dot(first), by = b.Dot(second);
        double taperEta = c.Dot(second) / by, taperXi = (c.Dot(first) - taperEta * bx) / ax;
        for (int n = 0; n < Nodes; n++)
        {
            Put(g, Geometry.Vectors + 3 * (Nodes * Field.Position + n), x[n]);
            Put(g, Geometry.Vectors + 3 * (Nodes * Field.Director + n), directors[n]);
            Put(g, Geometry.Vectors + 3 * (Nodes * Field.Tangent1 + n), first);
            Put(g, Geometry.Vectors + 3 * (Nodes * Field.Tangent2 + n), second);
            Span<double> weights = g[(Geometry.Weights + n)..];
            double xi = 0.25 * Xi[n], eta = 0.25 * Eta[n];
            weights[Nodes * Pattern.Mean] = 0.25;
            weights[Nodes * Pattern.Xi] = xi;
            weights[Nodes * Pattern.Eta] = eta;
            weights[Nodes * Pattern.XiEta] = 4 * xi * eta;
            weights[Nodes * Pattern.Hourglass] = 4 * xi * eta - taperXi * xi - taperEta * eta;
            weights[Nodes * Pattern.X] = xi / ax;
            weights[Nodes * Pattern.Y] = (eta - bx / ax * xi) / by;
        }

        double nu = section.Material.Nu, root = 1 / Math.Sqrt(3);
        for (int n = 0; n < GaussPoints; n++)
        {
            double xi = root * Xi[n], eta = root * Eta[n], stretch = 1 + taperEta * xi + taperXi * eta;
            int at = Geometry.Gauss + Geometry.GaussSize * n;
            g[at + Geometry.GaussArea] = ax * by * stretch;
            Put(g, at + Geometry.GaussModes, eta / stretch * Uniaxial(ax, 0, nu));
            Put(g, at + Geometry.GaussModes + 3, xi / stretch * Uniaxial(bx, by, nu));
        }

        Springs(section, ax, bx, by, g);
        Put(g, Geometry.InitialStrain, section.Material.StrainOf(stress));
        g[Geometry.Reach] = ax * ax + bx * bx;
        g[Geometry.Reach + 1] = by * by;
        g[Geometry.Thickness] = section.Thickness;
        g[Geometry.Offset] = section.Offset;
        g[Geometry.Area] = 4 * ax * by;
        return by > 1e-9 * ax && root * (Math.Abs(taperXi) + Math.Abs(taperEta)) < 1;
    }

    /// <summary>
    /// The strain of a uniaxial stress along a base vector, per unit of its covariant strain. This is what the four enhanced
    /// modes of Simo and Rifai condense to in an elastic element, so bending in the plane needs no internal unknowns.
    /// </summary>
    private static Vector3D Uniaxial(double x, double y, double nu)
    {
        double length2 = x * x + y * y;
        return 1 / (length2 * length2) * new Vector3D(x * x - nu * y * y, y * y - nu * x * x, 2 * (1 + nu) * x * y);
    }

    private static void Springs(ShellSection section, double ax, double bx, double by, Span<double> g)
    {
        double area = 4 * ax * by;
        double bending = section.BendingStiffness, shear = section.ShearStiffness.X;
        double aa = ax * ax, ab = ax * bx, bb = bx * bx + by * by;

        // To the shear flexibility is added MacNeal's L^2/(12 D): the bending that a constant curvature leaves out.
        double longest = section.LongestAspect * section.LongestAspect * Math.Min(aa, bb), f12 = ab / shear;
        double f11 = aa / shear + aa * Math.Min(aa, longest) / (3 * bending);
        double f22 = bb / shear + bb * Math.Min(bb, longest) / (3 * bending);
        double scale = area / (f11 * f22 - f12 * f12);
        g[SpringOf(Row.Shear)] = scale * f22;
        g[SpringOf(Row.Shear + 1)] = scale * f11;
        g[Geometry.ShearCoupling] = -scale * f12;
        double twisting = aa * bb / (3 * TwistingShear * bending);
        g[SpringOf(Row.Shear + 2)] = area / 3 / (aa / shear + twisting);
        g[SpringOf(Row.Shear + 3)] = area / 3 / (bb / shear + twisting);
        g[SpringOf(Row.Drilling)] = MeanDrilling * section.DrillingScale * bending;
        g[SpringOf(Row.Drilling + 1)..SpringOf(Row.Count)].Fill(VaryingDrilling * section.DrillingScale * bending);
    }

    private static int SpringOf(int row) => Geometry.Springs + row - Row.Coupled;

    private static void Put(Span<double> g, int at, Vector3D v) => v.CopyTo(g[at..]);
}
