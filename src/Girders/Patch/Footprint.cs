using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>Where one plate, roller or pressure bears on the flange's mid-surface, along the girder.</summary>
/// <param name="Centre">The line of action of its load.</param>
/// <param name="From">Its near edge.</param>
/// <param name="To">Its far edge.</param>
internal sealed record Footprint(double Centre, double From, double To)
{
    /// <summary>Whether the footprints are those of rigid plates, rather than of evenly spread loads.</summary>
    public static bool AreRigid(PatchLoad load) => load.Bearing == Bearing.Plate && load.Length > 0;

    public static double CentreOf(PatchGirder girder) =>
        girder.Load.Case == PatchCase.End ? girder.Load.EndDistance + girder.Load.Length / 2 : girder.PanelLength / 2;

    /// <summary>The load spreads at 45 degrees through half the flange, which also keeps a knife edge finite.</summary>
    public static List<Footprint> Of(PatchGirder girder)
    {
        PatchLoad load = girder.Load;
        int count = load.Bearing == Bearing.Pressure || load.Length == 0 ? 1 : load.Count;
        double length = load.Bearing == Bearing.Rollers ? 0 : count == 1 ? load.Length : load.PlateLength ?? load.Length / count;
        double pitch = count == 1 ? 0 : (load.Length - length) / (count - 1), reach = (length + girder.Flange.Thickness) / 2;
        List<Footprint> footprints = [];
        for (int k = 0; k < count; k++)
        {
            double centre = CentreOf(girder) + (k - (count - 1) / 2.0) * pitch;
            footprints.Add(new(centre, Math.Max(0, centre - reach), Math.Min(girder.PanelLength, centre + reach)));
        }

        return footprints;
    }
}
