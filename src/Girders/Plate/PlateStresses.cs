using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>Which force of a plate is reported.</summary>
internal enum PlateForce
{
    Axial,
    Shear,
    Transverse,
    Bending,
}

/// <summary>The stresses on a plate at a load of 1 kN, in shells and in finite differences alike.</summary>
internal static class PlateStresses
{
    public static PlateForce Reported(this PlateLoad load) =>
        load.Compression > 0 ? PlateForce.Axial
        : load.Shear != 0 ? PlateForce.Shear
        : load.Bending != 0 ? PlateForce.Bending
        : PlateForce.Transverse;

    /// <summary>In MPa. The pressure stays as it is.</summary>
    public static PlateLoad PerKn(this PlatePanel plate)
    {
        PlateLoad load = plate.Load;
        double force = load.Reported() switch
        {
            PlateForce.Axial => load.Compression * new StiffenedSection(plate).Area,
            PlateForce.Shear => Math.Abs(load.Shear) * plate.Width * plate.Thickness,
            PlateForce.Bending => Math.Abs(load.Bending) * plate.Width * plate.Thickness,
            _ => load.Transverse * plate.Length * plate.Thickness,
        };
        double Scaled(double stress) => 1000 * stress / force;
        return load with
        {
            Compression = Scaled(load.Compression),
            Bending = Scaled(load.Bending),
            Shear = Scaled(load.Shear),
            Transverse = Scaled(load.Transverse),
        };
    }

    /// <summary>Roughly, the compression along a bay that buckles it as much as the transverse stress does.</summary>
    public static double TransverseAsAxial(this PlateLoad stress, double length, double bay) =>
        Math.Max(0, stress.Transverse) * 4 / Math.Pow(1 + Math.Pow(bay / Math.Max(length, bay), 2), 2);
}
