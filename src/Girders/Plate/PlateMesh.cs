using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>Meshes a plate with its stiffeners.</summary>
internal sealed class PlateMesh(PlatePanel plate)
{
    // A buckled plate carries its load in strips along its edges and stiffeners, each about t sqrt(E / fy) wide, and folds beside
    // them. An element there has this share of that width, and grows from there.
    private const double InStrip = 0.15, FromStrip = 0.25;

    // Elements over the scale of those folds: the geometric mean of a strip's width and the panel's.
    private const double OverFold = 7;

    // Elements over a bay between stiffeners, without and with shear, and their size at a stiffener over that within the bay.
    private const double OverBay = 11, OverShearedBay = 14, AtStiffener = 0.5;

    private readonly PlateWaves _waves = new(plate);

    public Mesh Build(AnalysisOptions options)
    {
        var builder = new GirderBuilder(options);
        Bays bays = _waves.Bays;

        // A column has no supported edge to be welded along, so it gets the stresses of two cut edges.
        builder.Add(
            builder.Section(Parts.Plate, plate.Thickness, plate.Steel),
            new Lengthwise(default, (0, plate.Width, 0), plate.Length),
            plate.PinnedEdges == PlateEdges.OneFree ? bays.Welds[..^1] : bays.Welds,
            Spacings());
        foreach (double axis in bays.Axes)
        {
            var seat = new Seat((0, axis, 0), plate.Length, (0, 0, 1), (0, 1, 0), plate.Thickness);
            builder.Add(plate.Stiffeners!.Profile, seat, Parts.OnFlange);
        }

        return builder.Mesh();
    }

    private Spacing[] Spacings()
    {
        var (length, width) = ForBuckling();
        Spacing along = new Spacing(Axis.X).AtMost(length);
        Spacing across = new Spacing(Axis.Y).AtMost(width);
        double[] welds = _waves.Bays.Welds;
        double[] held = plate.PinnedEdges switch
        {
            PlateEdges.Supported => welds,
            PlateEdges.OneFree => welds[..^1],
            _ => welds[1..^1],
        };
        double strip = plate.Thickness * Math.Sqrt(plate.Steel.E / plate.Steel.Fy);
        double fold = Math.Sqrt(strip * _waves.Bays.Widest) / OverFold;
        foreach (double line in held)
        {
            along.AtMost(fold);
            across.AtMost(fold).Near(line, InStrip * strip, FromStrip);
            across.Near(line, plate.StiffenerCount > 0 ? AtStiffener * width : width, FromStrip);
        }

        foreach (double end in plate.Load.Transverse > 0 ? [0, plate.Length] : Array.Empty<double>())
        {
            along.Near(end, InStrip * strip, FromStrip);
        }

        return [along, across];
    }

    /// <summary>Element sides that keep the critical stress within 1 %. Clamping and other stresses shorten the waves.</summary>
    private (double Along, double Across) ForBuckling()
    {
        var (_, bending, shear) = plate.Load;
        if (plate.StiffenerCount > 0)
        {
            double side = _waves.Side / (shear == 0 ? OverBay : OverShearedBay);
            return (side, plate.Load.Transverse > 0 ? side : Math.Max(side, _waves.Bays.Widest / 20));
        }

        bool clampedEdge = plate.Edges != plate.PinnedEdges;
        if (plate.PinnedEdges != PlateEdges.Supported)
        {
            double wave = clampedEdge ? Math.Min(plate.Length, 1.6 * plate.Width) : plate.Length;
            int rows = clampedEdge || bending != 0 ? 16 : 10;
            return (Math.Min(wave / (plate.ClampedEnds ? 40 : 20), plate.Width / 2), plate.Width / rows);
        }

        double pinned = shear != 0 ? 32 : bending != 0 || plate.Load.Transverse != 0 ? 28 : 16;
        double clamping = shear != 0 ? 1.4 : 1.7;
        double divisions = clampedEdge || plate.ClampedEnds ? clamping * pinned : pinned;
        bool wavesAcross = shear != 0 || plate.Load.Transverse != 0;
        return (_waves.Side / divisions, Math.Max(_waves.Side, wavesAcross ? 0 : plate.Width / 2) / divisions);
    }
}
