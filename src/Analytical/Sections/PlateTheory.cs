using static System.Math;

namespace FemPlate.Analytical;

/// <summary>Properties of single plates that many methods share.</summary>
internal static class PlateTheory
{
    /// <summary>The critical stress of a plate for a buckling coefficient of 1.</summary>
    public static double EulerStress(this Steel steel, double thickness, double width) =>
        PI * PI * steel.E / (12 * (1 - steel.Nu * steel.Nu)) * Pow(thickness / width, 2);

    /// <summary>The plate slenderness of Hansen and of Lamas, (b/t) sqrt(fy/E).</summary>
    public static double Slenderness(this Steel steel, double thickness, double width) =>
        width / thickness * Sqrt(steel.Fy / steel.E);

    public static double ShearYield(this Steel steel) => steel.Fy / Sqrt(3);

    public static double Area(this Web web) => web.Depth * web.Thickness;

    public static double Area(this Flange flange) => flange.Width * flange.Thickness;

    /// <summary>The second moment of area of a flange about its own mid-plane.</summary>
    public static double Inertia(this Flange flange) => flange.Width * Pow(flange.Thickness, 3) / 12;

    /// <summary>The plastic moment of a flange about its own mid-plane.</summary>
    public static double PlasticMoment(this Flange flange) => flange.Steel.Fy * flange.Area() * flange.Thickness / 4;

    /// <summary>The distance between the mid-planes of the flanges.</summary>
    public static double LeverArm(Web web, Flange top, Flange bottom) => web.Depth + (top.Thickness + bottom.Thickness) / 2;

    /// <summary>The shear buckling coefficient of a simply supported panel, given that of an endless one.</summary>
    public static double ShearCoefficient(double length, double depth, double endless) =>
        length >= depth ? endless + 4 * Pow(depth / length, 2) : 4 + endless * Pow(depth / length, 2);
}
