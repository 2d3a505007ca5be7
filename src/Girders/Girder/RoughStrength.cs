using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>Guesses of a whole girder's load factor, which size its elements and its steps.</summary>
internal static class RoughStrength
{
    private const double NewtonsPerKn = 1000, NmmPerKnm = 1e6;

    /// <summary>The least factor at which it yields in bending, in shear, in compression or under a load.</summary>
    public static double Yielding(PlateGirder girder)
    {
        var beam = GirderBeam.Rising(girder);
        double factor = double.PositiveInfinity;
        foreach (double x in beam.Stations)
        {
            var (_, _, web, top, bottom) = girder.SegmentAt(x);
            double flange = Math.Min(top.Area() * top.Steel.Fy, bottom.Area() * bottom.Steel.Fy);
            double ofWeb = web.Area() * web.Steel.Fy;
            double bending = NmmPerKnm * Math.Abs(beam.Moment(x)) / (web.Depth * (flange + ofWeb / 4));
            double axial = NewtonsPerKn * Math.Abs(beam.Axial) / (2 * flange + ofWeb);
            double shear = NewtonsPerKn * Math.Abs(beam.Shear(x)) / (web.Area() * web.Steel.ShearYield());
            factor = Math.Min(factor, 1 / Math.Max(bending + axial, shear));
        }

        foreach (GirderPatch patch in girder.Loads.OfType<GirderPatch>().Where(patch => !patch.Constant))
        {
            GirderSegment segment = girder.SegmentAt(patch.At);
            Flange flange = segment.Flange(patch.Flange);
            bool stiffened =
                girder.ActualStiffeners.Any(each => 2 * Math.Abs(each.At - patch.At) <= patch.Length + flange.Thickness);
            double resistance =
                stiffened ? double.PositiveInfinity : PatchPreset.RoughResistance(segment.Web, flange, patch.Length);
            factor = Math.Min(factor, resistance / Math.Abs(NewtonsPerKn * patch.Force));
        }

        return factor;
    }

    /// <summary>The largest shear force of each panel, in N, when the girder yields or its first panel fails in shear.</summary>
    public static double[] Shears(PlateGirder girder, WebPanel[] panels)
    {
        var rising = GirderBeam.Rising(girder);
        var constant = GirderBeam.Constant(girder);
        double Largest(GirderBeam beam, WebPanel panel) => NewtonsPerKn * beam.Stations
            .Where(x => x >= panel.From && x < panel.To).Append(panel.From).Max(x => Math.Abs(beam.Shear(x)));

        // A longitudinal stiffener raises a panel's resistance, by how much is not known here.
        double byShear = girder.LongitudinalStiffeners.Count > 0
            ? double.PositiveInfinity
            : panels.Min(panel => panel.ShearResistance / Largest(rising, panel));
        double factor = Math.Min(Yielding(girder), byShear);
        return Array.ConvertAll(panels, panel => factor * Largest(rising, panel) + Largest(constant, panel));
    }
}
