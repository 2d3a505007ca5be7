using FemPlate.Materials;

namespace FemPlate.Fem;

/// <summary>A slope of a plate, as a row of differences, with its value in the initial shape.</summary>
internal readonly record struct Slope(int Row, double Initial);

/// <summary>
/// Marguerre's part of a strain: the factor times the product of two slopes, less that of their initial values.
/// </summary>
internal readonly record struct SlopeProduct(int Strain, double Factor, Slope First, Slope Second);

/// <summary>A quarter of a cell of plate, with the rows of its three membrane strains and three curvatures.</summary>
internal readonly record struct PlatePoint(int[] Rows, double Area);

/// <summary>A layer of a stiffener over one length, at a height above the plate's mid-surface.</summary>
internal readonly record struct Fibre(int Strain, int Curvature, double Height, double Area, double Length, Material Material);

/// <summary>The points of one plate.</summary>
internal sealed record PlatePoints(double Thickness, Material Material, int Layers, List<PlatePoint> Points);

/// <summary>
/// A structure in finite differences. Only its strains are written down: the equations of equilibrium are their transpose, which
/// gives central differences inside a plate and the balance of an edge element along a junction or a stiffener.
/// </summary>
internal sealed class DifferenceModel
{
    /// <summary>The row that is always zero.</summary>
    public const int Nothing = 0;

    public List<bool> Held { get; } = [];

    /// <summary>The linear part of every strain, curvature and slope.</summary>
    public List<Difference> Rows { get; } = [Difference.Zero];

    public List<SlopeProduct> Products { get; } = [];

    public List<PlatePoints> Plates { get; } = [];

    public List<Fibre> Fibres { get; } = [];

    /// <summary>The displacement on which the loads work, at a load factor of 1.</summary>
    public Difference Load { get; set; } = Difference.Zero;

    /// <summary>The same for the loads that act first and then stay as they are.</summary>
    public Difference ConstantLoad { get; set; } = Difference.Zero;

    public Difference Unknown(bool held = false)
    {
        Held.Add(held);
        return Difference.Of(Held.Count - 1);
    }

    public int Row(Difference difference)
    {
        Rows.Add(difference);
        return Rows.Count - 1;
    }
}
